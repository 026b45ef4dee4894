// Spreadsheets differ in their delimiter, and people in how they head a table. The names that the spec
// expects settle most of it.

import type { Source } from '@fnspec/text'
import type { Expectations } from '../reading.ts'
import { isBlank, readRecords, type Cell } from './records.ts'

export interface Layout {
  /** Where the rows begin, after any `sep=` line. */
  readonly start: number
  readonly delimiters: readonly string[]
}

const SAMPLE_LENGTH = 64 * 1024
const MOST_TITLE_ROWS = 20
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i

export function layoutOf(source: Source, expectations: Expectations): Layout {
  const stated = SEPARATOR_LINE.exec(source.text)
  const start = stated?.[0].length ?? 0
  const candidates = stated ? [stated[1]!] : [...(/\.tsv$/i.test(source.name) ? '\t,;' : ',;\t')]
  const named = new Set(expectations.named.map(fold))

  const trials = candidates.map((delimiter) => {
    const { rows } = readRecords(source, start, SAMPLE_LENGTH, [delimiter])
    const index = headerIndexOf(rows, expectations)
    const header = rows[index] ?? []
    const isEven = rows.slice(index).every((row) => row.length <= header.length)
    const merits = [
      scoreOf(header, named),
      Number(header.length > 1),
      Number(isEven),
      header.length,
    ]
    return { delimiter, header, merits }
  })
  const { delimiter, header } = trials.reduce((best, trial) => {
    const differences = trial.merits.map((merit, at) => merit - best.merits[at]!)
    return (differences.find(Boolean) ?? 0) > 0 ? trial : best
  })
  // In a table that was typed by hand, a space may follow each delimiter.
  const isSpaced = header.length > 1 && header.slice(1).every(({ value }) => value[0] === ' ')
  return { start, delimiters: isSpaced ? [`${delimiter} `, delimiter] : [delimiter] }
}

/** The first row that has the most of the expected names. One with a single cell is likely a title. */
export function headerIndexOf(rows: readonly Cell[][], { named }: Expectations): number {
  const folded = new Set(named.map(fold))
  const scores = rows.slice(0, MOST_TITLE_ROWS).map((row) => scoreOf(row, folded))
  const best = Math.max(...scores)
  const index = scores.findIndex((score, at) => score === best && countFilled(rows[at]!) > 1)
  return index === -1 ? scores.indexOf(best) : index
}

export function countFilled(row: readonly Cell[]): number {
  return row.filter((cell) => !isBlank(cell)).length
}

function scoreOf(row: readonly Cell[], folded: ReadonlySet<string>): number {
  return new Set(row.map(({ value }) => fold(value)).filter((name) => folded.has(name))).size
}

/** The names of the columns. `Unit Price` is called `unitPrice` if the spec knows it as that. */
export function namesOf(header: readonly Cell[], { named, mentioned }: Expectations): string[] {
  const expected = new Set([...named, ...mentioned])
  const spellings = new Map([...expected].toReversed().map((name) => [fold(name), name]))
  const names = header.map(({ value }) => value.trim().replace(/\s+/g, ' '))
  const counts = new Map<string, number>()
  for (const folded of names.map(fold)) counts.set(folded, (counts.get(folded) ?? 0) + 1)
  return names.map((name) => {
    const isTheOnlyOne = name && counts.get(fold(name)) === 1
    return (isTheOnlyOne && spellings.get(fold(name))) || name
  })
}

/** An underscore counts only at either end, as in `_id`. */
export function fold(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .trim()
    .replace(/[\s-]|(?<=[^_])_(?=[^_])/g, '')
}
