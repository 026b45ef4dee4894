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
import type { Logger, Plugin } from 'vite'
import { treatSpecsAsCode } from './as-code.ts'
import { DEVELOPMENT, showMisses } from './misses.ts'
import { restartOnOptions, restartOnRecording } from './prebundling.ts'

/** The page gets its update first. A write would also make the watcher list the whole folder again. */
const DECLARATIONS_DELAY_MS = 50

/** Compiles in `transform`, so that Vite itself decides which files it may serve, and watches them. */
export function devServerPlugin(host: Host): Plugin {
  /** For rows, builders and what those import: the files that were compiled from them. */
  const dependents = new Map<string, Set<string>>()
  /** One for each server, since the old one closes after its successor has started. */
  const pollers = new WeakMap<object, Poller>()
  const servedSpecs = new Set<string>()
  const upkeep = new Upkeep(host)

  function report(work: Promise<readonly Message[]>, logger: Logger): void {
    work.then(
      (warnings) => warnings.forEach(({ text }) => logger.warn(text)),
      (error: Error) => logger.error(error.message),
    )
  }

  function refreshSoon(file: string, logger: Logger): void {
    setTimeout(() => report(upkeep.noteChange(file), logger), DECLARATIONS_DELAY_MS)
  }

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
      upkeep.begin()
      report(upkeep.end(false), config.logger)
      watcher.on('all', (_event, file) => refreshSoon(file, config.logger))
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
        const config = this.environment.getTopLevelConfig()
        const poller = pollers.get(config)
        const refreshesLater = !!poller && servedSpecs.has(id)
        if (isSpec) servedSpecs.add(id)
        const outcome = await (isSpec
          ? host.load(id, { ...DEVELOPMENT, ...handling, refreshesLater })
          : host.transform(code, id, handling))
        if (refreshesLater) refreshSoon(fileOf(id)!, config.logger)
        const files = outcome
          ? [...outcome.dependencies, ...outcome.missing, ...outcome.folders]
          : []
        poller?.add(files)
        for (const file of files.map(toPosix)) {
          dependents.set(file, (dependents.get(file) ?? new Set()).add(fileOf(id)!))
        }
        // The project's own options restart the server, and Vite is slow to add a file to a module.
        const own = outcome?.readsFiles ? [] : host.configuration.manifestsFor()
        const dependencies = outcome?.dependencies.filter((file) => !own.includes(file)) ?? []
        const output = settle(this, outcome && { ...outcome, dependencies })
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
