import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { PLUGIN_STARTED, REPORTS_EXPECTED, announceBrowserRun, stampOf } from '@fnspec/project'
import { keyOf } from '../shipped/call.ts'
import { toolNames } from './attribute.ts'
import { runWatched, withLogFolder } from './command.ts'
import { openInbox } from './inbox.ts'
import { linesOf, parseLine, readLogs } from './logs.ts'
import { isCall, isStray } from './reports.ts'
import type { Capture, Observer } from './sighting.ts'

/** Of one run. A recording has to stay below the size that a spec file may have. */
export const BOUNDS = { bytesPerCall: 4 * 2 ** 20, bytes: 32 * 2 ** 20, calls: 20_000 } as const

const GRACE_MS = 3000
/** For requests that a closing page or a service worker could not wait for. */
const STRAGGLERS_MS = 250
/** For those among them that were announced. */
const AWAITED_MS = 3000
const POLL_MS = 500

/** Runs a command, and gives each call as it arrives from the code that the command's plugins bundled. */
export function captureInBrowser(
  command: readonly string[],
  out: string,
  only: readonly string[],
  observer: Observer,
): Promise<Capture> {
  return withLogFolder(async (directory) => {
    const seen = new Set<string>()
    const awaited = new Set<unknown>()
    const arrived = new Set<unknown>()
    let bytes = 0
    let hasOverflowed = false

    function receive(text: string | undefined): void {
      if (text !== undefined && seen.has(text)) return
      const size = text === undefined ? Infinity : Buffer.byteLength(text)
      if (size > BOUNDS.bytesPerCall || bytes + size > BOUNDS.bytes || seen.size === BOUNDS.calls) {
        hasOverflowed = true
        return
      }
      seen.add(text!)
      bytes += size
      const report = parseLine(text!) ?? {}
      if ('awaits' in report) awaited.add(report.awaits)
      else if (isStray(report)) observer.addStray(report)
      else if (isCall(report)) {
        arrived.add(keyOf(report))
        if (only.length ? only.includes(report.package) : !isTool(report.package)) {
          observer.add(report)
        } else if (!only.length) observer.addOfTool(report)
      }
    }
    const isAnyAwaited = (): boolean => [...awaited].some((key) => !arrived.has(key))

    // A tool has started before any of its code reaches a page, so one look for each package will do.
    const verdicts = new Map<string, boolean>()
    function isTool(name: string): boolean {
      if (!verdicts.has(name)) verdicts.set(name, toolNames(readLogs(directory)).has(name))
      return verdicts.get(name)!
    }

    const stamps = new Map<string, string>()
    function readFromServers(): void {
      for (const name of readdirSync(directory).filter((one) => one.startsWith('reported-'))) {
        const file = join(directory, name)
        const stamp = stampOf(file)
        if (stamps.get(file) !== stamp) linesOf(file).forEach(receive)
        stamps.set(file, stamp)
      }
    }

    const inbox = await openInbox(BOUNDS.bytesPerCall, receive)
    const polling = setInterval(readFromServers, POLL_MS)
    try {
      const isForProduction = process.env.NODE_ENV !== 'development'
      announceBrowserRun({ directory, url: inbox.url, out, only, isForProduction })
      const exit = await runWatched(command, directory, GRACE_MS)
      await delay(STRAGGLERS_MS)
      for (let waited = 0; isAnyAwaited() && waited < AWAITED_MS; waited += STRAGGLERS_MS) {
        await delay(STRAGGLERS_MS)
      }
      readFromServers()
      return {
        ...exit,
        hasOverflowed,
        hasLosses: !hasOverflowed && isAnyAwaited(),
        wasWatched: existsSync(join(directory, PLUGIN_STARTED)),
        isUnheard: !seen.size && !hasOverflowed && existsSync(join(directory, REPORTS_EXPECTED)),
      }
    } finally {
      clearInterval(polling)
      inbox.close()
    }
  })
}
