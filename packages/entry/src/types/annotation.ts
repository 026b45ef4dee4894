import type { Split, Trim } from './text.ts'

interface Named {
  number: number
  string: string
  boolean: boolean
  bigint: bigint
  symbol: symbol
  object: object
  null: null
  undefined: undefined
  void: void
  unknown: unknown
  never: never
  true: true
  false: false
  Date: Date
  RegExp: RegExp
}

/** The type that an annotation spells. What can't be read from text alone is `any`. */
export type TypeOf<S extends string> = S extends keyof Named
  ? Named[S]
  : S extends `${string}=>${string}`
    ? any
    : Member<Split<S, '|'>[number]>

type Member<S extends string> = S extends ''
  ? never
  : S extends keyof Named
    ? Named[S]
    : IsCompound<S> extends true
      ? any
      : Simple<S>

/** What begins or ends like a simple type, as `A & B[]` and `value is string[]` do, and is none. */
type IsCompound<S extends string> = S extends `keyof${' ' | '('}${string}`
  ? true
  : S extends `${infer Name} is ${string}`
    ? Name extends `${string}${'<' | '(' | '{' | '[' | "'" | '"'}${string}`
      ? HasOperator<S>
      : true
    : HasOperator<S>

type HasOperator<S extends string> = S extends `${string}${'&' | ' extends '}${string}`
  ? Split<S, '&' | '?'> extends [string]
    ? false
    : true
  : false

type Simple<S extends string> = S extends `readonly ${infer Item}[]`
  ? readonly TypeOf<Item>[]
  : S extends `${infer Item}[]`
    ? TypeOf<Item>[]
    : S extends `(${infer Inner})`
      ? TypeOf<Inner>
      : S extends `'${infer Literal}'` | `"${infer Literal}"`
        ? Literal extends `${string}\\${string}`
          ? any
          : Literal
        : S extends `${infer Literal extends number}`
          ? number extends Literal
            ? any
            : Literal
          : Generic<S>

type Generic<S extends string> = S extends `Array<${infer Item}>`
  ? TypeOf<Item>[]
  : S extends `ReadonlyArray<${infer Item}>`
    ? readonly TypeOf<Item>[]
    : S extends `Promise<${infer Value}>`
      ? Promise<TypeOf<Value>>
      : S extends `Generator<${infer Item}>`
        ? Generator<TypeOf<Split<Item, ','>[0]>>
        : S extends `AsyncGenerator<${infer Item}>`
          ? AsyncGenerator<TypeOf<Split<Item, ','>[0]>>
          : S extends `Record<string,${infer Value}>`
            ? Record<string, TypeOf<Trim<Value>>>
            : any
