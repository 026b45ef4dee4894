import {
  isCall,
  isMember,
  isWritten,
  memberKey,
  unwrap,
  type Scope,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { variableNamed } from './needs.ts'
import type { Value } from './values.ts'

/** Bounds the work for constants that are defined by each other. */
const MOST_STEPS = 10_000

/** The string that an expression gives in every run: literals, and constants, put together. */
export function fixedTextOf(expression: t.Node | undefined, from: Scope): string | undefined {
  let steps = 0
  const all = (nodes: readonly (t.Node | null)[], scope: Scope): unknown[] | undefined => {
    const values = nodes.map((node) => (node ? valueOf(node, scope) : undefined))
    return values.includes(undefined) ? undefined : values
  }

  function valueOf(wrapped: t.Node, scope: Scope): string | number | undefined {
    const node = unwrap(wrapped)
    if (steps++ > MOST_STEPS) return undefined
    if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return node.value
    if (node.type === 'TemplateLiteral') {
      const values = all(node.expressions, scope)
      const raw = node.quasis.map(({ value }) => value.cooked!)
      return values && String.raw({ raw }, ...values)
    }
    if (node.type === 'BinaryExpression' && node.operator === '+') {
      // A long sum leans to the left, deeper than the stack goes.
      const operands: t.Node[] = []
      let left: t.Node = node
      for (; left.type === 'BinaryExpression' && left.operator === '+'; left = left.left) {
        operands.push(left.right)
      }
      const values = all([left, ...operands.toReversed()], scope) as string[] | undefined
      return values?.reduce((sum, value) => sum + value)
    }
    if (isCall(node) && isMember(node.callee) && memberKey(node.callee) === 'join') {
      const { object } = node.callee
      const items = object.type === 'ArrayExpression' ? all(object.elements, scope) : undefined
      const separators = items && (all(node.arguments, scope) as string[] | undefined)
      return separators && items.join(separators[0])
    }
    const variable = node.type === 'Identifier' ? variableNamed(node.name, scope) : undefined
    const constant = variable && !isUnderWith(scope, variable) && constantOf(variable, node)
    return constant ? valueOf(constant.node, constant.scope) : undefined
  }

  const value = expression && valueOf(expression, from)
  return typeof value === 'string' ? value : undefined
}

/** There the name is also the key that an object is asked for. */
export function isUnderWith(from: Scope, variable: Variable | undefined): boolean {
  for (let at: Scope | undefined = from; at && at !== variable?.scope; at = at.parent) {
    if (at.kind === 'with') return true
  }
  return false
}

/** The value of a variable, if it has no other by the time of `use`. */
function constantOf(variable: Variable, use: t.Node): Value | undefined {
  const [{ parent, scope }, ...others] = variable.declarations as [Variable['declarations'][0]]
  const { node } = parent!
  if (node.type !== 'VariableDeclarator' || !node.init || node.end > use.start) return undefined
  // Another script may assign to a variable at the top, and a `var` in a branch may never get its value.
  const isSettled =
    variable.kind === 'const' ||
    (!!variable.scope.parent &&
      parent!.parent!.parent!.node === variable.scope.node &&
      !others.length &&
      !variable.references.some(isWritten))
  return isSettled ? { node: node.init, scope } : undefined
}
