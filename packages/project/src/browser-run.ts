import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** What `fnspec record --browser` tells the plugins that its command starts. */
export interface BrowserRun {
  /** A folder that only this user can read, and that lasts as long as the run. */
  readonly directory: string
  /** Where calls are sent. It holds the run's secret. */
  readonly url: string
  /** The recording that will be written. */
  readonly out: string
  /** The packages that report their calls, if not all. */
  readonly only: readonly string[]
  /** Packages that make code act as they will in production. */
  readonly isForProduction: boolean
}

const RUN_FILE = 'browser.json'

/** Node takes any word for a condition, which makes that the one place in NODE_OPTIONS for a folder. */
export function conditionFor(directory: string): string {
  return `--conditions=fnspec-record-to-${Buffer.from(directory).toString('hex')}`
}

/** The folder of the `fnspec record` that started this process, if one did. */
export function recordDirectory(): string | undefined {
  const named = /fnspec-record-to-([\da-f]+)/.exec(process.env.NODE_OPTIONS ?? '')?.[1]
  return named && Buffer.from(named, 'hex').toString()
}

export function announceBrowserRun(run: BrowserRun): void {
  writeFileSync(join(run.directory, RUN_FILE), JSON.stringify(run))
}

export function currentBrowserRun(): BrowserRun | undefined {
  const directory = recordDirectory()
  if (!directory) return undefined
  try {
    return JSON.parse(readFileSync(join(directory, RUN_FILE), 'utf8')) as BrowserRun
  } catch {
    // The run records Node's calls, or it is over.
    return undefined
  }
}

/** Lets `record` know that its command did start a plugin. */
export const PLUGIN_STARTED = 'plugin-started'

/** Lets it know that some code was bundled whose calls only a run can tell. */
export const REPORTS_EXPECTED = 'reports-expected'

export function expectReports({ directory }: BrowserRun): void {
  writeFileSync(join(directory, REPORTS_EXPECTED), '')
}

export function joinBrowserRun(): BrowserRun | undefined {
  const run = currentBrowserRun()
  if (run) writeFileSync(join(run.directory, PLUGIN_STARTED), '')
  return run
}
