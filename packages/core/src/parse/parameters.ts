import { isBindable, parseFragment, type t } from '@fnspec/syntax'
import { applyEdits, concat, placeAt, slice, type Text } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Report } from '../diagnostics/report.ts'
import type { Parameter } from '../model/code.ts'
import { eraseTypes } from './erase-types.ts'
import { reportFaults } from './faults.ts'
import { hasRoomToParse } from './room.ts'

/** Nearly all arguments look like this, and need no parser. */
const PLAIN = /^([A-Za-z_$][\w$]*)(?:: ?((?:number|string|boolean|unknown|any)(?:\[\])?))?$/

const LITERAL_TYPES: Record<string, string> = {
  NumericLiteral: 'number',
  StringLiteral: 'string',
  TemplateLiteral: 'string',
  BooleanLiteral: 'boolean',
  BigIntLiteral: 'bigint',
}

const ARGUMENT = {
  noun: 'argument list',
  hint: 'Write an argument as in TypeScript: `a`, `rate: number = 0.2`, `{ x, y }` or `...rest`.',
}
const RETURN_TYPE = {
  noun: 'return type',
  hint: 'Write a TypeScript type, such as `number` or `Promise<string>`.',
}
// Strictness is checked later, on the whole function.
const DIALECT = { typescript: true, strict: false }

export function parseParameters(args: readonly Text[], context: Context): Parameter[] {
  const parameters: Parameter[] = []
  for (const arg of args) {
    const list = plainList(arg) ?? parseList(arg, args.length > 1, context)
    list.forEach((one) => parameters.push(one))
  }
  // A copy has no spare room.
  return parameters.slice()
}

function plainList(list: Text): Parameter[] | undefined {
  const parameters: Parameter[] = []
  let start = 0
  for (const { length } of list.value.split(', ')) {
    const plain = plainParameter(
      length === list.value.length ? list : slice(list, start, start + length),
    )
    if (!plain) return undefined
    parameters.push(plain)
    start += length + ', '.length
  }
  return parameters
}

function plainParameter(arg: Text): Parameter | undefined {
  const match = PLAIN.exec(arg.value)
  if (!match || !isBindable(match[1]!)) return undefined
  const { 1: name, 2: type } = match
  const { length } = arg.value
  return {
    written: arg,
    code: type ? slice(arg, 0, name!.length) : arg,
    name,
    type: type ? slice(arg, length - type.length, length) : undefined,
    kind: 'required',
  }
}

function parseList(list: Text, mustHaveOne: boolean, context: Context): Parameter[] {
  const { report } = context
  const text = concat('function (', list, '\n) {}')
  const node = parseHeader(text, ARGUMENT, context)
  if (!node) return []
  if (node.returnType) {
    report.add(
      'unbalanced-code',
      placeAt(text, text.value.lastIndexOf(')', node.returnType.start)),
      ARGUMENT.noun,
    )
    return []
  }
  if (mustHaveOne && !node.params.length) {
    report.add('syntax-error', placeAt(list, 0), 'This argument is empty.', ARGUMENT.hint)
  }
  return node.params.map((parameter) => toParameter(parameter, text, report))
}

function toParameter(node: t.Node, text: Text, report: Report): Parameter {
  const target = (node.type === 'AssignmentPattern' ? node.left : node) as
    t.Identifier | t.RestElement
  const identifier = target.type === 'RestElement' ? target.argument : target
  const name = identifier.type === 'Identifier' ? identifier.name : undefined
  const annotation = (target.typeAnnotation as t.TSTypeAnnotation | undefined)?.typeAnnotation
  const initial = node.type === 'AssignmentPattern' ? node.right : undefined

  const written = slice(text, node.start, node.end)
  const edits = eraseTypes(node, text, report).map((edit) => ({
    ...edit,
    start: edit.start - node.start,
    end: edit.end - node.start,
  }))
  return {
    written,
    code: name === 'this' ? undefined : applyEdits(written, edits),
    name,
    type: annotation && slice(text, annotation.start, annotation.end),
    kind:
      target.type === 'RestElement'
        ? 'rest'
        : initial
          ? 'default'
          : target.optional
            ? 'optional'
            : 'required',
    defaultType:
      initial &&
      LITERAL_TYPES[
        initial.type === 'UnaryExpression' && initial.operator === '-'
          ? initial.argument.type
          : initial.type
      ],
  }
}

/** The type without the comments around it, which could swallow what is written after it. */
export function parseReturnType(returns: Text, context: Context): Text | undefined {
  if (/^(number|string|boolean|void)$/.test(returns.value)) return returns
  const text = concat('function (): ', returns, '\n{}')
  const type = (
    parseHeader(text, RETURN_TYPE, context)?.returnType as t.TSTypeAnnotation | undefined
  )?.typeAnnotation
  return type && slice(text, type.start, type.end)
}

/** Parses a function that ends in `{}`, and makes sure that this is still its body. */
function parseHeader(
  text: Text,
  subject: typeof ARGUMENT,
  context: Context,
): t.FunctionExpression | undefined {
  const { report } = context
  if (!hasRoomToParse(text, placeAt(text, 0), context)) return undefined
  const { node, faults } = parseFragment(text.value, DIALECT)
  reportFaults(faults, text, subject, DIALECT, report)
  if (!node || faults.length) return undefined
  if (node.type === 'FunctionExpression' && node.body.start === text.value.length - 2) return node
  report.add(
    'unbalanced-code',
    placeAt(text, Math.max(text.value.search(/\)\s*\{/), 0)),
    subject.noun,
  )
  return undefined
}
