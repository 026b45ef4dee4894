import { createHash, hash } from 'node:crypto'

export function sha256Hex(text: string): string {
  return hash('sha256', text)
}

export function createSha256(): { update(text: string): unknown; digest(): Uint8Array } {
  return createHash('sha256')
}
