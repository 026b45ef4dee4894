import { applyEdits, insertion, unplaced, type Edit, type Range } from '@fnspec/text'

/** A list or an object in a file: its range with the brackets, and the ranges of its members. */
export interface Container extends Range {
  readonly members: readonly Range[]
}

/** An edit that might change what the file means. `offset` is where the doubt arises. */
export class UnsafeEdit extends Error {
  readonly offset: number | undefined

  constructor(reason: string, offset?: number | null) {
    super(reason)
    this.offset = offset ?? undefined
  }
}

/** White space and comments, and at most one comma among them. */
const TAIL = /^((?:\s|\/\/.*|\/\*[^]*?\*\/)*,)?(?:[ \t]*(?:\/\/.*|\/\*[^]*?\*\/))*/

/** Makes edits that are laid out like the text around them. New text is written with `\n` and tabs. */
export class Layout {
  private readonly lineEnd: string
  private readonly step: string

  constructor(private readonly text: string) {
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

  /** Adds a member, to stand at `index`: by default after the others. */
  insert(container: Container, code: string, index: number = container.members.length): Edit[] {
    const { start, members } = container
    const [first, previous] = [members[0], members[index - 1]]
    if (!first) return this.fill(container, code)
    if (!/\n/.test(this.text.slice(start, first.start))) {
      const line = oneLine(code)
      return [previous ? insertion(previous.end, `, ${line}`) : insertion(first.start, `${line}, `)]
    }
    // A comment above a member belongs to it, but one beside a member or the bracket stays there.
    const from = previous?.end ?? start + 1
    const [tail, comma] = TAIL.exec(this.text.slice(from))!
    const isLast = previous && !comma
    const line = this.format(`\n${code}${isLast ? '' : ','}`, this.indentAt(first.start))
    return [...(isLast ? [insertion(from, ',')] : []), insertion(from + tail.length, line)]
  }

  /** Takes members away, with their commas and their lines. Comments stay. */
  remove({ members }: Container, isGone: (index: number) => boolean): Edit[] {
    const { text } = this
    const lastKept = members.findLastIndex((_, index) => !isGone(index))
    return members.flatMap((member, index) => {
      const after = member.end + (TAIL.exec(text.slice(member.end))![1]?.length ?? 0)
      const comma = after > member.end ? [{ start: after - 1, end: after, text: '' }] : []
      if (!isGone(index)) return index === lastKept && index < members.length - 1 ? comma : []
      let { start } = member
      while (/[ \t]/.test(text[start - 1]!)) start--
      const end = after === member.end + 1 ? after : member.end
      // The line break goes too, unless a comment needs it.
      const hasOwnLines = text[start - 1] === '\n' && /[\r\n]/.test(text[end] ?? '')
      return [{ start, end: hasOwnLines ? text.indexOf('\n', end) + 1 : end, text: '' }, ...comma]
    })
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
