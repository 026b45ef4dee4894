import { readFile } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import {
  RECORDED_ID,
  SCRIPT_ID,
  SPEC_ID,
  Upkeep,
  bunLoaderOf,
  failureOf,
  withInlineMap,
  type Host,
  type Message,
  type Outcome,
} from '@fnspec/integration'

/** The part of Bun's interface that is used here, so that its types need not be installed. */
export interface Builder {
  /** Absent in the runtime. */
  readonly config?: { readonly format?: string }
  onStart(start: () => void): void
  onEnd(end: (result: { success: boolean }) => Promise<void>): void
  onResolve(options: Filter, resolve: (request: { path: string; importer: string }) => object): void
  onLoad(options: Filter, load: (module: { path: string }) => Promise<Loaded | undefined>): void
}

interface Filter {
  filter: RegExp
  namespace?: string
}

interface Loaded {
  contents: string
  loader: string
}

/** Bun drops the query of a file's path, but not in a namespace of a plugin's own. */
const RECORDED = 'fnspec-recorded'

export function bundlerHooks(build: Builder, host: Host): void {
  const handling = { mayRunSloppy: (build.config?.format ?? 'esm') !== 'esm' }
  const loadSpec = async ({ path }: { path: string }): Promise<Loaded | undefined> =>
    settle(await host.load(path, handling), 'js')

  const upkeep = new Upkeep(host)
  build.onStart(() => upkeep.begin())
  build.onEnd(async ({ success }) => warn(await upkeep.end(success)))
  if (host.redirects) {
    build.onResolve({ filter: RECORDED_ID }, ({ path, importer }) => ({
      path: resolve(dirname(importer), path),
      namespace: RECORDED,
    }))
    build.onLoad({ filter: RECORDED_ID, namespace: RECORDED }, loadSpec)
  }
  build.onLoad({ filter: SPEC_ID, namespace: 'file' }, loadSpec)
  build.onLoad({ filter: SCRIPT_ID, namespace: 'file' }, async ({ path }) =>
    settle(await host.transform(await readFile(path, 'utf8'), path, handling), bunLoaderOf(path)),
  )
}

/** Unlike esbuild, Bun takes no messages in a result. */
function settle(outcome: Outcome | undefined, loader: string): Loaded | undefined {
  if (!outcome) return undefined
  warn(outcome.warnings)
  if (outcome.errors.length) throw failureOf(outcome.errors)
  return outcome.output && { contents: withInlineMap(outcome.output), loader }
}

function warn(warnings: readonly Message[]): void {
  for (const { text } of warnings) console.warn(text)
}
