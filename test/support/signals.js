import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { vi } from 'vitest'

const PATIENCE_MS = [1000, 2000, 4000, 8000, 16_000]

/**
 * Makes a change, and waits for `check` to pass. A watcher misses what happens while it sets itself up
 * after a build, and doesn't say when it is done. So if nothing comes of it, the same change is made again.
 */
export async function changeUntil(change, check) {
  for (const timeout of PATIENCE_MS) {
    change()
    try {
      return await vi.waitFor(check, { timeout, interval: 50 })
    } catch (error) {
      if (timeout === PATIENCE_MS.at(-1)) throw error
    }
  }
}

/** Waits until the clock that stamps files has passed this moment, for the caches that go by it. */
export async function nextFileTime(project) {
  const [probe, now] = [join(project.root, '../clock'), Date.now()]
  do {
    await setImmediate()
    writeFileSync(probe, 'tick')
  } while (Math.floor(statSync(probe).mtimeMs) <= now)
}
