import type { Path, Reference, t } from '@fnspec/syntax'
import type { Text } from '@fnspec/text'
import type { Collection } from '../model/collection.ts'
import type { CallSite, TagSite } from './find.ts'
import type { HostModule } from './host/module.ts'

/** What will become of a module once its macros are expanded. */
export interface Destination {
  /** A bundler will parse it, and tells an ES module by its syntax. Other callers may run it as a script. */
  readonly isBundled?: boolean | undefined
  /** The host may run an ES module as sloppy code, as some do in CommonJS and IIFE output. */
  readonly mayRunSloppy?: boolean | undefined
  /** V8 will measure its coverage. */
  readonly isCovered?: boolean | undefined
  /** A type checker will read the expanded text, and must find the types that the user's text has. */
  readonly isTypeChecked?: boolean | undefined
}

export interface AnalysedCall {
  readonly site: CallSite
  readonly collection: Collection
}

export interface ExpandedCall extends AnalysedCall {
  /** With a `scope`, a function to call with it. */
  readonly code: Text
  readonly scope: t.Node | undefined
  /** Whether the replacement is a call that gets the `@__PURE__` mark. */
  readonly isMarked: boolean
  readonly imports: readonly Text[]
}

/** An import declaration or a declarator that is not needed at run time. */
export interface Leftover {
  readonly path: Path
  /** Those of its names that types still need, and the places that read them as values. */
  readonly typed: ReadonlyMap<string, readonly Reference[]>
}

/** What to change in a module. It is applied to the text for bundlers, and to the tree for Babel. */
export interface Expansion {
  readonly module: HostModule
  readonly destination: Destination
  readonly calls: readonly ExpandedCall[]
  /** The calls with errors too. */
  readonly analysed: readonly AnalysedCall[]
  readonly tags: readonly { readonly path: TagSite['path']; readonly parts: readonly Text[] }[]
  readonly leftovers: readonly Leftover[]
  /** No import or export is left to say that this is an ES module, and so strict. */
  readonly losesModuleSyntax: boolean
}

export function changesModule({ calls, tags, leftovers }: Expansion): boolean {
  return calls.length + tags.length + leftovers.length > 0
}
