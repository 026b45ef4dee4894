// For a module that a type checker reads after it is expanded. It has to find the types of the user's text,
// on the user's lines, and nothing to complain of in generated JavaScript.

import {
  afterParentheses,
  closest,
  parseFragment,
  rangeOf,
  semicolonBefore,
  walk,
} from '@fnspec/syntax'
import {
  SCRIPT_LINE_END,
  applyEdits,
  concat,
  countLines,
  insertion,
  join,
  type Edit,
  type Range,
  type Source,
  type Text,
} from '@fnspec/text'
import { PURE } from '../emit/literal.ts'
import type { ExpandedCall } from './expansion.ts'
import type { HostModule } from './host/module.ts'
import { decoratorEdits, headsCall } from './placement.ts'

const TS_IGNORE = '// @ts-ignore\n'

/**
 * Keeps the call in a branch that never runs, where it gives the result its type. The generated code goes
 * into a function called `name` further down, where it moves no line.
 */
export function typedCallEdits(
  { site: { path }, code, scope }: ExpandedCall,
  name: string,
  { source, component }: HostModule,
): Edit[] {
  const { start, end } = rangeOf(path.node)
  const otherwise = `) : (${headsCall(path) ? '' : PURE}${name}(`
  const specEnd = afterParentheses(source.text, path.node.arguments[0]!.end)
  const edits: Edit[] = scope
    ? [
        { start: specEnd, end: scope.start, text: otherwise },
        { start: scope.end, end, text: ') as never))' },
      ]
    : [{ start: end - 1, end, text: `${otherwise}) as never))` }]

  const [parameter, call] = scope ? [`${name}_scope: any`, `(${name}_scope)`] : ['', '']
  const maker = concat(
    `\n;function ${name}(${parameter}): any { return ((`,
    unchecked(code),
    `) as any)${call} }\n`,
  )
  // A component's script ends before its file does.
  const statement = closest(
    path,
    ({ parent }) =>
      !parent!.parent || (parent!.node.type === 'StaticBlock' && !parent!.parent.parent),
  )!
  return [
    ...decoratorEdits(path),
    insertion(start, `${semicolonBefore(path)}(false ? `),
    ...edits.map((edit) => keepingLines(edit, source)),
    insertion(component ? statement.node.end : source.text.length, maker),
  ]
}

export function uncheckedImports(imports: readonly Text[]): Text {
  return concat(TS_IGNORE, join(imports, ' '), ' ')
}

/** Adds the line breaks that an edit would take away. */
export function keepingLines(edit: Edit, { text }: Source): Edit {
  const added = typeof edit.text === 'string' ? edit.text : edit.text.value
  const lost = countLines(text.slice(edit.start, edit.end)) - countLines(added)
  return lost > 0 ? { ...edit, text: concat('\n'.repeat(lost), edit.text) } : edit
}

/** Keeps a type checker out of generated code. TypeScript's comment covers only the line below it. */
export function unchecked(code: Text): Text {
  const { node, comments } = parseFragment(code.value, { typescript: false, strict: true })
  const literals: Range[] = comments.filter(({ type }) => type === 'CommentBlock').map(rangeOf)
  walk(node!, ({ node: inner }) => {
    if (/^(String|Directive)Literal$/.test(inner.type)) literals.push(rangeOf(inner))
    if (inner.type === 'TemplateElement') {
      literals.push({ start: inner.start, end: inner.end + (inner.tail ? '`' : '${').length })
    }
  })
  const spanning = literals.filter(
    ({ start, end }) => code.value.slice(start, end).search(SCRIPT_LINE_END) !== -1,
  )
  const edits = spanning.map(({ end }) => insertion(end, `\n${TS_IGNORE}`))
  for (const { 0: lineEnd, index } of code.value.matchAll(SCRIPT_LINE_END)) {
    if (!spanning.some(({ start, end }) => start <= index && index < end)) {
      edits.push(insertion(index + lineEnd.length, TS_IGNORE))
    }
  }
  return concat(`\n${TS_IGNORE}`, applyEdits(code, edits), '\n')
}
