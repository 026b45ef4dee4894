import { existsSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { Declarations, IncomingMap, loadSpecFile, nodeContext } from '@fnspec/compiler'
import {
  Report,
  emitDeclarations,
  emitModule,
  expandModule,
  formatDiagnostic,
  splice,
  type Collection,
  type Context,
  type Destination,
} from '@fnspec/core'
import { Snapshot, type BrowserRun, type Configuration } from '@fnspec/project'
import type { Recordings } from '@fnspec/recorder'
import {
  applyEdits,
  keepsPositions,
  sourceMapOf,
  startOf,
  textOf,
  type Source,
  type SourceMap,
  type Text,
} from '@fnspec/text'
import type { Handling, Message, Outcome } from './outcome.ts'

interface Owner {
  readonly configuration: Configuration
}

/** The half of a host that needs the compiler. */
export class Service {
  private readonly owner: Owner
  private readonly recordings: Recordings | undefined
  private readonly declarations: Declarations
  /** How each spec file and its rows stood when its declarations were written. */
  private readonly declared = new Map<string, Snapshot>()
  /** A spec file whose declarations have changed. */
  private rewritten: string | undefined

  constructor(owner: Owner, recordings: Recordings | undefined) {
    this.owner = owner
    this.recordings = recordings
    this.declarations = new Declarations((file) => owner.configuration.optionsFor(file))
  }

  compileSpec(file: string, { mayRunSloppy }: Destination, bytes?: Uint8Array): Outcome {
    const context = this.contextFor(file)
    const collection = loadSpecFile(file, context, bytes)
    if (collection && this.declarations.isWantedFor(file)) {
      this.declare(file, collection, context.report)
      this.noteDeclared(resolve(file), context.report)
    }
    return outcomeOf(
      collection && emitModule(collection, context.options, { format: 'module', mayRunSloppy }),
      context.report,
    )
  }

  /** For a bundler of declarations. The spec's warnings are given where its code is compiled. */
  declareSpec(file: string): Outcome {
    const context = this.contextFor(file)
    const collection = loadSpecFile(file, context)
    const text = collection && emitDeclarations(collection, context.options)
    return { ...outcomeOf(text, context.report), warnings: [] }
  }

  compileRecorded(name: string, { development }: Handling): Outcome {
    const report = new Report()
    // Warnings about a library's generated code are of no use to its users.
    return { ...outcomeOf(this.recordings?.emit(name, development, report), report), warnings: [] }
  }

  transformModule(given: Source, hasMacros: boolean, handling: Handling): Outcome {
    const context = this.contextFor(given.name)
    const { report } = context
    const findMap = (): IncomingMap | undefined =>
      handling.ignoresIncomingMap ? IncomingMap.of(given, report) : undefined
    let incoming = hasMacros ? findMap() : undefined
    const source = incoming?.trace(given) ?? given
    const expansion = hasMacros
      ? expandModule(source, context, { ...handling, isBundled: true })
      : undefined
    let text = expansion && !report.errorCount ? splice(expansion) : undefined

    let isInPlace = false
    if (this.recordings && !report.errorCount) {
      const expanded = { name: source.name, text: text?.value ?? source.text }
      const edits = this.recordings.redirect(expanded, report)
      isInPlace = !text && edits.every((edit) => keepsPositions(edit, source.text))
      if (edits.length) text = applyEdits(text ?? textOf(source), edits)
    }
    if (text && !hasMacros) incoming = findMap()
    return outcomeOf(text, report, incoming, isInPlace && !incoming)
  }

  /** A broken spec keeps its old declarations. Its problems are shown when it is imported. */
  refreshDeclarations(files: readonly string[]): readonly Message[] {
    const report = new Report()
    for (const file of files.map((path) => resolve(path))) {
      if (!this.declarations.isWantedFor(file) || this.recordings?.files.includes(file)) continue
      const context = this.contextFor(file)
      if (!existsSync(file)) this.declarations.removeIfStale(file, report)
      else if (this.declared.get(file)?.isCurrent) continue
      else {
        const collection = loadSpecFile(file, context)
        if (collection) this.declare(file, collection, report)
      }
      this.noteDeclared(file, context.report)
    }
    return outcomeOf(undefined, report).warnings
  }

  /** The spec files whose declarations were made from this file, and so may be out of date. */
  declaredFrom(changed: string): string[] {
    if (/^tsconfig.*\.json$/.test(basename(changed))) this.declarations.forgetSettings()
    return [...this.declared].filter(([, { stamps }]) => stamps.has(changed)).map(([file]) => file)
  }

  beginBuild(): void {
    this.declarations.forgetSettings()
    this.recordings?.beginBuild()
  }

  checkRecordings(cached: readonly string[]): readonly Message[] {
    const report = new Report()
    this.recordings?.reportUnused(cached, report)
    return outcomeOf(undefined, report).warnings
  }

  noticeOfRun({ out }: BrowserRun): readonly Message[] {
    const report = new Report()
    report.add('recording-build', startOf(out))
    return outcomeOf(undefined, report).warnings
  }

  noticeOfChange(manifest: string): readonly Message[] {
    const report = new Report()
    report.add('options-changed', startOf(manifest))
    return outcomeOf(undefined, report).warnings
  }

  /** For a tool that reads the declarations while the build writes them. */
  noticeOfLateDeclarations(): readonly Message[] {
    const report = new Report()
    if (this.rewritten) report.add('late-declarations', startOf(this.rewritten))
    this.rewritten = undefined
    return outcomeOf(undefined, report).warnings
  }

  private declare(file: string, collection: Collection, report: Report): void {
    const written = this.declarations.update(file, collection, report)
    if (written.some((name) => name.endsWith('.ts'))) this.rewritten ??= file
  }

  private contextFor(file: string): Context {
    const { configuration } = this.owner
    const context = nodeContext(configuration.optionsFor(file))
    // The project's own options are in the key of every cache. Those of another package are not.
    const manifest = configuration.manifestFor(file)
    if (manifest && manifest !== configuration.main.manifest) {
      context.report.dependencies.add(manifest)
    }
    return context
  }

  private noteDeclared(file: string, { dependencies }: Report): void {
    const tsconfig = this.declarations.tsconfigOf(file)?.path
    this.declared.set(
      file,
      new Snapshot([file, ...dependencies, ...(tsconfig ? [resolve(tsconfig)] : [])]),
    )
  }
}

/** Makes its map only for a host that asks. */
class Output {
  readonly code: string
  private readonly text: Text
  private made: SourceMap | undefined

  constructor(text: Text) {
    this.code = text.value
    this.text = text
  }

  get map(): SourceMap {
    return (this.made ??= sourceMapOf(this.text))
  }
}

function outcomeOf(
  text: Text | undefined,
  report: Report,
  incoming?: IncomingMap,
  isInPlace: boolean = false,
): Outcome {
  const messages = report.diagnostics.map((diagnostic) => ({
    diagnostic,
    get text() {
      return formatDiagnostic(diagnostic)
    },
  }))
  return {
    output: text && !report.errorCount ? (incoming?.chain(text) ?? new Output(text)) : undefined,
    isInPlace,
    dependencies: [...report.dependencies],
    missing: [...report.missing],
    errors: messages.filter(({ diagnostic }) => diagnostic.severity === 'error'),
    warnings: messages.filter(({ diagnostic }) => diagnostic.severity === 'warning'),
  }
}
