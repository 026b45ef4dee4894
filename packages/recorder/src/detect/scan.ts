import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { decodeDataUrl } from '@fnspec/compiler'
import { parseModule, type Report } from '@fnspec/core'
import { isFile } from '@fnspec/project'
import { mapLineStartsOf, positionOf } from '@fnspec/text'
import type * as Tracing from '@jridgewell/trace-mapping'
import { RECORDING_MARK } from '../shipped/mark.ts'
import { MAY_MAKE_CODE, callsInStrings } from './held-scripts.ts'
import { globalObjectIdiom } from './idioms.ts'
import type { MappedSource } from './origins.ts'
import { findCodeGeneration, type Sink } from './sinks.ts'

export interface Occurrence {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly excerpt: string
  readonly kind: Sink['kind'] | 'passed' | 'idiom' | 'in a string' | 'in a page'
  /** Where it was written, if there is a map. */
  readonly original: (MappedSource & { line: number; column: number }) | undefined
}

const EXCERPT_LENGTH = 80

/** Loaded late, since builds share this package and have no use for it. */
const tracing = (): typeof Tracing => createRequire(import.meta.url)('@jridgewell/trace-mapping')

/** The calls of `eval` and `Function` in a built script, or in the scripts of a page. */
export function scanFile(
  file: string,
  report: Report,
): { occurrences: Occurrence[]; isForRecording: boolean } {
  const source = { name: file, text: readFileSync(file, 'utf8') }
  const { text } = source
  const isForRecording = text.includes(RECORDING_MARK)
  const isPage = file.endsWith('.html')
  const isOfInterest = MAY_MAKE_CODE.test(text) && (!isPage || text.includes('<script'))
  const program = isOfInterest ? parseModule(source, report, isPage)?.program : undefined
  if (!program) return { occurrences: [], isForRecording }

  const sinks = findCodeGeneration(program).filter(({ isCertain }) => isCertain)
  const byNode = new Map(sinks.map((sink) => [(sink.passedAt ?? sink.call).node, sink]))
  const uses = [
    ...[...byNode].map(([{ start, end }, sink]) => ({
      start: start,
      code: text.slice(start, end),
      kind: isPage ? ('in a page' as const) : kindOf(sink),
    })),
    ...callsInStrings(program).map((call) => ({ ...call, kind: 'in a string' as const })),
  ]
  const map = uses.length ? readMap(file, text) : undefined

  const occurrences = uses
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, code, kind }): Occurrence => {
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

function kindOf(sink: Sink): Occurrence['kind'] {
  if (sink.passedAt) return 'passed'
  return globalObjectIdiom(sink) ? 'idiom' : sink.kind
}

function originalOf(
  map: Tracing.TraceMap,
  file: string,
  line: number,
  column: number,
): Occurrence['original'] {
  const { originalPositionFor, sourceContentFor } = tracing()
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
function readMap(file: string, code: string): Tracing.TraceMap | undefined {
  const { AnyMap } = tracing()
  const url = [...code.matchAll(/^\/\/[#@] sourceMappingURL=(\S+)\s*$/gm)].at(-1)?.[1]
  try {
    if (url?.startsWith('data:')) return new AnyMap(decodeDataUrl(url))
    const path = [url && resolve(dirname(file), decodeURIComponent(url)), `${file}.map`].find(
      (one) => one && isFile(one),
    )
    return path ? new AnyMap(readFileSync(path, 'utf8')) : undefined
  } catch {
    return undefined
  }
}
