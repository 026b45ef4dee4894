import { SPEC_ID, shieldFromDataPlugins, wrapHook, type Host } from '@fnspec/integration'
import { warnOfMoved } from '@fnspec/project'
import type { DevEnvironment, Plugin } from 'vite'

/** The modules that import analysis has taken under their second id. */
const analysed = new WeakSet<object>()

/**
 * Makes Vite's own plugins take a compiled spec for the JavaScript that it is. Two of them skip an id that
 * ends in `.json`: a spec's `imports` would reach the browser unresolved and never hot-update, and
 * `import.meta.env` would stay empty. A build has no import analysis, and Rolldown does its own `define`.
 */
export function treatSpecsAsCode(
  plugins: readonly Plugin[],
  host: Host,
  needsDefine: boolean,
): void {
  shieldFromDataPlugins(plugins, host)
  const define = plugins.find(({ name }) => name === 'vite:define')
  if (needsDefine && !define?.transform) warnOfMoved("Vite's define plugin")

  for (const plugin of plugins.filter(({ name }) => /^vite:(define|import-analysis)$/.test(name))) {
    wrapHook(
      plugin,
      'transform',
      (transform) =>
        function (code, id, ...rest) {
          if (!host.isSpec(id)) return transform.call(this, code, id, ...rest)
          // A second id for the same file, since Vite ignores what follows a `#`.
          const alias = id.replace(/\.json(?=\?|$)/, '.json#')
          const graph = (this as { environment?: Partial<DevEnvironment> }).environment?.moduleGraph
          const module = graph?.getModuleById(id)
          if (module) graph!.idToModuleMap?.set(alias, module)
          if (plugin === define || !module) return transform.call(this, code, alias, ...rest)
          if (graph!.getModuleById(alias) !== module) return null
          // It answers with nothing only for a module that it skips.
          const result = Promise.resolve(transform.call(this, code, alias, ...rest))
          return result.then((answer) => (answer && analysed.add(module), answer))
        },
    )
  }
}

/** Runs after all others, and so sees whether import analysis has really taken a spec. */
export function checkAnalysis(host: Host): Plugin {
  return {
    name: 'fnspec:check',
    apply: 'serve',
    transform: {
      order: 'post',
      filter: { id: SPEC_ID },
      handler(_code, id) {
        const { moduleGraph, config } = this.environment as DevEnvironment
        const module = host.isSpec(id) && !config.isBundled && moduleGraph.getModuleById(id)
        if (module && !analysed.has(module)) warnOfMoved("Vite's import analysis")
      },
    },
  }
}
