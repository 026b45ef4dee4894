// Only a table with open strings takes this along.
import { ESCAPE, decodeEscape } from '@fnspec/whitespace'
import type { Table } from './find.ts'
import { keyWithout } from './shape.ts'
import type { Token } from './tokens.ts'

/** Not the old octal ones, which are errors in strict code and in templates. */
const SURE_ESCAPE =
  /\\(?:u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|0(?!\d)|[^\dux])/g
/** Compiled code is strict, and can't read these of a function. */
const SLOPPY_KEY = /^(?:caller|callee|arguments)$/

/** `choices` has, by the key of a shape without any strings, the lists of tokens that entries leave open. */
export function openStrings(choices: Record<string, number[][]>): Table['open'] {
  return (shape) =>
    (choices[keyWithout(shape)] ?? []).flatMap((open) => {
      const values = open.map((index) => stringAt(shape.tokens, index))
      return values.includes(undefined) ? [] : [[keyWithout(shape, open), values] as const]
    })
}

/** The value of a string, or of a piece of a template. Nothing if a variable can't stand for it. */
export function stringAt(tokens: readonly Token[], index: number): string | undefined {
  const { text } = tokens[index]!
  const raw = text.slice(1, text.endsWith('{') ? -2 : -1).replace(/\r\n?/g, '\n')
  if ((/^["']/.test(text) ? /[\\\n]/ : /\\/).test(raw.replace(SURE_ESCAPE, ''))) return undefined
  const value = raw.replace(ESCAPE, decodeEscape)
  return tokens[index - 1]?.text === '[' && SLOPPY_KEY.test(value) ? undefined : value
}
