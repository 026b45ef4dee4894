import { resolve } from 'node:path'
import { findSourceMap } from '@fnspec/compiler'
import { traceMapping } from '@fnspec/libraries'
import { newTrail } from '@fnspec/project'
import { mapLineStartsOf, positionOf, type Source } from '@fnspec/text'
import type * as Tracing from '@jridgewell/trace-mapping'
import type { MappedSource } from './origins.ts'

export type OriginalPlace = MappedSource & { readonly line: number; readonly column: number }

/** The source map of a built script. */
export class ScriptMap {
  private constructor(
    private readonly source: Source,
    private readonly map: Tracing.TraceMap,
    /** `file` is the script itself if the map stands in its `comment`. */
    readonly found: { json: string; file: string; comment: string },
  ) {}

  /** Nothing if there is none, or if it can't be read. */
  static of(source: Source): ScriptMap | undefined {
    try {
      const found = findSourceMap(source, newTrail(), resolve(`${source.name}.map`))
      return found && new ScriptMap(source, new (traceMapping().AnyMap)(found.json), found)
    } catch {
      return undefined
    }
  }

  originalAt(offset: number): OriginalPlace | undefined {
    const { source, map } = this
    const { originalPositionFor, sourceContentFor } = traceMapping()
    const { line, column } = positionOf({ source, offset }, mapLineStartsOf(source))
    const found = originalPositionFor(map, { line: line + 1, column })
    if (found.source === null) return undefined
    return {
      bundle: resolve(source.name),
      path: found.source,
      content: sourceContentFor(map, found.source) ?? undefined,
      line: found.line,
      column: found.column + 1,
    }
  }

  /** The map for an edited script. Each mapping moves with its code, so no edit makes the map any coarser. */
  movedTo(edited: Source, move: (offset: number) => number): string {
    const { decodedMappings, encodedMap, presortedDecodedMap } = traceMapping()
    const [before, after] = [mapLineStartsOf(this.source), mapLineStartsOf(edited)]
    const mappings: Tracing.SourceMapSegment[][] = []
    decodedMappings(this.map).forEach((segments, index) => {
      const end = before[index + 1] ?? this.source.text.length + 1
      for (const [at, ...origin] of segments) {
        if (!(before[index]! + at < end)) break
        const { line, column } = positionOf(
          { source: edited, offset: move(before[index]! + at) },
          after,
        )
        while (mappings.length <= line) mappings.push([])
        mappings[line]!.push([column, ...origin])
      }
    })
    const { sections, ...given } = JSON.parse(this.found.json) as Record<string, unknown>
    const moved = encodedMap(presortedDecodedMap({ ...encodedMap(this.map), mappings }))
    return JSON.stringify({ ...given, ...(sections ? moved : { mappings: moved.mappings }) })
  }
}
