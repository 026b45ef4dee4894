import type * as t from '@babel/types'
import { ESCAPE, decodeEscape } from '@fnspec/whitespace'
import { UNBINDABLE } from '../identifiers.ts'

/** Thrown at anything that is not plainly valid. It needs no message, since Babel will read the code next. */
export const UNSURE: unique symbol = Symbol('unsure')

export function demand(condition: unknown): asserts condition {
  if (!condition) throw UNSURE
}

/** Babel runs out of stack on deep code, and that must not get past it this way. */
const MOST_DEPTH = 250

const KEYWORDS = new Map([...UNBINDABLE, 'async'].map((word) => [word, word]))
const tableOf = (pattern: RegExp): boolean[] =>
  Array.from({ length: 128 }, (_, code) => pattern.test(String.fromCharCode(code)))
const BEGINS_WORD = tableOf(/[a-z_$]/i)
const IS_IN_WORD = tableOf(/[\w$]/)
const IS_WHOLE_SIGN = tableOf(/[()[\]{},;:`~]/)
const IS_OPERATOR = tableOf(/[-+*/%&|^<>=!?.]/)
const ENDS_OPERATOR = tableOf(/[ a-z_$(]/i)

const NUMBER = /0x[\da-f]{1,8}|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy
/** `<!--` and `-->` may begin a comment, so they are tokens that no rule takes. */
const OPERATOR =
  /=>|\.\.\.|\?\.(?!\d)|\+\+|-->|--|<!--|[=!]==|(?:\*\*|&&|\|\||\?\?|<<|>>>?|[-+*/%&|^<>=!])=?|\?|\.(?!\d)/y
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y
const LINE_BREAK = /[\n\r\u2028\u2029]/
/** These have no escape that could be invalid, or that depends on strict mode. */
const STRING =
  /"[^"\\\n\r\u2028\u2029]*(?:\\(?![\dux]).[^"\\\n\r\u2028\u2029]*)*"|'[^'\\\n\r\u2028\u2029]*(?:\\(?![\dux]).[^'\\\n\r\u2028\u2029]*)*'/y
export const TEMPLATE_TEXT: RegExp = /(?:[^`\\$\r]|\\(?![\dux]).|\$(?!\{))*(?:`|\$\{)/y
export const REGEXP: RegExp =
  /\/(?:\\.|\[(?:\\.|(?![\]\\]).)*\]|(?![/\\[]).)+\/(?!\w*(\w)\w*\1)[dgimsuy]*(?![\w$])/y

const TAB = 9
const LINE_FEED = 10
const CARRIAGE_RETURN = 13
const SPACE = 32
const DOUBLE_QUOTE = 34
const SINGLE_QUOTE = 39
const SLASH = 47

export function cook(raw: string): string {
  return raw.includes('\\') ? raw.replace(ESCAPE, decodeEscape) : raw
}

export class Tokenizer {
  readonly comments: t.Comment[] = []
  protected readonly code: string
  /** `name`, `number`, `string` or `end`. Any other token is its own kind. */
  protected kind: string = ''
  protected text: string = ''
  protected start: number = 0
  protected end: number = 0
  /** Where the token before this one ended. */
  protected lastEnd: number = 0
  protected startsLine: boolean = false
  /** Counts tokens, and is set back after each item of a list. It bounds how deep a parser has to go. */
  protected depth: number = 0

  constructor(code: string) {
    this.code = code
    this.next()
  }

  protected next(): void {
    demand(++this.depth < MOST_DEPTH)
    const { code } = this
    this.lastEnd = this.end
    const start = (this.start = this.skipTrivia())
    if (start === code.length) return this.become('end', start)

    const first = code.charCodeAt(start)
    if (IS_WHOLE_SIGN[first]) return this.become(code[start]!, start + 1)
    if (BEGINS_WORD[first]) {
      let end = start + 1
      while (end < code.length && IS_IN_WORD[code.charCodeAt(end)]) end++
      this.text = code.slice(start, end)
      return this.become(KEYWORDS.get(this.text) ?? 'name', end)
    }
    if (first === DOUBLE_QUOTE || first === SINGLE_QUOTE) return this.read('string', STRING, start)
    const isAlone = IS_OPERATOR[first] && ENDS_OPERATOR[code.charCodeAt(start + 1)]
    if (isAlone) return this.become(code[start]!, start + 1)
    if (!IS_IN_WORD[first] && this.isAhead(OPERATOR)) {
      return this.become(code.slice(start, OPERATOR.lastIndex), OPERATOR.lastIndex)
    }
    this.read('number', NUMBER, start)
    demand(!IS_IN_WORD[code.charCodeAt(this.end)])
  }

  /** Makes what `pattern` matches the current token. Only the grammar knows where some of them can stand. */
  protected read(kind: string, pattern: RegExp, from: number): void {
    pattern.lastIndex = from
    demand(pattern.test(this.code))
    this.text = this.code.slice(from, pattern.lastIndex)
    this.become(kind, pattern.lastIndex)
  }

  /** Whether `pattern` matches from the start of the current token on. */
  protected isAhead(pattern: RegExp): boolean {
    pattern.lastIndex = this.start
    return pattern.test(this.code)
  }

  /** A name or a keyword. */
  protected isWord(): boolean {
    return this.kind === 'name' || KEYWORDS.has(this.kind)
  }

  protected eat(kind: string): boolean {
    if (this.kind !== kind) return false
    this.next()
    return true
  }

  /** For the words that are keywords in one place only, such as `of`. */
  protected eatName(name: string): boolean {
    return this.text === name && this.eat('name')
  }

  /** Gives the end of the token. */
  protected expect(kind: string): number {
    demand(this.kind === kind)
    this.next()
    return this.lastEnd
  }

  /** The items up to `closing`, with commas between them. The opening bracket has been read. */
  protected list<Item>(closing: string, item: (this: this) => Item): Item[] {
    const { depth } = this
    const items: Item[] = []
    while (this.kind !== closing) {
      items.push(item.call(this))
      this.depth = depth
      if (this.kind !== closing) this.expect(',')
    }
    this.next()
    return items
  }

  private become(kind: string, end: number): void {
    this.kind = kind
    this.end = end
  }

  private skipTrivia(): number {
    const { code } = this
    let at = this.end
    this.startsLine = false
    for (; at < code.length; at++) {
      const character = code.charCodeAt(at)
      if (character === SPACE || character === TAB) continue
      if (character === LINE_FEED || character === CARRIAGE_RETURN) this.startsLine = true
      else if (character === SLASH && (code[at + 1] === '/' || code[at + 1] === '*')) {
        at = this.skipComment(at) - 1
      } else break
    }
    return at
  }

  private skipComment(start: number): number {
    this.read('comment', COMMENT, start)
    const { text, end } = this
    this.startsLine ||= LINE_BREAK.test(text)
    this.comments.push(
      text[1] === '/'
        ? { type: 'CommentLine', value: text.slice(2), start, end }
        : { type: 'CommentBlock', value: text.slice(2, -2), start, end },
    )
    return end
  }
}
