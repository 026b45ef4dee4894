import { statSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import {
  ConfigurationError,
  MODULES,
  Poller,
  isFile,
  SPECS,
  runCommand,
  withoutCircles,
} from '@fnspec/project'
import { FINDINGS, OK, UsageError, refusalOf, type Arguments } from './command.ts'

/** An editor may save a file in several steps. */
const SETTLE_MS = 60

const SETTINGS = /[\\/](?:package|[jt]sconfig[^\\/]*)\.json$/

/** What one pass of a command came to, and the files that it read. */
export type Pass = { hasFailed: boolean; dependencies: string[] }
type TimedPass = Pass & { started: number }

/**
 * Runs `work`, and with `--watch` again after each change. `--run` is started after the first pass, and
 * ends the watching. A new file counts if it is one of `sources`. Gives the exit status.
 */
export async function runPasses(
  args: Arguments,
  given: () => Promise<Pass>,
  sources: readonly RegExp[] = [SPECS],
): Promise<number> {
  const work = async (): Promise<TimedPass> => ({ started: Date.now(), ...(await given()) })
  const first = await work()
  if (first.hasFailed && (args.has('run') || !args.has('watch'))) return FINDINGS
  const watcher = args.has('watch')
    ? await watch(args.positionals, sources, first, work)
    : undefined
  if (!args.has('run')) return watcher ? watcher.failure : OK
  const running = runCommand(args.list('run')).catch(refusalOf(args.list('run')))
  try {
    return (await Promise.race([running, watcher?.failure ?? running])).status
  } finally {
    await watcher?.close()
  }
}

/** Events tell of new files. What a pass read is polled too, since it may be hidden, lie elsewhere or come and go. */
async function watch(
  paths: readonly string[],
  sources: readonly RegExp[],
  first: TimedPass,
  work: () => Promise<TimedPass>,
): Promise<{ failure: Promise<never>; close(): Promise<void> }> {
  const roots = (paths.length ? paths : ['.']).map((path) => resolve(path))
  // A project has too many modules to poll.
  const hasEvents = (file: string): boolean =>
    sources.includes(MODULES) &&
    MODULES.test(file) &&
    roots.some((root) => !/(?:^|[\\/])\./.test(relative(root, file)))
  const poller = new Poller(schedule)
  function follow({ dependencies, started }: TimedPass): void {
    for (const file of dependencies.filter((one) => !poller.follows(one))) {
      // It may have been saved after the pass read it.
      if (isFile(file) && statSync(file).mtimeMs > started) poller.follow(file, '')
      else if (!hasEvents(file)) poller.follow(file)
    }
  }
  follow(first)

  let timer: NodeJS.Timeout | undefined
  let queue = Promise.resolve()
  function schedule(): void {
    clearTimeout(timer)
    timer = setTimeout(() => (queue = queue.then(work).then(follow, explain)), SETTLE_MS)
  }

  const isNew = withoutCircles(roots)
  const watcher = (await import('chokidar')).watch(roots, {
    ignoreInitial: true,
    ignored: (path) =>
      !roots.includes(path) &&
      (/[\\/](node_modules|\.[^\\/]+)$/.test(path) || !(isFile(path) || isNew(path))),
  })
  watcher.on('all', (_event, file) => {
    if (poller.follows(file)) poller.poll()
    else if ([SETTINGS, ...sources].some((pattern) => pattern.test(file))) schedule()
  })
  // A link that leads only to itself holds nothing to watch.
  const failure = new Promise<never>((_, fail) =>
    watcher.on('error', (error) => Object(error).code === 'ELOOP' || fail(error)),
  )
  await Promise.race([failure, new Promise<void>((ready) => watcher.once('ready', ready))])
  console.log('Watching for changes. Press Ctrl+C to stop.')
  // The watcher holds the process only while its folders exist.
  const alive = setInterval(() => {}, 2 ** 30)
  return { failure, close: () => (clearInterval(alive), poller.close(), watcher.close()) }
}

function explain(error: unknown): void {
  if (!(error instanceof UsageError || error instanceof ConfigurationError)) throw error
  console.error(`fnspec: ${error.message}`)
}
