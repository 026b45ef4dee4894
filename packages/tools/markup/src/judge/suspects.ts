// fnspec doesn't know which attributes a library compiles. These rules find some that it should have.
import { parseFragment, type t } from '@fnspec/syntax'
import type { Piece } from '../read/pieces.ts'

const EVENT = /^@|(?:^|-)on[:-]/
const HTML_ADDRESS = /^(?:href|src|(?:form)?action|xlink:href|data-(?!hx-))/
const FILTER = /(?:^\s*|,\s*)(?:every\s+\w+\s*|[\w:.-]+)\[([^]+?)\]/
const ACTION = /^(?:Call|OptionalCall|Assignment|Update|Await)Expression$/

/** The library's mark at the start of an attribute's name, such as `x-` or `@`. */
export function prefixOf(name: string): string | undefined {
  return /^(?:[@:]|(?:data-)?[a-z]+[-:])/.exec(name)?.[0]
}

/** The code in a value that is not code as a whole, as htmx marks it. */
export function markedCodeIn({ label }: Piece, value: string): string | undefined {
  if (label.endsWith('hx-trigger')) return FILTER.exec(value)?.[1]
  return HTML_ADDRESS.test(label) ? undefined : /^\s*(?:js|javascript):([^]+)/.exec(value)?.[1]
}

/** Whether some library is sure to compile this. `prefixes` are those that one was seen to read. */
export function isSureCode(piece: Piece, value: string, prefixes: ReadonlySet<string>): boolean {
  const isRead = EVENT.test(piece.label) || prefixes.has(prefixOf(piece.label)!)
  return !!markedCodeIn(piece, value) || (isRead && isAction(value))
}

function isAction(code: string): boolean {
  if (!/[(=]|\+\+|--/.test(code)) return false
  const { node, faults } = parseFragment(`async () => {${code}\n}`, {
    typescript: false,
    strict: false,
  })
  const statements = faults.length
    ? []
    : ((node as t.Function | undefined)?.body as t.BlockStatement)?.body
  return !!statements?.some((statement) => {
    if (statement.type !== 'ExpressionStatement') return statement.type === 'IfStatement'
    const { expression } = statement
    return ACTION.test(
      (expression.type === 'LogicalExpression' ? expression.right : expression).type,
    )
  })
}

const SERVER_SYNTAX = [
  [/\{%(?:$|-?\s)/, "--server '{{ }}' --server '{% %}'"],
  [/<%(?:$|[-=\s])/, "--server '<% %>'"],
  [/<\?(?:php|=|$)/, "--server '<? ?>'"],
  [/^\{\{[^{}]*$|\{\{\s*[\w$.#-][^{}]*\}\}/, "--server '{{ }}'"],
] as const

/** The flags for the syntax of a server that stands unread in the name or the value of an attribute. */
export function flagsFor(text: string): string | undefined {
  return SERVER_SYNTAX.find(([syntax]) => syntax.test(text))?.[1]
}
