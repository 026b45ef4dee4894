import type { Range } from '@fnspec/text'

/** The string that the mark of a draft is in, as far as writing into it goes. */
export interface Literal {
  /** The quote that it stands between, if any. */
  readonly quote?: string
  encode(value: string): string
  /** For one without quotes, which can't hold everything. Its range is in the draft. */
  readonly bare?: Range & {
    canHold(value: string, isAtStart: boolean): boolean
    /** The quote to give it then. Within the string, that quote is doubled. */
    readonly quote: string
  }
}

export const VERBATIM: Literal = { encode: (value) => value }

export const JSON_STRING: Literal = {
  quote: '"',
  encode: (value) => JSON.stringify(value).slice(1, -1),
}

export function doubling(quote: string): Literal {
  return { quote, encode: (value) => value.replaceAll(quote, quote + quote) }
}
