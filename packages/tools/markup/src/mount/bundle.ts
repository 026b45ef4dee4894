import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { newTrail, ownFile, resolvePackage } from '@fnspec/project'
import { Refusal } from '../refusal.ts'

/** The API of a bundler or a plugin, in whatever version the project has. */
type Exports = Record<string, any>

interface Job {
  readonly input: string
  readonly outDir: string
  readonly plugin: unknown
  /** Another package of the project's, if it has that. */
  load(name: string): Promise<Exports | undefined>
}

interface Stats {
  hasErrors(): boolean
  toString(preset: string): string
}

const OUTPUT = 'mount.js'
const AS_IN_PRODUCTION = { 'process.env.NODE_ENV': '"production"' }

/** Each makes a module of the mount file and its imports, without the project's configuration. */
const BUNDLERS: Record<string, (bundler: Exports, job: Job) => Promise<unknown>> = {
  vite: ({ build }, { input, outDir, plugin }) =>
    build({
      configFile: false,
      logLevel: 'silent',
      publicDir: false,
      base: './',
      css: { postcss: {} },
      plugins: [plugin],
      build: {
        outDir,
        minify: false,
        target: 'esnext',
        modulePreload: false,
        cssCodeSplit: false,
        rollupOptions: {
          input,
          preserveEntrySignatures: 'strict',
          output: { entryFileNames: OUTPUT },
        },
      },
    }),
  esbuild: ({ build }, { input, outDir, plugin }) =>
    build({
      entryPoints: [input],
      outfile: join(outDir, OUTPUT),
      bundle: true,
      format: 'esm',
      define: AS_IN_PRODUCTION,
      logLevel: 'silent',
      plugins: [plugin],
    }),
  rolldown: ({ rolldown }, job) =>
    likeRollup(rolldown, job, [], { transform: { define: AS_IN_PRODUCTION } }),
  '@rspack/core': ({ rspack }, job) => likeWebpack(rspack, job),
  webpack: ({ default: webpack }, job) => likeWebpack(webpack, job),
  async rollup({ rollup }, job) {
    const resolver = (await job.load('@rollup/plugin-node-resolve'))?.default({ browser: true })
    const commonjs = (await job.load('@rollup/plugin-commonjs'))?.default()
    return likeRollup(
      rollup,
      job,
      [resolver, commonjs],
      {},
      'const process = { env: { NODE_ENV: "production" } };',
    )
  },
}

export const BUNDLER_NAMES = 'Vite, esbuild, Rolldown, Rspack, webpack or Rollup'

/** Gives the bundle, or nothing if the project has no bundler. Its plugin has to find the run in the environment. */
export async function bundle(input: string, outDir: string): Promise<string | undefined> {
  const load = async (name: string): Promise<Exports | undefined> => {
    const file = resolvePackage(name, dirname(input), newTrail(), 'import')
    return file === undefined ? undefined : import(pathToFileURL(file).href)
  }
  for (const [name, build] of Object.entries(BUNDLERS)) {
    const bundler = await load(name)
    if (!bundler) continue
    const entry = ownFile(`dist/${name.replace(/^@|\/.*/g, '')}.js`)
    const plugin: unknown = (await import(pathToFileURL(entry).href)).default({ dts: false })
    await build(bundler, { input, outDir, plugin, load }).catch(({ message }: Error) => {
      throw new Refusal(
        `${name} could not bundle the mount file.\n${stripVTControlCharacters(message)}`,
      )
    })
    return join(outDir, OUTPUT)
  }
  return undefined
}

async function likeRollup(
  start: (options: object) => Promise<Exports>,
  { input, outDir, plugin }: Job,
  others: readonly unknown[],
  options: object,
  intro: string = '',
): Promise<void> {
  const onwarn = ({ code, message }: { code: string; message: string }): void => {
    if (code === 'UNRESOLVED_IMPORT') throw new Error(message)
  }
  const build = await start({ input, plugins: [plugin, ...others], onwarn, ...options })
  await build.write({ dir: outDir, entryFileNames: OUTPUT, intro })
  await build.close()
}

function likeWebpack(start: Function, { input, outDir, plugin }: Job): Promise<void> {
  const config = {
    mode: 'production',
    entry: input,
    output: { path: outDir, filename: OUTPUT, module: true, library: { type: 'module' } },
    experiments: { outputModule: true },
    optimization: { minimize: false },
    plugins: [plugin],
  }
  return new Promise((resolve, reject) => {
    start(config, (error: Error | null, stats: Stats) => {
      if (error || stats.hasErrors()) reject(error ?? new Error(stats.toString('errors-only')))
      else resolve()
    })
  })
}
