import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Driver } from '@fnspec/compiler'
import { reasonOf, type BrowserRun } from '@fnspec/project'
import { decodeScript, withLogFolder, type Observer } from '@fnspec/recorder'
import { startOf } from '@fnspec/text'
import { Browser } from './browser/devtools.ts'
import { findBrowser } from './browser/find.ts'
import { mountAll } from './browser/mounting.ts'
import { reportGaps } from './judge/gaps.ts'
import { Ledger } from './judge/ledger.ts'
import { prepareMount } from './mount/entry.ts'
import { ORIGIN, Site } from './mount/site.ts'
import type { Hole } from './read/pieces.ts'
import { Trials } from './read/samples.ts'
import { readElements } from './read/template.ts'
import { dialectOf, type Delimiters } from './server/dialects.ts'

/** Its paths are absolute. */
export interface MarkupSettings {
  readonly templates: readonly string[]
  readonly delimiters: readonly Delimiters[]
  readonly mount: string
  readonly scripts: readonly string[]
  readonly out: string
  readonly only: readonly string[]
  onProgress(verb: 'Reading' | 'Mounting', done: number, total: number): void
}

export interface MarkupResult {
  /** Of the calls that the elements caused. */
  readonly callCount: number
  /** The first that the mount file threw. */
  readonly firstError: string | undefined
  /** The number of places that are not covered, and that a comment accepts. */
  readonly allowedCount: number
  /** What the server writes here is taken for a number, on no other ground than its place. */
  readonly guesses: readonly Hole[]
}

/** Gives `observer` the calls, and the driver's report the places that are not covered. Nothing after an error. */
export async function recordMarkup(
  settings: MarkupSettings,
  observer: Observer,
  driver: Driver,
): Promise<MarkupResult | undefined> {
  const { mount, scripts, out, only, onProgress } = settings
  const program = findBrowser()
  const trials = readAll(settings, driver)
  const list = trials.list()
  const ledger = new Ledger(list, trials.pieces, only, observer, (done) =>
    onProgress('Mounting', done, list.length),
  )

  await withLogFolder(async (directory) => {
    const run: BrowserRun = { directory, url: ORIGIN, out, only, isForProduction: true }
    const entry = await prepareMount(mount, run, driver.report)
    if (!entry || driver.report.errorCount) return
    const browser = new Browser(program, join(directory, 'profile'))
    try {
      const samples = list.map(({ sample }) => sample)
      await mountAll(samples, browser, new Site(scripts, entry, run, driver), ledger)
    } finally {
      await browser.close()
    }
  })
  if (driver.report.errorCount) return undefined
  const allowedCount = reportGaps(ledger.conclude(), driver.report)
  const { callCount, firstError, guesses } = ledger
  return { callCount, firstError, allowedCount, guesses }
}

function readAll(
  { templates, delimiters, onProgress }: MarkupSettings,
  { report }: Driver,
): Trials {
  const trials = new Trials()
  for (const [index, name] of templates.entries()) {
    onProgress('Reading', index, templates.length)
    let bytes: Buffer
    try {
      bytes = readFileSync(name)
    } catch (error) {
      report.add('unreadable-file', startOf(name), name, reasonOf(error))
      continue
    }
    const source = { name, text: decodeScript(bytes).text }
    trials.addTemplate(source, readElements(source, dialectOf(name, delimiters)))
  }
  return trials
}
