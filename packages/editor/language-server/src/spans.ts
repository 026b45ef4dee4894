// The compiler knows where a thing begins. An editor also needs its end.

import {
  hasPlace,
  pinnedPlacesOf,
  placeAt,
  positionOf,
  slice,
  textOf,
  unescape,
  type Place,
  type Range,
  type Source,
  type Text,
} from '@fnspec/text'
import type * as Lsp from 'vscode-languageserver/node'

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

export function rangeOf({ source, start, end }: Span): Lsp.Range {
  const at = (offset: number): Lsp.Position => {
    const { line, column } = positionOf({ source, offset })
    return { line, character: column }
  }
  return { start: at(start), end: at(end) }
}
