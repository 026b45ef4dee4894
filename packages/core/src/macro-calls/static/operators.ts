// The engine works out each operator itself, once it is sure that no object has to be converted.

import type { Scope, t } from '@fnspec/syntax'
import { concat, pinned } from '@fnspec/text'
import {
  asText,
  isContainer,
  isNullish,
  toValue,
  type Data,
  type PrimitiveData,
} from '../../model/data.ts'
import type { Evaluation } from './evaluation.ts'

type Operation = (a: any, b: any) => PrimitiveData['value'] | string

const UNARY: Readonly<Record<string, Operation>> = {
  '-': (a) => -a,
  '+': (a) => +a,
  '~': (a) => ~a,
  '!': (a) => !a,
  typeof: (a) => typeof a,
  void: () => undefined,
}

const BINARY: Readonly<Record<string, Operation>> = {
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
}

/** A few powers of a bigint would take hours. */
const MOST_BITS = 10_000

export function evaluateUnary(
  evaluator: Evaluation,
  node: t.Of<'UnaryExpression'>,
  scope: Scope,
): Data | undefined {
  const { operator, argument } = node
  const operation = UNARY[operator]
  if (!operation) return evaluator.refuse(node, `\`${operator}\` is not worked out at build time`)
  const data = evaluator.evaluate(argument, scope)
  if (data && isContainer(data) && '-+~'.includes(operator)) return refuseObject(evaluator, node)
  return data && computed(evaluator, node, () => operation(operandOf(data), undefined))
}

export function evaluateBinary(
  evaluator: Evaluation,
  node: t.Of<'BinaryExpression'>,
  scope: Scope,
): Data | undefined {
  const { operator, left, right } = node
  if (operator === '+') return evaluateSum(evaluator, node, scope)
  const operation = BINARY[operator]
  if (!operation) return evaluator.refuse(node, `\`${operator}\` is not worked out at build time`)
  const operands = evaluator.evaluateList([left, right], node, scope)
  if (!operands) return undefined
  // Whether two objects are one is not kept track of.
  const takesObject =
    /^[=!]==$/.test(operator) || (/^[=!]=$/.test(operator) && operands.some(isNullish))
  if (operands.filter(isContainer).length > Number(takesObject)) {
    return refuseObject(evaluator, node)
  }

  const [a, b] = operands.map(operandOf)
  if (typeof a === 'bigint' && typeof b === 'bigint' && mostBitsOf(a, operator, b) > MOST_BITS) {
    return evaluator.refuse(node, 'the number would be too large')
  }
  return computed(evaluator, node, () => operation(a, b))
}

/** The side that is not taken is never looked at, so it may read what isn't there. */
export function evaluateChoice(
  evaluator: Evaluation,
  node: t.Of<'LogicalExpression' | 'ConditionalExpression'>,
  scope: Scope,
): Data | undefined {
  const first = evaluator.evaluate('test' in node ? node.test : node.left, scope)
  if (!first) return undefined
  const isTrue = !!operandOf(first)
  if ('test' in node) {
    evaluator.passOver(isTrue ? node.alternate : node.consequent, scope)
    return evaluator.evaluate(isTrue ? node.consequent : node.alternate, scope)
  }
  const goesOn = { '&&': isTrue, '||': !isTrue, '??': isNullish(first) }[node.operator]
  if (goesOn) return evaluator.evaluate(node.right, scope)
  evaluator.passOver(node.right, scope)
  return first
}

/** The result of `compute`, which stands for the whole of `node`. */
export function computed(
  evaluator: Evaluation,
  node: t.Node,
  compute: () => ReturnType<Operation>,
): Data | undefined {
  const place = evaluator.placeOf(node)
  try {
    const value = compute()
    return typeof value === 'string'
      ? { kind: 'string', place, text: pinned(value, place) }
      : { kind: 'primitive', place, value }
  } catch (error) {
    return evaluator.refuse(node, `it would throw "${(error as Error).message}"`)
  }
}

function evaluateSum(
  evaluator: Evaluation,
  node: t.Of<'BinaryExpression'>,
  scope: Scope,
): Data | undefined {
  // A body that is glued together line by line is a long chain, but not a deep value.
  const terms: t.Node[] = []
  let first: t.Node = node
  for (; first.type === 'BinaryExpression' && first.operator === '+'; first = first.left) {
    terms.push(first.right)
  }
  const operands = evaluator.evaluateList([first, ...terms.toReversed()], node, scope)
  if (!operands) return undefined
  if (operands.some(isContainer)) {
    return evaluator.refuse(node, 'only strings and numbers can be added')
  }

  const place = evaluator.placeOf(node)
  const firstString = operands.findIndex((operand) => operand.kind === 'string')
  const numbers = (firstString === -1 ? operands : operands.slice(0, firstString)).map(
    toValue,
  ) as number[]
  if (numbers.some((number) => (typeof number === 'bigint') !== (typeof numbers[0] === 'bigint'))) {
    return evaluator.refuse(node, "a bigint and a number can't be added")
  }
  const sum: PrimitiveData[] = numbers.length
    ? [{ kind: 'primitive', place, value: numbers.reduce((a, b) => a + b) }]
    : []
  if (firstString === -1) return sum[0]
  return {
    kind: 'string',
    place,
    text: concat(...[...sum, ...operands.slice(firstString)].map(asText)),
  }
}

/** No operator gets to look inside an object, so any will do. */
function operandOf(data: Data): unknown {
  return isContainer(data) ? {} : toValue(data)
}

function refuseObject(evaluator: Evaluation, node: t.Node): undefined {
  return evaluator.refuse(node, "this operator can't take an object or a list")
}

function mostBitsOf(a: bigint, operator: string, b: bigint): number {
  const bits = a.toString(2).length
  if (operator === '*') return bits + b.toString(2).length
  if (operator === '**') return bits * Number(b)
  return operator === '<<' ? bits + Number(b) : operator === '>>' ? bits - Number(b) : 0
}
