import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { isFile, noteFile, type Trail } from '@fnspec/project'
import {
  applyEdits,
  mapLineStartsOf,
  positionOf,
  sourceMapOf,
  type Place,
  type Source,
  type SourceMap,
  type Text,
} from '@fnspec/text'
import type * as Remapping from '@jridgewell/remapping'
import type * as Tracing from '@jridgewell/trace-mapping'

const COMMENT = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/

/** Few modules come with a map, so its libraries are loaded late. */
const load = createRequire(import.meta.url)
const tracing = (): typeof Tracing => load('@jridgewell/trace-mapping') as typeof Tracing

/** The map that a tool before fnspec left at the end of a module. */
export class IncomingMap {
  private readonly map: Tracing.TraceMap
  private readonly comment: string

  private constructor(map: Tracing.TraceMap, comment: string) {
    this.map = map
    this.comment = comment
  }

  /** Nothing if there is none, or if it can't be read. */
  static of({ name, text }: Source, trail: Trail): IncomingMap | undefined {
    const comment = text
      .slice(Math.max(text.lastIndexOf('sourceMappingURL=') - '//# '.length, 0))
      .trimEnd()
    const url = COMMENT.exec(comment)?.[1]
    if (!url) return undefined
    try {
      const isInline = url.startsWith('data:')
      const file = isInline ? name : fileURLToPath(new URL(url, pathToFileURL(name)))
      if (!isInline && !isFile(file)) return void trail.missing.add(file)
      const json = isInline ? decodeDataUrl(url) : readFileSync(noteFile(file, trail), 'utf8')
      return new IncomingMap(new (tracing().AnyMap)(json, pathToFileURL(file).href), comment)
    } catch {
      return undefined
    }
  }

  /** The module as a source whose messages lead to the text that the user typed. */
  trace(source: Source): Source {
    const { originalPositionFor, generatedPositionFor, sourceContentFor } = tracing()
    const traceBack = (offset: number): Place | undefined => {
      const { line, column } = positionOf({ source, offset }, mapLineStartsOf(source))
      const found = originalPositionFor(this.map, { line: line + 1, column })
      if (found.source === null) return undefined
      const name = pathOf(found.source)
      const text =
        sourceContentFor(this.map, found.source) ?? (isFile(name) ? readFileSync(name, 'utf8') : '')
      const original = { name, text }
      const lineStart = mapLineStartsOf(original)[found.line - 1]
      // A map knows only where a string begins, and most messages point into one.
      const token = generatedPositionFor(
        this.map,
        found as Tracing.OriginalMapping & { source: string },
      )
      const inside = token.line === line + 1 ? Math.max(column - token.column, 0) : 0
      if (lineStart === undefined || !text) return undefined
      return { source: original, offset: Math.min(lineStart + found.column + inside, text.length) }
    }
    return { ...source, traceBack }
  }

  /** The edited module without the comment, and one map that leads through both steps. */
  chain(edited: Text): { code: string; map: SourceMap } {
    const start = edited.value.lastIndexOf(this.comment)
    const text =
      start === -1
        ? edited
        : applyEdits(edited, [{ start, end: start + this.comment.length, text: '' }])
    const earlier = {
      ...tracing().encodedMap(this.map),
      sourceRoot: '',
      sources: this.map.resolvedSources,
    }
    const map = chainMaps(sourceMapOf(text), earlier)
    return { code: text.value, map: { ...map, sources: map.sources.map(pathOf) } }
  }
}

/** `own` has one source, which is what `earlier` describes. */
function chainMaps(own: SourceMap, earlier: object | string): SourceMap {
  const loaded = load('@jridgewell/remapping') as typeof Remapping | typeof Remapping.default
  const remapping = 'default' in loaded ? loaded.default : loaded
  return { ...remapping([own, earlier] as Remapping.SourceMapInput[], () => null) } as SourceMap
}

export function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',')
  const data = url.slice(comma + 1)
  return url.slice(0, comma).endsWith(';base64')
    ? Buffer.from(data, 'base64').toString()
    : decodeURIComponent(data)
}

function pathOf(source: string): string {
  try {
    return source.startsWith('file:') ? fileURLToPath(source) : source
  } catch {
    return source
  }
}
