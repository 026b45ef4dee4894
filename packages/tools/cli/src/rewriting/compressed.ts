import { readFileSync } from 'node:fs'
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib'
import type { Report } from '@fnspec/core'
import { startOf } from '@fnspec/text'
import type { Tree } from './tree.ts'

type Codec = readonly [pack: (bytes: Buffer) => Buffer, unpack: (bytes: Buffer) => Buffer]

/** Node 20 has no Zstandard. */
const CODECS: Record<string, Codec | undefined> = {
  gz: [(bytes) => gzipSync(bytes, { level: 9 }), gunzipSync],
  br: [brotliCompressSync, brotliDecompressSync],
  zst: undefined,
}

/** A server would send such a copy in the place of the changed file. */
export function updateCompressed(
  candidates: ReadonlySet<string>,
  tree: Tree,
  report: Report,
): void {
  for (const [file, bytes] of Array.from(tree.changes)) {
    for (const [ending, codec] of Object.entries(CODECS)) {
      const copy = `${file}.${ending}`
      if (!candidates.has(copy)) continue
      if (codec && isCopy(copy, file, codec)) tree.changes.set(copy, codec[0](bytes))
      else report.add('stale-hash', startOf(copy), 'fnspec cannot make this compressed copy anew')
    }
  }
}

function isCopy(copy: string, file: string, [, unpack]: Codec): boolean {
  try {
    return unpack(readFileSync(copy)).equals(readFileSync(file))
  } catch {
    return false
  }
}
