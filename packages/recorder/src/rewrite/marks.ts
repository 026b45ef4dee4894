// Each change to a finished script stands between two comments, and the second keeps what it replaced.
// So a script can always be taken back to what it was, with no other file.

import {
  applyEdits,
  lastRangeFrom,
  orderEdits,
  unplaced,
  type Edit,
  type Range,
} from '@fnspec/text'
import { keyOf } from '../shipped/call.ts'

/** One change: its range in the original, and where it stands in the rewritten script. */
export interface Mark extends Range {
  readonly marked: Range
  /** Where the comment's copy of the original begins. */
  readonly keptAt: number
}

/** A script both ways. */
export interface Marked {
  readonly original: string
  readonly text: string
  readonly marks: readonly Mark[]
}

// The space keeps a division before it from becoming a comment.
const OPENING = ' /*fnspec<*/'
const CHANGE = / \/\*fnspec<\*\/([^]*?)\/\*fnspec>(\w{8}):([^*]*)\*\//g

export function mark(original: string, edits: readonly Edit[]): Marked {
  const marks: Mark[] = []
  let growth = 0
  const marking = orderEdits(edits).map(({ start, end, text }): Edit => {
    const code = (typeof text === 'string' ? text : text.value).replace(/ +$/, '')
    const head = `${OPENING}${code}/*fnspec>${checksumOf(code)}:`
    const whole = `${head}${encode(original.slice(start, end))}*/`
    const at = start + growth
    marks.push({
      start,
      end,
      marked: { start: at, end: at + whole.length },
      keptAt: at + head.length,
    })
    growth += whole.length - (end - start)
    return { start, end, text: whole }
  })
  return { original, marks, text: applyEdits(unplaced(original), marking).value }
}

/** Gives the offset of a change that is no longer as it was written, if there is one. */
export function unmark(text: string): Marked | number {
  const marks: Mark[] = []
  const edits: Edit[] = []
  let growth = 0
  for (const { 0: whole, 1: code, 2: checksum, 3: kept, index } of text.matchAll(CHANGE)) {
    const was = decode(kept!)
    if (was === undefined || checksumOf(code!) !== checksum) return index
    const marked = { start: index, end: index + whole.length }
    const start = index - growth
    marks.push({ start, end: start + was.length, marked, keptAt: marked.end - `${kept}*/`.length })
    edits.push({ ...marked, text: was })
    growth += whole.length - was.length
  }
  const original = applyEdits(unplaced(text), edits).value
  return original.includes(OPENING.trim())
    ? text.indexOf(OPENING.trim())
    : { original, text, marks }
}

/** From an offset in the original to one in the rewritten script. */
export function forward({ marks }: Marked): (offset: number) => number {
  return (offset) => {
    const last = lastRangeFrom(marks, offset)
    if (!last) return offset
    if (offset >= last.end) return last.marked.end + offset - last.end
    return offset === last.start ? last.marked.start : last.keptAt + offset - last.start
  }
}

export function backward({ marks }: Marked): (offset: number) => number {
  const ranges = marks.map((one) => ({ ...one.marked, one }))
  return (offset) => {
    const { one: last } = lastRangeFrom(ranges, offset) ?? {}
    if (!last) return offset
    if (offset >= last.marked.end) return last.end + offset - last.marked.end
    return Math.min(last.start + Math.max(offset - last.keptAt, 0), last.end)
  }
}

/** Git may change the line ends. */
function checksumOf(code: string): string {
  return keyOf({ kind: '', parameters: '', body: code.replaceAll('\r', '') }).slice(0, 8)
}

/** On one line, and with nothing that would end the comment or a page's script. */
function encode(code: string): string {
  return JSON.stringify(code)
    .slice(1, -1)
    .replace(/[*<\u2028\u2029]/g, escapeUnit)
}

function decode(kept: string): string | undefined {
  try {
    return JSON.parse(`"${kept}"`) as string
  } catch {
    return undefined
  }
}

export function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
}
