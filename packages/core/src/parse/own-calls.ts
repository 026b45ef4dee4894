import {
  isCall,
  isShorthand,
  isWritten,
  memberAround,
  memberKey,
  outerStartOf,
  propertyKey,
  semicolonBefore,
  type Member,
  type Reference,
} from '@fnspec/syntax'
import { insertion, type Edit } from '@fnspec/text'

/** The text of a whole function knows nothing of the context, so where it calls itself, that is handed on. */
export function passingContext(use: Reference, context: string): Edit[] {
  const { name, start, end } = use.node
  const parent = use.parent!.node
  if (use.key === 'callee' && isCall(parent)) {
    const [first] = parent.arguments
    return [
      first ? insertion(outerStartOf(first), `${context}, `) : insertion(parent.end - 1, context),
    ]
  }
  const member = memberAround(use)?.node as Member | undefined
  if (isWritten(use) || (member && !/^(call|apply|bind)$/.test(memberKey(member) ?? ''))) return []
  // No name of the user's stands inside, where the parameters could hide it.
  const bound = `(((fn, first) => function (...rest) { return fn.call(this, first, ...rest); })(${name}, ${context}))`
  const lead = isShorthand(use) ? `${propertyKey(name)}: ` : semicolonBefore(use)
  return [{ start, end, text: lead + bound }]
}
