import type * as t from '@babel/types'
import type { Path } from '@fnspec/syntax'
import type { Text } from '@fnspec/text'
import type { Collection } from '../model/collection.ts'
import type { CallSite, TagSite } from './find.ts'

export interface ExpandedCall {
  readonly site: CallSite
  readonly collection: Collection
  /** With a `scope`, a function to call with it. */
  readonly code: Text
  readonly scope: t.Node | undefined
  readonly imports: readonly Text[]
}

/** What to change in a module. It is applied to the text for bundlers, and to the tree for Babel. */
export interface Expansion {
  readonly calls: readonly ExpandedCall[]
  readonly tags: readonly { readonly path: TagSite['path']; readonly parts: readonly Text[] }[]
  readonly leftovers: readonly Path[]
  /** The variables whose every use had to be seen: the macros, the tags and what the specs read. */
  readonly involved: readonly string[]
}
