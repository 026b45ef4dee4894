import { readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { traceMapping } from '@fnspec/libraries'
import { chainMaps, isFile, noteFile, type Trail } from '@fnspec/project'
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
import type * as Tracing from '@jridgewell/trace-mapping'

const COMMENT = /^\/\/[#@] sourceMappingURL=(\S+)[ \t]*(?=[\r\n]|$)/

/** The map that a script's last such comment names, or else the one at `fallback`. */
export function findSourceMap(
  { name, text }: Source,
  trail: Trail,
  fallback?: string,
): { json: string; file: string; comment: string } | undefined {
  const start = text.lastIndexOf('sourceMappingURL=') - '//# '.length
  const [comment = '', url] = (start >= 0 && COMMENT.exec(text.slice(start))) || []
  if (url?.startsWith('data:')) return { json: decodeDataUrl(url), file: name, comment }
  const named = url && pathOf(new URL(url, pathToFileURL(name)).href)
  for (const file of [named, fallback].filter((one) => one && isAbsolute(one)) as string[]) {
    if (isFile(file)) return { json: readFileSync(noteFile(file, trail), 'utf8'), file, comment }
    trail.missing.add(file)
  }
  return undefined
}

/** The map that a tool before fnspec left at the end of a module. */
export class IncomingMap {
  private constructor(
    private readonly map: Tracing.TraceMap,
    private readonly comment: string,
  ) {}

  /** Nothing if there is none, or if it can't be read. */
  static of(source: Source, trail: Trail): IncomingMap | undefined {
    // Anywhere but on the last line, the comment may be text in a string.
    const end = source.text.trimEnd()
    try {
      const found = findSourceMap({ ...source, text: end.slice(end.lastIndexOf('\n') + 1) }, trail)
      const map = found && new (traceMapping().AnyMap)(found.json, pathToFileURL(found.file).href)
      return map && new IncomingMap(map, found.comment)
    } catch {
      return undefined
    }
  }

  /** The module as a source whose messages lead to the text that the user typed. */
  trace(source: Source): Source {
    const { originalPositionFor, traceSegment, sourceContentFor } = traceMapping()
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
      const inside = column - traceSegment(this.map, line, column)![0]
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
      ...traceMapping().encodedMap(this.map),
      sourceRoot: '',
      sources: this.map.resolvedSources,
    }
    const map = chainMaps(sourceMapOf(text), earlier)
    return { code: text.value, map: { ...map, sources: map.sources.map(pathOf) } }
  }
}

function decodeDataUrl(url: string): string {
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
