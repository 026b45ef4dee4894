import { dottedName, parseFragment, walk, type Dialect } from '@fnspec/syntax'
import { applyEdits, insertion, placeAt, type Edit, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import type { HostModule } from './host/module.ts'

const JAVASCRIPT: Dialect = { typescript: false, strict: true }
/** Type arguments never end before a word on the same line, as `a < b && c > d` would. */
const MAY_LOOK_TYPED = /^[^<]*<[^]*(?<!=)>(?!=| *[\w$])|\)\s*:[^]*=>/

/** Makes generated JavaScript mean the same inside a module that has types, or is a component. */
export function embed(code: Text, { types, component }: HostModule, report: Report): Text {
  const safe =
    types && looksTyped(code.value, types) ? applyEdits(code, disambiguate(code.value)) : code
  return component && /<\/script/i.test(safe.value)
    ? applyEdits(safe, hideEndTags(safe, report))
    : safe
}

/** With types, `a < b > (c)` is a call, and `a ? (b) : c => d` an arrow function with a return type. */
function looksTyped(code: string, types: HostModule['types']): boolean {
  if (!MAY_LOOK_TYPED.test(code)) return false
  if (types === 'flow') return true
  const { node, faults } = parseFragment(code, { typescript: true, strict: true })
  let hasTypes = faults.length > 0
  if (node) walk(node, ({ node: inner }) => void (hasTypes ||= inner.type.startsWith('TS')))
  return hasTypes
}

/** `(0, b)` has the value of `b`, and is neither a type nor a list of parameters. */
function disambiguate(code: string): Edit[] {
  const edits: Edit[] = []
  walk(parseFragment(code, JAVASCRIPT).node!, ({ node }) => {
    const isLess =
      node.type === 'BinaryExpression' && (node.operator === '<' || node.operator === '<<')
    const operand = isLess
      ? node.right
      : node.type === 'ConditionalExpression'
        ? node.consequent
        : undefined
    if (operand) edits.push(insertion(operand.start, '(0, '), insertion(operand.end, ')'))
  })
  return edits
}

/** `</script` would end the component's script, wherever it stands. */
function hideEndTags(code: Text, report: Report): Edit[] {
  const breaks = new Map<number, string>()
  for (const { index } of code.value.matchAll(/(?<=<)\/script/gi)) breaks.set(index, '\\')
  walk(parseFragment(code.value, JAVASCRIPT).node!, ({ node, parent }) => {
    // In `a </script/.source`, the slash opens a pattern.
    if (node.type === 'RegExpLiteral' && breaks.has(node.start)) breaks.set(node.start, ' ')
    const tagged = node.type === 'TemplateElement' ? parent!.parent!.node : undefined
    if (tagged?.type !== 'TaggedTemplateExpression' || tagged.quasi !== parent!.node) return
    for (const index of breaks.keys()) {
      if (index < node.start || index >= node.end) continue
      if (dottedName(tagged.tag) === 'String.raw') breaks.set(index, '${""}')
      else report.add('raw-text-changed', placeAt(code, index), 'end tag')
    }
  })
  return [...breaks].map(([index, text]) => insertion(index, text))
}
