// Code that was copied from another format as it stood there: as a whole function, or between delimiters.

import { isFunction, parseFragment, resolveNames, type Dialect, type t } from '@fnspec/syntax'
import { placeAt, type Place, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import { wordDelimiters, wordWholeFunction } from '../diagnostics/wording.ts'
import type { Spec } from '../model/spec.ts'
import { OF_SPREADSHEET } from '../read/table/cells.ts'

const DELIMITERS: readonly (readonly [string, string])[] = [
  ['{{', '}}'],
  ['={{', '}}'],
  ['[[[', ']]]'],
  ['${', '}'],
  ['#{', '}'],
  ['<%=', '%>'],
  ['<%', '%>'],
  ['{%', '%}'],
]
const LENIENT: Dialect = { typescript: true, strict: false }
/** A statement of one of these kinds is there for its value alone. */
const VALUE = /^(Binary|(Optional)?Member|Array)Expression$|Literal$|^Identifier$/

function delimitersOf(code: string): readonly [string, string] | undefined {
  const trimmed = code.trim()
  return DELIMITERS.find(([open, close]) => trimmed.startsWith(open) && trimmed.endsWith(close))
}

export function beginningOf(code: Text): Place {
  return placeAt(code, Math.max(code.value.search(/\S/), 0))
}

/** For code that doesn't parse. Reports the slip that is the cause, and tells whether there was one. */
export function explainSlip(code: Text, noun: string, report: Report): boolean {
  if (explainForeign(code, noun, report)) return true
  const isWhole = isWholeFunction(code.value)
  if (isWhole) report.add('syntax-error', beginningOf(code), ...wordWholeFunction(noun))
  return isWhole
}

/** The same for a spreadsheet's formula, and for code that still has the delimiters of another format. */
export function explainForeign(code: Text, noun: string, report: Report): boolean {
  if (beginningOf(code).source.format === 'table' && OF_SPREADSHEET.test(code.value)) {
    report.add('spreadsheet-formula', beginningOf(code), code.value.trim())
    return true
  }
  const delimiters = delimitersOf(code.value)
  if (delimiters) {
    report.add(
      'syntax-error',
      beginningOf(code),
      ...wordDelimiters(noun, ...delimiters, code.value),
    )
  }
  return !!delimiters
}

function isWholeFunction(code: string): boolean {
  if (!/^\s*(async\s+)?[\w$*]+[\w$*\s]*\(/.test(code)) return false
  const text = code.replace(/;\s*$/, '')
  const whole = parseFragment(text, LENIENT)
  // A named function is a valid body, so its fault lies elsewhere.
  if (whole.node?.type === 'FunctionExpression') return !whole.faults.length && !whole.node.id
  if (/^\s*(if|while|for|switch|catch|with|function)\b/.test(code)) return false
  const { node, faults } = parseFragment(`{${text}\n}`, LENIENT)
  return (
    !faults.length &&
    node?.type === 'ObjectExpression' &&
    node.properties[0]?.type === 'ObjectMethod'
  )
}

/** For code that parses, but can hardly be meant as it stands. */
export function checkSlips(fn: t.FunctionExpression, code: Text, spec: Spec, report: Report): void {
  const { body, directives } = fn.body
  // Most bodies end in `return`, which rules out all of these.
  if (spec.kind !== 'expression' && body.at(-1)?.type === 'ReturnStatement') return
  const statements = body.filter(({ type }) => type !== 'EmptyStatement')
  const [first] = statements
  if (spec.kind === 'expression') {
    const value = (first as t.Of<'ReturnStatement'>).argument!
    if (/^\s*\[\[\[ [^]* \]\]\]\s*$/.test(code.value)) {
      report.add('stray-delimiters', beginningOf(code), 'expression', '[[[', ']]]', code.value)
    } else if (isFunction(value) && !spec.returns && replacesParameters(fn, value)) {
      // In a document it is the library's way, as with Formily's validators.
      if (!spec.isPiece) report.add('whole-function', beginningOf(code), 'expression')
    }
    return
  }

  const value =
    statements.length === 1 && first?.type === 'ExpressionStatement' ? first.expression : undefined
  const delimiters = statements.length === 1 && delimitersOf(code.value)
  if (delimiters && !/\breturn\b/.test(code.value)) {
    report.add('stray-delimiters', beginningOf(code), 'body', ...delimiters, code.value)
  } else if (
    value
      ? isFunction(value)
      : first && !spec.result && statements.every(({ type }) => type === 'FunctionDeclaration')
  ) {
    report.add('whole-function', beginningOf(code), 'body')
  } else if (value && !directives.length && isOnlyValue(value)) {
    report.add('unreturned-value', beginningOf(code))
  }
}

/** A function that makes another one passes something on to it. This one has its own parameters instead. */
function replacesParameters(outer: t.FunctionExpression, inner: t.Function): boolean {
  if (!inner.params.length) return false
  const { variables, references } = resolveNames(outer)
  const isPassedOn = variables.some(
    ({ scope, references: uses }) => scope.node === outer && uses.length,
  )
  return !isPassedOn && !references.some(({ node }) => node.name === 'arguments')
}

function isOnlyValue(node: t.Node): boolean {
  switch (node.type) {
    case 'ConditionalExpression':
      return isOnlyValue(node.consequent) && isOnlyValue(node.alternate)
    case 'LogicalExpression':
      return isOnlyValue(node.right)
    case 'UnaryExpression':
      return node.operator !== 'delete' && node.operator !== 'void' && isOnlyValue(node.argument)
    default:
      return VALUE.test(node.type)
  }
}
