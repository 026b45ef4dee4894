import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import type { Outcome } from '@fnspec/compiler'
import { Poller, realPathOf } from '@fnspec/project'

const LONG_AGO = new Date(2000, 0)

/**
 * A bundler's watcher can only be given files, and misses a path that appears or a link that moves. So
 * those are polled, and a change to one rewrites a file that the watcher does see.
 */
export class WatchSignal {
  private readonly poller = new Poller(() => this.raise())
  private file: string | undefined

  /** The file to watch besides those of the outcome, if they need one. */
  fileFor({ dependencies, missing, folders }: Outcome): string | undefined {
    if (!this.poller.add([...dependencies, ...missing, ...folders])) return undefined
    if (!this.file) {
      this.file = join(realPathOf(mkdtempSync(join(tmpdir(), 'fnspec-watch-'))), 'changed')
      writeFileSync(this.file, '')
      // A file that is newer than the build would make webpack build again.
      utimesSync(this.file, LONG_AGO, LONG_AGO)
      process.once('exit', this.close)
    }
    return this.file
  }

  readonly close = (): void => {
    this.poller.close()
    process.off('exit', this.close)
    if (this.file) rmSync(dirname(this.file), { recursive: true, force: true })
    this.file = undefined
  }

  private raise(): void {
    // The system may have tidied its temporary folder during a long watch.
    mkdirSync(dirname(this.file!), { recursive: true })
    writeFileSync(this.file!, String(Date.now()))
  }
}
