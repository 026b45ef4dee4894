import {
  isCallee,
  isWritten,
  memberAround,
  memberKey,
  type Member,
  type Names,
  type Reference,
} from '@fnspec/syntax'
import { thisOwner, type Rewriter } from './rewriter.ts'

/** Reports sloppy behaviour that would parse as strict code, but then do something else. */
export function refuseInimitable({ references, variables }: Names, rewriter: Rewriter): void {
  const reassignsParameters = new Set(
    variables
      .filter(
        ({ kind, references: uses, declarations }) =>
          kind === 'parameter' &&
          (uses.some(isWritten) || declarations.some(({ key }) => key !== 'params')),
      )
      .map((variable) => variable.scope.node),
  )

  for (const reference of references) {
    const { node, variable } = reference
    if (variable) {
      const isOwnName =
        variable.kind === 'other' &&
        variable.declarations[0]!.parent!.node.type === 'FunctionExpression'
      if (isOwnName && isWritten(reference) && rewriter.isSloppy(reference)) {
        rewriter.refuse(
          node,
          "Assigning to a function expression's own name",
          'Remove the assignment: it has no effect.',
        )
      }
    } else if (node.name === 'arguments') {
      checkArguments(reference)
    } else if (node.name === 'eval' && isCallee(reference) && rewriter.isSloppy(reference)) {
      rewriter.refuse(
        node,
        'A direct `eval` in sloppy code',
        'Write the code out, or give it a spec of its own.',
      )
    } else if (
      /^(undefined|NaN|Infinity)$/.test(node.name) &&
      isWritten(reference) &&
      rewriter.isSloppy(reference)
    ) {
      rewriter.refuse(
        node,
        `Assigning to \`${node.name}\``,
        'Remove the assignment: it has no effect.',
      )
    }
  }

  function checkArguments(reference: Reference): void {
    const owner = thisOwner(reference)
    if (!rewriter.isSloppy(owner)) return
    const member = memberAround(reference)
    const key = member && memberKey(member.node as Member)
    if (key === 'callee') {
      return rewriter.refuse(reference.node, '`arguments.callee`', 'Call the function by its name.')
    }
    const { params } = owner.node
    const isLinked =
      params.length > 0 && params.every((parameter) => parameter.type === 'Identifier')
    if (
      isLinked &&
      key !== 'length' &&
      (reassignsParameters.has(owner.node) || (member && isWritten(member)))
    ) {
      rewriter.refuse(
        reference.node,
        'The link between `arguments` and a parameter that changes',
        'Copy the parameter into a variable, and change that.',
      )
    }
  }
}
