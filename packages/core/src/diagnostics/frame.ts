import { lineStartsOf, lineTextOf, positionOf, type Place } from '@fnspec/text'

const WIDTH = 100

/** Shows a window of each line, since JSON is often one very long line. */
export function codeFrame(place: Place): string {
  if (!place.source.text) return ''
  const starts = lineStartsOf(place.source)
  const { line, column } = positionOf(place)
  const left = column > WIDTH - 10 ? column - WIDTH / 2 : 0
  const last = Math.min(line + 1, starts.length - 1)
  const gutter = String(last + 1).length

  const rows: string[] = []
  for (let at = Math.max(line - 1, 0); at <= last; at++) {
    const whole = lineTextOf(place.source, at)
    if (whole.length <= left && at !== line) continue
    const prefix = left && whole ? '…' : ''
    const suffix = whole.length > left + WIDTH ? '…' : ''
    const shown = prefix + printable(whole.slice(left, left + WIDTH)) + suffix
    rows.push(`${at === line ? '>' : ' '} ${String(at + 1).padStart(gutter)} | ${shown}`)
    if (at === line) {
      rows.push(`  ${' '.repeat(gutter)} | ${' '.repeat(prefix.length + column - left)}^`)
    }
  }
  return rows.join('\n')
}

/** Tabs would move the caret, and other control characters could drive the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ')
}
