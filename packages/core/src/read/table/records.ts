import { csv } from '@fnspec/libraries'
import type { Source } from '@fnspec/text'

export interface Cell {
  readonly value: string
  /** That of its quote, if it has one. */
  readonly offset: number
  readonly isQuoted: boolean
}

export interface Records {
  /** Without those that are empty, and each without its empty cells at the end. */
  readonly rows: Cell[][]
  /** Where a quote stands that is not closed as it should be. The rows end there. */
  readonly badQuote: number | undefined
}

export function isBlank({ value }: Cell): boolean {
  return !value.trim()
}

/** The cells of `source` from `start` to `end`, with their positions. The first delimiter that fits counts. */
export function readRecords(
  source: Source,
  start: number,
  end: number,
  delimiters: readonly string[],
): Records {
  const text = source.text.slice(0, end)
  const rows: Cell[][] = []
  let at = start

  // The parser counts bytes, and only by the record. Each value shows how long it was in the text.
  function locate(value: string): Cell {
    const offset = at
    const quoted = text[at] === '"' ? `"${value.replaceAll('"', '""')}"` : undefined
    const isQuoted = quoted !== undefined && text.startsWith(quoted, at)
    if (!isQuoted && (!text.startsWith(value, at) || /[\r\n]/.test(value))) throw BAD_QUOTE
    at += isQuoted ? quoted.length : value.length
    at += delimiters.find((delimiter) => text.startsWith(delimiter, at))?.length ?? 0
    return { value, offset, isQuoted }
  }

  function add(record: string[]): null {
    const cells = record.map(locate)
    at += text.startsWith('\r\n', at) ? 2 : 1
    const width = cells.findLastIndex((cell) => !isBlank(cell)) + 1
    if (width) rows.push(cells.slice(0, width))
    return null
  }

  try {
    csv().parse(text.slice(start), {
      delimiter: [...delimiters],
      record_delimiter: ['\r\n', '\n', '\r'],
      // Titles and short rows are allowed, and a long one gets a message of our own.
      relax_column_count: true,
      // As in `size == "large"`, which needs no quotes around it.
      relax_quotes: true,
      on_record: add,
    })
    return { rows, badQuote: undefined }
  } catch (error) {
    if (error !== BAD_QUOTE && !(error instanceof csv().CsvError)) throw error
    return { rows, badQuote: error === BAD_QUOTE ? at : lastOpeningQuote(text, at, delimiters) }
  }
}

const BAD_QUOTE = Symbol('bad quote')

/** In the record at `start`, passes over the cells that are complete. */
function lastOpeningQuote(text: string, start: number, delimiters: readonly string[]): number {
  let at = start
  for (;;) {
    let end = at
    while (text[end] === '"' && end !== -1) end = text.indexOf('"', end + 1) + 1 || -1
    const next = end === -1 ? -1 : text.indexOf(delimiters.at(-1)!, end)
    if (next === -1) return at
    at = next + delimiters.find((delimiter) => text.startsWith(delimiter, next))!.length
  }
}
