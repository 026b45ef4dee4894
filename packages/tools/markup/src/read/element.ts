import type { Range } from '@fnspec/text'
import type { Mixed } from '../server/branches.ts'

/** A text, a comment or the value of an attribute, with where it stands in its template. */
export interface Passage {
  readonly offset: number
  readonly value: Mixed
}

export interface Attribute extends Passage {
  readonly name: Mixed
}

/** An element without the elements in it. Its range is that of its opening tag. */
export interface Element extends Range {
  readonly name: string
  readonly isSvg?: boolean
  readonly attributes: readonly Attribute[]
  readonly texts: Passage[]
  /** A comment stands in an element of its own. */
  readonly comment?: Passage
}

/** Libraries mark their attributes with a sign, which few of HTML's own have. Knockout's `params` and Vue's `ref` have none. */
export function mayBeDirective(name: string): boolean {
  return /[^a-z]|^(?:params|ref)$/.test(name) && !name.startsWith('aria-')
}
