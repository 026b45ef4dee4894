/** Set by `fnspec/jest` while it runs Babel. The plugin may be another copy of this code, hence the global. */
const LISTENER = Symbol.for('fnspec.dependencies')
const shared = globalThis as { [LISTENER]?: ((files: readonly string[]) => void) | undefined }

/** The callers of Babel whose caches or watchers take no notice of the files that a plugin read. */
const REMEDIES = new Map([
  ['babel-jest', 'Use `fnspec/jest` as the transformer.'],
  ['@babel/register', 'Use `node --import fnspec/register`, or set BABEL_DISABLE_CACHE=1.'],
  ['@rollup/plugin-babel', 'Use the plugin `fnspec/rollup`.'],
  ['metro', 'Start it with `--reset-cache` after such an edit.'],
])

const warned = new Set<string>()

/** Runs `work`, and gives the files that the plugin read during it. */
export function collectDependencies<Result>(work: () => Result): {
  result: Result
  files: string[]
} {
  const files: string[] = []
  shared[LISTENER] = (more) => files.push(...more)
  try {
    return { result: work(), files }
  } finally {
    shared[LISTENER] = undefined
  }
}

/** Hands the files to `fnspec/jest`, or says once that this caller will keep old code. */
export function announceDependencies(files: readonly string[], caller: string): void {
  if (shared[LISTENER]) return shared[LISTENER](files)
  const remedy = REMEDIES.get(caller)
  const isCacheOff = caller === '@babel/register' && process.env.BABEL_DISABLE_CACHE
  if (!files.length || !remedy || isCacheOff || warned.has(caller)) return
  warned.add(caller)
  // Not through `console`, which a test runner may capture or silence.
  process.stderr.write(
    `fnspec: ${caller} can't be told which files a module was compiled from, so it will keep the old code after an edit to a spec, its rows or a builder. ${remedy}\n`,
  )
}
