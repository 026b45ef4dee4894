/** One backslash escape of a JavaScript or JSON string, line continuations included. */
export const ESCAPE: RegExp = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])/g

export function decodeEscape(escape: string): string {
  const marker = escape.charAt(1)
  if (escape.length > 3) return String.fromCodePoint(parseInt(escape.replace(/[\\ux{}]/g, ''), 16))
  if ('\n\r\u2028\u2029'.includes(marker)) return ''
  return '\n\t\r\b\f\v\0'['ntrbfv0'.indexOf(marker)] ?? marker
}

/** A backslash with what it escapes, in a template that is tagged `js`. */
export const JS_ESCAPE: RegExp = /\\(?:\$\{|[\\`])?/g

/** Only the two that a template can't do without lose their backslash. */
export function decodeJsEscape(escape: string): string {
  return escape === '\\`' || escape === '\\${' ? escape.slice(1) : escape
}
