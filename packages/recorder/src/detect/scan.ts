import { readFileSync } from 'node:fs'
import { Report } from '@fnspec/core'
import type { t } from '@fnspec/syntax'
import { mapLineStartsOf, positionOf } from '@fnspec/text'
import { compilableCallOf } from '../redirect/fixed.ts'
import { RECORDING_MARK } from '../shipped/mark.ts'
import { decodeScript } from './decode.ts'
import { MAY_MAKE_CODE, callsInStrings } from './held-scripts.ts'
import { fixedCallOf, globalObjectIdiom, isProbe, mayBeTest } from './idioms.ts'
import { Reader } from './reader.ts'
import { ScriptMap, type OriginalPlace } from './script-map.ts'
import { needMentions, searchCodeGeneration } from './search.ts'
import type { CodeGeneration, Sink } from './sinks.ts'

export type CallKind =
  | Sink['kind']
  | 'passed'
  | 'idiom'
  | 'fixed'
  | 'probe'
  | 'not compilable'
  | 'timer'
  | 'in a string'
  | 'in a page'
  | 'possible'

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
  readonly original: OriginalPlace | undefined
}

const EXCERPT_LENGTH = 80

/**
 * The calls of `eval` and `Function` in a script, or in the scripts of a page. `findOthers` looks for
 * more, and may share the tree.
 */
export function scanFile<Other>(
  file: string,
  report: Report,
  findOthers: (text: string, read: Reader['read']) => Spot<Other>[],
): { occurrences: Occurrence<CallKind | Other>[]; isForRecording: boolean } {
  const { text } = decodeScript(readFileSync(file))
  const source = { name: file, text }
  // Its calls are those of the reporter.
  if (text.includes(RECORDING_MARK)) return { occurrences: [], isForRecording: true }
  // Video and Qt's translations have the same ending as TypeScript.
  const isData = file.endsWith('.ts') && (text.startsWith('<?xml') || text.includes('\0'))
  const isPage = /\.html?$/.test(file)
  const hasScripts = isPage ? text.includes('<script') : !isData
  const mayMakeCode = hasScripts && MAY_MAKE_CODE.test(text)
  const reader = new Reader(source, mayMakeCode ? report : new Report(), isPage)
  const found =
    mayMakeCode &&
    reader.read({
      start: needMentions,
      run: ({ program }, needs) => ({ program, ...searchCodeGeneration(program, needs) }),
    })
  const spots = [
    ...(found ? callsIn(found, text, isPage) : []),
    ...(hasScripts ? findOthers(text, (search) => reader.read(search)) : []),
  ]
  const map = spots.length ? ScriptMap.of(source) : undefined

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
        original: map?.originalAt(start),
      }
    })
  return { occurrences, isForRecording: false }
}

function callsIn(
  { program, sinks, escapes, timers }: CodeGeneration & { program: t.Program },
  text: string,
  isPage: boolean,
): Spot<CallKind>[] {
  const certain = sinks.filter(({ isCertain }) => isCertain)
  const byNode = new Map(certain.map((sink) => [(sink.passedAt ?? sink.call).node, sink]))
  const spot = ({ start, end }: t.Node, kind: CallKind): Spot<CallKind> => ({
    start,
    code: text.slice(start, end),
    kind,
  })
  return [
    ...[...byNode].map(([node, sink]) => spot(node, isPage ? 'in a page' : kindOf(sink))),
    ...timers.map((node) => spot(node, 'timer')),
    ...escapes.map((node) => spot(node, 'possible')),
    ...callsInStrings(program).map((call) => ({ ...call, kind: 'in a string' as const })),
  ]
}

function kindOf(sink: Sink): CallKind {
  if (sink.passedAt) return 'passed'
  if (globalObjectIdiom(sink)) return 'idiom'
  if (!fixedCallOf(sink)) return sink.kind
  if (isProbe(sink)) return 'probe'
  if (mayBeTest(sink)) return sink.kind
  return compilableCallOf(sink, false) ? 'fixed' : 'not compilable'
}
