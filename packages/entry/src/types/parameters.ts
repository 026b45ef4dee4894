import type { TypeOf } from './annotation.ts'
import type { Split, Trim } from './text.ts'

/** The parameters that `args` spells, less those whose names are `Fixed`. */
export type ParametersOf<Args, Fixed> = Args extends string
  ? ParametersOf<[Args], Fixed>
  : Args extends readonly string[]
    ? string extends Args[number]
      ? any[]
      : number extends Args['length']
        ? any[]
        : Build<Pieces<Args>, Fixed, []>
    : []

type Pieces<Args, Done extends string[] = []> = Args extends readonly [
  infer First extends string,
  ...infer Rest,
]
  ? Pieces<Rest, [...Done, ...Split<First, ','>]>
  : Done

/** From the last to the first, since a parameter is optional only if all after it are. */
type Build<List, Fixed, Later extends unknown[]> = List extends [
  ...infer Earlier,
  infer Last extends string,
]
  ? Build<Earlier, Fixed, Last extends '' ? Later : Prepend<Read<Last>, Fixed, Later>>
  : Later

interface Parameter {
  name: string
  type: unknown
  optional: boolean
}

type Prepend<P extends Parameter, Fixed, Later extends unknown[]> = P['name'] extends Fixed | 'this'
  ? Later
  : P['name'] extends `...${infer Name}`
    ? Name extends Fixed
      ? Later
      : P['type'] extends readonly (infer Item)[]
        ? (unknown extends P['type'] ? any : Item)[]
        : any[]
    : P['optional'] extends false
      ? [P['type'], ...Later]
      : [] extends Later
        ? [P['type']?, ...Later]
        : [P['type'] | undefined, ...Later]

type Read<S extends string> =
  Split<S, '='> extends [infer Target extends string, infer Default extends string, ...infer More]
    ? ReadTarget<Target, More extends [] ? TypeOfDefault<Default> : any, true>
    : ReadTarget<S, any, false>

type ReadTarget<S extends string, Otherwise, Optional extends boolean> =
  Split<S, ':'> extends [infer Name extends string, infer Type extends string, ...infer More]
    ? Labelled<Name, More extends [] ? TypeOf<Type> : any, Optional>
    : Labelled<S, Otherwise, Optional>

type Labelled<Name extends string, Type, Optional extends boolean> = Name extends `${infer Bare}?`
  ? { name: Trim<Bare>; type: Type; optional: true }
  : { name: Name; type: Type; optional: Optional }

type TypeOfDefault<S extends string> = S extends `${number}`
  ? number
  : S extends 'true' | 'false'
    ? boolean
    : S extends `${infer Mark extends "'" | '"' | '`'}${infer Rest}`
      ? EndsAtFirst<Rest, Mark> extends true
        ? string
        : any
      : S extends `${bigint}n`
        ? bigint
        : any

/** Whether a string ends the text. `'a' < 'b'` begins and ends with a quote too. */
type EndsAtFirst<S, Mark extends string> = S extends `${infer Before}${Mark}${infer After}`
  ? After extends ''
    ? true
    : Before extends `${string}\\`
      ? EndsAtFirst<After, Mark>
      : false
  : false
