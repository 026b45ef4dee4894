import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { Driver } from '@fnspec/compiler'
import type { Report } from '@fnspec/core'
import { reasonOf, whileLocked, writeAll } from '@fnspec/project'
import {
  BOUNDS,
  captureInBrowser,
  captureInNode,
  mergeRecording,
  readRecording,
  type Capture,
  type Changes,
  type Entry,
  type Recording,
  type Sighting,
} from '@fnspec/recorder'
import { startOf } from '@fnspec/text'
import {
  FINDINGS,
  OK,
  UsageError,
  isFailure,
  refusalOf,
  type Arguments,
  type Command,
} from '../command.ts'
import { Observations } from '../recording/observations.ts'
import { count, printDiagnostics, shortPath } from '../terminal.ts'

const FILTERED = 'If it runs through a tool that filters the environment, let NODE_OPTIONS pass.'
const MIB = 2 ** 20
const OVERFLOWED = `some calls were refused, so this run is incomplete. A call may have ${BOUNDS.bytesPerCall / MIB} MiB, and a run ${BOUNDS.bytes / MIB} MiB in ${count(BOUNDS.calls, 'call')}.`

const LOST =
  'the reports of some calls were lost, so this run is incomplete. A process could not write to the folder for temporary files, or a page or a worker ended too soon.'

export const record: Command = {
  usage: '--out FILE -- COMMAND...',
  about: 'Run a command, and save what its libraries pass to `Function` as a spec file',
  flags: {
    out: {
      value: 'FILE',
      about: 'The recording, such as vendor.fnspec.json. New calls are merged in',
    },
    browser: { about: 'Record in the pages and workers that the command builds. Ctrl-C saves' },
    only: { value: 'PACKAGES', isList: true, about: 'Record just these packages' },
    prune: { about: 'Also drop the entries that this run did not use' },
    check: { about: 'Write nothing, and exit with 1 if the file lacks a call' },
  },
  literalAfter: 1,

  async run(args) {
    const out = args.value('out')
    if (out === undefined || !out.endsWith('.fnspec.json')) {
      throw new UsageError('--out needs a file whose name ends in .fnspec.json.')
    }
    if (!args.positionals.length) {
      throw new UsageError('give the command to run after `--`, as in `-- node warm-up.js`.')
    }
    const file = resolve(out)
    const driver = new Driver()
    const { report } = driver
    const read = (): Recording | undefined =>
      existsSync(file) ? readRecording(file, driver) : undefined
    const observations = new Observations(read(), args.has('browser'))
    if (report.errorCount) return failWith(report)

    const capture = await run(args, file, observations)
    // Ctrl-C is how a person ends a server.
    const isEnded = args.has('browser') && capture.wasInterrupted
    if (capture.status !== 0 && !isEnded) {
      console.error(`fnspec: the command exited with ${capture.status}, so nothing was recorded.`)
      return capture.status
    }
    observations.pointOutGaps()

    // The file may have changed in the meantime.
    const finish = (): number => {
      const existing = read()
      return report.errorCount ? failWith(report) : conclude(args, existing, observations, capture)
    }
    if (args.has('check')) return finish()
    try {
      return await whileLocked(file, finish)
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).code) throw error
      report.add('unwritable-file', startOf(file), reasonOf(error))
      return failWith(report)
    }
  },
}

function conclude(
  args: Arguments,
  existing: Recording | undefined,
  observations: Observations,
  capture: Capture,
): number {
  const [out, only] = [args.value('out')!, args.list('only')]
  const { sightings } = observations
  const isCovered = (entry: Sighting): boolean => !only.length || only.includes(entry.package)
  const expectsCalls = (args.has('check') || args.has('prune')) && existing?.entries.some(isCovered)
  if (capture.hasOverflowed) console.error(`fnspec: ${OVERFLOWED}`)
  if (capture.hasLosses) console.error(`fnspec: ${LOST}`)
  if (!capture.wasWatched || capture.isUnheard || (expectsCalls && !sightings.size)) {
    if (!capture.hasLosses) console.error(`fnspec: ${whyNothing(args, capture)}`)
    return FINDINGS
  }

  const isIncomplete = capture.hasOverflowed || capture.hasLosses
  const isWhole = !isIncomplete && !observations.hasLeftOut
  if (args.has('prune') && !isWhole) {
    console.error('fnspec: a call is missing, so nothing is dropped.')
  }
  const changes = sightings.changesTo(existing)
  const unused = args.has('prune') && isWhole ? observations.droppable(existing, changes) : []
  const dropped = unused.filter(isCovered)
  if (args.has('check')) return check(out, changes, dropped, isWhole)

  const status = save(resolve(out), existing, changes, dropped)
  observations.pointOutProbes()
  return isIncomplete ? FINDINGS : status
}

