// Ways to leave out the parts of a module that need not be parsed.

import { lastRangeFrom, type Range } from '@fnspec/text'
import { skim } from './skim.ts'
import { TRIVIA } from './trivia.ts'

/** On the line of the brace, since the line above may end in a comment. */
const FUNCTION_HEAD = /(?:\)|=>|\) ?:[\w$.<>[\]|, ]*[\w$>\]]) ?\{$/
/** The look-ahead keeps a word from being found inside a comment. */
const next = (pattern: RegExp): RegExp =>
  new RegExp(`(?=(${TRIVIA.source}))\\1${pattern.source}`, 'y')
/** A statement goes on past a semicolon that one of these follows. */
const CONTINUATION = next(/(?:else|while)\b/)
const FUNCTION = next(/function\s+[\w$]/)
const LABEL_OF_SWITCH = next(/(?:case|default)\b/)

/** The insides of a module's top-level functions and blocks, as far as a skim gets. */
export function topLevelBodies(code: string, language?: string): Range[] {
  const bodies: Range[] = []
  function braces(inside: Range, depth: number): void {
    const { start } = inside
    if (!depth && FUNCTION_HEAD.test(code.slice(Math.max(start - 60, 0), start))) {
      bodies.push(inside)
    }
  }
  skim(code, { braces }, language)
  return bodies
}

/** All of a module, cut between its statements. A part holds several where a skim is unsure. */
export function topLevelStatements(code: string, language?: string): Range[] {
  const parts: Range[] = []
  let start = 0
  function statement(end: number): void {
    parts.push({ start, end })
    start = end
  }
  skim(code, { statement }, language)
  statement(code.length)
  return parts
}

/**
 * The statements, and the insides of braces, in the order in which they end. Without any of them the rest
 * still parses, and is within the same scopes. Nothing if a skim does not get to the end.
 */
export function partsOf(code: string): Range[] | undefined {
  const parts: Range[] = []
  const statementStarts = new Map<number, number>()

  function isNext(pattern: RegExp, from: number): boolean {
    pattern.lastIndex = from
    return pattern.test(code)
  }

  const isWhole = skim(code, {
    braces(inside) {
      statementStarts.delete(inside.start)
      parts.push(inside)
    },
    ending(index, from) {
      const end = index + 1
      const isSemicolon = code[index] === ';'
      if (isSemicolon ? isNext(CONTINUATION, end) : !isNext(FUNCTION, end)) return
      const start = statementStarts.get(from) ?? from
      statementStarts.set(from, end)
      if (start === from && isNext(LABEL_OF_SWITCH, from)) return
      // A semicolon stays, or the statements on either side could run together.
      parts.push({ start, end: isSemicolon ? index : end })
    },
  })
  return isWhole ? parts : undefined
}

/** Of the `partsOf` some code, the largest that touch none of these ranges, in order. */
export function partsOutside(
  ranges: readonly Range[],
  parts: readonly Range[],
  code: string,
): Range[] {
  const sorted = ranges.toSorted((a, b) => a.start - b.start)
  const outside: Range[] = []
  let passed = 0
  let reach = 0
  for (const part of parts) {
    while (passed < sorted.length && sorted[passed]!.start < part.end) {
      reach = Math.max(reach, sorted[passed++]!.end)
    }
    if (reach > part.start) continue
    while (outside.length && outside[outside.length - 1]!.start >= part.start) outside.pop()
    const last = outside[outside.length - 1]
    const isNext = last && part.start - last.end <= Number(code[last.end] === ';')
    outside.push(isNext ? { start: outside.pop()!.start, end: part.end } : part)
  }
  return outside
}

/** With spaces for these parts, which are in order, so that all else keeps its place. */
export function blanked(code: string, parts: readonly Range[]): string {
  let kept = ''
  let position = 0
  for (const { start, end } of parts) {
    if (start > position) {
      // A statement of its own keeps those on either side from running together.
      const filler = code[start - 1] === '\n' && end - start > 1 ? '0;' : ''
      kept = kept.padEnd(position) + code.slice(position, start) + filler
    }
    position = end
  }
  return position < code.length ? kept.padEnd(position) + code.slice(position) : kept
}

/** Without these parts. `originOf` tells where a character of what is left stood. */
export function cutOut(
  code: string,
  parts: readonly Range[],
): { text: string; originOf(index: number): number } {
  let text = ''
  const pieces = [...parts, undefined].map((part, at) => {
    const [start, origin] = [text.length, parts[at - 1]?.end ?? 0]
    text += code.slice(origin, part?.start)
    return { start, end: text.length, shift: origin - start }
  })
  return { text, originOf: (index) => index + (lastRangeFrom(pieces, index)?.shift ?? 0) }
}
