// TypeScript has fixes for only some of the messages that name a spelling, so the messages are read.

/** What was typed comes first, unless after the name of a module. The type of a string has double quotes. */
const HINT = /^(?:'".*?"' has)?[^'\n]*'("?)(.+?)\1'.* Did you mean (?:to write )?'\1(.+?)\1'\?$/m

export interface Misspelling {
  readonly index: number
  readonly typed: string
  readonly meant: string
}

/** For a message at `start`. One about a string stands at the name that the string is given to. */
export function misspellingIn(
  code: string,
  start: number,
  message: string,
): Misspelling | undefined {
  const { 1: isString, 2: typed, 3: meant } = HINT.exec(message) ?? []
  if (!typed || !meant) return undefined
  if (!isString) return code.startsWith(typed, start) ? { index: start, typed, meant } : undefined
  const line = code.slice(start, code.indexOf('\n', start))
  const literal = [...line.matchAll(/(["'`])(.*?)\1/g)].find(([, , value]) => value === typed)
  return literal && { index: start + literal.index + 1, typed, meant }
}
