import { parseModule } from '@fnspec/core'
import { rangeOf, stringLiteral, walk, type Path } from '@fnspec/syntax'
import { applyEdits, unplaced, type Edit } from '@fnspec/text'
import { escapeUnit } from './marks.ts'

const WIDE = /[^\0-\x7f]/

/** A page decides how its classic scripts are decoded, so what is written into one must read the same in any way. */
export function inAscii(edit: Edit): Edit {
  const code = edit.text
  if (typeof code !== 'string' || !WIDE.test(code)) return edit
  const program = parseModule({ name: 'header.js', text: code })?.program
  // Only a header is whole. The other edits have no such characters outside of their strings.
  if (!program) return { ...edit, text: escaped(code) }

  const edits: Edit[] = []
  walk(program, (path) => {
    const text = mayEscape(path) ? code.slice(path.node.start, path.node.end) : ''
    const { node } = path
    if (!WIDE.test(text)) return
    // An escape in a pattern would show in its `source`.
    const spelt =
      node.type === 'RegExpLiteral'
        ? `/(?:)/.constructor(${stringLiteral(node.pattern)}, "${node.flags}")`
        : text
    edits.push({ ...rangeOf(node), text: escaped(spelt) })
  })
  return { ...edit, text: applyEdits(unplaced(code), edits).value }
}

/** A tag sees how its template is spelt. */
function mayEscape({ node, parent }: Path): boolean {
  if (node.type === 'TemplateElement') return parent!.key !== 'quasi'
  if (node.type === 'Identifier') return !/[\ud800-\udfff]/.test(node.name)
  return /^(String|RegExp|Directive)Literal$/.test(node.type)
}

function escaped(text: string): string {
  return text.replace(/\\[^]|[^\0-\x7f]/g, (one) =>
    WIDE.test(one) ? escapeUnit(one.at(-1)!) : one,
  )
}
