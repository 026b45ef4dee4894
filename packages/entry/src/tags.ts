import {
  ESCAPE,
  applyCuts,
  decodeEscape,
  dedentCuts,
  singleLineCuts,
  type Layout,
} from '@fnspec/whitespace'

/** Removes the common indentation, and a blank first and last line. Values are left as they are. */
export function dedent(text: TemplateStringsArray | string, ...values: unknown[]): string {
  return layOut(dedentCuts, text, values)
}

/** Turns each line break, with the white space around it, into one space, and trims. */
export function singleLine(text: TemplateStringsArray | string, ...values: unknown[]): string {
  return layOut(singleLineCuts, text, values)
}

function layOut(layout: Layout, text: TemplateStringsArray | string, values: unknown[]): string {
  if (typeof text === 'string') return applyCuts(text, layout([text], false)[0]!)
  if (text.some((part) => part === undefined)) {
    throw new SyntaxError('This template has an invalid escape.')
  }

  // Escapes are decoded last, so that a written `\n` or `\t` is never taken for layout.
  return layout(text.raw, true)
    .map((cuts, index) => applyCuts(text.raw[index]!, cuts).replace(ESCAPE, decodeEscape))
    .reduce((result, part, index) => `${result}${values[index - 1]}${part}`)
}
