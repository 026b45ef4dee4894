import { applyEdits, unplaced } from '@fnspec/text'
import type { Call } from '../shipped/call.ts'
import { patternOf, type Pattern } from './pattern.ts'

/** Which strings of an entry may have any text: all that can, or those that are spelt like these. */
export type Open = true | readonly string[]

/** Stands in an open string for text that must not be stored, or is not known. */
export const ANY_TEXT = '<any text>'

/** The indexes of the tokens that are open. */
export function openIn(pattern: Pattern | undefined, open: Open | undefined): readonly number[] {
  if (!pattern || !open) return []
  const { strings, shape } = pattern
  return open === true ? strings : strings.filter((at) => open.includes(shape.tokens[at]!.text))
}

/** Opens the strings that `blank` changes, and gives the call with those changes. */
export function withBlanks(
  call: Call,
  blank: (text: string) => string,
): { call: Call; open: string[] } {
  const pattern = patternOf(call)
  const edits = (pattern?.strings ?? []).flatMap((index) => {
    const { start, end, text } = pattern!.shape.tokens[index]!
    const blanked = blank(text)
    return blanked === text ? [] : { start, end, text: blanked }
  })
  return {
    call: { ...call, body: applyEdits(unplaced(call.body), edits).value },
    open: [...new Set(edits.map(({ text }) => text))],
  }
}
