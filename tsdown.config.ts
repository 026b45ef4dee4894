import { defineConfig, type UserConfig } from 'tsdown'

const shared = {
  target: 'node20.19',
  fixedExtension: false,
  deps: { alwaysBundle: [/^@fnspec\//] },
  treeshake: { moduleSideEffects: 'no-external' },
  checks: { pluginTimings: false, legacyCjs: false, mixedExports: false },
  outputOptions: (options, format) => ({
    ...options,
    // Named after the workspace package that they come from, for the sake of stack traces.
    chunkFileNames({ moduleIds }) {
      const source = /([\w-]+)[\\/]src[\\/]/.exec(moduleIds.at(-1) ?? '')?.[1] ?? 'shared'
      return `chunks/${source}-[hash].${format === 'cjs' || options.entryFileNames === '[name].cjs' ? 'cjs' : 'js'}`
    },
  }),
} satisfies UserConfig

const library = { ...shared, format: ['esm', 'cjs'], dts: true } satisfies UserConfig

const shipped = {
  ...shared,
  platform: 'neutral',
  target: 'es2020',
  dts: false,
} satisfies UserConfig

const nodeEntries = {
  vite: 'packages/adapters/vite/src/index.ts',
  rollup: 'packages/adapters/rollup/src/index.ts',
  rolldown: 'packages/adapters/rollup/src/rolldown.ts',
  webpack: 'packages/adapters/webpack/src/index.ts',
  rspack: 'packages/adapters/webpack/src/rspack.ts',
  rsbuild: 'packages/adapters/webpack/src/rsbuild.ts',
  loader: 'packages/adapters/webpack/src/loader.ts',
  esbuild: 'packages/adapters/esbuild/src/plugin.ts',
  babel: 'packages/adapters/babel/src/plugin.ts',
  jest: 'packages/adapters/jest/src/index.ts',
  metro: 'packages/adapters/metro/src/index.ts',
  nuxt: 'packages/adapters/nuxt/src/index.ts',
  wxt: 'packages/adapters/wxt/src/index.ts',
  bun: 'packages/adapters/bun/src/entry.ts',
  register: 'packages/adapters/register/src/entry.ts',
  eslint: 'packages/tools/eslint/src/index.ts',
  prettier: 'packages/tools/prettier/src/index.ts',
  compiler: 'packages/compiler/src/entry.ts',
}

export default defineConfig([
  // These two reach browsers, so each is built alone and takes along only what it needs.
  { ...library, entry: { index: 'packages/entry/src/index.ts' } },
  {
    ...library,
    entry: { runtime: 'packages/runtime/src/index.ts' },
    alias: {
      '#libraries': `${import.meta.dirname}/packages/libraries/src/bundled.ts`,
    },
  },

  {
    ...library,
    entry: {
      ...nodeEntries,
      'metro-worker': 'packages/adapters/metro/src/worker.ts',
      'wrangler-preload': 'packages/adapters/wrangler/src/preload.ts',
    },
    format: 'cjs',
  },
  {
    ...library,
    entry: {
      ...nodeEntries,
      cli: 'packages/tools/cli/src/index.ts',
      'register-hooks': 'packages/adapters/register/src/hooks.ts',
    },
    format: 'esm',
  },
  {
    ...shared,
    entry: { 'record-hook': 'packages/recorder/src/capture/hook.ts' },
    format: 'cjs',
    dts: false,
  },

  // The text of these is written into users' bundles.
  {
    ...shipped,
    entry: { 'record-runtime': 'packages/recorder/src/shipped/runtime.ts' },
    format: 'esm',
  },
  ...['answers', 'answers-open', 'reporter'].map((name): UserConfig => ({
    ...shipped,
    entry: { [`record-${name}`]: `packages/recorder/src/shipped/${name}.ts` },
    format: 'iife',
    globalName: 'shipped',
    minify: true,
  })),
  {
    ...shipped,
    entry: { 'markup-page': 'packages/tools/markup/src/page/main.ts' },
    format: 'iife',
    globalName: 'fnspec_page',
  },
])
