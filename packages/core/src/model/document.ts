import type { Place, Text } from '@fnspec/text'
import type { Data } from './data.ts'
import type { CodeKey, Spec } from './spec.ts'

export type Key = string | number
/** The way from the root of a document to one of its values. */
export type DataPath = readonly Key[]

export type Delimiters = readonly [open: string, close: string]

/** Says where a document has code, and what kind. */
export interface Rule {
  /** The JSONPaths of `at`. */
  readonly paths: readonly Text[]
  readonly match: Text | undefined
  readonly between: Delimiters | undefined
  /** With these, a string is a template, whose function returns the text. */
  readonly blocks: Delimiters | undefined
  readonly escaped: Delimiters | undefined
  /** What its table from texts to functions is exported as. */
  readonly name: Text | undefined
  /** It comes from a file of rules, which other documents may need it for. */
  readonly isShared: boolean
  /** All of a spec but the name and the code. */
  readonly spec: Spec
}

/** One of the files that `documents` finds. */
export interface Member {
  /** Its key in the default export. */
  readonly name: string
  /** From the spec. */
  readonly path: string
}

export interface DocumentSpec {
  /** Those that were read: the one of `document`, or some of the members, by their paths. */
  readonly documents: ReadonlyMap<string, Data>
  /** Present if the spec stands for a whole folder. */
  readonly members: readonly Member[] | undefined
  /** The spec has other documents too, which are compiled apart. */
  readonly isPartial: boolean
  readonly rules: readonly Rule[]
  readonly exportsData: boolean
  /** In a table, the columns that have a type. */
  readonly typedColumns: ReadonlySet<string>
}

/** What a rule makes of a string. */
export interface Code {
  readonly kind: CodeKey
  readonly text: Text
}

/** A place where a rule found code. A class, so that it can be told from the data around it. */
export class Piece {
  constructor(
    readonly path: DataPath,
    readonly place: Place,

    /** The string as it stands in the document. */
    readonly original: string,
    readonly rule: Rule,

    /** That of the first piece that has the same code under the same rule. */
    readonly spec: Spec,
  ) {}
}

export type Value = string | number | boolean | null | Piece | Value[] | { [key: string]: Value }

/** A document with its code found. */
export interface Harvest {
  readonly data: Data
  /** The document, with the pieces in their places. */
  readonly root: Value
  /** In the order of the file. */
  readonly pieces: readonly Piece[]
  /** The lists and objects that have a piece in them, at any depth. */
  readonly holders: ReadonlySet<object>
  readonly exportsData: boolean
  /** The rules that have a name, by that. */
  readonly named: ReadonlyMap<string, Rule>
}
