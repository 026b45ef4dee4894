import type { Sketch } from '@fnspec/core'
import { Literals, VERBATIM, doubling, editsIn, type Literal } from '@fnspec/embedded'
import type { Range } from '@fnspec/text'
import type { TextEdit } from 'vscode-languageserver/node'
import { MARK, type Draft } from './draft/draft.ts'
import { rangeOf } from './ranges.ts'

/** Needs no escape in any string, which spares a look at the file. */
export const PLAIN: RegExp = /^[\p{ID_Continue}$.]*$/u

/** Writes code into the string that the mark of a draft is in. */
export class StringWriter {
  private found: Literal | undefined

  constructor(
    private readonly draft: Draft,
    private readonly sketch: Sketch | undefined,
  ) {}

  /** Its range is in the typed text. */
  get literal(): Literal {
    if (!this.found) {
      const { file, text, format, mark } = this.draft
      const inDraft =
        format === 'table' ? cellOf(text, this.sketch) : new Literals({ name: file, text }).at(mark)
      const { start, end, ...notation } = inDraft ?? { ...VERBATIM, start: mark, end: mark }
      const typed = (offset: number): number => this.draft.typedOffsetOf(offset)
      this.found = { ...notation, start: typed(start), end: typed(end) }
    }
    return this.found
  }

  /** The edit that replaces a typed range, and then any others that it needs. None if the string can't hold it. */
  write(value: string, range: Range): TextEdit[] {
    const source = this.draft.typed
    const edits = PLAIN.test(value)
      ? [{ ...range, text: value }]
      : (editsIn(source.text, this.literal, range, value) ??
        // A raw template can't have these signs. They come up only in the code's own strings, which have escapes.
        editsIn(
          source.text,
          this.literal,
          range,
          value.replaceAll('`', '\\x60').replaceAll('${', '\\x24{'),
        ))
    return (edits ?? []).map((edit) => ({
      range: rangeOf({ ...edit, source }),
      newText: edit.text,
    }))
  }
}

/** Only the reader knows where a cell ends, since it works out the delimiter. */
function cellOf(text: string, sketch: Sketch | undefined): Literal | undefined {
  const pieces = sketch && 'collection' in sketch ? sketch.collection.document?.pieces : undefined
  const piece = pieces?.find(({ original }) => original.includes(MARK))
  if (!piece) return undefined
  const start = piece.place.offset
  const range = { start, end: start + piece.original.length }
  if (!text.startsWith(piece.original, start)) return { ...range, ...doubling('"') }
  // What the cell has already is no delimiter of this table.
  const canHold = (whole: string): boolean =>
    (whole.match(/[",;|\t]/g) ?? []).every((sign) => piece.original.includes(sign))
  return { ...range, ...VERBATIM, bare: { canHold, quote: '"' } }
}
