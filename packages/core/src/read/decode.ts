import { startOf, type Source } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import { MAX_FILE_BYTES } from '../limits.ts'

const UTF_8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true })

/** The one place where bytes become text. It never guesses, and never yields a replacement character. */
export function decode(
  input: string | Uint8Array,
  file: Pick<Source, 'name' | 'format'>,
  report: Report,
): Source | undefined {
  const refuse = (encoding: string, before: string = ''): undefined => {
    const place = { source: { ...file, text: before }, offset: before.length }
    report.add('unsupported-encoding', place, encoding, file.format === 'table')
  }

  if (isTooLarge(input)) {
    report.add('file-too-large', startOf(file.name))
    return undefined
  }
  if (typeof input === 'string') return { ...file, text: input.replace(/^\uFEFF/, '') }

  const startsWith = (...bytes: number[]): boolean => bytes.every((byte, at) => input[at] === byte)
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    return refuse('a workbook, or another archive')
  }
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return refuse('UTF-32')
  const encoding = startsWith(0xff, 0xfe)
    ? 'utf-16le'
    : startsWith(0xfe, 0xff)
      ? 'utf-16be'
      : 'utf-8'
  if (encoding === 'utf-8' && (input[0] === 0 || input[1] === 0)) {
    return refuse('UTF-16 without a byte-order mark')
  }

  try {
    const decoder = encoding === 'utf-8' ? UTF_8 : new TextDecoder(encoding, { fatal: true })
    return { name: file.name, format: file.format, text: decoder.decode(input) }
  } catch {
    const before = new TextDecoder(encoding).decode(input).split('\uFFFD', 1)[0]
    return refuse(
      encoding === 'utf-8' ? 'a legacy code page, such as Windows-1252' : 'damaged UTF-16',
      before,
    )
  }
}

function isTooLarge(input: string | Uint8Array): boolean {
  if (input.length > MAX_FILE_BYTES) return true
  // A character takes at most three bytes per code unit, so most strings need no encoding.
  const mayBe = typeof input === 'string' && input.length * 3 > MAX_FILE_BYTES
  return mayBe && new TextEncoder().encode(input).length > MAX_FILE_BYTES
}
