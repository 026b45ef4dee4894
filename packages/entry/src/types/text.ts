type Space = ' ' | '\n' | '\t' | '\r'

export type Trim<S extends string> = S extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : S

interface Closers {
  '(': ')'
  '[': ']'
  '{': '}'
  '<': '>'
}
type Quote = '"' | "'" | '`'

/** Splits at each `Mark` that stands outside of brackets and strings. */
export type Split<S extends string, Mark extends string> = S extends `${string}${Mark}${string}`
  ? Scan<S, Mark, '', [], []>
  : [Trim<S>]

type Scan<
  S extends string,
  Mark extends string,
  Piece extends string,
  Open extends string[],
  Done extends string[],
> = S extends `=>${infer Rest}`
  ? Scan<Rest, Mark, `${Piece}=>`, Open, Done>
  : S extends `${infer Next}${infer Rest}`
    ? [Next, Open] extends [Mark, []]
      ? Scan<Rest, Mark, '', [], [...Done, Trim<Piece>]>
      : Scan<Rest, Mark, `${Piece}${Next}`, After<Next, Rest, Open>, Done>
    : [...Done, Trim<Piece>]

/** What is still to be closed after `Next`, innermost first. `a < b` opens nothing. */
type After<Next extends string, Rest extends string, Open extends string[]> = Open extends [
  Next,
  ...infer Outer extends string[],
]
  ? Outer
  : Open extends [Quote, ...string[]]
    ? Open
    : Next extends Quote
      ? [Next, ...Open]
      : [Next, Rest] extends ['<', ` ${string}`]
        ? Open
        : Next extends keyof Closers
          ? [Closers[Next], ...Open]
          : Open
