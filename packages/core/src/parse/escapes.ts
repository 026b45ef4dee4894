import { pinnedPlacesOf, type Place, type Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'

/** A backslash before one of these does in a string what its author meant. */
const MEANT = /["'`\\nrtfv0ux\r\n\u2028\u2029]/

/** Warns of an escape that the string around the code took for itself, such as the `\d` of a pattern. */
export function checkEscapes(code: Text, report: Report): void {
  for (const place of pinnedPlacesOf(code)) {
    const { source, offset } = place
    if (source.text[offset] !== '\\') continue
    const letter = source.text[offset + 1]!
    if (letter === 'b') report.add('lost-escape', place, letter, 'a backspace character')
    else if (!source.name.endsWith('.json') && !MEANT.test(letter) && !isCustomary(place)) {
      report.add('lost-escape', place, letter, `a plain \`${letter}\``)
    }
  }
}

/** `\${` and `$\{` keep a template from reading a value, and `<\/` keeps a page from ending a script. */
function isCustomary({ source: { text }, offset }: Place): boolean {
  return (
    text.startsWith('\\${', offset) || /^(\$\\\{|<\\[/!])/.test(text.slice(offset - 1, offset + 2))
  )
}
