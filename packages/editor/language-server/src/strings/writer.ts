import type { Sketch } from '@fnspec/core'
import type { Range } from '@fnspec/text'
import type { TextEdit } from 'vscode-languageserver/node'
import { MARK, type Draft } from '../draft/draft.ts'
import { rangeOf } from '../spans.ts'
import { JSON_STRING, VERBATIM, doubling, type Literal } from './literal.ts'
import { scriptLiteralAt } from './script.ts'
import { yamlLiteralAt } from './yaml.ts'

/** Needs no escape in any string, which spares a look at the file. */
export const PLAIN: RegExp = /^[\p{ID_Continue}$.]*$/u

/** Writes code into the string that the mark of a draft is in. */
export class StringWriter {
  private found: Literal | undefined

  constructor(
    private readonly draft: Draft,
    private readonly sketch: Sketch | undefined,
  ) {}

  get literal(): Literal {
    return (this.found ??= literalOf(this.draft, this.sketch))
  }

  /** The edit that replaces a typed range, and then those that give the string quotes, if it needs them now. */
  write(value: string, { start, end }: Range): TextEdit[] {
    const { draft } = this
    const source = draft.typed
    const edit = (newText: string, from: number, to: number = from): TextEdit => ({
      range: rangeOf({ source, start: from, end: to }),
      newText,
    })
    if (PLAIN.test(value)) return [edit(value, start, end)]
    const { bare, encode } = this.literal
    const first = bare && draft.typedOffsetOf(bare.start)
    if (!bare || bare.canHold(value, first === start)) return [edit(encode(value), start, end)]

    const { quote } = bare
    const last = draft.typedOffsetOf(bare.end)
    const inner = source.text.slice(first, last).matchAll(new RegExp(quote, 'g'))
    const doubled = Array.from(inner, ({ index }) => first! + index).filter(
      (at) => at < start || at >= end,
    )
    const quotes = [first!, ...doubled, last]
    // Edits may not begin at the same place, so the quotes that touch the main one become part of it.
    const before = quote.repeat(Number(first === start))
    const after = quote.repeat(quotes.slice(1).filter((at) => at === end).length)
    const apart = quotes.filter((at, index) => (index ? at !== end : at !== start))
    return [
      edit(before + doubling(quote).encode(value) + after, start, end),
      ...apart.map((at) => edit(quote, at)),
    ]
  }
}

function literalOf({ file, text, format, mark }: Draft, sketch: Sketch | undefined): Literal {
  switch (format) {
    case 'json':
      return JSON_STRING
    case 'yaml':
      return yamlLiteralAt(text, mark)
    case 'script':
      return scriptLiteralAt(file, text, mark)
    case 'table':
      return cellOf(text, sketch)
  }
}

/** Only the reader knows where a cell ends, since it works out the delimiter. */
function cellOf(text: string, sketch: Sketch | undefined): Literal {
  const pieces = sketch && 'collection' in sketch ? sketch.collection.document?.pieces : undefined
  const piece = pieces?.find(({ original }) => original.includes(MARK))
  if (!piece) return VERBATIM
  const start = piece.place.offset
  if (!text.startsWith(piece.original, start)) return doubling('"')
  const canHold = (value: string): boolean => !/[",;|\t]/.test(value)
  return { ...VERBATIM, bare: { start, end: start + piece.original.length, canHold, quote: '"' } }
}
