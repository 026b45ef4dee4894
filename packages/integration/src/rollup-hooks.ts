import type { Message, Outcome } from '@fnspec/compiler'
import { resolveLike } from '@fnspec/project'
import type { SourceMap } from '@fnspec/text'
import type { UnpluginOptions } from 'unplugin'
import type { Host } from './host.ts'
import { MODULE_ID, RECORDED_ID, SPEC_ID, fileOf, isCodeType } from './ids.ts'
import { failureOf, type Handling } from './outcome.ts'
import { Upkeep } from './upkeep.ts'
import { WatchSignal } from './watch-signal.ts'

/** The part of a plugin's context that Vite, Rollup and Rolldown have in common. */
interface Channel {
  readonly meta?: { readonly watchMode?: boolean; readonly rolldownVersion?: string }
  getModuleInfo?(id: string): { attributes?: Record<string, string> } | null
  addWatchFile(file: string): void
  warn(log: { message: string; pluginCode: string }): void
}

/** The hooks for Vite, Rollup and Rolldown. Their filters keep other modules out of JavaScript. */
export function rollupHooks(
  host: Host,
  handling: Handling = {},
  upkeep: Upkeep = new Upkeep(host),
): UnpluginOptions & { closeWatcher(): void } {
  const signal = new WatchSignal()
  return {
    name: 'fnspec',
    enforce: 'pre',
    buildStart: () => upkeep.begin(),
    async buildEnd(error?: unknown) {
      warn(this, await upkeep.end(!error))
    },
    ...(host.options.recorded?.length && { resolveId: resolverFor(RECORDED_ID) }),
    load: {
      filter: { id: SPEC_ID },
      async handler(id) {
        if (!host.isSpec(id) || !isCodeType(importTypeOfModule(this, id))) return undefined
        // Rollup watches only the modules that it read itself.
        this.addWatchFile(fileOf(id)!)
        const output = settle(this, await host.load(id, handling), signal)
        return output && { ...output, moduleType: 'js' }
      },
    },
    transform: {
      filter: { id: MODULE_ID, code: host.codeFilter },
      async handler(code, id) {
        const outcome = await host.transform(code, id, handling)
        const output = settle(this, outcome, signal)
        // Only Rollup has a cache of modules.
        if (!output || (this as Channel).meta?.rolldownVersion) return output
        // The key covers the project's own options. A module that read more gets none, and is never cached.
        const covered = host.configuration.manifestsFor()
        const isCovered = outcome!.dependencies.every((file) => covered.includes(file))
        const key = isCovered && !outcome!.readsFiles ? host.settingsKey : undefined
        return { ...output, meta: { fnspec: { key } } }
      },
    },
    closeWatcher: () => signal.close(),
  }
}

/** Finds the file for an import of ours that has a query. */
export function resolverFor(...ids: RegExp[]): NonNullable<UnpluginOptions['resolveId']> {
  return {
    filter: { id: new RegExp(ids.map(({ source }) => source).join('|')) },
    handler: (id, importer) =>
      importer && /^(\.|[a-z]:)/i.test(id) ? resolveLike(importer, id) : null,
  }
}

/** Rollup's cache looks only at a module's own text. The first plugin to answer decides, hence the order. */
export function cacheHook(host: Host): {
  order: 'pre'
  handler(module: { id: string; code: string; meta: object }): true | null
} {
  return {
    order: 'pre',
    handler({ id, code, meta }) {
      const { fnspec } = meta as { fnspec?: { key?: string } }
      const mayDiffer = fnspec
        ? fnspec.key !== host.settingsKey
        : MODULE_ID.test(id) && host.codeFilter.test(code)
      return mayDiffer || null
    },
  }
}

function importTypeOfModule(context: object, id: string): string | undefined {
  const channel = context as Channel
  // Rolldown tells of no attributes, and takes long to say so.
  return channel.meta?.rolldownVersion ? undefined : channel.getModuleInfo?.(id)?.attributes?.type
}

/** Hands an outcome to the host: files to watch, then warnings, then the code or the error. */
export function settle(
  context: object,
  outcome: Outcome | undefined,
  signal?: WatchSignal,
): { code: string; map: SourceMap | null } | undefined {
  if (!outcome) return undefined
  const channel = context as Channel
  const [isWatching, files] = [channel.meta?.watchMode, outcome.dependencies]
  // Every module has a package.json, and naming only that would slow a build that watches nothing.
  if (isWatching || outcome.readsFiles) files.forEach((file) => channel.addWatchFile(file))
  const signalFile = isWatching && signal?.fileFor(outcome)
  if (signalFile) channel.addWatchFile(signalFile)
  warn(context, outcome.warnings)
  const { output, isInPlace } = outcome
  if (!outcome.errors.length) {
    return output && { code: output.code, map: isInPlace ? null : output.map }
  }

  const { file, line, column, code } = outcome.errors[0]!.diagnostic
  // The message has its frames. A blank one keeps Vite from adding another.
  const details = {
    id: file,
    loc: { file, line, column: column - 1 },
    pluginCode: code,
    frame: ' ',
    plugin: 'fnspec',
  }
  throw Object.assign(failureOf(outcome.errors), details)
}

export function warn(context: object, warnings: readonly Message[]): void {
  for (const { text, diagnostic } of warnings) {
    ;(context as Channel).warn({ message: text, pluginCode: diagnostic.code })
  }
}
