import { isInstalled } from './packages.ts'
import { isFile, realPathOf, stampOf } from './trail.ts'

const INTERVAL_MS = 250

/**
 * Watches the paths that event-based watchers lose: those that are missing, lead through a link or lie
 * in `node_modules`. It doesn't keep the process alive.
 */
export class Poller {
  private readonly stamps = new Map<string, string>()
  private readonly onChange: (file: string) => void
  private timer: NodeJS.Timeout | undefined

  constructor(onChange: (file: string) => void) {
    this.onChange = onChange
  }

  /** Takes those of the files that need it, and tells whether there were any. */
  add(files: readonly string[]): boolean {
    const needy = files.filter(
      (file) => isInstalled(file) || !isFile(file) || realPathOf(file) !== file,
    )
    for (const file of needy) if (!this.stamps.has(file)) this.stamps.set(file, stampOf(file))
    if (needy.length) this.timer ??= setInterval(() => this.poll(), INTERVAL_MS).unref()
    return needy.length > 0
  }

  close(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.stamps.clear()
  }

  private poll(): void {
    for (const [file, before] of this.stamps) {
      const stamp = stampOf(file)
      if (stamp === before) continue
      this.stamps.set(file, stamp)
      this.onChange(file)
    }
  }
}
