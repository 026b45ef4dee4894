import { resolve } from 'node:path'
import { ConfigurationError, Poller, isFile, isSpecFile, withoutCircles } from '@fnspec/project'
import { FINDINGS, OK, UsageError, type Arguments } from './command.ts'

/** An editor may save a file in several steps. */
const SETTLE_MS = 60

const SETTINGS = /[\\/](?:package|tsconfig[^\\/]*)\.json$/

/** What one pass of a command came to, and the files that it read. */
export type Pass = { hasFailed: boolean; dependencies: string[] }

/** Runs `work`, and with `--watch` again after each change. Gives the exit status. */
export async function runPasses(args: Arguments, work: () => Promise<Pass>): Promise<number> {
  const first = await work()
  if (!args.has('watch')) return first.hasFailed ? FINDINGS : OK
  const paths = args.positionals
  const chokidar = await import('chokidar')
  const roots = (paths.length ? paths : ['.']).map((path) => resolve(path))
  let dependencies = new Set(first.dependencies)
  const poller = new Poller(schedule)
  poller.add([...dependencies])

  const isNew = withoutCircles(roots)
  const isPassedOver = (path: string): boolean =>
    !roots.includes(path) &&
    (/[\\/](node_modules|\.[^\\/]+)$/.test(path) || !(isFile(path) || isNew(path)))
  const watcher = chokidar.watch([...roots, ...[...dependencies].filter(isFile)], {
    ignoreInitial: true,
    ignored: isPassedOver,
  })

  async function again(): Promise<void> {
    try {
      dependencies = new Set((await work()).dependencies)
      watcher.add([...dependencies].filter(isFile))
      poller.add([...dependencies])
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof ConfigurationError)) throw error
      console.error(`fnspec: ${error.message}`)
    }
  }

  let timer: NodeJS.Timeout | undefined
  let queue = Promise.resolve()
  function schedule(file: string): void {
    if (!isSpecFile(file) && !dependencies.has(file) && !SETTINGS.test(file)) return
    clearTimeout(timer)
    timer = setTimeout(() => (queue = queue.then(again)), SETTLE_MS)
  }
  watcher.on('all', (_event, file) => schedule(file))
  watcher.once('ready', () => console.log('Watching for changes. Press Ctrl+C to stop.'))
  // A link that leads only to itself holds nothing to watch.
  return new Promise((_, fail) => watcher.on('error', (e) => Object(e).code === 'ELOOP' || fail(e)))
}
