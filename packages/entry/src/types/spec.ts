type Lines = string | readonly string[]
type Absent = null | undefined
type Delimiters = readonly [open: string, close: string]
type Columns = Readonly<Record<string, 'string' | 'number' | 'boolean'>>

/** Keys that start with `$` or `x-` are yours, and fnspec ignores them. */
interface FreeKeys {
  readonly [key: `$${string}` | `x-${string}`]: unknown
}

/** A call for `fnspec test` to check. */
export interface Example extends FreeKeys {
  readonly args?: readonly unknown[] | Absent
  /** What the call must return, compared deeply. */
  readonly returns?: unknown
  /** Part of the message of the error that the call must throw. */
  readonly throws?: string | Absent
  /** How far a number in the result may be from the one in `returns`. */
  readonly within?: number | Absent
  /** In a family, runs the example only for the rows that have these values. */
  readonly row?: object | Absent
}

interface Sharable extends FreeKeys {
  /** Import declarations, resolved from this file. */
  readonly imports?: readonly string[] | Absent
  /** Values that the body sees by name. One that names an argument fixes that argument. */
  readonly constants?: object | Absent
  /** The codes of warnings, and `'type-error'`, that are not to be reported here. */
  readonly allow?: readonly string[] | Absent
}

interface OfTable {
  /** The types of the columns of a CSV or TSV file. Any other column is text. */
  readonly columns?: Columns | Absent
  /** The names of the columns, for a CSV or TSV file that has no header row. */
  readonly header?: readonly string[] | Absent
}

/** What a spec and a rule both say of a function. */
interface Signature extends Sharable {
  /** Parameters as in TypeScript, such as `'rate: number = 0.2'`. A list, or one string. */
  readonly args?: Lines | Absent
  /** Adds a first parameter: an object that supplies these names, or with `true`, any name. */
  readonly context?: Lines | boolean | Absent
  /** A variable that is returned when the body ends without `return`, such as `'show = true'`. */
  readonly result?: string | Absent
  /** The TypeScript return type. */
  readonly returns?: string | Absent
  readonly async?: boolean | Absent
  /** `'ts'` allows erasable TypeScript in the body. */
  readonly language?: 'js' | 'ts' | Absent
  /** Expressions that wrap the function, outermost first. */
  readonly decorators?: readonly string[] | Absent
  /** Accepts code written for a non-strict `new Function`. */
  readonly sloppy?: boolean | Absent
}

interface Header extends Signature, OfTable {
  /** In a family, `{{column}}` is filled in. */
  readonly name: string
  /** Readable as `fn.docstring`. */
  readonly docstring?: Lines | Absent
  readonly generator?: boolean | Absent
  /** Makes one function per row: a list of objects, or the path of a JSON, YAML, CSV or TSV file. */
  readonly each?: string | readonly object[] | Absent
  /** Adds `fn.signature`, `fn.source` and `fn.hash`. */
  readonly inspect?: boolean | Absent
  readonly examples?: readonly Example[] | Absent
}

interface WithBody extends Header {
  /** The statements of the function: a string, or a list of lines. */
  readonly body: Lines
  readonly expression?: Absent
  readonly function?: Absent
  readonly script?: Absent
}

interface WithExpression extends Header {
  /** One expression to return, in place of a body. */
  readonly expression: Lines
  readonly body?: Absent
  readonly function?: Absent
  readonly script?: Absent
  readonly result?: Absent
}

interface WithFunction extends Header {
  /** The whole text of a function, an arrow function or a method, in place of `args` and `body`. */
  readonly function: Lines
  readonly args?: Absent
  readonly body?: Absent
  readonly expression?: Absent
  readonly script?: Absent
}

interface WithScript extends Header {
  /** Statements whose last value is the result, as `eval` gives it, in place of a body. */
  readonly script: Lines
  readonly body?: Absent
  readonly expression?: Absent
  readonly function?: Absent
  readonly result?: Absent
}

/** One function as data, or with `each`, a family of them. */
export type Spec = WithBody | WithExpression | WithFunction | WithScript

/** Specs that share imports and constants. */
export interface Collection extends Sharable {
  readonly functions: readonly Spec[]
}

/** Says where a document has code, and what kind. */
export interface Rule extends Signature {
  /** A JSONPath such as `'$..calculateValue'`, or a list of them. */
  readonly at: Lines
  /** The key of a spec that the text goes to. */
  readonly as: 'body' | 'expression' | 'function' | 'script'
  /** A regular expression. Strings that don't match stay data. If it has a group, that is the code. */
  readonly match?: string | Absent
  /** Two delimiters, such as `['{{', '}}']`. Strings without them stay data. */
  readonly between?: Delimiters | Absent
  /** With `between`: those around statements in the text. The function returns the text. */
  readonly blocks?: Delimiters | Absent
  /** With `blocks`: those around a value that is escaped for HTML. */
  readonly escaped?: Delimiters | Absent
  /** In a spec file, also exports a `Map` from each string to its function. */
  readonly name?: string | Absent
}

interface WithRules extends Sharable, OfTable {
  /** A list, or the path of a file that holds one. */
  readonly rules: string | readonly Rule[]
  /** False leaves the document out, so that only the `Map`s of the named rules are left. */
  readonly data?: boolean | Absent
}

/** A file in another format, and where its code is. */
export interface DocumentSpec extends WithRules {
  /** The path of a JSON, YAML, CSV or TSV file. */
  readonly document: string
}

/** Many such files, and where their code is. */
export interface FolderSpec extends WithRules {
  /** A glob, or a list of them. One that begins with `!` leaves files out. */
  readonly documents: Lines
}

/** A builder, whose default export returns the specs. */
export interface BuilderSpec extends FreeKeys, OfTable, Pick<Sharable, 'allow'> {
  readonly builder: string
  /** The path of a JSON, YAML, CSV or TSV file, whose data is the builder's argument. */
  readonly input?: string | Absent
}

/** Whatever a spec file can hold, other than a document or a builder. */
export type SpecFile = Spec | readonly Spec[] | Collection

/** Run-time values that a body sees by key. */
export type Scope = Readonly<Record<string, unknown>>
