import { createHash } from 'node:crypto'

/** As `integrity` and policies spell them, also with JSON's `\/`, and as a whole string in a service worker's list. */
export const DIGEST: RegExp =
  /sha(?:256|384|512)-(?:[A-Za-z\d+]|\\?\/){43,86}={0,2}|(?<=["'])(?:[\da-f]{64}|[\da-f]{40}|[\da-f]{32})(?=\\?["'])/g

/** In each of those forms, in a fixed order. */
export function digestsOf(bytes: Uint8Array): string[] {
  const hash = (algorithm: string): Buffer => createHash(algorithm).update(bytes).digest()
  const padded = ['sha256', 'sha384', 'sha512'].map(
    (one) => `${one}-${hash(one).toString('base64')}`,
  )
  return [
    ...padded,
    ...padded.map((digest) => digest.replace(/=+$/, '')),
    ...['md5', 'sha1', 'sha256'].map((one) => hash(one).toString('hex')),
  ]
}
