import { formatOf } from '@fnspec/core'
import type { Span } from '@fnspec/embedded'
import { MODULES } from '@fnspec/project'
import {
  applyEdits,
  placeAt,
  textOf,
  type Edit,
  type Range,
  type Source,
  type Text,
} from '@fnspec/text'

/** Stands for the cursor. It is a name in code and plain text in every format, and no escape begins so. */
export const MARK = 'qq_fnspec_cursor_qq'

export type Format = NonNullable<Source['format']> | 'script'

/** A file as the compiler is shown it, with a mark or with mendings, and the way back to what was typed. */
export class Draft {
  private constructor(
    readonly typed: Source,
    private readonly edited: Text,
  ) {}

  /** The readers drop a byte-order mark, which an editor may count. */
  static of(name: string, text: string): Draft {
    const typed = { name, text }
    return new Draft(typed, textOf(typed, Number(text.startsWith('\uFEFF'))))
  }

  static marked(name: string, text: string, { start, end }: Range): Draft {
    const skipped = Number(text.startsWith('\uFEFF'))
    const mark = {
      start: Math.max(start - skipped, 0),
      end: Math.max(end - skipped, 0),
      text: MARK,
    }
    return Draft.of(name, text).with([mark])
  }

  get file(): string {
    return this.typed.name
  }

  get text(): string {
    return this.edited.value
  }

  get format(): Format {
    return MODULES.test(this.file) ? 'script' : formatOf(this.file, true)
  }

  /** Where the mark stands in `text`. */
  get mark(): number {
    return this.text.indexOf(MARK)
  }

  with(edits: readonly Edit[]): Draft {
    return new Draft(this.typed, applyEdits(this.edited, edits))
  }

  typedOffsetOf(offset: number): number {
    return placeAt(this.edited, offset).offset
  }

  /** Leaves a span in another file as it is. This one may have been reached under another name. */
  asTyped(span: Span): Span {
    const { source, start, end } = span
    if (source.name !== this.file && source.text !== this.text) return span
    return { source: this.typed, start: this.typedOffsetOf(start), end: this.typedOffsetOf(end) }
  }
}
