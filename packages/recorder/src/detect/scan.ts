import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { findSourceMap } from '@fnspec/compiler'
import { parseModule, type Report } from '@fnspec/core'
import { traceMapping } from '@fnspec/libraries'
import { newTrail } from '@fnspec/project'
import type { t } from '@fnspec/syntax'
import { mapLineStartsOf, positionOf, type Source } from '@fnspec/text'
import type * as Tracing from '@jridgewell/trace-mapping'
import { RECORDING_MARK } from '../shipped/mark.ts'
import { MAY_MAKE_CODE, callsInStrings } from './held-scripts.ts'
import { globalObjectIdiom } from './idioms.ts'
import type { MappedSource } from './origins.ts'
import { findCodeGeneration, type Sink } from './sinks.ts'

export type CallKind = Sink['kind'] | 'passed' | 'idiom' | 'in a string' | 'in a page'

/** Something of interest in a script. */
export interface Spot<Kind> {
  readonly start: number
  readonly code: string
  readonly kind: Kind
}

export interface Occurrence<Kind = CallKind> {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly excerpt: string
  readonly kind: Kind
  /** Where it was written, if there is a map. */
  readonly original: (MappedSource & { line: number; column: number }) | undefined
}

const EXCERPT_LENGTH = 80

/**
 * The calls of `eval` and `Function` in a built script, or in the scripts of a page. `findOthers` looks for
 * more, and may share the tree.
 */
export function scanFile<Other>(
  file: string,
  report: Report,
  findOthers: (text: string, parse: () => t.Program | undefined) => Spot<Other>[],
): { occurrences: Occurrence<CallKind | Other>[]; isForRecording: boolean } {
  const source = { name: file, text: readFileSync(file, 'utf8') }
  const { text } = source
  const isForRecording = text.includes(RECORDING_MARK)
  const isPage = file.endsWith('.html')
  const hasScripts = !isPage || text.includes('<script')
  const mayMakeCode = hasScripts && MAY_MAKE_CODE.test(text)
  const program = mayMakeCode ? parseModule(source, report, isPage)?.program : undefined
  const parse = (): t.Program | undefined =>
    mayMakeCode ? program : parseModule(source, undefined, isPage)?.program
  const spots = [
    ...(program ? callsIn(program, text, isPage) : []),
    ...(hasScripts ? findOthers(text, parse) : []),
  ]
  const map = spots.length ? readMap(source) : undefined

  const occurrences = spots
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, code, kind }) => {
      const { line, column } = positionOf({ source, offset: start }, mapLineStartsOf(source))
      const excerpt = code.slice(0, EXCERPT_LENGTH).replace(/[\s\p{Cc}]+/gu, ' ')
      return {
        file,
        line: line + 1,
        column: column + 1,
        excerpt: code.length > EXCERPT_LENGTH ? `${excerpt}…` : excerpt,
        kind,
        original: map && originalOf(map, file, line + 1, column),
      }
    })
  return { occurrences, isForRecording }
}

function callsIn(program: t.Program, text: string, isPage: boolean): Spot<CallKind>[] {
  const sinks = findCodeGeneration(program).filter(({ isCertain }) => isCertain)
  const byNode = new Map(sinks.map((sink) => [(sink.passedAt ?? sink.call).node, sink]))
  return [
    ...[...byNode].map(([{ start, end }, sink]) => ({
      start,
      code: text.slice(start, end),
      kind: isPage ? ('in a page' as const) : kindOf(sink),
    })),
    ...callsInStrings(program).map((call) => ({ ...call, kind: 'in a string' as const })),
  ]
}

function kindOf(sink: Sink): CallKind {
  if (sink.passedAt) return 'passed'
  return globalObjectIdiom(sink) ? 'idiom' : sink.kind
}

function originalOf(
  map: Tracing.TraceMap,
  file: string,
  line: number,
  column: number,
): Occurrence['original'] {
  const { originalPositionFor, sourceContentFor } = traceMapping()
  const found = originalPositionFor(map, { line, column })
  if (found.source === null) return undefined
  return {
    bundle: resolve(file),
    path: found.source,
    content: sourceContentFor(map, found.source) ?? undefined,
    line: found.line,
    column: found.column + 1,
  }
}

/** A map that can't be read only costs the names of the packages. */
function readMap(source: Source): Tracing.TraceMap | undefined {
  try {
    const found = findSourceMap(source, newTrail(), resolve(`${source.name}.map`))
    return found && new (traceMapping().AnyMap)(found.json)
  } catch {
    return undefined
  }
}
