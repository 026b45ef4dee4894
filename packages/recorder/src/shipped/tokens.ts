export interface Token {
  readonly text: string
  readonly start: number
  readonly end: number
  /** A `name` is any word that doesn't follow a dot. A `number` takes in the minus sign before it. */
  readonly type: 'name' | 'number' | 'pattern' | 'other'
  readonly isAfterBreak: boolean
  /** What came before it suggests that an operand starts here, not an operator. */
  readonly startsOperand: boolean
  /** Its place among the `slots` of its shape, if it has one. */
  slot?: number
}

const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\//y
// HTML's comment signs are not spelt out, since they would upset a page that holds this code inline.
const UNREADABLE = /\/\*|<!-{2}/y
const HTML_COMMENT_END = /-{2}>/y
const NUMBER = /0[xob]\w*|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]\d)?[\w$]*/iy
const WORD = /[^\s\0-"%-/:-@[-^`{-\x7f]+/y
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'/y
const TEMPLATE = /.[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y
const PATTERN = /\/(?:[^\\/[]|\\.|\[(?:[^\]\\]|\\.)*\])+\/[\w$]*/y
const SIGN =
  /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[^"'\\]/y
const BEFORE_OPERAND =
  /^(?:return|typeof|case|in|of|instanceof|void|delete|throw|else|do|yield|await)$/

/**
 * Splits code into tokens, or gives nothing if it is malformed or uses a rarity such as an HTML comment.
 * Only a parser can tell a pattern from a division, so this guesses, and the build checks each guess.
 */
export function tokenize(code: string, offset: number = 0): Token[] | undefined {
  const tokens: Token[] = []
  /** For each open brace, whether it belongs to a template. */
  const braces: boolean[] = []
  let at = 0
  let isAfterBreak = false
  let startsOperand = true
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at
    return pattern.exec(code)?.[0]
  }

  while (at < code.length) {
    let text = read(TRIVIA)
    if (text) {
      isAfterBreak ||= /[\n\r\u2028\u2029]/.test(text)
      at += text.length
      continue
    }
    const previous = tokens[tokens.length - 1]
    const first = code[at]
    const isLineStart = isAfterBreak || !previous
    if (read(UNREADABLE) || (isLineStart && read(HTML_COMMENT_END))) return undefined

    let type: Token['type'] = 'other'
    let opensOperand = false
    if ((text = read(NUMBER))) {
      // Old octals, separators and big integers stay as they are spelt.
      if (!/^0\d/.test(text) && Number(text) >= 0) type = 'number'
    } else if ((text = read(WORD))) {
      if (!/^\??\.$/.test(previous?.text ?? '')) {
        type = 'name'
        opensOperand = BEFORE_OPERAND.test(text)
      }
    } else if (first === '`' || (first === '}' && braces.pop())) {
      text = read(TEMPLATE)
      if (text?.endsWith('{')) braces.push((opensOperand = true))
    } else if (first === '/' && startsOperand) {
      type = 'pattern'
      text = read(PATTERN)
    } else if (!(text = read(STRING)) && (text = read(SIGN))) {
      if (text === '{') braces.push(false)
      opensOperand = !/^(?:[)\]}]|\+\+|--)$/.test(text)
    }
    if (!text) return undefined

    const start = offset + at
    const end = start + text.length
    at += text.length
    if (type === 'number' && previous?.text === '-' && previous.startsOperand) {
      tokens[tokens.length - 1] = { ...previous, text: `-${text}`, end, type }
    } else tokens.push({ text, start, end, type, isAfterBreak, startsOperand })
    isAfterBreak = false
    startsOperand = opensOperand
  }
  return tokens
}
