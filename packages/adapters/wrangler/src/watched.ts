import { createHash } from 'node:crypto'
import { lstatSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, join, resolve, sep } from 'node:path'
import { isFile, isInstalled } from '@fnspec/project'
import type { Plugin } from 'esbuild'
import type { WranglerConfig } from './config.ts'

/** With this folder in `watch_dir`, wrangler also sees the inputs that lie outside of the other folders. */
export const LINKS = '.wrangler/fnspec/watched'

/** Notes each file that the build loads, and those that `plugin` reads for it. */
export function noteInputs(plugin: Plugin, inputs: Set<string>): Plugin {
  return {
    name: plugin.name,
    setup(build) {
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => void inputs.add(path))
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

/** For a custom build, wrangler watches only `watch_dir`. Gives the inputs that it could not be led to. */
export function leadWatcherTo(
  inputs: Iterable<string>,
  config: WranglerConfig,
  root: string,
): string[] {
  const watched = [config.build?.watch_dir ?? 'src'].flat().map((path) => resolve(root, path))
  const others = [...inputs].filter(
    (file) =>
      isFile(file) &&
      !isInstalled(file) &&
      !watched.some((path) => (file + sep).startsWith(path + sep)),
  )
  const links = resolve(root, LINKS)
  if (!watched.includes(links)) return others
  mkdirSync(links, { recursive: true })
  return others.filter((file) => !link(file, links))
}

/** Windows lets few users make a link. */
function link(file: string, folder: string): boolean {
  const path = join(
    folder,
    `${createHash('sha256').update(file).digest('hex').slice(0, 8)}-${basename(file)}`,
  )
  try {
    if (!lstatSync(path, { throwIfNoEntry: false })) symlinkSync(file, path)
    return true
  } catch {
    return false
  }
}
