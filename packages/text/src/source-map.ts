import { Mappings } from './mappings.ts'
import { mapLineStartsOf, positionOf, type Source } from './source.ts'
import { RUN_SLOTS, type Text } from './text.ts'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

const NEAR = 400
/** Beyond this length only lines and runs are mapped, or the map would not fit into a string. */
const LONGEST_IN_DETAIL = 32 * 2 ** 20

const SPACE = 0
const LINE_END = 1
const WORD = 2
const SIGN = 3
const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  if (code <= 32) return code === 10 || code === 13 ? LINE_END : SPACE
  return /[\w$]/.test(String.fromCharCode(code)) ? WORD : SIGN
})

function kindOf(code: number): number {
  if (code < 128) return ASCII_KINDS[code]!
  return code === 0x2028 || code === 0x2029 ? LINE_END : WORD
}

/** Maps the start of every word and every punctuation mark, since a stack frame may name any. */
export function sourceMapOf({ value, runs }: Text): SourceMap {
  const mapper = new Mapper(value)
  for (let at = 0; at < runs.length; at += RUN_SLOTS) {
    const end = at + RUN_SLOTS < runs.length ? (runs[at + RUN_SLOTS] as number) : value.length
    const source = runs[at + 1] as Source | undefined
    // What a builder returned stands in no file.
    const call = source?.call?.place
    const offset = call ? ~call.offset : (runs[at + 2] as number)
    mapper.mapRun(runs[at] as number, end, call?.source ?? source, offset)
  }
  const sources = [...mapper.sources.keys()]
  return {
    version: 3,
    sources: sources.map(({ name, part }) => (part ? `${name}#${part}` : name)),
    sourcesContent: sources.map((source) => source.text),
    names: [],
    mappings: mapper.mappings.flush(),
  }
}

class Mapper {
  readonly sources: Map<Source, number> = new Map()
  readonly mappings: Mappings = new Mappings()
  /** Where the current line of the output starts. */
  private lineStart = 0
  private source: Source | undefined
  private sourceIndex = 0
  private sourceLines: readonly number[] = []
  private sourceLine = 0

  constructor(private readonly value: string) {}

  mapRun(start: number, end: number, source: Source | undefined, offset: number): void {
    const { value, mappings } = this
    const isVerbatim = offset >= 0
    const isDetailed = !!source && isVerbatim && value.length <= LONGEST_IN_DETAIL
    if (source) this.seek(source, isVerbatim ? offset : ~offset)

    for (let index = start; index < end; index++) {
      const kind = kindOf(value.charCodeAt(index))
      if (kind === SPACE) continue
      if (kind !== LINE_END) {
        if (source) this.add(index, isVerbatim ? offset + index - start : ~offset)
        index = mapRestOfLine(value, index, end, isDetailed ? mappings : undefined) - 1
      } else if (value[index] !== '\r' || value[index + 1] !== '\n') {
        mappings.nextLine()
        this.lineStart = index + 1
      }
    }
  }

  private seek(source: Source, offset: number): void {
    // The next run is most often a line or two further on, which needs no search.
    const ahead = source === this.source ? offset - this.sourceLines[this.sourceLine]! : -1
    if (ahead >= 0 && ahead < NEAR) return
    if (!this.sources.has(source)) this.sources.set(source, this.sources.size)
    this.source = source
    this.sourceIndex = this.sources.get(source)!
    this.sourceLines = mapLineStartsOf(source)
    this.sourceLine = positionOf({ source, offset }, this.sourceLines).line
  }

  private add(index: number, original: number): void {
    const lines = this.sourceLines
    let line = this.sourceLine
    while (line + 1 < lines.length && lines[line + 1]! <= original) line++
    this.sourceLine = line
    this.mappings.add(index - this.lineStart, this.sourceIndex, line, original - lines[line]!)
  }
}

/** Maps the tokens after the one at `first`, if there are `mappings`. Gives the end of the line or the run. */
function mapRestOfLine(
  value: string,
  first: number,
  end: number,
  mappings: Mappings | undefined,
): number {
  let last = first
  let previous = kindOf(value.charCodeAt(first))
  for (let index = first + 1; index < end; index++) {
    const kind = kindOf(value.charCodeAt(index))
    if (kind === LINE_END) return index
    if (kind === SIGN || (kind === WORD && previous !== WORD)) {
      mappings?.advance(index - last)
      last = index
    }
    previous = kind
  }
  return end
}
