import { readFileSync } from 'node:fs'
import {
  Report,
  analyse,
  changesModule,
  emitModule,
  expandModule,
  modulesIn,
  newContext,
  readData,
  splice,
  type Collection,
  type CompilerOptions,
  type Context,
  type Data,
  type Destination,
  type Expansion,
  type ModuleStyle,
} from '@fnspec/core'
import { mayHoldMacro, newTrail, reasonOf, type Configuration, type Trail } from '@fnspec/project'
import {
  applyEdits,
  keepsPositions,
  startOf,
  textOf,
  type Edit,
  type Source,
  type Text,
} from '@fnspec/text'
import { IncomingMap } from './incoming-map.ts'
import { Output, messagesOf, type Outcome } from './outcome.ts'
import { onNode, readBytes, type Read } from './platform.ts'

/** Where the options of each file come from. */
export type Settings = Pick<Configuration, 'optionsFor' | 'manifestsFor' | 'accepts'>

/** How a host handles the module that it asks for. */
export interface ModuleHandling extends Destination {
  /** The host doesn't itself follow the map that a module's last comment names. */
  readonly ignoresIncomingMap?: boolean
  /** Gives more edits for the module, once its macros are expanded. */
  readonly redirect?: ((expanded: Source) => Edit[]) | undefined
}

/** These options for every file, and nothing from package.json. */
export function fixedSettings(options: CompilerOptions = {}): Settings {
  return { optionsFor: () => options, manifestsFor: () => [], accepts: () => true }
}

/**
 * The one way from a file to the core, for hosts, commands and the editor alike. It collects the messages
 * and the dependencies of all that it is given, so a host makes one for each module.
 */
export class Driver {
  readonly report: Report = new Report()
  readonly trail: Trail = newTrail()
  private readonly manifests = new Set<string>()

  constructor(
    readonly settings: Settings = fixedSettings(),
    private readonly read: Read = readBytes,
  ) {}

  /** The files that were read, and each package.json that had a say in the options. */
  get dependencies(): string[] {
    return [...new Set([...this.trail.dependencies, ...this.manifests])]
  }

  /** Those, and the paths where a new file would change the result. */
  get watched(): string[] {
    return [...new Set([...this.dependencies, ...this.trail.missing, ...this.trail.folders])]
  }

  contextFor(file: string): Context {
    for (const manifest of this.settings.manifestsFor(file)) this.manifests.add(manifest)
    return onNode(newContext(this.settings.optionsFor(file), this.report), this.trail, this.read)
  }

  /** What a spec file holds. `contents` spares reading it again. */
  readSpec(file: string, context: Context, contents?: string | Uint8Array): Data | undefined {
    try {
      contents ??= this.read(file)
    } catch (error) {
      return void this.report.add('unreadable-file', startOf(file), file, reasonOf(error))
    }
    return readData(contents, file, { role: 'specs' }, context)
  }

  /** The functions of a spec file, or nothing if it has errors. `member` is as in a context. */
  loadSpec(
    file: string,
    contents?: string | Uint8Array,
    member?: Context['member'],
  ): Collection | undefined {
    const errorsBefore = this.report.errorCount
    const collection = this.analyseSpec(file, contents, member)
    return this.report.errorCount === errorsBefore ? collection : undefined
  }

  /** The same even if it has errors, as long as it can be read. */
  analyseSpec(
    file: string,
    contents?: string | Uint8Array,
    member?: Context['member'],
  ): Collection | undefined {
    const context = this.contextFor(file)
    const data = this.readSpec(file, context, contents)
    return data && analyse(data, { ...context, member })
  }

  /** The macro calls of each module that a file holds, even with errors. Nothing if it can have none. */
  expansionsIn(
    file: string,
    text: string = readFileSync(file, 'utf8').replace(/^\uFEFF/, ''),
  ): Expansion[] | undefined {
    if (!mayHoldMacro(text)) return undefined
    return modulesIn({ name: file, text })
      .filter((module) => mayHoldMacro(module.text))
      .flatMap((module) => expandModule(module, this.contextFor(file)) ?? [])
  }

  /** The functions of each macro call that has no errors, in order. */
  callsIn(file: string): Collection[] {
    const calls = this.expansionsIn(file)?.flatMap((expansion) => expansion.calls) ?? []
    return calls.map(({ collection }) => collection)
  }

  /** Some functions of `file` as a module. */
  emit(file: string, collection: Collection | undefined, style?: ModuleStyle): Outcome {
    return this.outcome(collection && emitModule(collection, this.settings.optionsFor(file), style))
  }

  /** Expands the macros of a module, unless the options exclude it. */
  transform(given: Source, handling: ModuleHandling = {}): Outcome {
    const context = this.contextFor(given.name)
    const hasMacros = mayHoldMacro(given.text) && this.settings.accepts(given.name)
    const findMap = (): IncomingMap | undefined =>
      handling.ignoresIncomingMap ? IncomingMap.of(given, this.trail) : undefined
    let incoming = hasMacros ? findMap() : undefined
    const source = incoming?.trace(given) ?? given
    const expansion = hasMacros ? expandModule(source, context, handling) : undefined
    if (this.report.errorCount) return this.outcome()

    const expanded = expansion && changesModule(expansion) ? splice(expansion) : undefined
    const edits = handling.redirect?.({ name: source.name, text: expanded?.value ?? source.text })
    if (!edits?.length) return this.outcome(expanded, incoming)
    if (!hasMacros) incoming = findMap()
    return {
      ...this.outcome(applyEdits(expanded ?? textOf(source), edits), incoming),
      isInPlace: !expanded && !incoming && edits.every((edit) => keepsPositions(edit, source.text)),
    }
  }

  outcome(text?: Text, incoming?: IncomingMap): Outcome {
    const { report } = this
    return {
      output: text && !report.errorCount ? (incoming?.chain(text) ?? new Output(text)) : undefined,
      dependencies: this.dependencies,
      readsFiles: this.trail.dependencies.size > 0,
      missing: [...this.trail.missing],
      folders: [...this.trail.folders],
      errors: messagesOf(report, 'error'),
      warnings: messagesOf(report, 'warning'),
    }
  }

  throwIfFailed(): void {
    this.report.throwIfFailed(this.watched)
  }
}
