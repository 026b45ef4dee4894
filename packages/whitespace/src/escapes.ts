/** One backslash escape of a JavaScript or JSON string, line continuations included. */
export const ESCAPE: RegExp = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])/g

export function decodeEscape(escape: string): string {
  const marker = escape.charAt(1)
  if (escape.length > 3) return String.fromCodePoint(parseInt(escape.replace(/[\\ux{}]/g, ''), 16))
  if ('\n\r\u2028\u2029'.includes(marker)) return ''
  return '\n\t\r\b\f\v\0'['ntrbfv0'.indexOf(marker)] ?? marker
}
