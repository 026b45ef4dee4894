import { ESCAPE, decodeEscape } from '@fnspec/whitespace'
import { TextWriter, placeAt, type Text } from './text.ts'

export interface Range {
  readonly start: number
  readonly end: number
}

/** Of some ranges in order, the last that starts at `offset` or before it. */
export function lastRangeFrom<R extends Range>(
  ranges: readonly R[],
  offset: number,
): R | undefined {
  let [low, high] = [0, ranges.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (ranges[middle]!.start <= offset) low = middle + 1
    else high = middle
  }
  return ranges[low - 1]
}

/** Replaces a range. A plain string stands for the place where the range began. */
export interface Edit extends Range {
  readonly text: string | Text
}

export function insertion(at: number, text: string | Text): Edit {
  return { start: at, end: at, text }
}

/** Edits may come in any order. One that lies inside another is dropped. */
export function applyEdits(text: Text, edits: readonly Edit[]): Text {
  if (!edits.length) return text
  const writer = new TextWriter()
  let position = 0
  for (const edit of orderEdits(edits)) {
    if (edit.start > position || !position) writer.append(text, position, edit.start)
    if (typeof edit.text !== 'string') writer.append(edit.text)
    else if (edit.text) writer.write(edit.text, placeAt(text, edit.start))
    position = edit.end
  }
  return writer.append(text, position).compact()
}

/** The edits that take effect, in the order of the text. */
export function orderEdits(edits: readonly Edit[]): readonly Edit[] {
  if (areApart(edits)) return edits
  const kept: Edit[] = []
  for (const edit of edits.toSorted(inOrder)) {
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit)
  }
  return kept
}

function areApart(edits: readonly Edit[]): boolean {
  for (let at = 1; at < edits.length; at++) {
    const { start, end } = edits[at - 1]!
    if (start >= edits[at]!.start || end > edits[at]!.start) return false
  }
  return true
}

/** At one position, insertions go first, as they were given, and then the widest replacement. */
function inOrder(a: Edit, b: Edit): number {
  return a.start - b.start || Number(b.end === b.start) - Number(a.end === a.start) || b.end - a.end
}

/** `pattern` must be global, and never match the empty string. */
export function replaceAll(text: Text, pattern: RegExp, replace: (match: string) => string): Text {
  const writer = new TextWriter()
  let position = (pattern.lastIndex = 0)
  for (let match = pattern.exec(text.value); match; match = pattern.exec(text.value)) {
    if (match.index > position || !position) writer.append(text, position, match.index)
    writer.write(replace(match[0]), placeAt(text, match.index))
    position = pattern.lastIndex
  }
  return writer.append(text, position).compact()
}

/** From what stands between the quotes of a string to its value. */
export function unescape(raw: Text): Text {
  return raw.value.includes('\\') ? replaceAll(raw, ESCAPE, decodeEscape) : raw
}

/** Whether all that follows the edit keeps its line and column. */
export function keepsPositions({ start, end, text }: Edit, code: string): boolean {
  const value = typeof text === 'string' ? text : text.value
  return value.length === end - start && !/[\n\r\u2028\u2029]/.test(value + code.slice(start, end))
}
