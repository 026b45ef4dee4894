/** Something that the user wrote: a file, or one string of a spec that arrived as an object. */
export interface Source {
  readonly name: string
  readonly text: string
  /** For a file of data. */
  readonly format?: 'json' | 'yaml' | 'table' | undefined
  /** For a string of an object, its path there, such as `functions[2].body`. */
  readonly part?: string
  /** For such a string, the name of the function that it belongs to. */
  readonly owner?: string | undefined
  /** For a string that a builder returned, the call that stands in for it. */
  readonly call?: { readonly place: Place; readonly name: string }
  /** For the output of another tool, where the user typed what stands at an offset. */
  readonly traceBack?: ((offset: number) => Place | undefined) | undefined
  lineStarts?: number[]
  scriptLineStarts?: number[]
}

export interface Place {
  readonly source: Source
  readonly offset: number
}

/** Both count from 0. */
interface Position {
  line: number
  column: number
}

/** JavaScript ends a line at U+2028 and U+2029 too, which editors and files of data don't. */
export const SCRIPT_LINE_END: RegExp = /\r\n?|[\n\u2028\u2029]/g

/** For a problem with a file as a whole. */
export function startOf(name: string): Place {
  return { source: { name, text: '' }, offset: 0 }
}

/** The lines as an editor counts them, for messages. */
export function lineStartsOf(source: Source): number[] {
  const { text } = source
  return (source.lineStarts ??= text.includes('\r')
    ? startsOf(text, /\r\n?|\n/g)
    : startsAfterLineFeeds(text))
}

/** The lines as a source map or an engine counts them. */
export function mapLineStartsOf(source: Source): number[] {
  const isPlain = (): boolean => !!source.format || !/[\u2028\u2029]/.test(source.text)
  return (source.scriptLineStarts ??= isPlain()
    ? lineStartsOf(source)
    : startsOf(source.text, SCRIPT_LINE_END))
}

function startsOf(text: string, lineEnd: RegExp): number[] {
  const starts = [0]
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex)
  return starts
}

function startsAfterLineFeeds(text: string): number[] {
  const starts = [0]
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  return starts
}

export function lineTextOf(source: Source, line: number): string {
  const starts = lineStartsOf(source)
  return source.text.slice(starts[line], starts[line + 1]).trimEnd()
}

export function positionOf(
  { source, offset }: Place,
  starts: readonly number[] = lineStartsOf(source),
): Position {
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (starts[middle]! <= offset) low = middle
    else high = middle - 1
  }
  return { line: low, column: offset - starts[low]! }
}

export function countLines(text: string): number {
  let count = 1
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count++
  return count
}
