import { toPosix } from '@fnspec/project'
import {
  MODULE_ID,
  SPEC_ID,
  fileOf,
  rollupHooks,
  settle,
  type Host,
  type Message,
} from '@fnspec/unplugin'
import type { Plugin } from 'vite'
import { treatSpecsAsCode } from './as-code.ts'

/** Compiles in `transform`, so that Vite itself decides which files it may serve, and watches them. */
export function devServerPlugin(host: Host): Plugin {
  /** For rows, builders and what those import: the files that were compiled from them. */
  const dependents = new Map<string, Set<string>>()

  return {
    name: 'fnspec:serve',
    apply: 'serve',
    enforce: 'pre',
    resolveId: rollupHooks(host).resolveId as Plugin['resolveId'],

    configResolved: ({ plugins }) => treatSpecsAsCode(plugins, host),

    configureServer({ watcher, config: { logger } }) {
      const show = (warnings: readonly Message[]): void =>
        warnings.forEach(({ text }) => logger.warn(text))
      host.beginSweep()
      void host.endSweep().then(show)
      watcher.on('all', (_event, file) => void host.refresh([file]).then(show))
    },

    transform: {
      filter: { id: [SPEC_ID, MODULE_ID] },
      async handler(code, id) {
        const isSpec = host.isSpec(id)
        const outcome = await (isSpec ? host.load(id) : host.transform(code, id))
        for (const file of outcome?.dependencies.map(toPosix) ?? []) {
          dependents.set(file, (dependents.get(file) ?? new Set()).add(fileOf(id)!))
        }
        const output = settle(this, outcome)
        return output && isSpec ? { ...output, moduleType: 'js' } : output
      },
    },

    // Vite's own graph loses these edges when a module fails, and stops at files that it never served.
    hotUpdate({ file, modules }) {
      const { moduleGraph } = this.environment
      const affected = [...(dependents.get(file) ?? [])].flatMap((dependent) => [
        ...(moduleGraph.getModulesByFile(dependent) ?? []),
      ])
      return affected.length ? [...new Set([...modules, ...affected])] : undefined
    },
  }
}
