import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'vite'

/** A plugin that writes out the licences of the packages in a bundle, as those ask. */
export function notices(
  fileName: string = 'THIRD-PARTY-NOTICES.txt',
): Pick<Rolldown.Plugin, 'name'> {
  const plugin: Rolldown.Plugin = {
    name: 'notices',
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => /^[^\0].*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [],
      )
      const source = [...new Set(folders)]
        .map(noticeOf)
        .toSorted()
        .join(`\n\n${'-'.repeat(80)}\n\n`)
      this.emitFile({ type: 'asset', fileName, source })
    },
  }
  return plugin
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license } = JSON.parse(read('package.json'))
  const files = readdirSync(folder).filter((file) =>
    /^(licen[cs]e|(thirdparty)?notice)/i.test(file),
  )
  return [`${name} ${version} (${license})`, ...files.map(read)].join('\n\n')
}