function check(
  name: string,
  { added }: Changes,
  dropped: readonly Entry[],
  isWhole: boolean,
): number {
  if (!added.length && !dropped.length) {
    const verdict = isWhole ? 'has every function' : 'does not have every function'
    console.log(`${name} ${verdict} that the command made.`)
    return isWhole ? OK : FINDINGS
  }
  if (added.length) console.log(`${name} lacks ${summary(added)}`)
  if (dropped.length) console.log(`${name} no longer needs ${summary(dropped)}`)
  console.log('Run the same command without --check.')
  return FINDINGS
}

function save(
  file: string,
  existing: Recording | undefined,
  changes: Changes,
  dropped: readonly Entry[],
): number {
  const driver = new Driver()
  const text = mergeRecording(existing, changes, dropped)
  const isChanged = text !== existing?.source.text
  const failure = isChanged ? writeAll([{ file, content: text }]) : undefined
  if (failure) {
    driver.report.add('unwritable-file', startOf(file), failure.reason)
    return failWith(driver.report)
  }

  const name = shortPath(file)
  const { added } = changes
  if (added.length) console.log(`Added to ${name} ${summary(added)}`)
  else console.log(existing ? `Nothing new for ${name}.` : `Wrote ${name}, with no entries.`)
  if (dropped.length) console.log(`Dropped from ${name} ${summary(dropped)}`)
  else if (existing && isChanged && !added.length) console.log('Its versions are now up to date.')
  return driver.loadSpec(file) ? OK : failWith(driver.report)
}

function run(args: Arguments, file: string, observations: Observations): Promise<Capture> {
  const [command, only] = [args.positionals, args.list('only')]
  if (args.has('browser')) {
    const saving = args.has('check') ? '' : ' Ctrl-C, or the end of the command, saves.'
    console.log(`What this command builds is made for recording, and must not ship.${saving}`)
  }
  const running = args.has('browser')
    ? captureInBrowser(command, file, only, observations)
    : captureInNode(command, only, observations)
  return running.catch(refusalOf(command))
}

function whyNothing(args: Arguments, { wasWatched }: Capture): string {
  const result = `so nothing was ${args.has('check') ? 'checked' : 'recorded'}.`
  if (!args.has('browser')) {
    return wasWatched
      ? `the command made no call of Function, ${result} ${FILTERED}`
      : `the command started no Node process that fnspec could watch, ${result} ${FILTERED}`
  }
  return wasWatched
    ? `no call arrived, ${result} The page has to come from a build or a dev server that this command starts. If it has a Content Security Policy, add http://127.0.0.1:* to connect-src while you record. If it is not served from this machine's loopback address, give it the browser's permission for the local network.`
    : `the command started no fnspec plugin, ${result} It has to run the bundler, with the plugin in its configuration, or \`fnspec rewrite\`. ${FILTERED}`
}

function summary(entries: readonly Sighting[]): string {
  const counts = new Map<string, number>()
  for (const { package: name } of entries) counts.set(name, (counts.get(name) ?? 0) + 1)
  const lines = [...counts.keys()].toSorted().map((name) => `\n  ${name}: ${counts.get(name)}`)
  return `${count(entries.length, 'function')}:${lines.join('')}`
}

function failWith({ diagnostics }: Report): number {
  printDiagnostics(diagnostics.filter(isFailure))
  return FINDINGS
}
