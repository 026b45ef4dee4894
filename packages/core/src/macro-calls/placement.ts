import {
  continuationOf,
  isWordCharacter,
  outermostContinuation,
  rangeOf,
  semicolonBefore,
  statementStartedBy,
  withWrappers,
  type Path,
} from '@fnspec/syntax'
import { concat, insertion, type Edit, type Source, type Text } from '@fnspec/text'
import { PURE } from '../emit/literal.ts'
import type { ExpandedCall } from './expansion.ts'

/**
 * In `make()()`, `make().run()` and the like, a mark before the first call is taken for one on the last,
 * which is the user's own. Parentheses are no cure, since tools that reprint code drop them.
 */
export function headsCall(path: Path): boolean {
  for (let at: Path | undefined = path; at; at = continuationOf(at)) {
    const { key, parent } = withWrappers(at)
    if (key === 'callee' || key === 'tag' || parent!.node.type === 'Decorator') return true
  }
  return false
}

/** Without parentheses, a decorator can only be a name, its members and one call. */
export function decoratorEdits(path: Path): Edit[] {
  const { parent } = outermostContinuation(path)
  if (parent!.node.type !== 'Decorator') return []
  return [insertion(parent!.node.start + '@'.length, '('), insertion(parent!.node.end, ')')]
}

/** Puts `code` where the call stood, so that it reads as one expression there. */
export function callEdits(
  { site: { path }, scope, isMarked }: ExpandedCall,
  code: Text,
  source: Source,
): Edit[] {
  const { start, end } = rangeOf(path.node)
  // A leading `function` would be taken for a declaration, and a mark for one on all that follows.
  const isWrapped = statementStartedBy(path) || (isMarked && continuationOf(path))
  const previous = source.text[start - 1]
  const gap = previous === '/' || isWordCharacter(previous) ? ' ' : ''
  const opening = (isWrapped ? `${semicolonBefore(path)}(` : gap) + (isMarked ? PURE : '')
  const closing = isWrapped ? ')' : ''

  // The scope stays in place, with any macro calls inside it. Its own parentheses are cut on both sides.
  const edits: Edit[] = scope
    ? [
        { start, end: scope.start, text: concat(`${opening}(`, code, ')(') },
        { start: scope.end, end, text: `)${closing}` },
      ]
    : [{ start, end, text: opening ? concat(opening, code, closing) : code }]
  return decoratorEdits(path).concat(edits)
}
