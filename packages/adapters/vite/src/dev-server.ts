import {
  MODULE_ID,
  SPEC_ID,
  Upkeep,
  fileOf,
  rollupHooks,
  settle,
  type Host,
  type Message,
} from '@fnspec/integration'
import { Poller, toPosix } from '@fnspec/project'
import type { Plugin } from 'vite'
import { treatSpecsAsCode } from './as-code.ts'
import { DEVELOPMENT, showMisses } from './misses.ts'
import { restartOnOptions, restartOnRecording } from './prebundling.ts'

/** Compiles in `transform`, so that Vite itself decides which files it may serve, and watches them. */
export function devServerPlugin(host: Host): Plugin {
  /** For rows, builders and what those import: the files that were compiled from them. */
  const dependents = new Map<string, Set<string>>()
  /** One for each server, since the old one closes after its successor has started. */
  const pollers = new WeakMap<object, Poller>()
  const upkeep = new Upkeep(host)

  return {
    name: 'fnspec:serve',
    apply: 'serve',
    enforce: 'pre',
    resolveId: rollupHooks(host).resolveId as Plugin['resolveId'],

    configResolved: ({ plugins }) => treatSpecsAsCode(plugins, host, true),

    // With exactly these settings, a server takes any `.json` id for data. `auto` differs only in speed.
    config: ({ json }) =>
      json?.stringify === true && json.namedExports === false
        ? { json: { stringify: 'auto' } }
        : null,

    configureServer(server) {
      const { watcher, config } = server
      const show = (warnings: readonly Message[]): void =>
        warnings.forEach(({ text }) => config.logger.warn(text))
      const fail = (error: Error): void => config.logger.error(error.message)
      upkeep.begin()
      upkeep.end(false).then(show, fail)
      watcher.on('all', (_event, file) => void upkeep.noteChange(file).then(show, fail))
      restartOnRecording(server, host)
      restartOnOptions(server, host)
      showMisses(server, host)

      if (config.server.watch === null) return
      // Vite and Vitest know the modules, but not always the way to them from a file that they don't watch.
      const touchDependents = (file: string): void =>
        dependents.get(toPosix(file))?.forEach((dependent) => watcher.emit('change', dependent))
      watcher.on('add', touchDependents).on('unlink', touchDependents)
      const poller = new Poller((file) => {
        watcher.emit('change', file)
        touchDependents(file)
      })
      pollers.set(config, poller)
    },

    buildEnd() {
      pollers.get(this.environment.getTopLevelConfig())?.close()
    },

    transform: {
      filter: { id: [SPEC_ID, MODULE_ID] },
      async handler(code, id) {
        const isSpec = host.isSpec(id)
        const handling = { isCovered: host.isCovered() }
        const outcome = await (isSpec
          ? host.load(id, { ...DEVELOPMENT, ...handling })
          : host.transform(code, id, handling))
        const files = outcome
          ? [...outcome.dependencies, ...outcome.missing, ...outcome.folders]
          : []
        pollers.get(this.environment.getTopLevelConfig())?.add(files)
        for (const file of files.map(toPosix)) {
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
