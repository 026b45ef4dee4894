import {
  hasThisOfClass,
  isBindable,
  isFunction,
  nextToken,
  parseLean,
  resolveNames,
  walk,
  type Dialect,
  type Fault,
  type t,
} from '@fnspec/syntax'
import { concat, placeAt, slice, trim, type Text } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Report } from '../diagnostics/report.ts'
import { codeOf, type Spec } from '../model/spec.ts'
import { reportFaults, type Subject } from './faults.ts'
import { hasRoomToParse } from './room.ts'
import { beginningOf, explainForeign } from './slips.ts'

type Whole = t.FunctionExpression | t.ArrowFunctionExpression | t.Of<'ObjectMethod'>

const FUNCTION: Subject = {
  noun: 'function',
  hint: 'This takes one whole function: `function (a) {...}`, `(a) => ...` or `total(a) {...}`.',
  asyncHint: 'To use `await`, write `async` before the function.',
}
const METHOD =
  /(?:async\s+)?(?:\*\s*)?(?!(?:function|async)\b)(?:[\p{ID_Continue}$]+|"[^"]*"|'[^']*')\s*[(<]/uy

/** Turns a spec with `function` into the spec with `args` and `body` that means the same. */
export function takeApart(spec: Spec, context: Context): Spec | undefined {
  const { report } = context
  const code = codeOf(spec)
  if (!hasRoomToParse(code, beginningOf(code), context)) return undefined
  // As in `args`, the parameters may have types in either language. The body is parsed again later.
  const dialect: Dialect = { typescript: spec.typescript, strict: false }
  const own = read(code, dialect)
  const { node, text, faults } =
    own.faults.length && !spec.typescript ? read(code, { ...dialect, typescript: true }) : own

  if (faults.length || !node) {
    if (explainForeign(code, FUNCTION.noun, report)) return undefined
    const [first] = own.faults
    if (first?.reason === 'ParseExpressionExpectsEOF') {
      report.add('not-a-function', placeAt(own.text, first.index))
    } else if (first && /=>|\{/.test(code.value)) {
      reportFaults(own.faults, own.text, FUNCTION, dialect, report)
    } else report.add('not-a-function', beginningOf(code))
    return undefined
  }

  if (node.typeParameters && !spec.typescript) {
    return void report.add('typescript-in-javascript', placeAt(text, node.typeParameters.start))
  }
  if (node.type === 'ArrowFunctionExpression') checkArrow(node, text, report)
  const textOf = (part: t.Node | null | undefined): Text | undefined =>
    part ? slice(text, part.start, part.end) : undefined
  const { body } = node
  const isExpression = body.type !== 'BlockStatement'
  const statements = (): Text => trim(slice(text, body.start + 1, body.end - 1))
  return {
    ...spec,
    args: node.params.map((parameter) => textOf(parameter)!),
    lines: {
      kind: 'string',
      place: placeAt(text, body.start),
      text: isExpression ? textOf(body)! : statements(),
    },
    kind: isExpression ? 'expression' : 'body',
    async: spec.async || !!node.async,
    generator: spec.generator || !!node.generator,
    returns:
      spec.returns ?? textOf((node.returnType as t.TSTypeAnnotation | undefined)?.typeAnnotation),
    typeParameters: textOf(node.typeParameters),
    ownName: usedNameOf(node, text),
  }
}

/** A method needs an object around it. */
export function asExpression(code: Text): Text {
  METHOD.lastIndex = nextToken(code.value, 0)
  return METHOD.test(code.value) ? concat('{', code, '\n}') : code
}

/** The same for code that is known to be one function, without a semicolon after it. */
export function wholeAsExpression(code: Text): Text {
  return read(code, { typescript: true, strict: false }).text
}

/** `node` is absent if the code is anything but one function. */
function read(
  code: Text,
  dialect: Dialect,
): { node: Whole | undefined; text: Text; faults: Fault[] } {
  const text = asExpression(code)
  const isMethod = text !== code
  const { node, faults } = parseLean(text.value, dialect)

  const end = (faults[0]?.index ?? Infinity) - Number(isMethod)
  if (code.value[end] === ';' && nextToken(code.value, end + 1) === code.value.length) {
    return read(slice(code, 0, end), dialect)
  }
  const [only, other] = isMethod && node?.type === 'ObjectExpression' ? node.properties : [node]
  const isWhole = only && !other && isFunction(only)
  return { node: isWhole ? (only as Whole) : undefined, text, faults }
}

/** The function's own name, if it uses that. */
function usedNameOf(node: Whole, text: Text): Spec['ownName'] {
  const id = node.type === 'ObjectMethod' ? node.key : (node as t.FunctionExpression).id
  if (id?.type !== 'Identifier' || !isBindable(id.name)) return undefined
  const use = resolveNames(node).references.find(
    ({ node: { name }, variable }) =>
      name === id.name && (!variable || variable.declarations[0]!.node === id),
  )
  return (
    use && {
      name: id.name,
      place: placeAt(text, use.node.start),
      isKey: node.type === 'ObjectMethod',
    }
  )
}

/** It becomes an ordinary function, which has a `this` and an `arguments` of its own. */
function checkArrow(arrow: t.ArrowFunctionExpression, text: Text, report: Report): void {
  walk(arrow, (path) => {
    const { node, key } = path
    if (hasThisOfClass(path)) return false
    const word = node.type === 'ThisExpression' ? 'this' : node.type === 'Identifier' && node.name
    if (word === 'this' || (word === 'arguments' && key !== 'property' && key !== 'key')) {
      report.add('this-in-arrow', placeAt(text, node.start), word)
    }
    return !isFunction(node) || node.type === arrow.type
  })
}
