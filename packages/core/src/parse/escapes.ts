// What the string around a piece of code does to it before the code is read.

import { walk, type t } from '@fnspec/syntax'
import { pinnedPlacesOf, placeAt, type Place, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'

/** A backslash before one of these does in a string what its author meant. */
const MEANT = /["'`\\nrtfv0ux\r\n\u2028\u2029]/

/** Warns of an escape that the string around the code took for itself, such as the `\d` of a pattern. */
export function checkEscapes(code: Text, report: Report): void {
  for (const place of pinnedPlacesOf(code)) {
    const { source, offset } = place
    if (source.text[offset] !== '\\' || source.format === 'table') continue
    const letter = source.text[offset + 1]!
    if (letter !== 'b' && (source.format || MEANT.test(letter) || isCustomary(place))) continue
    const becomes = letter === 'b' ? 'a backspace character' : `a plain \`${letter}\``
    report.add('lost-escape', place, letter, becomes)
    report.correct(place, '\\', '\\')
  }
}

/** `\${` and `$\{` keep a template from reading a value, and `<\/` keeps a page from ending a script. */
function isCustomary({ source: { text }, offset }: Place): boolean {
  return (
    text.startsWith('\\${', offset) || /^(\$\\\{|<\\[/!])/.test(text.slice(offset - 1, offset + 2))
  )
}

/** Warns of a comment that YAML has joined with the next line, where that line is code and not more prose. */
export function checkFoldedComments(
  comments: readonly t.Comment[],
  code: Text,
  report: Report,
): void {
  for (const { type, start, end } of comments) {
    const place = placeAt(code, start)
    if (type !== 'CommentLine' || place.source.format !== 'yaml') continue
    const last = start + code.value.slice(start, end).trimEnd().length - 1
    const [, ...joined] = place.source.text
      .slice(place.offset, placeAt(code, last).offset + 1)
      .split('\n')
    if (joined.some((line) => LINE_OF_CODE.test(line))) report.add('folded-comment', place)
  }
}

const LINE_OF_CODE = /^\s*(?:return\b|if \(|[-+*?:.&|])|[=;{}]|\w\(/

/** Refuses `price * 0,9` in a table, as a spreadsheet writes it in much of the world. */
export function checkDecimalCommas(root: t.Node, code: Text, report: Report): void {
  walk(root, ({ node }) => {
    if (node.type !== 'SequenceExpression') return
    for (const { end } of node.expressions) {
      const isInNumber = /^\d,\d$/.test(code.value.slice(end - 1, end + 2))
      if (isInNumber) report.add('decimal-comma', placeAt(code, end))
    }
  })
}
