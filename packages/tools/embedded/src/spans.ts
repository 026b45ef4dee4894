// The compiler knows where a thing begins. A tool also needs its end.

import {
  hasPlace,
  pinnedPlacesOf,
  placeAt,
  slice,
  textOf,
  unescape,
  type Place,
  type Range,
  type Source,
  type Text,
} from '@fnspec/text'

export interface Span extends Range {
  readonly source: Source
}

/** An escape, a string on one line, a word, or else one character. */
const TOKEN =
  /(?:[\p{ID_Continue}$]|\\(?:u\{\w+\}|u\w{4}|U\w{8}|x\w{2}))+|\\.|(["'`])(?:\\.|(?!\1).){0,200}\1|./uy

export function tokenAt(place: Place): Span {
  // What a builder returned was not typed anywhere.
  const { source, offset } = place.source.call?.place ?? place
  TOKEN.lastIndex = offset
  return { source, start: offset, end: offset + (TOKEN.exec(source.text)?.[0].length ?? 0) }
}

/** Where a part of a text was typed. */
export function spanOf(text: Text, start: number, length: number): Span {
  const first = placeAt(text, start)
  const last = slice(text, start + length - 1, start + length)
  if (!length || !hasPlace(last) || first.source.call) return tokenAt(first)
  const place = placeAt(last, 0)
  if (place.source !== first.source || place.offset < first.offset) return tokenAt(first)
  const end = pinnedPlacesOf(last).length ? endOfPinned(place) : place.offset + 1
  return { source: first.source, start: first.offset, end }
}

/** Where `word` stands at a place, or just inside the quote there. Gives nothing if it doesn't. */
export function spanOfWord({ source, offset }: Place, word: string): Span | undefined {
  if (source.call) return undefined
  const longest = word.length * '\\u{10ffff}'.length
  for (const start of /["'`]/.test(source.text[offset] ?? '') ? [offset, offset + 1] : [offset]) {
    const typed = textOf(source, start, start + longest)
    const text = [typed, unescape(typed)].find(({ value }) => value.startsWith(word))
    if (text) return spanOf(text, 0, word.length)
  }
  return undefined
}

const ESCAPE = /\\(?:u\{\w+\}|u\w{4}|U\w{8}|x\w{2}|.)|''|""/y

/** A character that was not typed as it is stands for an escape, or for a whole token. */
function endOfPinned(place: Place): number {
  ESCAPE.lastIndex = place.offset
  return ESCAPE.test(place.source.text) ? ESCAPE.lastIndex : tokenAt(place).end
}

/** Whether a character stands for something that was typed. */
export function isPlaced(text: Text, index: number): boolean {
  return index >= 0 && index < text.value.length && hasPlace(slice(text, index, index + 1))
}

/** Where one would type to put something before a character. Indentation may lie between it and the last. */
export function gapAt(text: Text, index: number): Place {
  const followsBlank = /\s/.test(text.value[index - 1] ?? '') && isPlaced(text, index)
  if (followsBlank || !isPlaced(text, index - 1)) return placeAt(text, index)
  // What a builder returned has no end in the file.
  if (placeAt(text, index - 1).source.call) return placeAt(text, index - 1)
  const { source, end } = spanOf(text, index - 1, 1)
  return { source, offset: end }
}
