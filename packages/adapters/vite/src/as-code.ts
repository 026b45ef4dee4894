import { shieldFromDataPlugins, wrapTransform, type Host } from '@fnspec/integration'
import type { DevEnvironment, Plugin } from 'vite'

/**
 * These skip an id that ends in `.json`. A spec's `imports` would then reach the browser unresolved and
 * never hot-update, and `import.meta.env` would stay empty.
 */
const SKIP_JSON = new Set(['vite:import-analysis', 'vite:define'])

/** Makes Vite's own plugins take a compiled spec for the JavaScript that it is. */
export function treatSpecsAsCode(plugins: readonly Plugin[], host: Host): void {
  shieldFromDataPlugins(plugins, host)
  for (const plugin of plugins.filter(({ name }) => SKIP_JSON.has(name))) {
    wrapTransform(
      plugin,
      (transform) =>
        function (code, id, ...rest) {
          if (!host.isSpec(id)) return transform.call(this, code, id, ...rest)
          // A second id for the same file, since Vite ignores what follows a `#`.
          const alias = id.replace(/\.json(?=\?|$)/, '.json#')
          const moduleGraph = (this as { environment?: Partial<DevEnvironment> }).environment
            ?.moduleGraph
          const module = moduleGraph?.getModuleById(id)
          if (module) moduleGraph!.idToModuleMap.set(alias, module)
          return transform.call(this, code, alias, ...rest)
        },
    )
  }
}
