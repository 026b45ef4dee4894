import type * as t from '@babel/types'
import { Report, parseModule } from '@fnspec/core'
import {
  freshNames,
  isInStatementList,
  isMember,
  memberKey,
  rangeOf,
  stringLiteral,
  walk,
} from '@fnspec/syntax'
import { insertion, type Edit, type Source } from '@fnspec/text'
import { findCodeGeneration, type Sink } from '../detect/sinks.ts'
import { globalObjectIdiom, isProbe } from './idioms.ts'

/** Shorter functions, such as `function () {}`, turn up in generated code by chance. */
const SHORTEST_PASTED = 20

/**
 * The edits that send a module's calls of `Function` to the guard that `table` exports. Only calls are
 * touched, so `instanceof Function` and `Function.prototype` mean what they did.
 */
export function redirectCalls(
  source: Source,
  table: string,
  recordedCode: string,
  report: Report,
): Edit[] {
  // A module that doesn't parse is the bundler's to refuse. One that is only too large would pass unchanged.
  if (!report.budget.hasRoomToParse(source.text)) {
    report.add('code-too-large', { source, offset: 0 })
  }
  const program = parseModule(source, new Report())?.program
  if (!program) return []
  const guard = freshNames(source.text)('recorded')
  const edits = pinSources(program, source.text, recordedCode, guard)
  let usesGuard = edits.length > 0

  for (const sink of findCodeGeneration(program)) {
    const idiom = globalObjectIdiom(sink)
    if (idiom) edits.push({ ...rangeOf(idiom), text: ' globalThis' })
    else if (sink.kind === 'Function') {
      edits.push(...guarded(sink, guard))
      usesGuard = true
    }
  }
  if (!usesGuard) return edits

  const header = isEsm(program, source)
    ? `import { guard as ${guard} } from ${stringLiteral(table)}; `
    : `var ${guard} = require(${stringLiteral(table)}).guard; `
  const first = program.body.find(({ type }) => type !== 'EmptyStatement')!
  return [insertion(first.start!, header), ...edits]
}

function isEsm({ body }: t.Program, { name, text }: Source): boolean {
  if (/\.[cm]js$/.test(name)) return name.endsWith('.mjs')
  return (
    body.some(({ type }) => /^(Import|Export)/.test(type)) ||
    !/\b(require|module|exports)\b/.test(text)
  )
}

/** A library may paste one of its own functions into the code that it generates. */
function pinSources(program: t.Program, code: string, recordedCode: string, guard: string): Edit[] {
  const edits: Edit[] = []
  walk(program, (path) => {
    const { node } = path
    if (!/^(Arrow)?Function/.test(node.type) || node.end! - node.start! < SHORTEST_PASTED) {
      return true
    }
    const text = code.slice(node.start!, node.end!)
    if (!recordedCode.includes(text)) return true
    if (node.type !== 'FunctionDeclaration') {
      edits.push(...around(node, ` ${guard}.pin(`, `, ${stringLiteral(text)})`))
    } else if (node.id && isInStatementList(path)) {
      edits.push(insertion(node.end!, ` ${guard}.pin(${node.id.name}, ${stringLiteral(text)});`))
    }
    return false
  })
  return edits
}

function guarded(sink: Sink, guard: string): Edit[] {
  const { call, callee, isDirect, isCertain } = sink
  if (isProbe(sink)) return [{ ...rangeOf(call.node), text: ` ${guard}.refuse()` }]

  if (isDirect && !isCertain && isMember(callee) && call.node.type !== 'NewExpression') {
    return around(callee.object, ` ${guard}.on((`, `), ${stringLiteral(memberKey(callee)!)})`)
  }
  // After `new`, a bare call would take the place of the constructor.
  return call.node.type === 'NewExpression'
    ? around(callee, `(${guard}((`, ')))')
    : around(callee, ` ${guard}((`, '))')
}

function around(node: t.Node, before: string, after: string): Edit[] {
  return [insertion(node.start!, before), insertion(node.end!, after)]
}
