import { promisify } from 'node:util'
import commonjs from '@rollup/plugin-commonjs'
import json from '@rollup/plugin-json'
import nodeResolve from '@rollup/plugin-node-resolve'
import { installed } from './project.js'

/**
 * Each host builds `main.js` to `dist/main.js`, an ES module with a source map.
 *   build(project, { options, minify, alias }) gives { errors, warnings }, as text from the host's own channel.
 *   watch(project, onBuild) calls back with the same after each build, and gives a function that stops it.
 * Like a user, each starts in the project's folder.
 */

const enter = (project) => process.chdir(project.root)
const plugin = async (host, options) =>
  (await import(/* @vite-ignore */ ['fnspec', host].join('/'))).default(options)
const isExternal = (id) => id.startsWith('node:')
const outputOf = (project) => ({
  dir: project.path('dist'),
  format: 'es',
  sourcemap: true,
  entryFileNames: 'main.js',
})

function aliasPlugin(alias = {}) {
  return { name: 'alias', resolveId: (id) => alias[id] }
}

function rollupLike(name, load, extraPlugins) {
  const config = async (project, { options, alias, minify }, warnings) => ({
    input: project.path('main.js'),
    external: isExternal,
    plugins: [aliasPlugin(alias), ...(await extraPlugins(await plugin(name, options), minify))],
    onwarn: (warning) => warning.plugin === 'fnspec' && warnings.push(warning.message),
    ...(name === 'rolldown' && { cwd: project.root }),
  })
  return {
    async build(project, settings = {}) {
      enter(project)
      const warnings = []
      try {
        const { cache } = settings
        const bundle = await (
          await load()
        )[name]({
          ...(await config(project, settings, warnings)),
          ...(cache && { cache: cache.last }),
          ...settings.config,
        })
        if (cache) cache.last = bundle.cache
        await bundle.write({
          ...outputOf(project),
          ...(name === 'rolldown' && { minify: settings.minify }),
        })
        await bundle.close()
        return { errors: '', warnings: warnings.join('\n') }
      } catch (error) {
        return { errors: error.message, warnings: warnings.join('\n') }
      }
    },
    async watch(project, onBuild) {
      enter(project)
      return listen(
        (await load()).watch({ ...(await config(project, {}, [])), output: outputOf(project) }),
        onBuild,
      )
    },
  }
}

function listen(watcher, onBuild) {
  watcher.on('event', async (event) => {
    await event.result?.close?.()
    if (event.code === 'ERROR') onBuild({ errors: event.error.message })
    if (event.code === 'BUNDLE_END') onBuild({ errors: '' })
  })
  return () => watcher.close()
}

export function viteHost(load) {
  const config = async (
    project,
    { options, alias, minify = false, watch, config: own },
    warnings,
  ) => ({
    root: project.root,
    configFile: false,
    logLevel: 'warn',
    plugins: [await plugin('vite', options)],
    resolve: { alias },
    customLogger: {
      info() {},
      error() {},
      warn: (text) => warnings.push(text),
      warnOnce() {},
      clearScreen() {},
      hasErrorLogged: () => false,
    },
    build: {
      target: 'esnext',
      lib: { entry: 'main.js', formats: ['es'], fileName: () => 'main.js' },
      rollupOptions: { external: isExternal },
      commonjsOptions: { include: [/node_modules/, /\.cjs$/] },
      sourcemap: true,
      minify,
      watch,
    },
    ...own,
  })
  return {
    async build(project, settings = {}) {
      enter(project)
      const warnings = []
      const errors = await (await load()).build(await config(project, settings, warnings)).then(
        () => '',
        (error) => error.message,
      )
      return { errors, warnings: warnings.join('\n') }
    },
    watch: async (project, onBuild) =>
      listen(await (await load()).build(await config(project, { watch: {} }, [])), onBuild),
  }
}

