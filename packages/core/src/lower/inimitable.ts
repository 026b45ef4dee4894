import {
  isCallee,
  isFunction,
  isWritten,
  lookUp,
  memberAround,
  memberKey,
  type Member,
  type Names,
  type Reference,
  type Variable,
} from '@fnspec/syntax'
import type { Rewriter } from './rewriter.ts'

const NO_EFFECT = 'Remove the assignment: it has no effect.'

/** Reports sloppy behaviour that would parse as strict code, but then do something else. */
export function refuseInimitable({ references }: Names, rewriter: Rewriter): void {
  for (const reference of references) {
    const refusal = refusalOf(reference, rewriter)
    if (refusal && rewriter.isSloppy(reference)) rewriter.refuse(reference.node, ...refusal)
  }
}

function refusalOf(
  reference: Reference,
  { outer }: Rewriter,
): [what: string, hint: string] | undefined {
  const {
    node: { name },
    variable,
  } = reference
  const member = memberAround(reference)
  const key = member && memberKey(member.node as Member)
  if (
    (key === 'arguments' || key === 'caller') &&
    (variable ? holdsFunction(variable) : outer.isSibling(name))
  ) {
    return [`A function's \`${key}\` property`, 'Pass what you need of it as an argument.']
  }

  if (variable) {
    const isOwnName =
      variable.kind === 'other' &&
      variable.declarations[0]!.parent!.node.type === 'FunctionExpression'
    return isOwnName && isWritten(reference)
      ? ["Assigning to a function expression's own name", NO_EFFECT]
      : undefined
  }
  if (name === 'eval' && isCallee(reference)) {
    return ['A direct `eval` in sloppy code', 'Write the code out, or give it a spec of its own.']
  }
  const isConstant = /^(undefined|NaN|Infinity)$/.test(name)
  return isConstant && isWritten(reference) ? [`Assigning to \`${name}\``, NO_EFFECT] : undefined
}

/** Whether a function of this code is ever put into the variable, directly or from another variable. */
function holdsFunction(variable: Variable, seen: Set<Variable> = new Set()): boolean {
  if (seen.has(variable)) return false
  seen.add(variable)
  return [...variable.declarations, ...variable.references].some(({ parent, key, scope }) => {
    const owner = parent!.node
    if (isFunction(owner)) return key === 'id'
    const value =
      (owner.type === 'VariableDeclarator' && key === 'id' && owner.init) ||
      (owner.type === 'AssignmentExpression' && key === 'left' && owner.right)
    const alias = value && value.type === 'Identifier' && lookUp(scope, value.name)
    return alias ? holdsFunction(alias, seen) : !!value && isFunction(value)
  })
}
