import { mapLineStartsOf, positionOf, type Source } from './source.ts'
import { RUN_SLOTS, type Text } from './text.ts'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

const LINE_FEED = 10
const CARRIAGE_RETURN = 13
const SPACE = 32
/** U+2028 differs from it only in the last bit. */
const PARAGRAPH_SEPARATOR = 0x2029
const NEAR = 400
/** Beyond this length only lines and runs are mapped, or the map would not fit into a string. */
const LONGEST_IN_DETAIL = 32 * 2 ** 20

/** Maps the start of every word and every punctuation mark, since a stack frame may name any. */
export function sourceMapOf({ value, runs }: Text): SourceMap {
  const sources = new Map<Source, number>()
  const mappings = new Mappings()
  const isDetailed = value.length <= LONGEST_IN_DETAIL
  let lineStart = 0

  let current: Source | undefined
  let sourceIndex = 0
  let lineStarts: number[] = []
  let line = 0

  for (let at = 0; at < runs.length; at += RUN_SLOTS) {
    const start = runs[at] as number
    const end = at + RUN_SLOTS < runs.length ? (runs[at + RUN_SLOTS] as number) : value.length
    const source = runs[at + 1] as Source | undefined
    const verbatim = (runs[at + 2] as number) >= 0
    const offset = verbatim ? (runs[at + 2] as number) : ~(runs[at + 2] as number)
    if (source) {
      // The next run is most often a line or two further on, which needs no search.
      const isNear =
        source === current && lineStarts[line]! <= offset && offset - lineStarts[line]! < NEAR
      if (!isNear) {
        if (!sources.has(source)) sources.set(source, sources.size)
        current = source
        sourceIndex = sources.get(source)!
        lineStarts = mapLineStartsOf(source)
        line = positionOf({ source, offset }, lineStarts).line
      }
    }
    let wanted = source !== undefined
    let inWord = false

    for (let index = start; index < end; index++) {
      const code = value.charCodeAt(index)
      const isSeparator = (code | 1) === PARAGRAPH_SEPARATOR
      if (code <= SPACE || isSeparator) {
        inWord = false
        const endsLine =
          isSeparator ||
          code === LINE_FEED ||
          (code === CARRIAGE_RETURN && value[index + 1] !== '\n')
        if (endsLine) {
          mappings.nextLine()
          lineStart = index + 1
          wanted = source !== undefined
        }
      } else if (wanted) {
        const isWord = isWordCharacter(code)
        if (!isWord || !inWord) {
          const original = verbatim ? offset + index - start : offset
          while (line + 1 < lineStarts.length && lineStarts[line + 1]! <= original) line++
          mappings.add(index - lineStart, sourceIndex, line, original - lineStarts[line]!)
        }
        inWord = isWord
        wanted = verbatim && isDetailed
      }
    }
  }

  return {
    version: 3,
    sources: [...sources.keys()].map(({ name, part }) => (part ? `${name}#${part}` : name)),
    sourcesContent: [...sources.keys()].map((source) => source.text),
    names: [],
    mappings: mappings.flush(),
  }
}

function isWordCharacter(code: number): boolean {
  const lower = code | 32
  return (
    (lower >= 97 && lower <= 122) ||
    (code >= 48 && code <= 57) ||
    code === 95 ||
    code === 36 ||
    code > 127
  )
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

// Shared, since it is empty between maps and making one would cost a small module more than filling it.
const buffer = new Uint8Array(65_536)
const decoder = new TextDecoder()

/** Encodes as it goes. The usual libraries hold an array per segment, which a large file can't afford. */
class Mappings {
  private flushed = ''
  private length = 0
  private lineIsEmpty = true
  private column = 0
  private source = 0
  private originalLine = 0
  private originalColumn = 0

  add(column: number, source: number, originalLine: number, originalColumn: number): void {
    if (!this.lineIsEmpty) this.push(44)
    this.encode(column - this.column)
    this.encode(source - this.source)
    this.encode(originalLine - this.originalLine)
    this.encode(originalColumn - this.originalColumn)
    this.lineIsEmpty = false
    this.column = column
    this.source = source
    this.originalLine = originalLine
    this.originalColumn = originalColumn
  }

  nextLine(): void {
    this.push(59)
    this.lineIsEmpty = true
    this.column = 0
  }

  /** Gives all that has been added so far. */
  flush(): string {
    this.flushed += decoder.decode(buffer.subarray(0, this.length))
    this.length = 0
    return this.flushed
  }

  private encode(delta: number): void {
    let rest = delta < 0 ? (-delta << 1) | 1 : delta << 1
    for (; rest > 31; rest >>>= 5) this.push(BASE64.charCodeAt((rest & 31) | 32))
    this.push(BASE64.charCodeAt(rest))
  }

  private push(byte: number): void {
    if (this.length === buffer.length) this.flush()
    buffer[this.length++] = byte
  }
}