export function webpackConfig(project, { alias, minify = false } = {}) {
  return {
    mode: 'production',
    context: project.root,
    entry: './main.js',
    target: 'node20',
    devtool: 'source-map',
    resolve: { alias },
    experiments: { outputModule: true },
    optimization: { minimize: minify },
    performance: false,
    output: {
      path: project.path('dist'),
      filename: 'main.js',
      chunkFilename: '[id].js',
      module: true,
    },
  }
}

function summarise(stats) {
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  const join = (list) => list.map(({ message }) => message).join('\n')
  return { errors: join(errors), warnings: join(warnings) }
}

function webpackLike(load, setUp) {
  const create = async (project, settings) =>
    (await load())({
      ...webpackConfig(project, settings),
      ...(await setUp(settings.options)),
      ...settings.config,
    })
  return {
    async build(project, settings = {}) {
      enter(project)
      const compiler = await create(project, settings)
      const stats = await promisify(compiler.run.bind(compiler))()
      const summary = summarise(stats)
      await promisify(compiler.close.bind(compiler))()
      return summary
    },
    async watch(project, onBuild, settings = {}) {
      enter(project)
      const watching = (await create(project, settings)).watch({}, (error, stats) =>
        onBuild(error ? { errors: error.message } : summarise(stats)),
      )
      return promisify(watching.close.bind(watching))
    },
  }
}

async function esbuildConfig(project, { options, minify, alias = {}, config }) {
  return {
    absWorkingDir: project.root,
    entryPoints: ['main.js'],
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    platform: 'node',
    sourcemap: true,
    logLevel: 'silent',
    minify,
    alias,
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
    plugins: [await plugin('esbuild', options)],
    ...config,
  }
}

function summariseEsbuild({ errors, warnings }) {
  const join = (list) =>
    list
      .map(
        ({ text, location: at, notes }) =>
          `${at?.file}:${at?.line}:${at?.column + 1}: ${text} ${notes.map((note) => note.text)}`,
      )
      .join('\n')
  return { errors: join(errors), warnings: join(warnings) }
}

const loadWebpack = async () => (await import('webpack')).default
const viaPlugin = (host) => async (options) => ({ plugins: [await plugin(host, options)] })

export const BUNDLERS = {
  vite: viteHost(() => import('vite')),
  rollup: rollupLike(
    'rollup',
    () => import('rollup'),
    (fnspec) => [nodeResolve(), commonjs(), json(), fnspec],
  ),
  rolldown: rollupLike(
    'rolldown',
    () => import('rolldown'),
    (fnspec) => [fnspec],
  ),
  webpack: webpackLike(loadWebpack, viaPlugin('webpack')),
  rspack: webpackLike(async () => (await import('@rspack/core')).rspack, viaPlugin('rspack')),
  esbuild: {
    async build(project, settings = {}) {
      enter(project)
      const { build } = await import('esbuild')
      return summariseEsbuild(
        await build(await esbuildConfig(project, settings)).catch((failure) => failure),
      )
    },
    async watch(project, onBuild) {
      enter(project)
      const config = await esbuildConfig(project, {})
      config.plugins.push({
        name: 'listen',
        setup: (build) => build.onEnd((result) => void onBuild(summariseEsbuild(result))),
      })
      const context = await (await import('esbuild')).context(config)
      await context.watch()
      return () => context.dispose()
    },
  },
}

/** webpack with no plugin, only a rule for one of these loaders. */
export const LOADERS = {
  'fnspec/loader': webpackLike(loadWebpack, (options) => ({
    module: {
      rules: [
        { test: /\.c?js$/, loader: 'fnspec/loader', options },
        {
          test: /\.fnspec\.(json|ya?ml)$/,
          type: 'javascript/auto',
          loader: 'fnspec/loader',
          options,
        },
      ],
    },
  })),
  'babel-loader': webpackLike(loadWebpack, (options) => ({
    module: {
      rules: [
        {
          test: /\.c?js$/,
          loader: installed('babel-loader'),
          options: { plugins: [['fnspec/babel', options]] },
        },
      ],
    },
  })),
}
