/** A range of one part of a template, and what takes its place. */
export interface Cut {
  start: number
  end: number
  text: string
}

/**
 * Gives the cuts for each literal part of a template. They are cuts rather than new strings so that
 * the compiler can keep track of positions. `raw` says that the parts still hold their escapes.
 */
export type Cutter = (parts: readonly string[], raw: boolean) => Cut[][]

export const dedentCuts: Cutter = (parts, raw) => {
  const text = outline(parts, raw)
  const lines = [...text.matchAll(/([ \t]*)([^\r\n]*)(\r\n?|\n|$)/g)]
  // matchAll ends on an empty match, which is a line only if a break precedes it.
  if (lines.length > 1 && !lines.at(-2)![3]) lines.pop()

  let margin: string | undefined
  for (const [, indent, content] of lines) {
    if (content) margin = commonStart(margin ?? indent!, indent!)
  }

  const last = lines.length - 1
  const cuts: Cut[] = []
  lines.forEach(({ 0: line, 1: indent, 2: content, 3: lineBreak, index: start }, number) => {
    const end = start + line.length
    const breakStart = end - lineBreak!.length
    cuts.push({ start, end: start + (content ? margin! : indent!).length, text: '' })

    const isBlankFirst = number === 0 && (!content || (raw && !indent && content === '\\'))
    if (isBlankFirst || (number === last - 1 && !lines[last]![2])) {
      const continues = raw && content!.endsWith('\\')
      cuts.push({ start: continues ? breakStart - 1 : breakStart, end, text: '' })
    } else if (lineBreak!.startsWith('\r')) {
      cuts.push({ start: breakStart, end, text: '\n' })
    }
  })
  return distribute(cuts, parts)
}

export const singleLineCuts: Cutter = (parts, raw) => {
  const text = outline(parts, raw)
  const cuts: Cut[] = []
  for (const { 0: space, index: start } of text.matchAll(raw ? /[\s\\]+/g : /\s+/g)) {
    const end = start + space.length
    if (start === 0 || end === text.length) cuts.push({ start, end, text: '' })
    else if (/[\r\n]/.test(space)) cuts.push({ start, end, text: ' ' })
  }
  return distribute(cuts, parts)
}

export function applyCuts(part: string, cuts: readonly Cut[]): string {
  let result = ''
  let position = 0
  for (const { start, end, text } of cuts) {
    result += part.slice(position, start) + text
    position = end
  }
  return result + part.slice(position)
}

/** Joins the parts, with filler for values and escapes. A backslash that is left continues a line. */
function outline(parts: readonly string[], raw: boolean): string {
  return parts.map((part) => (raw ? part.replace(/\\[^\r\n]/g, 'xx') : part)).join('x')
}

function commonStart(a: string, b: string): string {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return a.slice(0, length)
}

function distribute(cuts: readonly Cut[], parts: readonly string[]): Cut[][] {
  const result = parts.map((): Cut[] => [])
  let index = 0
  let offset = 0
  for (const { start, end, text } of cuts) {
    while (start > offset + parts[index]!.length) offset += parts[index++]!.length + 1
    if (end > start) result[index]!.push({ start: start - offset, end: end - offset, text })
  }
  return result
}
