import { isBuiltin } from 'node:module'
import { picomatch } from '@fnspec/libraries'
import { relativeSpecifier } from '@fnspec/project'
import type { OnResolveArgs, OnResolveResult, Plugin } from 'esbuild'
import type { WranglerConfig } from './config.ts'

const PLATFORM = /^(?:cloudflare:|workerd:|node:|__STATIC_CONTENT_MANIFEST$)/
const DATA_MODULES = ['**/*.{txt,html,sql,bin,wasm}']

/** Marks a `require` that is left for wrangler. */
const REQUIRED = 'fnspec-required:'
const OWN_LOOKUP = Symbol('own lookup')

/** Leaves to wrangler's own pass what only that can do: the platform's modules, polyfills and data modules. */
export function leaveToWrangler(config: WranglerConfig, root: string, outDir: string): Plugin {
  const { alias = {}, rules = [], compatibility_flags: flags = [] } = config
  const hasNode = flags.some((flag) => flag.startsWith('nodejs_compat'))
  const globs = rules
    .filter(({ type }) => !/^(ESModule|CommonJS)$/.test(type))
    .flatMap((rule) => rule.globs)
  const isData = picomatch()([...DATA_MODULES, ...globs], { dot: true })

  return {
    name: 'fnspec:wrangler',
    setup(build) {
      async function resolve({
        path,
        kind,
        resolveDir,
        importer,
        pluginData,
      }: OnResolveArgs): Promise<OnResolveResult | undefined> {
        if (pluginData === OWN_LOOKUP) return undefined
        const lookUp = (
          name: string,
          from: string = resolveDir,
        ): ReturnType<typeof build.resolve> =>
          build.resolve(name, { kind, importer, resolveDir: from, pluginData: OWN_LOOKUP })
        const external = (name: string): OnResolveResult => ({
          path: kind === 'require-call' ? REQUIRED + name : name,
          external: true,
        })

        if (Object.hasOwn(alias, path)) {
          return isBuiltin(alias[path]!) ? external(alias[path]!) : lookUp(alias[path]!, root)
        }
        if (PLATFORM.test(path)) return external(path)
        // Without Node's modules, a package of that name or a `browser` field may stand in.
        if (isBuiltin(path)) {
          return hasNode || (await lookUp(path)).errors.length ? external(path) : undefined
        }

        const [file, query = ''] = path.split(/(?=\?module$)/) as [string, string?]
        if (!isData(file.replace(/^(\.\.?\/)+/, ''))) return undefined
        const found = await lookUp(file)
        return found.errors.length ? found : external(relativeSpecifier(outDir, found.path) + query)
      }
      build.onResolve({ filter: /./ }, resolve)
    },
  }
}

/**
 * esbuild hides such a `require` in a helper, where wrangler would not see it. No column moves. Gives
 * nothing if one is still hidden.
 */
export function revealRequires(code: string): string | undefined {
  const revealed = code.replace(new RegExp(`__require\\d*\\("${REQUIRED}`, 'g'), (call) =>
    'require("'.padStart(call.length),
  )
  return revealed.includes(REQUIRED) ? undefined : revealed
}
