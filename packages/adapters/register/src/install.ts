import Module from 'node:module'
import { pathToFileURL } from 'node:url'
import { types } from 'node:util'
import { isMainThread, parentPort } from 'node:worker_threads'
import { ownFile, warnOfMoved } from '@fnspec/project'
import { installInBun } from './bun.ts'
import { compileModule, compileSpec, isCompiledSpec } from './compile.ts'
import { initialize, load, resolve, type HookSettings } from './hooks.ts'
import { formatAfterHooks } from './typescript.ts'
import { checkWatcher, openRelay } from './watcher.ts'

interface CommonJsModule {
  exports: unknown
  _compile(code: string, file: string, ...rest: unknown[]): unknown
}

export function installHooks(settings: HookSettings): void {
  if (process.versions.bun) return installInBun()
  // Node runs `--require` on its thread for hooks too, where registering more would wait for itself.
  if (!isMainThread && !parentPort) return
  process.setSourceMapsEnabled(true)
  const isWatched = checkWatcher()
  const { registerHooks } = Module as { registerHooks?: (hooks: object) => void }
  if (registerHooks) {
    initialize(settings)
    registerHooks({ resolve, load })
  } else {
    // Before Node 22.15, hooks run on a thread of their own, and never see what is required.
    const hooks = pathToFileURL(ownFile('dist/register-hooks.js'))
    const relay = isWatched ? openRelay() : undefined
    Module.register(hooks, { data: { ...settings, relay }, transferList: relay ? [relay] : [] })
  }
  wrapCommonJsLoader(!!registerHooks)
}

function wrapCommonJsLoader(hasHooks: boolean): void {
  const { extensions, cache } = Module.createRequire(import.meta.url)
  const prototype = Module.prototype as unknown as CommonJsModule
  const compile = prototype._compile
  if (!extensions?.['.js'] || !compile) return warnOfMoved("Node's CommonJS loader")

  // No hook can turn a required `.json` file into code.
  for (const ending of ['json', 'yaml', 'yml']) {
    extensions[`.fnspec.${ending}`] = (module, file) => {
      if (!isCompiledSpec(file)) {
        return (extensions[`.${ending}`] ?? extensions['.js'])(module, file)
      }
      const code = compileSpec(file, 'commonjs')
      return (module as unknown as CommonJsModule)._compile(code, file, 'commonjs')
    }
  }

  // On every version, a tool such as tsx reads a CommonJS file by itself, and passes it straight to here.
  prototype._compile = function (code, file, format, ...rest) {
    const expanded = compileModule(code, file)
    let mayBeEsm = true
    try {
      const result = compile.call(this, expanded, file, formatAfterHooks(format, file), ...rest)
      mayBeEsm = types.isModuleNamespaceObject(this.exports)
      return result
    } finally {
      if (mayBeEsm && !hasHooks) warnOfRawSpecs(cache)
    }
  }
}

/** What an ES module imports passes no hook if that module was required. A spec is then read as JSON. */
function warnOfRawSpecs(cache: NodeJS.Require['cache']): void {
  for (const file of Object.keys(cache).filter(isCompiledSpec)) {
    const { loaded, exports } = cache[file]!
    if (!loaded || Object.hasOwn(Object(exports), '__esModule')) continue
    // A later `require` of it should still give the functions.
    delete cache[file]
    process.emitWarning(
      `${file} was loaded as plain JSON, since this version of Node runs no hooks for an ES module that is required. Load that module with import(), or use Node 22.15 or later.`,
      'FnspecWarning',
    )
  }
}
