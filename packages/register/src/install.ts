import Module from 'node:module'
import { pathToFileURL } from 'node:url'
import { ownFile } from '@fnspec/project'
import { MACRO_IMPORT } from '@fnspec/unplugin'
import { compileModule, compileSpec } from './compile.ts'
import { initialize, load, resolve, type HookSettings } from './hooks.ts'

interface CommonJsModule {
  _compile(code: string, file: string, ...rest: unknown[]): unknown
}

export function installHooks(settings: HookSettings): void {
  process.setSourceMapsEnabled(true)
  const { extensions } = Module.createRequire(import.meta.url)

  // No hook can turn a required `.json` file into code.
  extensions['.fnspec.json'] = (module, file) =>
    (module as unknown as CommonJsModule)._compile(compileSpec(file, 'commonjs'), file, 'commonjs')

  const { registerHooks } = Module as { registerHooks?: (hooks: object) => void }
  if (registerHooks) {
    initialize(settings)
    return registerHooks({ resolve, load })
  }

  // Before Node 22.15, hooks run on a thread of their own, and never see what is required.
  const hooks = pathToFileURL(ownFile('dist/register-hooks.js'))
  Module.register(hooks, { data: settings })
  const prototype = Module.prototype as unknown as CommonJsModule
  const compile = prototype._compile
  prototype._compile = function (code, file, ...rest) {
    return compile.call(
      this,
      MACRO_IMPORT.test(code) ? compileModule(code, file) : code,
      file,
      ...rest,
    )
  }
}
