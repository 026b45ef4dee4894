import {
  ESCAPE,
  JS_ESCAPE,
  applyCuts,
  decodeEscape,
  decodeJsEscape,
  dedentCuts,
  singleLineCuts,
  type Cutter,
} from '@fnspec/whitespace'

/** Removes the common indentation, and a blank first and last line. Values are left as they are. */
export function dedent(text: TemplateStringsArray | string, ...values: unknown[]): string {
  return layOut(dedentCuts, text, values)
}

/** For code: like `dedent`, but a backslash stays as typed, unless it escapes a backtick or `${`. */
export function js(text: TemplateStringsArray | string, ...values: unknown[]): string {
  if (typeof text === 'string') return dedent(text)
  const parts = dedentCuts(text.raw, false).map((cuts, index) =>
    applyCuts(text.raw[index]!, cuts).replace(JS_ESCAPE, decodeJsEscape),
  )
  return interleave(parts, values)
}

/** Turns each line break, with the white space around it, into one space, and trims. */
export function singleLine(text: TemplateStringsArray | string, ...values: unknown[]): string {
  return layOut(singleLineCuts, text, values)
}

function layOut(layout: Cutter, text: TemplateStringsArray | string, values: unknown[]): string {
  if (typeof text === 'string') return applyCuts(text, layout([text], false)[0]!)
  if (text.some((part) => part === undefined)) {
    throw new SyntaxError('This template has an invalid escape.')
  }

  // Escapes are decoded last, so that a written `\n` or `\t` is never taken for layout.
  const parts = layout(text.raw, true).map((cuts, index) =>
    applyCuts(text.raw[index]!, cuts).replace(ESCAPE, decodeEscape),
  )
  return interleave(parts, values)
}

function interleave(parts: readonly string[], values: readonly unknown[]): string {
  return parts.reduce((result, part, index) => `${result}${values[index - 1]}${part}`)
}
