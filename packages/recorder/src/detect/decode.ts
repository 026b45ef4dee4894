import { isUtf8 } from 'node:buffer'

/** `encode` gives every byte back that an edit did not touch, whatever the encoding is. */
export function decodeScript(bytes: Buffer): { text: string; encode(text: string): Buffer } {
  const isWide = bytes[0] === 0xff && bytes[1] === 0xfe
  const encoding = isWide ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1'
  const whole = bytes.toString(encoding)
  const bom = whole[0] === '\uFEFF' ? whole[0] : ''
  return { text: whole.slice(bom.length), encode: (text) => Buffer.from(bom + text, encoding) }
}
