import { relative } from 'node:path'
import { toPosix } from '@fnspec/project'
import {
  afterParentheses,
  isCall,
  isMember,
  nextToken,
  rangeOf,
  semicolonBefore,
  stringLiteral,
  unwrap,
  type Member,
  type t,
} from '@fnspec/syntax'
import { insertion, positionOf, type Edit, type Source } from '@fnspec/text'
import { asksForSyntax, fixedCallOf, globalObjectIdiom, isProbe } from '../detect/idioms.ts'
import type { CallPath } from '../detect/passing.ts'
import type { Sink } from '../detect/sinks.ts'
import type { Call } from '../shipped/call.ts'
import { compilableCallOf, emitFixed } from './fixed.ts'
import type { Handle, Header } from './header.ts'

/** How the calls of one package are to be redirected. */
export interface Plan {
  readonly package: string
  /** A probe that `stays` is left for the platform to fail. */
  readonly probes: 'pass' | 'fail' | 'stay'
  /** Absent if the package is neither recorded nor being recorded. */
  readonly guard?: PlannedGuard
}

export interface PlannedGuard {
  readonly handle: Handle
  readonly takesEval: boolean
  readonly isReporter: boolean
  /** Whether it has the code of a call already, which then need not be compiled again. */
  holds(call: Call): boolean
}

/** The calls that a guard can answer. */
export function guardableSinks(sinks: readonly Sink[]): Sink[] {
  return sinks.filter((sink) => sink.kind !== 'direct eval' && !globalObjectIdiom(sink))
}

/**
 * The edits that compile the calls with fixed text, and send the others to a guard. Only calls are
 * touched, so `instanceof Function` and `Function.prototype` mean what they did.
 */
export function redirectCalls(sinks: readonly Sink[], plan: Plan, header: Header): Edit[] {
  // A class may call `super` in several places.
  const callees = new Map(guardableSinks(sinks).map((sink) => [sink.callee, sink]))
  const { guard } = plan
  return [
    ...[...callees.values()].flatMap((sink) => redirectCall(sink, plan, header)),
    ...(guard?.isReporter ? sinks : [])
      .filter(({ kind }) => kind === 'direct eval')
      .flatMap(({ call }) => reportDirectEval(call, guard!.handle, header.module.source)),
  ]
}

function redirectCall(sink: Sink, plan: Plan, header: Header): Edit[] {
  const { call } = sink
  const { source } = header.module
  const guard = sink.kind === 'Function' || plan.guard?.takesEval ? plan.guard : undefined
  if (isProbe(sink) && plan.probes !== 'pass' && !isRecordedSyntaxTest(sink, guard)) {
    const message = `Code generation from strings is turned off for the package "${plan.package}".`
    const refusal = `${semicolonBefore(call)}(() => { throw new EvalError(${stringLiteral(message)}) })()`
    return plan.probes === 'fail' && (guard || sink.builtIn) ? [replacing(call, refusal)] : []
  }

  const fixed = guard?.isReporter ? undefined : compilableCallOf(sink, plan.probes === 'pass')
  // A bundler must not see an `import()` that was hidden from it, and a component has no one top level.
  const isForLater =
    !header.isFinished &&
    (/\bimport\s*\(/.test(fixed?.body ?? '') || /\.(vue|svelte|astro)$/.test(source.name))
  if (fixed && !isForLater && !guard?.holds(fixed)) {
    const make = header.define((isHidden) => emitFixed(fixed, isHidden)!)
    return [replacing(call, `${make(call)}()`)]
  }
  return guard ? guarded(sink, guard.handle, header) : []
}

/** It has to get the answer that it got in the run, or the library would ask for other code. */
function isRecordedSyntaxTest(sink: Sink, guard: PlannedGuard | undefined): boolean {
  const call = guard && fixedCallOf(sink)
  return !!call && asksForSyntax(call) && guard.holds(call)
}

function replacing({ node, key, parent }: CallPath, code: string): Edit {
  // After `new`, a bare call would take the place of the constructor.
  const isConstructed = key === 'callee' && parent!.node.type === 'NewExpression'
  return { ...rangeOf(node), text: isConstructed ? `(${code})` : ` ${code}` }
}

function guarded(sink: Sink, handle: Handle, header: Header): Edit[] {
  const code = header.module.source.text
  const { call, callee, isDirect, isReplaceable, passedAt } = sink
  const { node } = call
  // Only there may the guard's code be the first of a statement.
  const guard = (): string =>
    handle(callee.start === node.start ? call : { ...call, parent: undefined })
  if (passedAt === call) {
    const head = node.typeArguments ?? node.typeParameters ?? node.callee
    const start = code.indexOf('(', afterParentheses(code, head.end)) + 1
    return [insertion(start, `...${guard()}.standInAmong(`), insertion(node.end - 1, ')')]
  }

  const target = unwrap(callee)
  if (isDirect && isCall(node) && isMember(target) && !isReplaceable) {
    return guardedMethod(target, sink, guard, header)
  }
  return node.type === 'NewExpression'
    ? around(callee, `(${guard()}.standIn((`, ')))')
    : [...around(callee, ` ${guard()}.standIn((`, '))'), ...carryChainOn(callee, callee.end, code)]
}

function guardedMethod(member: Member, sink: Sink, guard: () => string, header: Header): Edit[] {
  const code = header.module.source.text
  const { object, property } = member
  // In `a?.b.c()`, a missing `a` could no longer be told from a missing `b`.
  const isDeepInChain = member.type === 'OptionalMemberExpression' && !member.optional
  const mayPause = /\b(await|yield)\b/.test(code.slice(property.start, property.end))
  if (object.type === 'Super' || mayPause || (isDeepInChain && !sink.isCertain)) return []
  const optional = (sink.call.node as t.CallExpression).optional ? ', true' : ''
  const objectEnd = afterParentheses(code, object.end)
  return [
    insertion(member.start, ` ${guard()}.standInOn(`),
    insertion(objectEnd, `, (fnspec_owner${header.isTyped ? ': any' : ''}) => fnspec_owner`),
    ...carryChainOn(member, objectEnd, code),
    insertion(member.end, `${optional})`),
    ...carryChainOn(member, member.end, code),
  ]
}

/** Once the start of an optional chain is wrapped, the link that follows has to be optional too. */
function carryChainOn({ type }: t.Node, from: number, code: string): Edit[] {
  const at = nextToken(code, from)
  if (!type.startsWith('Optional') || !/[.([]/.test(code[at] ?? '')) return []
  return [{ start: at, end: at + Number(code[at] === '.'), text: '?.' }]
}

function reportDirectEval(call: CallPath, handle: Handle, source: Source): Edit[] {
  const [script] = call.node.arguments
  if (!script || script.type === 'SpreadElement') return []
  const { line, column } = positionOf({ source, offset: call.node.start })
  const place = `${toPosix(relative('', source.name))}:${line + 1}:${column + 1}`
  const guard = handle({ ...call, parent: undefined })
  return around(script, `${guard}.noteDirectEval((`, `), ${stringLiteral(place)})`)
}

function around(node: t.Node, before: string, after: string): Edit[] {
  return [insertion(node.start, before), insertion(node.end, after)]
}
