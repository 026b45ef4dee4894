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
    : S extends `readonly ${infer Item}[]`
      ? readonly TypeOf<Item>[]
      : S extends `${infer Item}[]`
        ? TypeOf<Item>[]
        : S extends `(${infer Inner})`
          ? TypeOf<Inner>
          : S extends `'${infer Literal}'` | `"${infer Literal}"`
            ? Literal
            : S extends `${infer Literal extends number}`
              ? Literal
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
