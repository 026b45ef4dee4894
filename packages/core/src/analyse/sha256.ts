import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

/** For browsers, whose own digest is asynchronous. */
export function sha256Hex(text: string): string {
  return bytesToHex(sha256(text))
}

export function createSha256(): { update(text: string): unknown; digest(): Uint8Array } {
  return sha256.create()
}
