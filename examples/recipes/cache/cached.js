import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Calls `fn`, unless `folder` holds the result of the same code on the same arguments. */
export function cached(folder, fn, ...args) {
  const key = createHash('sha256')
    .update(JSON.stringify([fn.hash, args]))
    .digest('hex')
  const file = join(folder, `${key}.json`)
  const isHit = existsSync(file)
  if (!isHit) writeFileSync(file, JSON.stringify(fn(...args)))
  return { isHit, value: JSON.parse(readFileSync(file, 'utf8')) }
}
