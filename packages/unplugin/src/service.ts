import { resolve } from 'node:path'
import { Declarations, loadSpecFile, nodeContext } from '@fnspec/compiler'
import {
  Report,
  emitModule,
  expandModule,
  formatDiagnostic,
  splice,
  type Destination,
} from '@fnspec/core'
import { changeTimeOf } from '@fnspec/project'
import type { Recordings } from '@fnspec/recorder'
import { applyEdits, sourceMapOf, textOf, type Source, type Text } from '@fnspec/text'
import { recordedQuery } from './ids.ts'
import type { Options } from './options.ts'
import type { Message, Outcome } from './outcome.ts'

/** The half of a host that needs the compiler. */
export class Service {
  private readonly options: Options
  private readonly recordings: Recordings | undefined
  private readonly declarations: Declarations
  /** When each spec file had last changed, as of writing its declarations. */
  private readonly declared = new Map<string, number | undefined>()

  constructor(options: Options, recordings: Recordings | undefined) {
    this.options = options
    this.recordings = recordings
    this.declarations = new Declarations(options)
  }

  compileSpec(file: string, { mayRunSloppy }: Destination, bytes?: Uint8Array): Outcome {
    const context = nodeContext(this.options)
    const collection = loadSpecFile(file, context, bytes)
    if (collection && this.declarations.isWantedFor(file)) {
      this.declarations.update(file, collection, context.report)
      this.declared.set(resolve(file), changeTimeOf(file))
    }
    return outcomeOf(
      collection && emitModule(collection, this.options, { format: 'module', mayRunSloppy }),
      context.report,
    )
  }

  compileRecorded(name: string): Outcome {
    const report = new Report()
    // Warnings about a library's generated code are of no use to its users.
    return { ...outcomeOf(this.recordings?.emit(name, report), report), warnings: [] }
  }

  transformModule(source: Source, hasMacros: boolean, destination: Destination): Outcome {
    const context = nodeContext(this.options)
    const { report } = context
    const expansion = hasMacros ? expandModule(source, context, destination) : undefined
    let text = expansion && !report.errorCount ? splice(expansion) : undefined

    if (this.recordings && !report.errorCount) {
      const expanded = { name: source.name, text: text?.value ?? source.text }
      const edits = this.recordings.redirect(expanded, recordedQuery, report)
      if (edits.length) text = applyEdits(text ?? textOf(source), edits)
    }
    return outcomeOf(text, report)
  }

  /** A broken spec keeps its old declarations. Its problems are shown when it is imported. */
  refreshDeclarations(files: readonly string[]): readonly Message[] {
    const report = new Report()
    for (const file of files.map((path) => resolve(path))) {
      if (!this.declarations.isWantedFor(file) || this.recordings?.files.includes(file)) continue
      const changed = changeTimeOf(file)
      if (changed === undefined) this.declarations.removeIfStale(file, report)
      else if (this.declared.get(file) !== changed) {
        const collection = loadSpecFile(file, nodeContext(this.options))
        if (collection) this.declarations.update(file, collection, report)
      }
      this.declared.set(file, changed)
    }
    return outcomeOf(undefined, report).warnings
  }
}

function outcomeOf(text: Text | undefined, report: Report): Outcome {
  const messages = report.diagnostics.map((diagnostic) => ({
    diagnostic,
    get text() {
      return formatDiagnostic(diagnostic)
    },
  }))
  return {
    output: text && !report.errorCount ? { code: text.value, map: sourceMapOf(text) } : undefined,
    dependencies: [...report.dependencies],
    errors: messages.filter(({ diagnostic }) => diagnostic.severity === 'error'),
    warnings: messages.filter(({ diagnostic }) => diagnostic.severity === 'warning'),
  }
}
