import { ANY_TEXT, patternOf, withBlanks, type Sighting } from '@fnspec/recorder'
import { MARKER, type Hole, type Pieces } from '../read/pieces.ts'
import type { Gap } from './gaps.ts'

/** What the holes in a call come to. Without a sighting, no entry can stand for it. */
export interface Verdict {
  readonly sighting?: Sighting
  readonly gaps: readonly Gap[]
  /** Those that are taken for numbers, though nothing in the server's code says so. */
  readonly guesses: readonly Hole[]
}

/** By the last word of the server's code, or a sum. */
const SEEMS_NUMBER =
  /(?:(?<![a-z])(?:[a-z]|id|pk|idx|int|len|min|max|num|qty|age|day)|[a-z]Id|count|counter0?|index0?|iteration|length|size|number|total|sum|price|amount|quantity|stock|limit|float|round|step|page|year|width|height|\d)\W*$|\b(?:count|len|intval|floatval|round)\(|\((?:int|float)\)/

/** Text of the server's opens the string that it stands in, and on its own is any number. */
export function fillHoles(given: Sighting, pieces: Pieces): Verdict {
  const all = pieces.holesIn(`${given.call.parameters} ${given.call.body}`)
  if (!all.length) return { sighting: given, gaps: [], guesses: [] }

  const { call, open } = withBlanks(given.call, (text) => text.replace(MARKER, ANY_TEXT))
  const pattern = given.failure ? undefined : patternOf(call)
  const gaps = all
    .filter(({ writing }) => writing === 'branches')
    .map((hole) => gapAt(hole, 'branches'))
  const guesses: Hole[] = []
  if (!pattern) gaps.push(...culprits(all).map((hole) => gapAt(hole, 'code')))

  const { tokens = [] } = pattern?.shape ?? {}
  for (const [index, token] of tokens.entries()) {
    const isNumber =
      token.text.replace(MARKER, '').replace('-', '') === '' && pattern!.numbers.includes(token)
    const isOperand =
      !/^(?:[([`]|\??\.)/.test(tokens[index + 1]?.text ?? '') && tokens[index - 1]?.text !== '...'
    for (const hole of pieces.holesIn(token.text)) {
      if (!isNumber) gaps.push(gapAt(hole, 'name'))
      else if (hole.writing !== 'value' || !isOperand) gaps.push(gapAt(hole, 'code'))
      else if (seemsNumber(hole)) continue
      else if (standsAlone(hole)) gaps.push(gapAt(hole, 'code'))
      else guesses.push(hole)
    }
  }
  if (gaps.length) return { gaps, guesses: [] }
  const filled = { ...call, body: call.body.replace(MARKER, '0') }
  return { sighting: { ...given, call: filled, ...(open.length && { open }) }, gaps, guesses }
}

function gapAt({ piece, code, writing }: Hole, otherwise: 'code' | 'name' | 'branches'): Gap {
  return {
    piece,
    detail: code,
    reason: writing === 'json' || writing === 'loop' ? writing : otherwise,
  }
}

/** In code that doesn't parse, a plain value is the last to be blamed. */
function culprits(holes: readonly Hole[]): readonly Hole[] {
  const others = holes.filter(({ writing }) => writing !== 'value')
  return others.length ? others : holes.slice(0, 1)
}

function seemsNumber({ code }: Hole): boolean {
  const isComparison = /[=!]=|\s[<>]=?\s/.test(code)
  return !isComparison && (SEEMS_NUMBER.test(code) || SEEMS_NUMBER.test(code.toLowerCase()))
}

/** As all of an attribute, or as the list of a loop, it is more likely to be code than a number. */
function standsAlone({ piece, code }: Hole): boolean {
  return /^\s*(?:[^]*\s(?:in|of)\s+)?\0\s*$/.test(piece.code.replace(code, '\0'))
}
