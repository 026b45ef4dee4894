import { tokenize } from './tokens.ts'

/** One request for code. */
export interface Call {
  /** The name of one of the four function constructors, or `eval`. */
  readonly kind: string
  readonly parameters: string
  readonly body: string
}

/** Libraries number or locate their output in this comment, which differs from run to run. */
export const SOURCE_URL: RegExp = /^\s*\/\/[#@] sourceURL=.*\n|\n\/\/[#@] sourceURL=[^\n`]*\s*$/g

/** The call that a constructor's arguments, or the one argument of `eval`, stand for. */
export function callOf(kind: string, texts: readonly string[]): Call {
  const body = texts[texts.length - 1] ?? ''
  return {
    kind,
    parameters: texts.slice(0, -1).join(','),
    body: body.includes('sourceURL') ? body.replace(SOURCE_URL, '') : body,
  }
}

/** The source of the function that a call of a constructor makes. */
export function textOf({ kind, parameters, body }: Call): string {
  return `${kind.includes('Async') ? 'async ' : ''}function${kind.includes('Generator') ? '*' : ''} anonymous(${parameters}\n) {\n${body}\n}`
}

/** A short key for the exact text of a call. Recordings name their entries with it. */
export function keyOf({ kind, parameters, body }: Call): string {
  const text = `${kind}(${parameters}\n)${body}`
  let first = 0x811c9dc5
  let second = text.length
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    first = Math.imul(first ^ unit, 0x01000193)
    second = Math.imul(second ^ unit, 0x5bd1e995)
    second ^= second >>> 15
  }
  return [first, second].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('')
}

/**
 * The call of `Function` that gives the same as `eval('(function (a) { ... })')`. A library may use either,
 * depending on whether the browser has Trusted Types, and one recording has to serve both.
 */
export function asFunctionCall(script: string): Call | undefined {
  const [, parameters = '', body] =
    /^\(function\s*\(([\w$,\s]*)\)\s*\{([^]*)\}\)$/.exec(script) ?? []
  // A comment on the last line would have hidden the closing brackets.
  const isClosed =
    body !== undefined && (tokenize(script)?.pop()!.end ?? script.length) === script.length
  return isClosed ? { kind: 'Function', parameters, body } : undefined
}

/** The function that gives the value of an expression that was passed to `eval`. */
export function asExpressionCall(script: string): Call {
  return { kind: 'eval', parameters: '', body: `return (${script.trim().replace(/;$/, '')}\n)` }
}
