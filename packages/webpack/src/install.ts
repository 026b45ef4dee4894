import { createHash } from 'node:crypto'
import { SPECS, ownFile, ownManifest } from '@fnspec/project'
import { MODULE_ID, type Host } from '@fnspec/unplugin'
import type { Compiler } from 'webpack'
import { HOST } from './shared-host.ts'

/**
 * Adds rules for the loader. unplugin's own loaders would drop source maps and the places of errors,
 * and would force a module type on files that `exclude` names.
 */
export function install(compiler: Compiler, host: Host): void {
  host.setRoot(compiler.context)
  const { version } = ownManifest()
  // The ident is part of a module's key in the persistent cache, which must miss when these change.
  const settings = createHash('sha256')
    .update(String([version, Object.entries(host.options)]))
    .digest('hex')
  const use = {
    loader: ownFile('dist/loader.cjs'),
    ident: `fnspec-${settings.slice(0, 8)}`,
    options: Object.defineProperty({ ...host.options }, HOST, { value: host }),
  }

  const isSpec = {
    test: SPECS,
    resourceQuery: { not: [/[?&](raw|url)(&|$)/] },
    dependency: { not: ['url'] },
  }
  compiler.options.module.rules.push(
    { test: MODULE_ID, enforce: 'pre', use },
    {
      ...isSpec,
      include: (file: string) => host.isSpec(file) || host.recordings.includes(file),
      type: 'javascript/auto',
      use,
    },
  )

  compiler.hooks.thisCompilation.tap('fnspec', (compilation) => {
    host.beginSweep()
    compilation.hooks.finishModules.tapPromise('fnspec', async () => {
      for (const { text } of await host.endSweep()) {
        compilation.warnings.push(new compiler.webpack.WebpackError(text))
      }
    })
  })
}
