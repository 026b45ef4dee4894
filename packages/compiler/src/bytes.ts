import { readFileSync, statSync } from 'node:fs'
import { MAX_FILE_BYTES } from '@fnspec/core'

/** Gives the contents of a file. An editor has some that are not saved. */
export type Read = (file: string) => string | Uint8Array

/** A file that is too large is not read: only its length is needed to refuse it. */
export function readBytes(file: string): Uint8Array {
  return statSync(file).size > MAX_FILE_BYTES
    ? new Uint8Array(MAX_FILE_BYTES + 1)
    : readFileSync(file)
}
