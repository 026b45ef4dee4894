import { resolve } from 'node:path'
import { isCodeType, type Host } from '@fnspec/integration'
import type { Plugin, PluginBuild } from 'esbuild'

/** The second applies wrangler's `rules`. */
const DATA_PLUGIN = /yaml|module-collector/i

const shielded = new WeakSet<Plugin>()

/** These plugins claim a file while they resolve it, so that fnspec would never be asked to load it. */
export function shieldFromDataPlugins({ initialOptions }: PluginBuild, host: Host): void {
  for (const plugin of initialOptions.plugins ?? []) {
    if (!DATA_PLUGIN.test(plugin.name) || shielded.has(plugin)) continue
    shielded.add(plugin)
    const setup = plugin.setup.bind(plugin)
    plugin.setup = (build) =>
      setup({
        ...build,
        onResolve: (options, claim) =>
          build.onResolve(options, (request) =>
            isCodeType(request.with.type) && host.isSpec(resolve(request.resolveDir, request.path))
              ? undefined
              : claim(request),
          ),
      })
  }
}
