import { parseFragment, walk } from '@fnspec/syntax'
import { applyEdits, insertion, replaceAll, type Edit, type Text } from '@fnspec/text'

const MAY_LOOK_TYPED = /<[^]*>|\)\s*:[^]*=>/

/** Makes generated JavaScript mean the same inside a module that may be TypeScript or a component. */
export function embed(code: Text, filename: string): Text {
  if (/\.[cm]?jsx?$/.test(filename)) return code
  const safe = looksTyped(code.value) ? applyEdits(code, disambiguate(code.value)) : code
  return /<\/script/i.test(safe.value) ? replaceAll(safe, /<\/(?=script)/gi, () => '<\\/') : safe
}

/** TypeScript reads `a < b > (c)` as a call, and `a ? (b) : c => d` as an arrow with a return type. */
function looksTyped(code: string): boolean {
  if (!MAY_LOOK_TYPED.test(code)) return false
  const { node, faults } = parseFragment(code, { typescript: true, strict: true })
  let hasTypes = faults.length > 0
  if (node) walk(node, ({ node: inner }) => void (hasTypes ||= inner.type.startsWith('TS')))
  return hasTypes
}

/** `(0, b)` has the value of `b`, and is neither a type nor a list of parameters. */
function disambiguate(code: string): Edit[] {
  const edits: Edit[] = []
  walk(parseFragment(code, { typescript: false, strict: true }).node!, ({ node }) => {
    const isLess =
      node.type === 'BinaryExpression' && (node.operator === '<' || node.operator === '<<')
    const operand = isLess
      ? node.right
      : node.type === 'ConditionalExpression'
        ? node.consequent
        : undefined
    if (operand) edits.push(insertion(operand.start!, '(0, '), insertion(operand.end!, ')'))
  })
  return edits
}
