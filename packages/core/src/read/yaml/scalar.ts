import { TextWriter, textOf, type Source, type Text } from '@fnspec/text'
import type { StringData } from '../../model/data.ts'
import { Located } from '../compact-data.ts'

/** Most strings of a document are no code, so their positions are worked out only when asked for. */
export class YamlString extends Located implements StringData {
  /** `offset` is that of the quote, if there is one, and `start` that of the text. */
  constructor(
    source: Source,
    offset: number,
    private readonly start: number,
    readonly plain: string,
  ) {
    super(source, offset)
  }

  get kind(): 'string' {
    return 'string'
  }

  get text(): Text {
    const { source, start, plain } = this
    return align(plain, source, start, source.text.slice(this.offset, start))
  }
}

const BLANK = /[ \t\r\n]/
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 }

/**
 * Finds the characters of a value in its scalar. Folding and indentation change only white space, so in
 * every style the other characters stand in the same order, each as itself or as an escape.
 */
function align(value: string, source: Source, start: number, quote: string): Text {
  const typed = textOf(source)
  const writer = new TextWriter()
  let at = start
  /** From here to `at`, the scalar is the value as it stands. */
  let verbatimFrom = start
  const replace = (text: string, end: number): void => {
    if (at > verbatimFrom) writer.append(typed, verbatimFrom, at)
    if (text) writer.write(text, { source, offset: at })
    verbatimFrom = at = end
  }

  const escapeAt = (offset: number): Escape | undefined => {
    if (quote === '"' && typed.value[offset] === '\\') return backslashAt(typed.value, offset)
    return quote === "'" && typed.value[offset] === "'" ? DOUBLED_QUOTE : undefined
  }

  for (let index = 0; index < value.length;) {
    let word = index
    while (word < value.length && BLANK.test(value[word]!)) word++
    let end = at
    let escape = escapeAt(end)
    while (escape ? escape.isBlank : BLANK.test(typed.value[end] ?? '')) {
      end += escape?.length ?? 1
      escape = escapeAt(end)
    }
    if (word > index || end > at) {
      const blank = value.slice(index, word)
      if (typed.value.slice(at, end) === blank) at = end
      else replace(blank, end)
    }

    if (word === value.length) break
    // Without quotes, a line mostly stands as it is.
    const line = !quote && (!index || value[index] === '\n') ? restOfLine(value, word) : ''
    const length = line && typed.value.startsWith(line, at) ? line.length : 1
    index = word + (escape?.units ?? length)
    if (escape) replace(value.slice(word, index), at + escape.length)
    else at += length
  }
  if (at > verbatimFrom || !value) writer.append(typed, verbatimFrom, at)
  return writer.compact()
}

function restOfLine(text: string, start: number): string {
  const end = text.indexOf('\n', start)
  return text.slice(start, end === -1 ? undefined : end).trimEnd()
}

interface Escape {
  readonly length: number
  /** How many UTF-16 code units it stands for. */
  readonly units: number
  readonly isBlank: boolean
}

const DOUBLED_QUOTE: Escape = { length: 2, units: 1, isBlank: false }

function backslashAt(text: string, offset: number): Escape {
  const letter = text[offset + 1]!
  const digits = HEX_DIGITS[letter]
  if (!digits) return { length: 2, units: 1, isBlank: /[nrt \t\r\n]/.test(letter) }
  const point = parseInt(text.slice(offset + 2, offset + 2 + digits), 16)
  const isBlank = point <= 32 && BLANK.test(String.fromCharCode(point))
  return { length: 2 + digits, units: point > 0xffff ? 2 : 1, isBlank }
}
