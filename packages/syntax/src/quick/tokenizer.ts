import type * as t from '../ast.ts'
import { ESCAPE, decodeEscape } from '@fnspec/whitespace'
import { UNBINDABLE } from '../identifiers.ts'

/** Thrown at anything that is not plainly valid. It needs no message, since Babel will read the code next. */
export const UNSURE: unique symbol = Symbol('unsure')

export function demand(condition: unknown): asserts condition {
  if (!condition) throw UNSURE
}

/** Babel runs out of stack on deep code, and that must not get past it this way. */
const MOST_DEPTH = 250

/** Gives the one copy of each word, which compares faster than a slice of the code. */
const KEYWORDS = new Map([...UNBINDABLE, 'async'].map((word) => [word, word]))
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code))

/** What a character can begin. Those up to `DIGIT` can also go on in a word. */
const [LETTER, DIGIT, WHOLE_SIGN, OPERATOR_SIGN, QUOTE] = [0, 1, 2, 3, 4]
const PATTERNS_OF_ROLES = [/[a-z_$]/i, /\d/, /[()[\]{},;:`~]/, /[-+*/%&|^<>=!?.]/, /['"]/, /[^]/]
const ROLES = ASCII.map((character) => PATTERNS_OF_ROLES.findIndex((one) => one.test(character)))
/** An operator's first character is all of it if one of these follows. */
const ENDS_OPERATOR = ASCII.map((character) => /[ a-z_$(]/i.test(character))

const NOTHING = /(?:)/y
const NUMBER = /0x[\da-f]{1,8}|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy
/** `<!--` and `-->` may begin a comment, so they are tokens that no rule takes. */
const OPERATOR =
  /=>|\.\.\.|\?\.(?!\d)|\+\+|-->|--|<!--|[=!]==|(?:\*\*|&&|\|\||\?\?|<<|>>>?|[-+*/%&|^<>=!])=?|\?|\.(?!\d)/y
const COMMENT = /\/\/(?:(?!\0$).)*|\/\*[^]*?\*\//y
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
    // One read past the end of a string makes the engine slow down all the others.
    this.code = `${code}\0`
    this.next()
  }

  protected next(): void {
    if (++this.depth === MOST_DEPTH) throw UNSURE
    const { code } = this
    let start = (this.lastEnd = this.end)
    this.startsLine = false
    let first = code.charCodeAt(start)
    if (first === SPACE) first = code.charCodeAt(++start)
    if (first <= SPACE || first === SLASH) first = code.charCodeAt((start = this.skipTrivia(start)))
    this.start = start

    const role = ROLES[first]
    let end = start + 1
    if (role === LETTER) {
      while (ROLES[code.charCodeAt(end)]! <= DIGIT) end++
      this.text = code.slice(start, end)
      this.kind = KEYWORDS.get(this.text) ?? 'name'
    } else if (
      role === WHOLE_SIGN ||
      (role === OPERATOR_SIGN && ENDS_OPERATOR[code.charCodeAt(end)])
    ) {
      this.kind = code[start]!
    } else return this.readOther(role)
    this.end = end
  }

  private readOther(role: number | undefined): void {
    const { code, start } = this
    if (role === QUOTE) return this.read('string', STRING, start)
    if (start === code.length - 1) return this.read('end', NOTHING, start)
    if (role === OPERATOR_SIGN && this.isAhead(OPERATOR)) {
      this.end = OPERATOR.lastIndex
      this.kind = code.slice(start, this.end)
      return
    }
    this.read('number', NUMBER, start)
    demand(!(ROLES[code.charCodeAt(this.end)]! <= DIGIT))
  }

  /** Makes what `pattern` matches the current token. Only the grammar knows where some of them can stand. */
  protected read(kind: string, pattern: RegExp, from: number): void {
    pattern.lastIndex = from
    if (!pattern.test(this.code)) throw UNSURE
    this.kind = kind
    this.end = pattern.lastIndex
    this.text = this.code.slice(from, this.end)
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
    if (this.kind !== kind) throw UNSURE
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

  private skipTrivia(at: number): number {
    const { code } = this
    for (; ; at++) {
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
