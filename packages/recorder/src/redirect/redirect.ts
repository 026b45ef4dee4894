import { freshNames, isMember, memberKey, rangeOf, stringLiteral, type t } from '@fnspec/syntax'
import { insertion, type Edit } from '@fnspec/text'
import { globalObjectIdiom, isProbe } from '../detect/idioms.ts'
import type { Sink } from '../detect/sinks.ts'
import type { Module } from './module.ts'
import { pinSources, type IsPasted } from './pin.ts'

/** How the calls of one module are to be redirected. */
export interface Plan {
  readonly takesEval: boolean
  readonly passesProbes: boolean
  readonly isPasted: IsPasted
  /** The expression for the guard, given the name that `header` declares. */
  guard(name: string): string
  header(name: string, load: (member: string, as: string, from: string) => string): string
}

/** The calls that a guard can answer. */
export function guardableSinks({ sinks }: Module): Sink[] {
  return sinks.filter((sink) => sink.kind !== 'direct eval' && !globalObjectIdiom(sink))
}

/**
 * The edits that send a module's calls to a guard. Only calls are touched, so `instanceof Function` and
 * `Function.prototype` mean what they did.
 */
export function redirectCalls(module: Module, plan: Plan): Edit[] {
  const { source, program } = module
  const name = freshNames(source.text)('recorded')
  const guard = plan.guard(name)
  const edits = pinSources(program, source.text, plan.isPasted, guard)

  // A class may call `super` in several places.
  const callees = new Map(guardableSinks(module).map((sink) => [sink.callee, sink]))
  for (const sink of callees.values()) {
    if (sink.kind !== 'Function' && !plan.takesEval) continue
    if (isProbe(sink) && !plan.passesProbes) {
      edits.push({ ...rangeOf(sink.call.node), text: ` ${guard}.refuse()` })
    } else edits.push(...guarded(sink, guard))
  }
  if (!edits.length) return []

  const header = plan.header(name, (member, local, from) =>
    isEsm(module)
      ? `import { ${member} as ${local} } from ${stringLiteral(from)}; `
      : `var ${local} = require(${stringLiteral(from)}).${member}; `,
  )
  const first = program.body.find(({ type }) => type !== 'EmptyStatement')!
  // ts-loader checks what it is handed, and knows no types for the header.
  const isTyped = /\.[cm]?tsx?$/.test(source.name)
  return [insertion(first.start, isTyped ? `\n// @ts-ignore\n${header}\n` : header), ...edits]
}

function isEsm({ program, source: { name, text } }: Module): boolean {
  if (/\.[cm]js$/.test(name)) return name.endsWith('.mjs')
  return (
    program.body.some(({ type }) => /^(Import|Export)/.test(type)) ||
    !/\b(require|module|exports)\b/.test(text)
  )
}

function guarded({ call, callee, isDirect, isCertain }: Sink, guard: string): Edit[] {
  if (isDirect && !isCertain && isMember(callee) && call.node.type !== 'NewExpression') {
    return around(callee.object, ` ${guard}.on((`, `), ${stringLiteral(memberKey(callee)!)})`)
  }
  // After `new`, a bare call would take the place of the constructor.
  return call.node.type === 'NewExpression'
    ? around(callee, `(${guard}((`, ')))')
    : around(callee, ` ${guard}((`, '))')
}

function around(node: t.Node, before: string, after: string): Edit[] {
  return [insertion(node.start, before), insertion(node.end, after)]
}
