// Spreadsheets differ in their delimiter, and people in how they head a table. The names that the spec
// expects settle most of it.

import type { Source } from '@fnspec/text'
import type { Expectations } from '../reading.ts'
import { isBlank, readRecords, type Cell } from './records.ts'

export interface Layout {
  /** Where the rows begin, after any `sep=` line. */
  readonly start: number
  readonly delimiters: readonly string[]
  /** Another delimiter, which fits the table just as well. */
  readonly rival: string | undefined
}

/** How the first rows come out with one delimiter. */
interface Trial {
  readonly delimiter: string
  /** From the header on. */
  readonly rows: readonly Cell[][]
  /** How many rows stand above the header. */
  readonly titles: number
  readonly width: number
  /** How many of the expected names the header has. */
  readonly score: number
  /** No row is longer than the header. */
  readonly isEven: boolean
}

const SAMPLE_LENGTH = 64 * 1024
const MOST_TITLE_ROWS = 20
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i

export function layoutOf(source: Source, expectations: Expectations): Layout {
  const stated = SEPARATOR_LINE.exec(source.text)
  const start = stated?.[0].length ?? 0
  const isTsv = /\.tsv$/i.test(source.name)
  const candidates = stated ? [stated[1]!] : [...(isTsv ? '\t,;' : ',;\t')]
  const trials = candidates.map((delimiter) => tryDelimiter(delimiter, source, start, expectations))
  const best = trials.reduce((leader, trial) => {
    const theirs = meritsOf(leader, expectations)
    const differences = meritsOf(trial, expectations).map((merit, at) => merit - theirs[at]!)
    return (differences.find(Boolean) ?? 0) > 0 ? trial : leader
  })

  const { delimiter, rows } = best
  const [, ...cells] = rows[0] ?? []
  // In a table that was typed by hand, a space may follow each delimiter.
  const isSpaced = cells.length > 0 && cells.every(({ value }) => value[0] === ' ')
  const rival = isTsv && delimiter === '\t' ? undefined : trials.find((one) => rivals(one, best))
  return {
    start,
    delimiters: isSpaced ? [`${delimiter} `, delimiter] : [delimiter],
    rival: rival?.delimiter,
  }
}

function tryDelimiter(
  delimiter: string,
  source: Source,
  start: number,
  expectations: Expectations,
): Trial {
  const all = readRecords(source, start, SAMPLE_LENGTH, [delimiter]).rows
  // The sample may end in the middle of a row.
  if (source.text.length > SAMPLE_LENGTH && all.length > 2) all.pop()
  const { header } = expectations
  const rows = header ? all : all.slice(headerIndexOf(all, expectations))
  const width = (header ?? rows[0] ?? []).length
  const score = header ? 0 : scoreOf(rows[0] ?? [], expectations)
  const isEven = rows.every((row) => row.length <= width)
  return { delimiter, rows, titles: all.length - rows.length, width, score, isEven }
}

/** The weightiest first. */
function meritsOf(
  { rows, titles, width, score, isEven }: Trial,
  { header }: Expectations,
): number[] {
  if (!header) return [score, Number(width > 1), Number(isEven), width, -titles]
  const parted = rows.filter((row) => row.length > 1).length
  const full = rows.filter((row) => row.length === width).length
  return [Number(width > 1 && parted * 2 >= rows.length), Number(isEven), full, parted]
}

/** Whether `other` parts every row too, and `best` has nothing more in its favour. */
function rivals(other: Trial, best: Trial): boolean {
  if (other === best || other.score < best.score || !other.isEven) return false
  const isFull = ({ rows, width }: Trial): boolean => rows.every((row) => row.length === width)
  const isAhead =
    isFull(best) && (best.width > other.width || best.titles < other.titles || !isFull(other))
  return !isAhead && other.rows.length > 0 && other.rows.every((row) => row.length > 1)
}

/**
 * The first row that has the most of the expected names. One with a single cell is a title, but only
 * above a table that has several columns throughout.
 */
export function headerIndexOf(rows: readonly Cell[][], expectations: Expectations): number {
  const scores = rows.slice(0, MOST_TITLE_ROWS).map((row) => scoreOf(row, expectations))
  const best = Math.max(...scores)
  const first = scores.indexOf(best)
  const wide = scores.findIndex((score, at) => score === best && countFilled(rows[at]!) > 1)
  const below = rows.slice(wide + 1, wide + 1 + MOST_TITLE_ROWS)
  return wide > first && below.filter((row) => row.length > 1).length * 2 > below.length
    ? wide
    : first
}

export function countFilled(row: readonly Cell[]): number {
  return row.filter((cell) => !isBlank(cell)).length
}

/** How many of the names that the spec gives to columns are in this row. */
export function scoreOf(row: readonly Cell[], { named }: Expectations): number {
  const folded = new Set(named.map(fold))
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
