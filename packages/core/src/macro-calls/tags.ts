import type * as t from '@babel/types'
import { applyEdits, replaceAll, textOf, type Source, type Text } from '@fnspec/text'
import { dedentCuts, singleLineCuts, type Layout } from '@fnspec/whitespace'
import type { Tag } from './find.ts'

const LAYOUTS: Record<Tag, Layout> = { dedent: dedentCuts, singleLine: singleLineCuts }

/** The literal parts of a template with their escapes intact, laid out by `tag` if there is one. */
export function rawParts({ quasis }: t.TemplateLiteral, source: Source, tag?: Tag): Text[] {
  const parts = quasis.map(({ start, end }) => {
    const part = textOf(source, start!, end!)
    return part.value.includes('\r') ? replaceAll(part, /\r\n?/g, () => '\n') : part
  })
  return tag ? layOut(parts, tag, true) : parts
}

export function layOut(parts: readonly Text[], tag: Tag, raw: boolean): Text[] {
  const cuts = LAYOUTS[tag](
    parts.map((part) => part.value),
    raw,
  )
  return parts.map((part, index) => applyEdits(part, cuts[index]!))
}

/** A tagged template may hold an escape, such as `\u`, that a plain one refuses. */
export function invalidPart({ quasis }: t.TemplateLiteral): t.Node | undefined {
  return quasis.find(({ value }) => typeof value.cooked !== 'string')
}
