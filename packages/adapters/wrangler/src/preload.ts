// Node loads this before wrangler, which takes no plugins, but calls esbuild's public functions.

import { createRequire } from 'node:module'
import { parseArgs } from 'node:util'
import { esbuildPlugin } from '@fnspec/esbuild'
import { packageOf, warnOfMoved } from '@fnspec/project'
import type * as Esbuild from 'esbuild'
import { asFirstPass } from './first-pass.ts'
import { hideGuard, isInsideWrangler, markAsInsideWrangler } from './guard.ts'
import type { Settings } from './run.ts'
import { withLinks } from './watched.ts'

const { bin, options, isFirstPass, watched } = JSON.parse(process.env.FNSPEC_WRANGLER!) as Settings
const [, script = bin, ...args] = process.argv
const fromWrangler = createRequire(bin)

/** wrangler also has esbuild look at single files, only to learn their exports. */
function withFnspec(given: Esbuild.BuildOptions): Esbuild.BuildOptions {
  if (!given.bundle) return given
  const plugin = esbuildPlugin(options)
  const { plugins = [], ...others } = isFirstPass ? asFirstPass(given) : given
  return { ...others, plugins: [watched ? withLinks(plugin, watched) : plugin, ...plugins] }
}

function wrapEsbuild(): void {
  const esbuild = fromWrangler('esbuild') as typeof Esbuild
  const wrapped = {
    ...esbuild,
    build: (given: Esbuild.BuildOptions) => esbuild.build(withFnspec(given)),
    context: (given: Esbuild.BuildOptions) => esbuild.context(withFnspec(given)),
  }
  Object.defineProperty(fromWrangler.cache[fromWrangler.resolve('esbuild')], 'exports', {
    get: () => (markAsInsideWrangler(), wrapped),
  })
}

function isDev(): boolean {
  const value = { type: 'string' } as const
  const flags = {
    config: { ...value, short: 'c' },
    env: { ...value, short: 'e' },
    cwd: value,
    'env-file': value,
  }
  return parseArgs({ args, options: flags, strict: false }).positionals[0] === 'dev'
}

function checkOnceLoaded(): void {
  if (isInsideWrangler()) return
  // Under `--import`, Node gets to the script later.
  if (!fromWrangler.cache[script]?.loaded) return void setTimeout(checkOnceLoaded, 10).unref()
  warnOfMoved("wrangler's import of esbuild")
  process.exit(1)
}

// The first script only starts another, in a process of its own.
if (script !== bin && packageOf(script).directory === packageOf(bin).directory) {
  wrapEsbuild()
  if (isDev()) hideGuard()
  process.nextTick(checkOnceLoaded)
}
