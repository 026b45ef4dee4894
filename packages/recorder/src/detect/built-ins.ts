import type * as t from '@babel/types'
import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  lookUp,
  memberKey,
  type Scope,
} from '@fnspec/syntax'
import { MOST_ALIASES, lastOf, valuesOf } from './values.ts'

const CONSTRUCTOR = /^(Async)?(Generator)?Function$/
const GLOBAL_OBJECT = /^(globalThis|window|self|global)$/

export const NO = 0
export const MAYBE = 1
export const SURELY = 2

export function isEval(expression: t.Node, scope: Scope, depth: number = 0): boolean {
  const node = lastOf(expression)
  if (isMember(node)) {
    return memberKey(node) === 'eval' && GLOBAL_OBJECT.test(dottedName(node.object) ?? '')
  }
  if (node.type !== 'Identifier' || depth > MOST_ALIASES) return false
  const variable = lookUp(scope, node.name)
  return variable
    ? valuesOf(variable).some((value) => isEval(value.node, value.scope, depth + 1))
    : node.name === 'eval'
}

/** How likely an expression is to give one of the four function constructors. */
export function isConstructor(expression: t.Node, scope: Scope, depth: number = 0): number {
  const node = lastOf(expression)
  if (depth > MOST_ALIASES) return NO
  if (node.type === 'LogicalExpression') {
    return Math.max(
      isConstructor(node.left, scope, depth + 1),
      isConstructor(node.right, scope, depth + 1),
    )
  }
  if (node.type === 'Identifier') {
    const variable = lookUp(scope, node.name)
    if (!variable) return node.name === 'Function' ? SURELY : NO
    const spelling = CONSTRUCTOR.test(node.name) && variable.kind !== 'function' ? MAYBE : NO
    return valuesOf(variable).reduce(
      (most, value) => Math.max(most, isConstructor(value.node, value.scope, depth + 1)),
      spelling,
    )
  }
  if (!isMember(node)) return NO
  const key = memberKey(node) ?? ''
  if (key === 'constructor') return isFunctionOrItsPrototype(node.object, scope) ? SURELY : NO
  if (!CONSTRUCTOR.test(key)) return NO
  // Put in a variable, `context.Function` is the built-in of some realm. Called at once, it may be anything.
  return depth > 0 || GLOBAL_OBJECT.test(dottedName(node.object) ?? '') ? SURELY : MAYBE
}

function isFunctionOrItsPrototype(expression: t.Node, scope: Scope, depth: number = 0): boolean {
  const node = lastOf(expression)
  if (isFunction(node) || dottedName(node) === 'Function.prototype') return true
  if (depth > MOST_ALIASES) return false
  if (isCall(node)) {
    const [argument] = node.arguments
    return (
      !!argument &&
      dottedName(node.callee)?.endsWith('getPrototypeOf') === true &&
      isFunctionOrItsPrototype(argument, scope, depth + 1)
    )
  }
  const variable = node.type === 'Identifier' ? lookUp(scope, node.name) : undefined
  return (
    !!variable &&
    (variable.kind === 'function' ||
      valuesOf(variable).some((value) =>
        isFunctionOrItsPrototype(value.node, value.scope, depth + 1),
      ))
  )
}
