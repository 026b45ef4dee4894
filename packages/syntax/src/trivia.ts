export const TRIVIA: RegExp = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y

/** Where the next token begins, past white space and comments. */
export function nextToken(code: string, from: number): number {
  TRIVIA.lastIndex = from
  return from + TRIVIA.exec(code)![0].length
}

/** The end of the closing parentheses that follow `from`, which a node's range leaves out. */
export function afterParentheses(code: string, from: number, bracket: string = ')'): number {
  while (code[nextToken(code, from)] === bracket) from = nextToken(code, from) + 1
  return from
}
