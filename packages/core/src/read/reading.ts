import type { Place } from '@fnspec/text'

export type ColumnType = 'string' | 'number' | 'boolean'

/** What a spec expects of a table. It tells the header from a title, and gives the columns their spelling. */
export interface Expectations {
  readonly types: ReadonlyMap<string, { readonly type: ColumnType; readonly place: Place }>
  /** The names of the columns, if the table has no row for them. */
  readonly header: readonly { readonly name: string; readonly place: Place }[] | undefined
  /** Names that the spec gives as those of columns. */
  readonly named: readonly string[]
  /** Names in the code, which may be those of columns. */
  readonly mentioned: readonly string[]
}

/** What a file is read as. */
export interface Reading {
  /**
   * A list of too many `specs` or rows is refused before it fills the heap. A `document` is someone
   * else's file, so it may repeat a key, as its own readers allow.
   */
  readonly role: 'specs' | 'data' | 'document'
  /** Asked only if the file is a table. Without it, no file is. */
  readonly expect?: () => Expectations
}

export function codeOfRepeatedKey({ role }: Reading): 'repeated-key' | 'duplicate-key' {
  return role === 'document' ? 'repeated-key' : 'duplicate-key'
}
