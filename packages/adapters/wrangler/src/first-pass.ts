import { relativeSpecifier } from '@fnspec/project'
import type { BuildOptions, Plugin } from 'esbuild'

/**
 * wrangler's build, changed for output that it will bundle again. Text and WebAssembly stay imports of the
 * files themselves, so that the same `rules` fit them then. Only an ES module can hold those imports.
 */
export function asFirstPass({ plugins = [], ...given }: BuildOptions): BuildOptions {
  const keepingImports = (plugin: Plugin): Plugin => ({
    name: plugin.name,
    setup: (build) =>
      plugin.setup({
        ...build,
        onResolve: (options, claim) =>
          build.onResolve(options, async (request) => {
            const result = await claim(request)
            const file = result?.namespace?.startsWith('wrangler-module-') && result.watchFiles?.[0]
            const query = /\?\w+$/.exec(request.path) ?? ''
            return file
              ? { path: relativeSpecifier(given.outdir!, file) + query, external: true }
              : result
          }),
      }),
  })
  return { ...given, format: 'esm', plugins: plugins.map(keepingImports) }
}
