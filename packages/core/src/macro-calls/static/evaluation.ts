import type { Scope, t } from '@fnspec/syntax'
import type { Place, Source, Text } from '@fnspec/text'
import type { Context } from '../../context.ts'
import type { Data } from '../../model/data.ts'

/**
 * What operators and builders need of the evaluator that calls them. A result of `undefined` means that
 * the expression is not static, and that the reason has been reported.
 */
export interface Evaluation {
  readonly source: Source
  readonly context: Context
  placeOf(node: t.Node): Place
  refuse(node: t.Node, reason: string): undefined
  /** Notes that the name at the root of `a.b.c` was read at build time. */
  consume(expression: t.Node): void
  /** Notes that a branch is not taken, so that the names in it are not needed at run time. */
  passOver(branch: t.Node, scope: Scope): void
  /** Notes that `Object.freeze` made this value, so that nothing can change it. */
  freeze(data: Data): Data
  evaluate(expression: t.Node, scope: Scope): Data | undefined
  evaluateText(expression: t.Node, scope: Scope): Text | undefined
  evaluateKey(key: t.Node, computed: boolean, scope: Scope): string | undefined
  /** The items of an array or the arguments of a call, with spreads laid out. */
  evaluateList(nodes: readonly (t.Node | null)[], owner: t.Node, scope: Scope): Data[] | undefined
}
