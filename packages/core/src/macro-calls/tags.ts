import type { t } from '@fnspec/syntax'
import { applyEdits, replaceAll, textOf, unescape, type Source, type Text } from '@fnspec/text'
import {
  JS_ESCAPE,
  decodeJsEscape,
  dedentCuts,
  singleLineCuts,
  type Cutter,
} from '@fnspec/whitespace'
import type { Tag } from './find.ts'

const CUTTERS: Record<Tag, Cutter> = {
  dedent: dedentCuts,
  js: dedentCuts,
  singleLine: singleLineCuts,
}

/** The literal parts of a template, as `tag` gives them. */
export function cookedParts(template: t.TemplateLiteral, source: Source, tag?: Tag): Text[] {
  const parts = rawParts(template, source, tag)
  return parts.map(tag === 'js' ? (part) => rewriteJsEscapes(part, decodeJsEscape) : unescape)
}

/** The literal parts of the plain template that has the value of a tagged one. */
export function untaggedParts(template: t.TemplateLiteral, source: Source, tag: Tag): Text[] {
  const parts = rawParts(template, source, tag)
  const keep = (escape: string): string =>
    decodeJsEscape(escape) === escape ? escape + escape : escape
  return tag === 'js' ? parts.map((part) => rewriteJsEscapes(part, keep)) : parts
}

/** A backslash that stays is left as typed, and so gets no warning about a lost escape. */
function rewriteJsEscapes(part: Text, rewrite: (escape: string) => string): Text {
  const edits = Array.from(part.value.matchAll(JS_ESCAPE), ({ 0: escape, index }) =>
    rewrite(escape) === escape
      ? []
      : { start: index, end: index + escape.length, text: rewrite(escape) },
  )
  return applyEdits(part, edits.flat())
}

/** The literal parts of a template with their escapes intact, laid out by `tag` if there is one. */
export function rawParts({ quasis }: t.TemplateLiteral, source: Source, tag?: Tag): Text[] {
  const parts = quasis.map(({ start, end }) => {
    const part = textOf(source, start, end)
    return part.value.includes('\r') ? replaceAll(part, /\r\n?/g, () => '\n') : part
  })
  return tag ? layOut(parts, tag, tag !== 'js') : parts
}

export function layOut(parts: readonly Text[], tag: Tag, raw: boolean): Text[] {
  const cuts = CUTTERS[tag](
    parts.map((part) => part.value),
    raw,
  )
  return parts.map((part, index) => applyEdits(part, cuts[index]!))
}

/** A tagged template may hold an escape, such as `\u`, that a plain one refuses. */
export function invalidPart({ quasis }: t.TemplateLiteral, tag?: Tag | 'raw'): t.Node | undefined {
  if (tag === 'js' || tag === 'raw') return undefined
  return quasis.find(({ value }) => typeof value.cooked !== 'string')
}
