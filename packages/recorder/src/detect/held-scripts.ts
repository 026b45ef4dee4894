import { parseProgram, walk, type t } from '@fnspec/syntax'
import { findCodeGeneration } from './sinks.ts'

/** A call inside a script that a bundle holds as a string, and where that string starts. */
type HeldCall = { readonly start: number; readonly code: string }

export const MAY_MAKE_CODE: RegExp = /eval|Function|constructor|set(Timeout|Interval)\s*\(\s*["'`]/

export function callsInStrings(root: t.Node): HeldCall[] {
  const found: HeldCall[] = []
  walk(root, ({ node }) => {
    const pieces = piecesOf(node)
    if (!pieces) return true
    const text = pieces.map((piece) => (typeof piece === 'string' ? piece : '_')).join('')
    for (const code of callsIn(text)) found.push({ start: node.start, code })
    // Its strings are dealt with, but its other pieces may hold some.
    for (const piece of pieces) {
      if (typeof piece !== 'string') found.push(...callsInStrings(piece))
    }
    return false
  })
  return found
}

/** The text and the values that a string is put together from. */
function piecesOf(node: t.Node): (string | t.Node)[] | undefined {
  if (node.type === 'StringLiteral') return [node.value]
  if (node.type === 'TemplateLiteral') {
    return node.quasis.flatMap(({ value }, index) => [
      value.cooked ?? value.raw,
      ...node.expressions.slice(index, index + 1),
    ])
  }
  const operands: t.Node[] = []
  let left: t.Node = node
  for (; left.type === 'BinaryExpression' && left.operator === '+'; left = left.left) {
    operands.push(left.right)
  }
  if (!operands.length) return undefined
  return [left, ...operands.toReversed()].flatMap((operand) => piecesOf(operand) ?? operand)
}

function callsIn(text: string): string[] {
  if (!text.includes('(') || !MAY_MAKE_CODE.test(text)) return []
  const { node, faults } = parseProgram(text, {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    errorRecovery: false,
  })
  if (!node || faults.length) return []
  const calls = findCodeGeneration(node)
    .sinks.filter(({ isCertain }) => isCertain)
    .map(({ call, passedAt }) => (passedAt ?? call).node)
    // A call on its own, or one of nothing, is most likely part of a message.
    .filter(({ start, end, arguments: args }) => args.length && end - start < text.trim().length)
    .toSorted((a, b) => a.start - b.start)
  return [
    ...[...new Set(calls)].map(({ start, end }) => text.slice(start, end)),
    ...callsInStrings(node).map(({ code }) => code),
  ]
}
