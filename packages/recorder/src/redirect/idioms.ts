import type * as t from '@babel/types'
import { closest, isFunction, stringOf } from '@fnspec/syntax'
import type { Sink } from '../detect/sinks.ts'

/** The expression around a sink that does nothing but fetch the global object, if there is one. */
export function globalObjectIdiom({ kind, call, isDirect, isCertain }: Sink): t.Node | undefined {
  const { node, parent, key } = call
  const code = stringOf(node.arguments.at(-1))
  if (!isCertain || code === undefined) return undefined
  if (kind === 'eval') {
    // A direct `eval('this')` means the `this` around it.
    const isIndirect = !isDirect || node.callee.type !== 'Identifier' || node.callee.name !== 'eval'
    return isIndirect && /^\s*this\s*;?\s*$/.test(code) ? node : undefined
  }
  const isCalledAtOnce = key === 'callee' && parent!.node.type === 'CallExpression'
  return isCalledAtOnce && node.arguments.length === 1 && /^\s*return\s+this\s*;?\s*$/.test(code)
    ? parent!.node
    : undefined
}

/** Fixed code whose result is thrown away, or whose failure is forgiven, tests for code generation. */
export function isProbe({ call, isDirect, isCertain }: Sink): boolean {
  const isFixed = call.node.arguments.every((argument) => stringOf(argument) !== undefined)
  if (!isDirect || !isCertain || !isFixed) return false
  const isEmpty = !stringOf(call.node.arguments.at(-1))?.trim()
  const { type } = call.parent!.node
  if (
    type === 'ExpressionStatement' ||
    (isEmpty && /^(Unary|Sequence|ArrowFunction)Expression$/.test(type))
  ) {
    return true
  }

  const block = closest(
    call,
    ({ node, key, parent }) =>
      isFunction(node) || (key === 'block' && parent!.node.type === 'TryStatement'),
  )
  const handler =
    block?.key === 'block' ? (block.parent!.node as t.TryStatement).handler : undefined
  return !!handler && !handler.body.body.some((statement) => statement.type === 'ThrowStatement')
}
