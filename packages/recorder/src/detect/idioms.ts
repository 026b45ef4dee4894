import { closest, isFunction, literalString, walk, type Path, type t } from '@fnspec/syntax'
import { callOf, keyOf, type Call } from '../shipped/call.ts'
import { fixedTextOf } from './fixed-text.ts'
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

/** The call that a sink makes in every run, if both its built-in and its text are fixed. */
export function fixedCallOf({ kind, call, builtIn, isDirect }: Sink): Call | undefined {
  if (!builtIn || !isDirect || kind === 'direct eval') return undefined
  const texts = call.node.arguments.map((argument) => fixedTextOf(argument, call.scope))
  const isWhole = !texts.includes(undefined) && (kind === 'Function' || texts.length === 1)
  return isWhole ? callOf(builtIn, texts as string[]) : undefined
}

/** Code that is spelt out, and whose result is thrown away or whose failure is forgiven, tests for code generation. */
export function isProbe(sink: Sink): boolean {
  const { call, isDirect } = sink
  const isFixed = call.node.arguments.every((argument) => literalString(argument) !== undefined)
  return isDirect && sink.isReplaceable && isFixed && mayBeTest(sink)
}

/** Whether a probe asks what syntax the engine knows. The answer decides what code the library makes next. */
export function asksForSyntax({ body }: Call): boolean {
  return /=>|\?[.?]|\.{3}|`|\b(?:async|class)\b|function\s*\*/.test(body)
}

/** Whether a call stands where a test would, whatever its text. */
export function mayBeTest({ call, kind }: Sink): boolean {
  const code = fixedTextOf(call.node.arguments.at(-1), call.scope) ?? ''
  const { type } = call.parent!.node
  // A script may be run for what it does.
  const hasEffect = kind !== 'Function' && /[=(]|\+\+|--/.test(code)
  if (
    (type === 'ExpressionStatement' && !hasEffect) ||
    (!code.trim() && /^(Unary|Sequence|ArrowFunction)Expression$/.test(type))
  ) {
    return true
  }

  const handler = handlerAround(call)
  return !!handler && !alwaysThrows(handler.body)
}

/** The `catch` of the same function that a failure of this call would reach. */
export function handlerAround(call: Path): t.Of<'CatchClause'> | null | undefined {
  const block = closest(
    call,
    ({ node, key, parent }) =>
      isFunction(node) || (key === 'block' && parent!.node.type === 'TryStatement'),
  )
  return block?.key === 'block' ? (block.parent!.node as t.Of<'TryStatement'>).handler : undefined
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

/** A handler that forgives only a SyntaxError, too, lets the refusal of a policy through. */
function alwaysThrows(node: t.Node | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return node.body.some(alwaysThrows)
  if (node?.type !== 'IfStatement') return node?.type === 'ThrowStatement'
  let namesSyntaxError = false
  walk(node.test, (path) => {
    namesSyntaxError ||=
      (literalString(path.node) ?? (path.node as t.Identifier).name) === 'SyntaxError'
  })
  const branches = [node.consequent, node.alternate]
  return namesSyntaxError ? branches.some(alwaysThrows) : branches.every(alwaysThrows)
}
