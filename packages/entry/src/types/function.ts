import type { TypeOf } from './annotation.ts'
import type { ParametersOf } from './parameters.ts'
import type {
  BuilderSpec,
  Collection,
  DocumentSpec,
  FolderSpec,
  Scope,
  Spec,
  SpecFile,
} from './spec.ts'
import type { Trim } from './text.ts'

type AnyFunction = (...args: any[]) => any
type Input = SpecFile | DocumentSpec | FolderSpec | BuilderSpec

// What a condition gives has no name. So a library's declarations spell the signature out, where a plain
// alias would make them import fnspec and repeat the spec.
/** The type of the function that a literal spec describes. `Fixed` names more constants. */
export type FunctionOf<S extends Spec, Fixed = never> = [S] extends [Spec]
  ? true extends HidesBuiltIn<S>
    ? AnyFunction & PropertiesOf<S>
    : true extends MayFix<ConstantsIn<S>>
      ? WithUnknownColumns<Plain<S, Fixed>>
      : Plain<S, Fixed>
  : never

type Plain<S extends Spec, Fixed> = [S] extends [Spec]
  ? ((
      ...args: S extends { context: true | string | readonly string[] }
        ? [context: object, ...ArgumentsOf<S, Fixed>]
        : true extends MayHave<S, 'context'>
          ? any[]
          : ArgumentsOf<S, Fixed>
    ) => ResultOf<S>) &
      PropertiesOf<S>
  : never

/** The type of the object of functions that a literal spec, list or collection describes. For a document or a builder, it is `any`. */
export type FunctionsOf<File extends Input> = [File] extends [
  DocumentSpec | FolderSpec | BuilderSpec,
]
  ? any
  : { readonly [M in MembersOf<File> as M['name']]: M['function'] }

/** With a type argument, the result has that type. Without, it is inferred from the spec. */
export type GenerateFunction = <Given extends AnyFunction = never, const S extends Spec = Spec>(
  spec: S,
  scope?: Scope,
) => [Given] extends [never] ? FunctionOf<S> : NoInfer<Given> & PropertiesOf<S>

export type GenerateFunctions = <Given extends object = never, const File extends Input = Input>(
  specs: File,
  scope?: Scope,
) => [Given] extends [never] ? FunctionsOf<File> : Readonly<NoInfer<Given>>

type ArgumentsOf<S extends Spec, Fixed> = S extends { function: string | readonly string[] }
  ? any[]
  : string extends S['args']
    ? 'args' extends keyof S
      ? any[]
      : []
    : Extract<ParametersOf<S['args'], ConstantsOf<S> | Fixed>, unknown[]>

type ConstantsOf<S> = S extends { constants: infer Constants extends object }
  ? LiteralKeys<Constants>
  : never
type LiteralKeys<T> = string extends keyof T ? never : Certain<T, keyof T>
type Certain<T, Key> = Key extends PropertyKey
  ? [T] extends [Record<Key, unknown>]
    ? Key
    : never
  : never

type ConstantsIn<S> = 'constants' extends keyof S ? S['constants' & keyof S] : never

/** Whether constants or a row may have keys that their type is not sure of. */
type MayFix<T, All = T> = T extends object
  ? string extends keyof T
    ? true
    : [T, keyof T] extends [Required<T>, keyof All]
      ? false
      : true
  : false

/** For a key that is not sure to be set, as when a condition decides. */
type MayHave<S, Key> = Key extends keyof S
  ? [S[Key]] extends [false | null | undefined]
    ? false
    : true
  : false

/** An import may give another meaning to a name that annotations are read for. */
type HidesBuiltIn<S> = S extends { imports: readonly (infer Line)[] }
  ? Line extends `${string}${' ' | '{' | ','}${'Date' | 'RegExp'}${' ' | '}' | ','}${string}`
    ? true
    : false
  : false

type Declared<S> = S extends { returns: infer Type extends string } ? TypeOf<Trim<Type>> : any

type ResultOf<S> = S extends { generator: true }
  ? S extends { returns: string }
    ? Declared<S>
    : S extends { async: true }
      ? AsyncGenerator<any, any, any>
      : true extends MayBeAsync<S>
        ? any
        : Generator<any, any, any>
  : true extends MayHave<S, 'generator'>
    ? any
    : S extends { async: true }
      ? Promise<Awaited<Declared<S>>>
      : true extends MayBeAsync<S>
        ? [Declared<S>] extends [Promise<unknown> | AsyncIterable<unknown>]
          ? Declared<S>
          : any
        : Declared<S>

/** The text of a whole function may say so itself. */
type MayBeAsync<S> =
  | MayHave<S, 'async'>
  | (S extends { function: infer Text }
      ? SaysAsync<Text extends readonly [infer First, ...unknown[]] ? First : Text>
      : false)

type SaysAsync<Text> = Text extends string
  ? string extends Text
    ? true
    : Trim<Text> extends '' | `${'async' | '/'}${string}`
      ? true
      : false
  : true

type PropertiesOf<S> = (S extends { docstring: string | readonly string[] }
  ? { readonly docstring: string }
  : { readonly docstring?: string }) &
  (S extends { inspect: true }
    ? { readonly signature: string; readonly source: string; readonly hash: string }
    : unknown)

type MembersOf<File> = File extends Collection
  ? WithShared<Family<File['functions'][number], ConstantsOf<File>>, File>
  : File extends readonly Spec[]
    ? Family<File[number], never>
    : Family<File, never>

type WithShared<Member, File> = Member extends {
  name: infer Name
  function: infer F extends AnyFunction
}
  ? {
      name: Name
      function: true extends HidesBuiltIn<File>
        ? AnyFunction & Pick<F, keyof F>
        : true extends MayFix<ConstantsIn<File>>
          ? WithUnknownColumns<F>
          : F
    }
  : never

type Family<S, Shared> = S extends Spec
  ? S extends { each: readonly (infer Row)[] }
    ? MemberFor<S, Row, Shared>
    : {
        name: S extends { each: string } ? Fill<S['name'], {}> : S['name']
        function: S extends { each: string }
          ? WithUnknownColumns<FunctionOf<S, Shared>>
          : FunctionOf<S, Shared>
      }
  : never

/** Rows and constants that the type can't see may fix any argument, so a call may leave out any of them. */
type WithUnknownColumns<F extends AnyFunction> = ((
  ...args: Parameters<F> extends [any, any, any, any, any, any, any, ...any[]]
    ? any[]
    : Subsequences<Parameters<F>>
) => ReturnType<F>) &
  F

type Subsequences<List extends unknown[]> = List extends [infer First, ...infer Rest]
  ? [First, ...Subsequences<Rest>] | Subsequences<Rest>
  : List extends []
    ? []
    : List[number][]

type MemberFor<S extends Spec, Row, Shared> = Row extends unknown
  ? {
      name: Fill<S['name'], Row>
      function: true extends MayFix<Row>
        ? WithUnknownColumns<FunctionOf<S, Shared | LiteralKeys<Row>>>
        : FunctionOf<S, Shared | LiteralKeys<Row>>
    }
  : never

type Fill<
  Name extends string,
  Row,
> = Name extends `${infer Before}{{${infer Column}}}${infer After}`
  ? `${Before}${Cell<Row, Trim<Column>>}${Fill<After, Row>}`
  : Name

type Cell<Row, Column extends string> =
  Row extends Record<Column, infer Value extends string | number | boolean> ? Value : string
