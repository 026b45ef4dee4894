import { closest, isFunction, literalString, type t } from '@fnspec/syntax'
import { callOf, keyOf, type Call } from '../shipped/call.ts'
import type { Sink } from './sinks.ts'

/** Whether a call does nothing but fetch the global object. */
export function isIdiom({ parameters, body }: Call): boolean {
  return !parameters && /^\s*return\s+(this|\(this\s*\))\s*;?\s*$/.test(body)
}

/** The expression around a sink that does nothing but fetch the global object, if there is one. */
export function globalObjectIdiom(sink: Sink): t.Node | undefined {
  const { node, parent, key } = sink.call
  const code = literalString(node.arguments.at(-1))
  if (!sink.isReplaceable || code === undefined) return undefined
  // A direct `eval('this')` means the `this` around it.
  if (sink.kind === 'direct eval') return undefined
  if (sink.kind === 'indirect eval') return /^\s*this\s*;?\s*$/.test(code) ? node : undefined
  const isCalledAtOnce = key === 'callee' && parent!.node.type === 'CallExpression'
  return isCalledAtOnce &&
    sink.isDirect &&
    node.arguments.length === 1 &&
    /^\s*return\s+this\s*;?\s*$/.test(code)
    ? parent!.node
    : undefined
}

/** Fixed code whose result is thrown away, or whose failure is forgiven, tests for code generation. */
export function isProbe(sink: Sink): boolean {
  const { call, isDirect } = sink
  const isFixed = call.node.arguments.every((argument) => literalString(argument) !== undefined)
  if (!isDirect || !sink.isReplaceable || !isFixed) return false
  const isEmpty = !literalString(call.node.arguments.at(-1))?.trim()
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
    block?.key === 'block' ? (block.parent!.node as t.Of<'TryStatement'>).handler : undefined
  return !!handler && !handler.body.body.some((statement) => statement.type === 'ThrowStatement')
}

/** The keys of the calls that these probes make. */
export function probeKeys(sinks: readonly Sink[]): string[] {
  return sinks.filter(isProbe).flatMap(({ kind, call }) => {
    const texts = call.node.arguments.map((argument) => literalString(argument)!)
    // Which of the four constructors it is shows only when it runs.
    const kinds =
      kind === 'Function'
        ? ['Function', 'AsyncFunction', 'GeneratorFunction', 'AsyncGeneratorFunction']
        : ['eval']
    return kinds.map((one) => keyOf(callOf(one, texts)))
  })
}
