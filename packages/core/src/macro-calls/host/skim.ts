import type { Range } from '@fnspec/text'

/** All up to the next character that could open or close something, past whole strings and comments. */
const GAP = /(?:[^{}()`/<'"]+|'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\/)*/y
const TEMPLATE_TEXT = /(?:\\[^]|[^`\\$]|\$(?!\{))*(?:`|\$\{)/y
const REGEXP_REST = /(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y
/** On the line of the brace, since the line above may end in a comment. */
const FUNCTION_HEAD = /(?:\)|=>|\) ?:[\w$.<>[\]|, ]*[\w$>\]]) ?$/
const KEYWORD =
  /\b(?:await|case|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/
const CONDITION_HEAD = /\b(?:if|while|for|await|with)\s*$/
const IN_TEMPLATE = -1
/** On a string of some millions of characters, these patterns would run out of stack. */
const LONGEST_MODULE = 1_000_000

/**
 * Finds the insides of a module's top-level functions and blocks, at a fraction of the cost of parsing
 * them. It never guesses: at JSX, or at a slash that could be read two ways, it gives what it has so far.
 */
export function topLevelBodies(code: string): Range[] {
  const bodies: Range[] = []
  if (code.length > LONGEST_MODULE) return bodies
  const open: number[] = []
  let lastParenthesis = 0
  const before = (index: number): string => code.slice(Math.max(index - 60, 0), index)
  let at = code.startsWith('#!') ? Math.max(code.indexOf('\n'), 0) : 0

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at
    const isFound = pattern.test(code)
    at = pattern.lastIndex
    return isFound
  }

  /** Whether an operator must follow what ends here, or undefined if that is not certain. */
  function endsOperand(index: number): boolean | undefined {
    const text = before(index).trimEnd()
    // What ends the line above may be a comment.
    if (before(index).includes('\n', text.length)) return undefined
    if (text.endsWith(')')) return !CONDITION_HEAD.test(before(lastParenthesis))
    if (/[\s;{}]return$/.test(text)) return false
    if (/[\w$\]]$/.test(text)) return KEYWORD.test(text) ? undefined : true
    return /(?:[(,=:[&|?]|=>)$/.test(text) ? false : undefined
  }

  while (skip(GAP) && at < code.length) {
    const index = at++
    const token = code[index]
    if (token === '(' || token === '{') open.push(index)
    else if (token === ')') lastParenthesis = open.pop() ?? 0
    else if (token === '`' || (token === '}' && open.at(-1) === IN_TEMPLATE)) {
      if (token === '}') open.pop()
      if (!skip(TEMPLATE_TEXT)) break
      if (code[at - 1] === '{') open.push(IN_TEMPLATE)
    } else if (token === '}') {
      const start = open.pop() ?? 0
      if (!open.length && FUNCTION_HEAD.test(before(start))) {
        bodies.push({ start: start + 1, end: index })
      }
    } else if (token === '/' || token === '<') {
      const isOperator = (token === '<' && code[index - 1] === '<') || endsOperand(index)
      if (!isOperator && (isOperator === undefined || token === '<' || !skip(REGEXP_REST))) break
    } else break
  }
  return bodies
}
