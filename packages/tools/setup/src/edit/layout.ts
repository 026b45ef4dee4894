import { applyEdits, insertion, unplaced, type Edit, type Range } from '@fnspec/text'

/** A list or an object in a file: its range with the brackets, and the ranges of its members. */
export interface Container extends Range {
  readonly members: readonly Range[]
}

/** White space and comments, and at most one comma among them. */
const TAIL = /^((?:\s|\/\/.*|\/\*[^]*?\*\/)*,)?(?:[ \t]*(?:\/\/.*|\/\*[^]*?\*\/))*/

/** Makes edits that are laid out like the text around them. New text is written with `\n` and tabs. */
export class Layout {
  private readonly text: string
  private readonly lineEnd: string
  private readonly step: string

  constructor(text: string) {
    this.text = text
    this.lineEnd = /\r\n/.test(text) ? '\r\n' : '\n'
    this.step = /^(\t| +)(?=[^\s*])/m.exec(text)?.[1] ?? '  '
  }

  apply(edits: readonly Edit[]): string {
    return applyEdits(unplaced(this.text), edits).value
  }

  /** The text with the file's line ends and indentation, for a line that begins with `indent`. */
  format(code: string, indent: string = ''): string {
    return code.replaceAll('\t', this.step).replaceAll('\n', this.lineEnd + indent)
  }

  /** Adds a member before the others. */
  prepend(container: Container, code: string): Edit[] {
    const [first] = container.members
    if (!first) return this.fill(container, code)
    const opening = container.start + 1
    if (!/\n/.test(this.text.slice(opening, first.start))) {
      return [insertion(first.start, `${oneLine(code)}, `)]
    }
    // A comment above the first member belongs to it, but one beside the bracket stays there.
    const at = opening + TAIL.exec(this.text.slice(opening))![0].length
    return [insertion(at, this.format(`\n${code},`, this.indentAt(first.start)))]
  }

  /** Adds a member after the others. */
  append(container: Container, code: string): Edit[] {
    const last = container.members.at(-1)
    if (!last) return this.fill(container, code)
    if (!/\n/.test(this.text.slice(container.start, container.members[0]!.start))) {
      return [insertion(last.end, `, ${oneLine(code)}`)]
    }
    const [tail, comma] = TAIL.exec(this.text.slice(last.end))!
    const line = this.format(
      `\n${code}${comma ? ',' : ''}`,
      this.indentAt(container.members[0]!.start),
    )
    return [...(comma ? [] : [insertion(last.end, ',')]), insertion(last.end + tail.length, line)]
  }

  /** The white space at the start of the line that `offset` is on. */
  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', offset) + 1))![0]
  }

  private fill({ start, end }: Container, code: string): Edit[] {
    const inside = this.text.slice(start + 1, end - 1)
    const isList = this.text[start] === '['
    if (isList && !/\n/.test(inside + code)) return [insertion(start + 1, code)]
    const text = this.format(`\n${code}`.replaceAll('\n', '\n\t') + '\n', this.indentAt(start))
    return [{ start: start + 1 + inside.trimEnd().length, end: end - 1, text }]
  }
}

function oneLine(code: string): string {
  // Statements need their line breaks.
  return /\breturn\b/.test(code)
    ? code.replaceAll('\t', '  ')
    : code.replace(/,?\n\t*(?=[}\]])/g, ' ').replace(/\n\t*/g, ' ')
}
