import { isFunction, parseFragment, walk, type t } from '@fnspec/syntax'
import type { Place } from '@fnspec/text'
import { stringOf, type Data } from '../../model/data.ts'
import type { DataPath, Piece } from '../../model/document.ts'

export interface Leftover {
  readonly path: DataPath
  readonly place: Place
  readonly original: string
}

const DELIMITED = /\{\{[^{}]+\}\}|\[\[\[.{1,5000}\]\]\]|\$\{[^{}]+\}|<%[^%]+%>/s
/** Spares most strings the parser. */
const SIGN_OF_CODE = /[(=<>*+&|?!]|\breturn\b/
const LONGEST_PARSED = 1_000_000

/** The strings of a document that look like code, and that no rule took. */
export function leftoversIn(root: Data, pieces: readonly Piece[]): Leftover[] {
  const taken = new Set(pieces.map(({ path }) => JSON.stringify(path)))
  const verdicts = new Map<string, boolean>()
  const found: Leftover[] = []
  function visit(data: Data, path: DataPath): void {
    if (data.kind === 'primitive' || taken.has(JSON.stringify(path))) return
    if (data.kind === 'array') data.items.forEach((item, at) => visit(item, [...path, at]))
    else if (data.kind === 'object') {
      data.entries.forEach((entry, key) => visit(entry.data, [...path, key]))
    } else {
      const original = stringOf(data)
      if (!verdicts.has(original)) verdicts.set(original, looksLikeCode(original))
      if (verdicts.get(original)) found.push({ path, place: data.place, original })
    }
  }
  visit(root, [])
  return found
}

/** A guess, for pointing out what the rules may have missed. It decides nothing. */
function looksLikeCode(text: string): boolean {
  if (text.length > LONGEST_PARSED || DELIMITED.test(text)) return DELIMITED.test(text)
  if (!SIGN_OF_CODE.test(text)) return false
  return [`async () => {${text}\n}`, `(${text}\n)`, `{${text}\n}`].some((code) => {
    const { node, faults } = parseFragment(code, { typescript: false, strict: false })
    let isCode = false
    if (node && !faults.length) {
      walk(node, ({ node: inner }) => {
        isCode ||= !(inner === node && code.startsWith('async')) && isTelling(inner, code)
      })
    }
    return isCode
  })
}

/** Prose, dates, types and colours parse too: `Price (net)`, `2026-01-31`, `text/html`, `rgb(0, 0, 0)`. */
function isTelling(node: t.Node, code: string): boolean {
  switch (node.type) {
    case 'ReturnStatement':
    case 'VariableDeclaration':
    case 'IfStatement':
    case 'AssignmentExpression':
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return true
    case 'BinaryExpression':
      return /^(?:[=!]==?|[<>]=?|\*|\+)$/.test(node.operator) && !isLiteral(node.left, node.right)
    case 'UnaryExpression':
      return node.operator === '!' && node.argument.type !== 'Identifier'
    case 'CallExpression':
      return (
        code[node.callee.end] === '(' &&
        (node.callee.type !== 'Identifier' || node.arguments.some(isMember))
      )
    default:
      return isFunction(node)
  }
}

function isLiteral(...nodes: t.Node[]): boolean {
  return nodes.every(({ type }) => type.endsWith('Literal'))
}

function isMember({ type }: t.Node): boolean {
  return type.endsWith('MemberExpression')
}
