import { createHash } from 'node:crypto'
import { lstatSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import { isFile, isInstalled, isWithin } from '@fnspec/project'
import type { Plugin } from 'esbuild'

/** With this folder in `watch_dir`, wrangler also sees the inputs that lie outside of the other folders. */
export const LINKS = '.wrangler/fnspec/watched'

export interface Watched {
  readonly root: string
  /** For a custom build, wrangler watches only these. */
  readonly folders: readonly string[]
}

/** Leads wrangler's watcher to each file that the build loads, and to those that `plugin` reads for it. */
export function withLinks(plugin: Plugin, watched: Watched): Plugin {
  const inputs = new Set<string>()
  return {
    name: plugin.name,
    setup(build) {
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => void inputs.add(path))
      build.onEnd(() => leadWatcherTo([...inputs], watched))
      return plugin.setup({
        ...build,
        onLoad: (options, load) =>
          build.onLoad(options, async (module) => {
            const result = await load(module)
            for (const file of result?.watchFiles ?? []) inputs.add(file)
            return result
          }),
      })
    },
  }
}

function leadWatcherTo(inputs: readonly string[], { root, folders }: Watched): void {
  const links = resolve(root, LINKS)
  const isWatched = (file: string): boolean => folders.some((folder) => isWithin(folder, file))
  const lost = inputs
    .filter((file) => isFile(file) && !isInstalled(file) && !isWatched(file))
    .filter((file) => !(folders.includes(links) && link(file, links)))
  if (!lost.length) return
  const names = lost.slice(0, 5).map((file) => relative(root, file))
  console.warn(
    `fnspec: wrangler won't notice an edit to ${names.join(', ')}${lost.length > 5 ? ' and others' : ''}. Add their folders, or ${LINKS}, to \`build.watch_dir\`.`,
  )
}

/** Windows lets few users make a link. */
function link(file: string, folder: string): boolean {
  const path = join(
    folder,
    `${createHash('sha256').update(file).digest('hex').slice(0, 8)}-${basename(file)}`,
  )
  try {
    mkdirSync(folder, { recursive: true })
    if (!lstatSync(path, { throwIfNoEntry: false })) symlinkSync(file, path)
    return true
  } catch {
    return false
  }
}
