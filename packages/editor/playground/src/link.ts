// The work travels in the fragment of the address, which a browser sends to no server.

import type { Work } from './work.ts'

const PREFIX = '#v1='
/** A short link can unpack to gigabytes. */
const MOST_CHARACTERS = 4_000_000
/** Firefox takes no longer address. */
const LONGEST_FRAGMENT = 1_000_000

export function isLink(fragment: string): boolean {
  return fragment.length > '#'.length
}

/** Gives nothing for a work that is too long for a link. */
export async function fragmentOf(work: Work): Promise<string | undefined> {
  const json = JSON.stringify(work)
  if (json.length > MOST_CHARACTERS) return undefined
  const packed = new Blob([json]).stream().pipeThrough(new CompressionStream('deflate-raw'))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  if (base64.length > LONGEST_FRAGMENT) return undefined
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** Gives nothing for a link that is damaged, or too large. */
export async function workIn(fragment: string): Promise<Work | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
    const reader = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))])
      .stream()
      .pipeThrough(new DecompressionStream('deflate-raw'))
      .pipeThrough(new TextDecoderStream())
      .getReader()
    let json = ''
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      json += chunk.value
      if (json.length > MOST_CHARACTERS) return void (await reader.cancel())
    }
    const { spec, files, callee, args } = JSON.parse(json) as Work
    const texts = [spec, callee, args, ...files.flatMap(([name, text]) => [name, text])]
    return texts.every((text) => typeof text === 'string')
      ? { spec, files, callee, args }
      : undefined
  } catch {
    return undefined
  }
}
