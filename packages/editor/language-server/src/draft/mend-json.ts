import { jsonc } from '@fnspec/libraries'
import { insertion, type Edit } from '@fnspec/text'
import type { Draft } from './draft.ts'

const MISSING: Readonly<Record<string, string>> = {
  CommaExpected: ',',
  ColonExpected: ':',
  ValueExpected: 'null',
}

/** A string, up to its first fault. Only that character may be replaced, or the others would lose their places. */
const SOUND_START = /^(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|[ -[\]-\uffff])*/

export function mendJson({ text }: Draft): Edit[] {
  const closers: string[] = []
  let lastValue = 0
  let edit: Edit | undefined

  function mendingOf(kind: string, start: number, end: number): Edit {
    const token = text.slice(start, end)
    const closer = closers.at(-1)
    if (kind === 'UnexpectedEndOfString') return insertion(end, '"')
    if (/^Invalid(?:Escape|Unicode|Character)/.test(kind)) {
      const at = start + SOUND_START.exec(token)![0].length
      return { start: at, end: at + 1, text: ' ' }
    }
    if (kind === 'EndOfFileExpected') return { start, end: text.length, text: '' }
    // A key stands in a list that was never closed.
    if (token === ':' && closer === ']') return insertion(lastValue, '],')
    const lacksValue = kind === 'ColonExpected' || (kind === 'ValueExpected' && closer === '}')
    if (closer && /^[}\]]?$/.test(token) && !lacksValue) return insertion(start, closer)
    return MISSING[kind] ? insertion(start, MISSING[kind]) : { start, end, text: ' ' }
  }

  jsonc().visit(
    text,
    {
      onObjectBegin: () => void closers.push('}'),
      onArrayBegin: () => void closers.push(']'),
      onObjectEnd: (offset) => void (text[offset] === '}' && closers.pop()),
      onArrayEnd: (offset) => void (text[offset] === ']' && closers.pop()),
      onLiteralValue: (_, offset) => void (lastValue = offset),
      onError(code, offset, length) {
        edit ??= mendingOf(jsonc().printParseErrorCode(code), offset, offset + length)
      },
    },
    { allowTrailingComma: true },
  )
  return edit ? [edit] : []
}
