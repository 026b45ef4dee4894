import { AsyncLocalStorage } from 'node:async_hooks'
import type { Driver } from '@fnspec/compiler'
import { WatchSignal } from '@fnspec/integration'
import { mayHoldMacro } from '@fnspec/project'

/** Set by `fnspec/jest` and `fnspec/metro` while Babel runs. The plugin may be another copy of this code, hence the global. */
const COLLECTED = Symbol.for('fnspec.collected')
const shared = globalThis as { [COLLECTED]?: AsyncLocalStorage<string[]> }

/** The callers of Babel whose caches or watchers take no notice of the files that a plugin read. */
const REMEDIES = new Map([
  ['babel-jest', 'Use `fnspec/jest` as the transformer.'],
  ['@babel/register', 'Use `node --import fnspec/register`, or set BABEL_DISABLE_CACHE=1.'],
  ['@rollup/plugin-babel', 'Use the plugin `fnspec/rollup`.'],
  ['metro', "Wrap Metro's configuration with `fnspec/metro`, as `fnspec init` does."],
])

const warned = new Set<string>()

/** Whether the plugin may compile this module from more than its own text. */
export function mayUseSpecs(code: string): boolean {
  return code.includes('.fnspec.') || mayHoldMacro(code)
}

/** Runs `work`, and gives the files that the plugin read during it. If `work` gives a promise, the list fills until that settles. */
export function collectDependencies<Result>(work: () => Result): {
  result: Result
  files: string[]
} {
  const files: string[] = []
  return { result: (shared[COLLECTED] ??= new AsyncLocalStorage()).run(files, work), files }
}

let signal: WatchSignal | undefined

/** babel-loader has webpack watch each of these as a file, and so misses what comes into a folder. */
export function filesToWatch(driver: Driver, caller: string | undefined): string[] {
  if (!driver.trail.folders.size || caller !== 'babel-loader') return driver.watched
  return [...driver.watched, (signal ??= new WatchSignal()).fileFor(driver.outcome())!]
}

/** Hands the files to whoever collects them, or says once that this caller will keep old code. */
export function announceDependencies(driver: Driver, caller: string): void {
  const collected = shared[COLLECTED]?.getStore()
  if (collected) return void collected.push(...driver.watched)
  const remedy = REMEDIES.get(caller)
  const isCacheOff = caller === '@babel/register' && process.env.BABEL_DISABLE_CACHE
  if (!driver.trail.dependencies.size || !remedy || isCacheOff || warned.has(caller)) return
  warned.add(caller)
  // Not through `console`, which a test runner may capture or silence.
  process.stderr.write(
    `fnspec: ${caller} can't be told which files a module was compiled from, so it will keep the old code after an edit to a spec, its rows or a builder. ${remedy}\n`,
  )
}
