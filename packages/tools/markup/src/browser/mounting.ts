import { COLLECTOR, parseLine } from '@fnspec/recorder'
import type { Site } from '../mount/site.ts'
import type { Notice, Sample } from '../page/sample.ts'
import { Refusal } from '../refusal.ts'
import type { Browser } from './devtools.ts'
import { Tab } from './tab.ts'

/** A library keeps something of each element, which would slow a page down more and more. */
const PER_PAGE = 1500
const HANG_MS = 3000
const LOADING_MS = 60_000
const LOADED = `new Promise((resolve) => document.readyState === 'complete' ? resolve() : addEventListener('load', () => resolve()))`

/** Hears what happens while samples are mounted. They are named by their index. */
export interface Listener {
  starts(index: number): void
  /** `index` is absent for what the scripts report as they load. */
  reports(report: object, index: number | undefined): void
  threw(error: string): void
  /** It hung, or took the page away. */
  stopped(index: number): void
  /** All that the samples since the last such call have compiled is reported. */
  endsPage(): void
}

/** Mounts each sample. After one that stops its page, the rest go on in a new one. */
export async function mountAll(
  samples: readonly Sample[],
  browser: Browser,
  site: Site,
  listener: Listener,
): Promise<void> {
  let first = 0
  do {
    const watch = new Watch()
    let current: number | undefined
    const tab = await Tab.open(browser, site, (text) => {
      const report = (parseLine(text) ?? {}) as Notice | object
      if ('mounts' in report) {
        watch.renew()
        listener.starts((current = first + Number(report.mounts)))
      } else if ('threw' in report) listener.threw(site.shorten(`${report.threw}`))
      else listener.reports(report, current)
    })
    await load(tab, site)

    const batch = samples.slice(first, first + PER_PAGE)
    const running = tab.evaluate(
      `fnspec_page.run(JSON.parse(${JSON.stringify(JSON.stringify(batch))}))`,
    )
    const done = await watch.over(running.catch(asLoss), HANG_MS)
    const last = current ?? first
    // A page is taken away some time after it was asked for, so the sample that was cut off gets a page of its own.
    const isTriedAgain = done === 'lost' && last > first
    if (typeof done !== 'number' && !isTriedAgain) listener.stopped(last)
    first = typeof done === 'number' ? first + done : last + Number(!isTriedAgain)
    listener.endsPage()
    await tab.close()
  } while (first < samples.length)
}

async function load(tab: Tab, site: Site): Promise<void> {
  const start = `fnspec_page.start(${JSON.stringify(site.mountAddress)}, "${COLLECTOR}")`
  const loading = tab.evaluate(`${LOADED}.then(() => ${start})`).catch(asLoss)
  const faults = await new Watch().over(loading, LOADING_MS)
  site.throwIfFailed()
  if (!Array.isArray(faults)) {
    throw new Refusal('the scripts and the mount file did not finish loading.')
  }
  if (faults.length) {
    throw new Refusal(
      `the page could not start, so nothing was recorded.\n  ${site.shorten(faults.join('\n  '))}`,
    )
  }
}

function asLoss(error: unknown): 'lost' {
  if (error instanceof Refusal) throw error
  return 'lost'
}

/** Gives up on work that has shown no sign of life for a while. */
class Watch {
  private silentFor = 0

  renew(): void {
    this.silentFor = 0
  }

  /** Silence is counted in steps, so that time in which this process was busy is not held against the page. */
  over<Result>(work: Promise<Result>, mostMs: number): Promise<Result | 'hung'> {
    const step = 100
    let timer: NodeJS.Timeout
    const hanging = new Promise<'hung'>((resolve) => {
      timer = setInterval(() => (this.silentFor += step) >= mostMs && resolve('hung'), step)
    })
    return Promise.race([work, hanging]).finally(() => clearInterval(timer))
  }
}
