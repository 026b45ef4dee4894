import type { Place, Source } from './source.ts'

/** A string that knows where each of its characters was typed. */
export interface Text {
  readonly value: string
  readonly runs: Runs
}

/**
 * In order, three slots to a run: where it starts, its source and its offset there. Each lasts until the
 * next begins. A large file has millions, and as objects they would take most of the time and memory.
 *
 * What the compiler adds on its own account has no source. A run advances through its source, unless the
 * offset is negative: then all of it stands for the one place `~offset`.
 */
export type Runs = readonly (number | Source | undefined)[]

export const RUN_SLOTS = 3

export function textOf(source: Source, start: number = 0, end: number = source.text.length): Text {
  return { value: source.text.slice(start, end), runs: [0, source, start] }
}

/** Text that was not typed as it is, but stands for what was typed at `place`. */
export function pinned(value: string, { source, offset }: Place): Text {
  return { value, runs: [0, source, ~offset] }
}

/** Text that stands for nothing that was typed. */
export function unplaced(value: string): Text {
  return { value, runs: [0, undefined, ~0] }
}

/** The first slot of the run that holds `index`. */
function runAt(runs: Runs, index: number): number {
  let low = 0
  let high = runs.length / RUN_SLOTS - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((runs[middle * RUN_SLOTS] as number) <= index) low = middle
    else high = middle - 1
  }
  return low * RUN_SLOTS
}

export function hasPlace({ runs }: Text): boolean {
  return runs.some((slot) => typeof slot === 'object')
}

/** Where a character was typed. One that the compiler added counts as the end of what precedes it. */
export function placeAt({ value, runs }: Text, index: number): Place {
  let end = Math.min(index, value.length)
  let at = runAt(runs, index)
  for (; at >= 0 && !runs[at + 1]; at -= RUN_SLOTS) end = runs[at] as number
  if (at < 0) {
    at = runs.findIndex((slot) => typeof slot === 'object') - 1
    end = runs[at] as number
  }
  const offset = runs[at + 2] as number
  return {
    source: runs[at + 1] as Source,
    offset: offset < 0 ? ~offset : offset + end - (runs[at] as number),
  }
}

export class TextWriter implements Text {
  value: string = ''
  runs: Runs[number][] = []

  write(value: string, place?: Place): this {
    const { runs } = this
    if (place || !runs.length || runs[runs.length - 2]) {
      runs.push(this.value.length, place?.source, ~(place?.offset ?? 0))
    }
    this.value += value
    return this
  }

  append({ value, runs }: Text, from: number = 0, to: number = value.length): this {
    const shift = this.value.length - from
    const first = from === 0 ? 0 : runAt(runs, from)
    for (let at = first; at < runs.length; at += RUN_SLOTS) {
      const start = runs[at] as number
      if (start >= to && at > first) break
      const source = runs[at + 1]
      // Two runs with no source are as good as one.
      if (!source && this.runs.length && !this.runs[this.runs.length - 2]) continue
      const skipped = Math.max(from - start, 0)
      const offset = runs[at + 2] as number
      this.runs.push(start + skipped + shift, source, offset < 0 ? offset : offset + skipped)
    }
    this.value += value.slice(from, to)
    return this
  }

  writeAll(pieces: readonly (Text | string)[]): this {
    for (const piece of pieces) {
      if (typeof piece === 'string') this.write(piece)
      else this.append(piece)
    }
    return this
  }

  prepend({ value, runs }: Text): this {
    if (!value) return this
    const shift = (slot: Runs[number], at: number): Runs[number] =>
      at % RUN_SLOTS ? slot : (slot as number) + value.length
    this.runs = runs.concat(this.runs.map(shift))
    this.value = value + this.value
    return this
  }

  /** For a text that will be kept: without the writer's spare room, and as one string, not a tree. */
  compact(): Text {
    // Reading a character makes the engine join the pieces.
    this.value.charCodeAt(0)
    return { value: this.value, runs: this.runs.slice() }
  }
}

export function slice(text: Text, from: number, to: number): Text {
  return new TextWriter().append(text, from, to).compact()
}

/** Without the white space around it. Code that starts on a line of its own keeps its indentation. */
export function trim(text: Text): Text {
  const { value } = text
  const first = value.length - value.trimStart().length
  const start = value.lastIndexOf('\n', first) + 1 || first
  const end = Math.max(value.trimEnd().length, start)
  return end - start === value.length ? text : slice(text, start, end)
}

export function concat(...pieces: (Text | string)[]): Text {
  return new TextWriter().writeAll(pieces)
}

export function join(texts: readonly Text[], separator: string): Text {
  const writer = new TextWriter()
  texts.forEach((text, index) => (index ? writer.write(separator) : writer).append(text))
  return writer.compact()
}

/** Makes whatever came from outside the file of `place` stand for `place`. */
export function confine(text: Text, { source, offset }: Place): Text {
  let runs: Runs[number][] | undefined
  for (let at = 0; at < text.runs.length; at += RUN_SLOTS) {
    const own = text.runs[at + 1]
    if (own && own !== source) (runs ??= text.runs.slice()).splice(at + 1, 2, source, ~offset)
  }
  return runs ? { value: text.value, runs } : text
}

/** The places of the pieces that were not typed as they are, such as decoded escapes. */
export function pinnedPlacesOf({ runs }: Text): Place[] {
  const places: Place[] = []
  for (let at = 0; at < runs.length; at += RUN_SLOTS) {
    const offset = runs[at + 2] as number
    if (offset < 0 && runs[at + 1]) places.push({ source: runs[at + 1] as Source, offset: ~offset })
  }
  return places
}

/** Whether a character was typed as it is. */
export function isTypedAt({ runs }: Text, index: number): boolean {
  const at = runAt(runs, index)
  return !!runs[at + 1] && (runs[at + 2] as number) >= 0
}

/** The parts of its sources that a text was made from. */
export function* rangesOf({ value, runs }: Text): Iterable<[Source, start: number, end: number]> {
  for (let at = 0; at < runs.length; at += RUN_SLOTS) {
    const [source, offset] = [runs[at + 1] as Source | undefined, runs[at + 2] as number]
    const length = ((runs[at + RUN_SLOTS] as number) ?? value.length) - (runs[at] as number)
    if (source) yield offset < 0 ? [source, ~offset, ~offset] : [source, offset, offset + length]
  }
}

export function runCountOf({ runs }: Text): number {
  return runs.length / RUN_SLOTS
}
