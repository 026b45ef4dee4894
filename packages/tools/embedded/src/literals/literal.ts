import type { Range } from '@fnspec/text'

/** How to write into a string. */
export interface Notation {
  /** The quote that it stands between, if any. */
  readonly quote?: string
  /** Gives nothing for a text that such a string can't have. */
  encode(value: string): string | undefined
  /** For one without quotes, which can't hold everything. */
  readonly bare?: {
    canHold(whole: string): boolean
    /** The quote to give it then. Within the string, that quote is doubled. */
    readonly quote: string
  }
}

/** A string in a file. Its range is without the quotes. */
export interface Literal extends Notation, Range {
  /** For a block of YAML its sign, and for a template the name of its tag. */
  readonly tag?: string | undefined
  /** It is one of the parts of a template with substitutions. */
  readonly isPart?: boolean
}

export interface Replacement extends Range {
  readonly text: string
}

export const VERBATIM: Notation = { encode: (value) => (value.includes('\n') ? undefined : value) }

export const JSON_STRING: Notation = {
  quote: '"',
  encode: (value) => JSON.stringify(value).slice(1, -1),
}

export function doubling(quote: string): Notation {
  return { quote, encode: (value) => VERBATIM.encode(value.replaceAll(quote, quote + quote)) }
}

/** Gives a text the line ends of a file, and each later line that has something a margin. */
export function withMargin(value: string, margin: string, file: string): string {
  const lineEnd = /\r?\n/.exec(file)?.[0] ?? '\n'
  return value.replace(/\n(?!\n)/g, `\n${margin}`).replaceAll('\n', lineEnd)
}

/** The edit that puts `value` in place of a range, and then those that give the string quotes, if it needs them now. */
export function editsIn(
  text: string,
  literal: Literal,
  { start, end }: Range,
  value: string,
): Replacement[] | undefined {
  const { start: first, end: last, bare } = literal
  const encoded = literal.encode(value)
  if (encoded === undefined) return undefined
  if (!bare || bare.canHold(text.slice(first, start) + value + text.slice(end, last))) {
    return [{ start, end, text: encoded }]
  }

  const { quote } = bare
  const inner = text.slice(first, last).matchAll(new RegExp(quote, 'g'))
  const doubled = Array.from(inner, ({ index }) => first + index).filter(
    (at) => at < start || at >= end,
  )
  const quotes = [first, ...doubled, last]
  // Edits may not begin at the same place, so the quotes that touch the main one become part of it.
  const before = quote.repeat(Number(first === start))
  const after = quote.repeat(quotes.slice(1).filter((at) => at === end).length)
  const apart = quotes.filter((at, index) => (index ? at !== end : at !== start))
  return [
    { start, end, text: before + doubling(quote).encode(value) + after },
    ...apart.map((at) => ({ start: at, end: at, text: quote })),
  ]
}
