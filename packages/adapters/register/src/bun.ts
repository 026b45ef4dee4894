import { readFileSync } from 'node:fs'
import { MODULE_ID, SCRIPT_ID, SPEC_ID, bunLoaderOf, fileOf } from '@fnspec/integration'
import { withRawQueries } from './attributes.ts'
import { compileModule, compileSpec, isCompiledSpec } from './compile.ts'

/** The part of Bun's interface that is used, so that its types need not be installed. */
export interface Builder {
  /** Absent in the runtime. */
  readonly config?: { readonly format?: string }
  onStart(start: () => void): void
  onEnd(end: (result: { success: boolean }) => Promise<void>): void
  onResolve(options: Filter, resolve: (request: Request) => object | undefined): void
  onLoad(options: Filter, load: (module: Module) => Loaded | Promise<Loaded>): void
}

export type Module = { path: string; pluginData?: unknown }
type Request = { path: string; importer: string; with?: { type?: string } }
export type Loaded = { contents: string; loader: string } | undefined
type Filter = { filter: RegExp; namespace?: string }
type Runtime = { plugin(plugin: { name: string; setup(build: Builder): void }): void }

let isInstalled = false

/** Bun has none of Node's hooks. Its own have to answer at once, or `require` would fail. */
export function installInBun(): void {
  const { Bun } = globalThis as { Bun?: Runtime }
  if (!Bun || isInstalled) return
  isInstalled = true
  Bun.plugin({
    name: 'fnspec',
    setup(build) {
      build.onLoad({ filter: SPEC_ID }, ({ path }) => {
        const file = fileOf(path)
        return file && isCompiledSpec(file)
          ? { contents: compileSpec(file, 'module'), loader: 'js' }
          : undefined
      })
      build.onLoad({ filter: MODULE_ID }, ({ path }) => {
        const file = fileOf(path)
        if (!file || !SCRIPT_ID.test(file)) return undefined
        const code = readFileSync(file, 'utf8')
        const contents = withRawQueries(compileModule(code, file), file)
        return contents === code ? undefined : { contents, loader: bunLoaderOf(file) }
      })
    },
  })
}
