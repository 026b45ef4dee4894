/** Something that the user wrote: a file, or one string of a spec that arrived as an object. */
export interface Source {
  readonly name: string
  readonly text: string
  /** For a string of an object, its path there, such as `functions[2].body`. */
  readonly part?: string
  /** For a string that a builder returned, the call that stands in for it. */
  readonly call?: { readonly place: Place; readonly name: string }
  lineStarts?: number[]
}

export interface Place {
  readonly source: Source
  readonly offset: number
}

/** Both count from 0. */
export interface Position {
  line: number
  column: number
}

/** For a problem with a file as a whole. */
export function startOf(name: string): Place {
  return { source: { name, text: '' }, offset: 0 }
}

export function lineStartsOf(source: Source): number[] {
  if (!source.lineStarts) {
    source.lineStarts = [0]
    const lineBreak = /\r\n?|\n/g
    while (lineBreak.test(source.text)) source.lineStarts.push(lineBreak.lastIndex)
  }
  return source.lineStarts
}

export function lineTextOf(source: Source, line: number): string {
  const starts = lineStartsOf(source)
  return source.text.slice(starts[line], starts[line + 1]).trimEnd()
}

export function positionOf({ source, offset }: Place): Position {
  const starts = lineStartsOf(source)
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (starts[middle]! <= offset) low = middle
    else high = middle - 1
  }
  return { line: low, column: offset - starts[low]! }
}
