import { dirname } from 'node:path'
import { analyse, emitFactories, toValue, type ObjectData, type Report } from '@fnspec/core'
import { noteFile, packageOf, relativeSpecifier, stampOf } from '@fnspec/project'
import { stringLiteral } from '@fnspec/syntax'
import { concat, type Edit, type Source, type Text } from '@fnspec/text'
import {
  bodyOf,
  keyOfEntry,
  packageOfEntry,
  readRecording,
  type RecordedEntry,
} from '../recording/format.ts'
import { createGuard, identify } from '../shipped/guard.ts'
import { redirectCalls } from './redirect.ts'

/** The recordings that a build was given. */
export class Recordings {
  readonly files: readonly string[]
  private readonly indexes = new Map<string, { changed: string; code: Map<string, string> }>()

  constructor(files: readonly string[]) {
    this.files = files
  }

  /** The edits for a module, if its package is recorded. `queryFor` asks for the module that `emit` gives. */
  redirect(source: Source, queryFor: (name: string) => string, report: Report): Edit[] {
    const { name } = packageOf(source.name)
    for (const file of this.files) noteFile(file, report)
    const bodies = this.files.map((file) => this.codeByPackage(file, report).get(name))
    const file = this.files.find((_, index) => bodies[index] !== undefined)
    if (file === undefined) return []
    return redirectCalls(
      source,
      relativeSpecifier(dirname(source.name), file) + queryFor(name),
      bodies.join('\n'),
      report,
    )
  }

  /** A module with the functions of one package from all the recordings, behind its `guard`. */
  emit(name: string, report: Report): Text | undefined {
    const specs = new Map<string, ObjectData>()
    for (const file of this.files) {
      noteFile(file, report)
      for (const entry of readRecording(file, report)?.entries ?? []) {
        if (packageOfEntry(entry) === name) {
          specs.set(keyOfEntry(toValue(entry) as RecordedEntry), entry)
        }
      }
    }
    const items = [...specs.values()]
    const collection =
      items[0] && analyse({ kind: 'array', place: items[0].place, items }, { report, options: {} })
    if (report.errorCount) return undefined

    const factories = new Map(
      [...specs.keys()].map((key, index) => [key, collection!.functions[index]!]),
    )
    return concat(
      `export const guard = (${createGuard})(${stringLiteral(name)}, `,
      emitFactories(factories),
      `, ${identify});\n`,
    )
  }

  private codeByPackage(file: string, report: Report): Map<string, string> {
    const changed = stampOf(file)
    const known = this.indexes.get(file)
    if (known && known.changed === changed) return known.code

    const code = new Map<string, string>()
    for (const data of readRecording(file, report)?.entries ?? []) {
      const entry = toValue(data) as RecordedEntry
      code.set(entry['x-package'], `${code.get(entry['x-package']) ?? ''}\n${bodyOf(entry)}`)
    }
    if (!report.errorCount) this.indexes.set(file, { changed, code })
    return code
  }
}
