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
type Operator = '=>' | '<<' | '<=' | '< '
type Quote = '"' | "'" | '`'

/** Splits at each `Mark` that stands outside of brackets, strings and patterns. Comments are dropped. */
export type Split<
  S extends string,
  Mark extends string,
> = S extends `${string}${Mark | '/'}${string}`
  ? [Scan<S, Mark, '', [], [], Closers>] extends [never]
    ? // Some `<` was never closed, so it compares or shifts.
      Scan<S, Mark, '', [], [], Omit<Closers, '<'>>
    : Scan<S, Mark, '', [], [], Closers>
  : [Trim<S>]

/** `Open` is what is still to be closed, innermost first. */
type Scan<
  S extends string,
  Mark extends string,
  Piece extends string,
  Open extends unknown[],
  Done extends string[],
  Brackets,
> = S extends `${infer Next}${string}`
  ? Token<S, Next, Open> extends [infer Text extends string, infer Rest extends string]
    ? [Text, Open] extends [Mark, []]
      ? Scan<Rest, Mark, '', [], [...Done, Trim<Piece>], Brackets>
      : Scan<Rest, Mark, `${Piece}${Text}`, After<Text, Piece, Open, Brackets>, Done, Brackets>
    : never
  : '>' extends Open[number]
    ? never
    : [...Done, Trim<Piece>]

/** The next character and what follows it, or a longer piece whose characters mean nothing alone. */
type Token<S extends string, Next extends string, Open> = Next extends '\\'
  ? S extends `\\${infer Escaped}${infer Rest}`
    ? [`\\${Escaped}`, Rest]
    : [S, '']
  : Open extends [Quote | '/', ...unknown[]]
    ? Single<S>
    : S extends `/*${string}*/${infer Rest}`
      ? [' ', Rest]
      : S extends `//${infer Comment}`
        ? [' ', Comment extends `${string}\n${infer Rest}` ? Rest : '']
        : S extends `${Operator}${string}`
          ? S extends `${infer First}${infer Second}${infer Rest}`
            ? [`${First}${Second}`, Rest]
            : never
          : Single<S>

type Single<S> = S extends `${infer Next}${infer Rest}` ? [Next, Rest] : never

type After<
  Text extends string,
  Piece extends string,
  Open extends unknown[],
  Brackets,
> = Open extends [Text, ...infer Outer]
  ? Outer
  : Open extends [Quote | '/', ...unknown[]]
    ? Open
    : Text extends Quote
      ? [Text, ...Open]
      : Text extends '/'
        ? Trim<Piece> extends `${string}${'=' | '(' | '[' | ',' | ':'}`
          ? ['/', ...Open]
          : Open
        : Text extends keyof Brackets
          ? [Brackets[Text], ...Open]
          : Open
