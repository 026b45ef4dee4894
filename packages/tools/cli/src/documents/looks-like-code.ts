import { isFunction, parseFragment, walk, type t } from '@fnspec/syntax'

const DELIMITED = /\{\{[^{}]+\}\}|\[\[\[.{1,5000}\]\]\]|\$\{[^{}]+\}|<%[^%]+%>/s
/** Spares most strings the parser. */
const SIGN_OF_CODE = /[(=<>*+&|?!]|\breturn\b/
const LONGEST_PARSED = 1_000_000

/** A guess, for pointing out what the rules may have missed. It decides nothing. */
export function looksLikeCode(text: string): boolean {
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
