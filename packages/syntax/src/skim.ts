import type { Range } from '@fnspec/text'
import { Element, TYPE_PARAMETERS } from './skim-jsx.ts'
import { nextToken } from './trivia.ts'

/** What a skim tells of. */
export interface Landmarks {
  /** The inside of a pair of braces, once it has closed. `depth` counts the brackets around it. */
  braces?(inside: Range, depth: number): void
  /** A `;` or `}` that no parentheses are around. `from` is where the braces around it open, or 0. */
  ending?(index: number, from: number): void
  /** A statement at the top of the module surely begins here. Not each one is told of. */
  statement?(index: number): void
}

const PLAIN = /[^{}()`/<'";]/.source
const STRING = /'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"/.source
/** All up to the next sign that matters. Parentheses with no such sign inside or close behind do not. */
const GAP = new RegExp(`(?:${PLAIN}+|${STRING}|\\(${PLAIN}*\\)(?!\\s*[/<{!+-]))*`, 'y')
/** Between statements, a line that begins with a word matters too. */
const TOP_GAP = new RegExp(`(?:[^{}()\`/<'";\\n]+|${STRING}|\\n(?![ \\t]*[\\w$@]))*`, 'y')
const COMMENT_REST = /\/.*|\*[^]*?\*\//y
const TEMPLATE_REST = /(?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y
const REGEXP_REST = /(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y
const LAST_WORD = /[\w$.#\u0080-\uFFFF]+$/
const BEFORE_OPERAND =
  /^(?:case|default|delete|do|else|in|instanceof|new|return|throw|typeof|void)$/
const EITHER = /^(?:await|of|yield)$|[^\w$]$/
const CONDITION_HEAD = /(?<![\w$.#])(?:if|while|for(?: await)?|with|switch|catch)\s*$/
/** A statement may go on with one of these words on a new line, or after its semicolon. */
const CONTINUATION =
  /(?:as|assert|catch|else|extends|finally|from|implements|in|instanceof|satisfies|while|with)\b/y
/** And it may go on after one of these. */
const UNFINISHED =
  /^(?:as|class|const|enum|export|extends|from|function|implements|import|infer|is|keyof|let|readonly|satisfies|type|unique|var)$/
/** These begin a statement even after `>`, `void` or `as const`. */
const DECLARATION = /(?:export|import|const) +[\w${[*'"]/y
const BEFORE_DECLARATION = /(?:[.,<]|\b(?:as|declare|export))$/
const IN_TEMPLATE = -1
const IN_ELEMENT = -2

/**
 * Follows the brackets of some code, at a fraction of the cost of parsing it. It never guesses: it stops
 * at a slash or an angle bracket that could be read two ways. Tells whether it got to the end.
 * `language` is the ending of the file.
 */
export function skim(code: string, landmarks: Landmarks, language?: string): boolean {
  try {
    return new Skimmer(code, landmarks, language).run()
  } catch (error) {
    // A pattern runs out of stack on a literal of some millions of characters.
    if (error instanceof RangeError) return false
    throw error
  }
}

class Skimmer {
  /** Where each bracket that has not closed yet stands. */
  private readonly open: number[] = []
  private readonly elements: Element[] = []
  private at: number
  /** Where the latest pair of each kind opened. */
  private lastParenthesis = 0
  private lastBrace = 0
  /** For each depth, and for the latest braces, `lastParenthesis` as it was when they opened. */
  private readonly heads: number[] = []
  private headOfLastBrace = 0
  private commentEnd = -1
  /** Where the code before the latest run of comments ends. */
  private beforeComments = 0

  constructor(
    private readonly code: string,
    private readonly landmarks: Landmarks,
    private readonly language: string | undefined,
  ) {
    this.at = code.startsWith('#!') ? Math.max(code.indexOf('\n'), 0) : 0
  }

  run(): boolean {
    const topGap = this.landmarks.statement ? TOP_GAP : GAP
    while (this.skip(this.open.length ? GAP : topGap) && this.at < this.code.length) {
      if (!this.pass(this.at++)) return false
    }
    return !this.open.length
  }

  /** Tells whether it is sure where the sign at `index` leads. */
  private pass(index: number): boolean {
    const { code, open, heads } = this
    switch (code[index]) {
      case '(':
        open.push(index)
        return true
      case ')':
        this.lastParenthesis = open.pop() ?? 0
        return true
      case '{':
        heads[open.push(index)] = this.lastParenthesis
        return true
      case '}':
        this.headOfLastBrace = heads[open.length] ?? 0
        this.lastBrace = open.pop() ?? 0
        if (this.lastBrace === IN_TEMPLATE) return this.passTemplateText()
        if (this.lastBrace === IN_ELEMENT) return this.passElement()
        this.landmarks.braces?.({ start: this.lastBrace + 1, end: index }, open.length)
        return this.passEnding(index)
      case ';':
        if (!open.length) this.offerStatement(index)
        return this.passEnding(index)
      case '\n':
        this.offerStatement(index)
        return true
      case '`':
        return this.passTemplateText()
      case '/':
        return this.passSlash(index)
      case '<':
        return this.passAngle(index)
      default:
        return false
    }
  }

  private passEnding(index: number): true {
    const owner = this.open.at(-1)
    if (owner === undefined) this.landmarks.ending?.(index, 0)
    else if (this.code[owner] === '{') this.landmarks.ending?.(index, owner + 1)
    return true
  }

  /** For the `;` or the end of a line at `index`. */
  private offerStatement(index: number): void {
    if (!this.landmarks.statement) return
    const start = nextToken(this.code, index + 1)
    if (this.isAt(CONTINUATION, start)) return
    if (this.code[index] === ';' || this.endsStatement(this.endBefore(index), start)) {
      this.landmarks.statement(index + 1)
    }
  }

  private endsStatement(end: number, next: number): boolean {
    const before = this.before(end)
    if (this.isAt(DECLARATION, next)) return !BEFORE_DECLARATION.test(before)
    if (before.endsWith('}')) return true
    // A comment may stand between `if` and its condition.
    if (before.endsWith(')') && /[\s/]$/.test(this.before(this.lastParenthesis))) return false
    return this.endsOperand(end) === true && !UNFINISHED.test(LAST_WORD.exec(before)?.[0] ?? '')
  }

  private passTemplateText(): boolean {
    const isClosed = this.skip(TEMPLATE_REST)
    if (this.code[this.at - 1] === '{') this.open.push(IN_TEMPLATE)
    return isClosed
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    const isFound = pattern.test(this.code)
    if (isFound) this.at = pattern.lastIndex
    return isFound
  }

  private isAt(pattern: RegExp, index: number): boolean {
    pattern.lastIndex = index
    return pattern.test(this.code)
  }

  private passSlash(index: number): boolean {
    if (this.skip(COMMENT_REST)) {
      this.beforeComments = this.endBefore(index)
      this.commentEnd = this.at
      return true
    }
    const isOperator = this.followsOperand(index)
    return isOperator || (isOperator === false && this.skip(REGEXP_REST))
  }

  private passAngle(index: number): boolean {
    const { code, language } = this
    if (language === 'ts' || code[index - 1] === '<') return true
    if (code.startsWith('<!--', index)) return false
    const isOperator = this.followsOperand(index)
    if (isOperator !== false) return !!isOperator
    if (this.isAt(TYPE_PARAMETERS, index)) return language === 'tsx'
    this.elements.push(new Element())
    this.at = index
    return this.passElement()
  }

  /** As far as the end of the innermost JSX, or the next code in it. */
  private passElement(): boolean {
    const element = this.elements.at(-1)!
    const end = element.pass(this.code, this.at)
    if (end === undefined) return false
    if (element.isClosed) this.elements.pop()
    else this.open.push(IN_ELEMENT)
    this.at = end
    return true
  }

  /** Where the token before `index` ends. */
  private endBefore(index: number): number {
    while (this.code.charCodeAt(index - 1) <= 32) index--
    return index <= this.commentEnd ? this.beforeComments : index
  }

  /** Whether only an operator can stand here, or undefined if that is not certain. */
  private followsOperand(index: number): boolean | undefined {
    const { code } = this
    const end = this.endBefore(index)
    const endsOperand = this.endsOperand(end)
    // After `let a`, a new line may begin a statement.
    const mayBeStatement = code[index + 1] !== ' ' && code.slice(end, index).includes('\n')
    return endsOperand && mayBeStatement ? undefined : endsOperand
  }

  private endsOperand(end: number): boolean | undefined {
    const last = this.code[end - 1] ?? ';'
    const pair = this.before(end, 2)
    if (last === ')') return !CONDITION_HEAD.test(this.before(this.lastParenthesis))
    if (last === '}') return this.endsBlock() ? false : undefined
    if (']\'"`'.includes(last)) return true
    // Each of these may stand before its operand or after it.
    if (pair === '++' || pair === '--') return this.followsOperand(end - 2) || undefined
    if (last === '!') return this.followsOperand(end - 1) === false ? false : undefined
    if ('([{,;:=?&|+-*%^~'.includes(last) || pair === '=>' || this.before(end, 3) === '...') {
      return false
    }
    const word = LAST_WORD.exec(this.before(end))?.[0].split('...').at(-1)
    return !word || EITHER.test(word) ? undefined : !BEFORE_OPERAND.test(word)
  }

  /** Whether the latest braces were surely those of a statement, and no value. */
  private endsBlock(): boolean {
    const head = this.before(this.lastBrace)
    if (/\) ?$/.test(head)) return CONDITION_HEAD.test(this.before(this.headOfLastBrace))
    return /[\s;}]else ?$/.test(head)
  }

  private before(index: number, length: number = 16): string {
    return this.code.slice(Math.max(index - length, 0), index)
  }
}
