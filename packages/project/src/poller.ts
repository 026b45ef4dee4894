import { isInstalled } from './packages.ts'
import { isFile, realPathOf, stampOf } from './trail.ts'

/** Watches paths by looking at them, for all that a host's watcher can't do. It keeps no process alive. */
export class Poller {
  private readonly stamps = new Map<string, string>()
  private timer: NodeJS.Timeout | undefined

  constructor(
    private readonly onChange: (file: string) => void,
    private readonly intervalMs: number = 250,
  ) {}

  /** `stamp` is how the file stood when it was read. An empty one counts as a change. */
  follow(file: string, stamp?: string): void {
    if (!this.stamps.has(file) || stamp === '') this.stamps.set(file, stamp ?? stampOf(file))
    this.timer ??= setInterval(this.poll, this.intervalMs).unref()
  }

  follows(file: string): boolean {
    return this.stamps.has(file)
  }

  /** Follows the files that event-based watchers lose, and tells whether there were any. */
  add(files: readonly string[]): boolean {
    const needy = files.filter(
      (file) => isInstalled(file) || !isFile(file) || realPathOf(file) !== file,
    )
    for (const file of needy) this.follow(file)
    return needy.length > 0
  }

  readonly poll = (): void => {
    for (const [file, before] of this.stamps) {
      const stamp = stampOf(file)
      if (stamp === before) continue
      this.stamps.set(file, stamp)
      this.onChange(file)
    }
  }

  close(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.stamps.clear()
  }
}
