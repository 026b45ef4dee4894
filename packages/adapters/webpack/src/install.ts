import { createHash } from 'node:crypto'
import { MODULE_ID, Upkeep, isCodeType, type Host } from '@fnspec/integration'
import { SPECS, YAML, ownFile, warnOfMoved } from '@fnspec/project'
import type { Compiler, NormalModule } from 'webpack'
import { HOST } from './shared-host.ts'

const installed = new WeakSet<Compiler>()

/**
 * Adds rules for the loader. unplugin's own loaders would drop source maps and the places of errors,
 * and would force a module type on files that `exclude` names.
 */
export function install(compiler: Compiler, host: Host): void {
  // Configurations that are merged may each bring the plugin, and the loader can't run twice on a spec.
  if (installed.has(compiler) && !Object.keys(host.options).length) return
  installed.add(compiler)
  host.setRoot(compiler.context)
  // The ident is part of a module's key in the persistent cache, which must miss when these change.
  const settings = createHash('sha256').update(host.settingsKey).digest('hex')
  const use = {
    loader: ownFile('dist/loader.cjs'),
    ident: `fnspec-${settings.slice(0, 8)}`,
    options: Object.defineProperty({ ...host.options }, HOST, { value: host }),
  }

  if (host.redirects) useGlobalThis(compiler)

  // Before 5.92, webpack has no import attributes, and refuses a rule that asks for them.
  const minor = Number(compiler.webpack.version.split('.')[1])
  const asCode = minor >= 92 || 'rspack' in compiler ? { with: { type: isCodeType } } : {}
  const isSpec = {
    test: SPECS,
    resourceQuery: { not: [/[?&](raw|url)(&|$)/] },
    dependency: { not: ['url'] },
    ...asCode,
    type: 'javascript/auto',
  }
  const isOurs = (file: string): boolean => host.isSpec(file) || host.recordings.includes(file)
  compiler.options.module.rules.push(
    { test: MODULE_ID, ...asCode, enforce: 'pre', use },
    { ...isSpec, include: (file: string) => isOurs(file) && !YAML.test(file), use },
    // Outermost, so that the loader's `pitch` comes before any loader that the user has for YAML.
    { ...isSpec, include: (file: string) => isOurs(file) && YAML.test(file), enforce: 'post', use },
  )

  const upkeep = new Upkeep(host)
  compiler.hooks.thisCompilation.tap('fnspec', (compilation) => {
    upkeep.begin()
    compilation.hooks.finishModules.tapPromise('fnspec', async () => {
      const ids = (): string[] =>
        Array.from(compilation.modules, (module) => (module as NormalModule).resource ?? '')
      // A dev server may compile a page at a time, and a framework may set up a compiler that it doesn't use.
      const isPartial = compiler.watchMode && compiler.options.mode === 'development'
      const isWhole = !isPartial && !compilation.errors.length && compilation.entries.size > 0
      for (const { text } of await upkeep.end(isWhole, ids)) {
        compilation.warnings.push(new compiler.webpack.WebpackError(text))
      }
    })
  })
}

/** webpack's own runtime would otherwise fetch the global object with `Function`. */
function useGlobalThis(compiler: Compiler): void {
  ;(compiler.options.output.environment ??= {}).globalThis ??= true
  if ('rspack' in compiler) return
  // Older versions of webpack, such as the one in Next.js, ignore that setting here.
  const { global } = compiler.webpack.RuntimeGlobals
  compiler.hooks.compilation.tap('fnspec', ({ hooks }) => {
    let [isNeeded, isWritten] = [false, false]
    hooks.runtimeRequirementInTree
      .for(global)
      .tap({ name: 'fnspec', stage: -1 }, () => void (isNeeded = true))
    hooks.runtimeModule.tap('fnspec', (module) => {
      if (module.name !== 'global') return
      module.generate = () => ((isWritten = true), `${global} = globalThis;`)
    })
    hooks.afterHash.tap('fnspec', () => {
      if (isNeeded && !isWritten) warnOfMoved("webpack's runtime for `global`")
    })
  })
}
