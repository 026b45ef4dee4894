import { TextWriter, pinned, trim, type Place, type Text } from '@fnspec/text'
import { isSame, type Data, type Entry, type ObjectData, type StringData } from './data.ts'

export type Constants = ReadonlyMap<string, Entry>

export type CodeKey = 'body' | 'expression' | 'function' | 'script'

/** The keys that can hold a spec's code. If it has several, which is an error, the first counts. */
export const CODE_KEYS: readonly CodeKey[] = ['body', 'expression', 'function', 'script']

/** Splitting at it gives text and the names of columns in turn. */
export const PLACEHOLDER: RegExp = /\{\{ ?([^{}\n]*?) ?\}\}/

export interface Spec {
  readonly place: Place
  /** Absent only after an error. */
  readonly name: Text | undefined
  readonly args: readonly Text[]
  /** For `codeOf`. The lines are joined only when needed, since a large file would keep them twice. */
  readonly lines: Data | undefined
  /** The object that it was made from, which for a piece is its rule. */
  readonly objectPlace: Place
  /** The key there that holds the code, or a rule's `as`. */
  readonly codeKeyPlace: Place | undefined
  /** What `lines` hold. Parsing turns a function and a script into one of the other two. */
  readonly kind: CodeKey
  /** The names that the first parameter supplies, or true for any. */
  readonly context: readonly Text[] | true | undefined
  readonly result: Text | undefined
  readonly docstring: Text | undefined
  readonly returns: Text | undefined
  readonly async: boolean
  readonly generator: boolean
  readonly typescript: boolean
  readonly sloppy: boolean
  readonly inspect: boolean
  readonly imports: readonly Text[]
  readonly constants: Constants
  readonly rows: readonly ObjectData[] | undefined
  readonly decorators: readonly Text[]
  readonly examples: readonly ObjectData[]
  readonly allow: readonly string[]
  /** An entry of a recording, whose code is a library's. */
  readonly isRecorded: boolean
  /** It stands in a document. Its name is made up, and no code can call it by that. */
  readonly isPiece?: boolean
  /** It was made of text with `blocks`, so much of its code is not the user's. */
  readonly isTemplate?: boolean
  /** For one from a file of rules: rewrites its imports for the file that holds the spec. */
  readonly rebase?: ((specifier: string) => string) | undefined
  readonly ownName?: OwnName | undefined
  /** The variable that keeps the value of a script. */
  readonly keeper?: string | undefined
  /** Those of a whole function, as in `<T>`. */
  readonly typeParameters?: Text | undefined
}

/** The name that a whole function calls itself by. */
export interface OwnName {
  readonly name: string
  /** That of its first use. */
  readonly place: Place
  /** It is the key of a method, which in JavaScript hides nothing. */
  readonly isKey: boolean
}

/** Whether a function with this row has the values that the example's `row` asks for. */
export function isExampleFor(example: ObjectData, row: ObjectData | undefined): boolean {
  const wanted = example.entries.get('row')?.data as ObjectData | undefined
  return [...(wanted?.entries ?? [])].every(([key, { data }]) =>
    isSame(data, row?.entries.get(key)?.data),
  )
}

export function codeOf({ lines, place }: Spec): Text {
  const code = linesOf(lines) ?? pinned('', place)
  // A block of YAML ends in a line break that nobody typed as code.
  return lines?.place.source.format === 'yaml' ? trim(code) : code
}

/** The text of the parameters and the context, whose names the code can't declare again. */
export function wordsOfHead({ args, context }: Spec): string {
  return [...args, ...(context === true ? [] : (context ?? []))].map(({ value }) => value).join()
}

/** A string, or a list of strings as its lines. */
export function linesOf(data: Data | undefined): Text | undefined {
  if (data?.kind !== 'array') return (data as StringData | undefined)?.text
  if (!data.items.length) return pinned('', data.place)
  const writer = new TextWriter()
  for (let index = 0; index < data.items.length; index++) {
    ;(index ? writer.write('\n') : writer).append((data.items[index] as StringData).text)
  }
  return writer.compact()
}
