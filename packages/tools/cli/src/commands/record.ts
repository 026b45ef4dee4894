import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { Driver } from '@fnspec/compiler'
import { reasonOf, whileLocked } from '@fnspec/project'
import {
  BOUNDS,
  captureInBrowser,
  captureInNode,
  readRecording,
  type Capture,
  type Recording,
  type Sighting,
} from '@fnspec/recorder'
import { startOf } from '@fnspec/text'
import {
  FINDINGS,
  UsageError,
  refusalOf,
  type Arguments,
  type Command,
  type Flag,
} from '../command.ts'
import { Observations } from '../recording/observations.ts'
import { check, failWith, save } from '../recording/outcome.ts'
import { count } from '../terminal.ts'

const FILTERED = 'If it runs through a tool that filters the environment, let NODE_OPTIONS pass.'
const MIB = 2 ** 20
const OVERFLOWED = `some calls were refused, so this run is incomplete. A call may have ${BOUNDS.bytesPerCall / MIB} MiB, and a run ${BOUNDS.bytes / MIB} MiB in ${count(BOUNDS.calls, 'call')}.`

const LOST =
  'the reports of some calls were lost, so this run is incomplete. A process could not write to the folder for temporary files, or a page or a worker ended too soon.'

const MARKUP_FLAGS: Record<string, Flag> = {
  markup: { value: 'GLOB', about: 'Record from these templates, with no command. May be repeated' },
  mount: { value: 'FILE', about: 'The module that hands an element of them to the library' },
  script: { value: 'FILE', about: 'A classic script to load before that. May be repeated' },
  server: {
    value: "'{{ }}'",
    about: 'Delimiters around what the server writes. May be repeated',
  },
}

export const record: Command = {
  usage: '--out FILE (-- COMMAND... | --markup GLOB --mount FILE)',
  about: 'Save what libraries pass to `Function` as a spec file, from a command or from templates',
  flags: {
    out: {
      value: 'FILE',
      about: 'The recording, such as vendor.fnspec.json. New calls are merged in',
    },
    browser: { about: 'Record in the pages and workers that the command builds. Ctrl-C saves' },
    ...MARKUP_FLAGS,
    only: { value: 'PACKAGES', isList: true, about: 'Record just these packages' },
    open: {
      value: 'PACKAGES',
      isList: true,
      about: 'Let the strings in the entries of these packages have any text',
    },
    prune: { about: 'Also drop the entries that this run did not use' },
    check: { about: 'Write nothing, and exit with 1 if the file lacks a call' },
  },
  literalAfter: 1,

  async run(args) {
    const out = args.value('out')
    if (out === undefined || !out.endsWith('.fnspec.json')) {
      throw new UsageError('--out needs a file whose name ends in .fnspec.json.')
    }
    const idle = args.has('markup') ? undefined : Object.keys(MARKUP_FLAGS).find(args.has)
    if (idle) throw new UsageError(`--${idle} only has a meaning beside --markup.`)
    if (!args.positionals.length && !args.has('markup')) {
      throw new UsageError('give the command to run after `--`, as in `-- node warm-up.js`.')
    }
    const file = resolve(out)
    const driver = new Driver()
    const { report } = driver
    const read = (): Recording | undefined =>
      existsSync(file) ? readRecording(file, driver) : undefined
    const observations = new Observations(read(), args.list('open'), args.has('browser'))
    if (report.errorCount) return failWith(report)

    const capture = await run(args, file, observations)
    if (!capture) return FINDINGS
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
  const gone = new Set(dropped)
  const opened = changes.opened.filter((entry) => !gone.has(entry))
  const revision = { ...changes, out, existing, dropped, opened }
  observations.pointOutIdleOpenings([...changes.added, ...(existing?.entries ?? [])])
  if (args.has('check')) {
    const subject = args.has('markup') ? 'the templates need' : 'the command made'
    return check(revision, subject, isWhole && !capture.hasGaps)
  }

  const status = save(revision)
  observations.pointOutProbes()
  return isIncomplete ? FINDINGS : status
}

async function run(
  args: Arguments,
  file: string,
  observations: Observations,
): Promise<Capture | undefined> {
  if (args.has('markup')) {
    return (await import('../recording/markup.ts')).captureInMarkup(args, file, observations)
  }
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
