/** What a known helper does with the configurations that it is given. */
export type Helper =
  /** It gives back its first argument, or that with additions of its own. */
  | 'passes on'
  /** It gives a function that passes on. */
  | 'makes a wrapper'
  /** It joins the lists of all its arguments. */
  | 'merges'
  /** It adds the framework's own configuration, which has the plugin. */
  | 'brings the plugin'

const DEFINES =
  'vite vitest/config rollup rolldown tsdown tsdown/config tsup astro/config wxt webpack webpack-cli jest @rspack/core @rspack/cli @rsbuild/core'

/** By the package and the name of the export. A name alone is no proof. */
export const HELPERS: ReadonlyMap<string, Helper> = new Map([
  ...all('passes on', [
    ...DEFINES.split(' ').map((from) => `${from} defineConfig`),
    'vitest/config defineProject',
    'vitest/config defineWorkspace',
    'nuxt/config defineNuxtConfig',
    '@cloudflare/vitest-pool-workers/config defineWorkersConfig',
    '@cloudflare/vitest-pool-workers/config defineWorkersProject',
    '@sentry/nextjs withSentryConfig',
  ]),
  ...all('makes a wrapper', [
    '@next/mdx default',
    '@next/bundle-analyzer default',
    'next-intl/plugin default',
  ]),
  ...all('merges', [
    'vite mergeConfig',
    'vitest/config mergeConfig',
    '@rsbuild/core mergeRsbuildConfig',
    'webpack-merge merge',
    'webpack-merge default',
  ]),
  ...all('brings the plugin', [
    'astro/config getViteConfig',
    '@nuxt/test-utils/config defineVitestConfig',
    '@nuxt/test-utils/config defineVitestProject',
  ]),
])

/** A global can only be the tool's own, as `defineNuxtConfig` is. */
export const GLOBAL_HELPER: RegExp = /^define\w*Config$/

function all(helper: Helper, names: readonly string[]): [string, Helper][] {
  return names.map((name) => [name, helper])
}
