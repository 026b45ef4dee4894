import { createHash } from 'node:crypto'
import { Snapshot } from '@fnspec/project'
import { checkOptions, type Options } from '@fnspec/unplugin'
import { collectDependencies } from './caches.ts'
import plugin from './index.ts'
import { forgetStaleModules, noteModule } from './jest-memory.ts'
import { requireFromJest } from './jest-packages.ts'

/** The part of Jest's interface that is used here, so that its types need not be installed. */
interface Transformer {
  canInstrument: boolean
  process(code: string, file: string, context: { config: { rootDir: string } }): { code: string }
  getCacheKey(code: string, file: string, context: { config: { rootDir: string } }): string
}

/**
 * babel-jest with the Babel plugin. Jest parses whatever a `.json` file is transformed into as JSON, so
 * a spec can only be compiled into its importer.
 */
function createTransformer(given?: Omit<Options, 'recorded' | 'probes'>): Transformer {
  const options = checkOptions(given)
  // Jest makes a transformer for each test file, which is the last moment before it looks at its memory.
  forgetStaleModules()
  let inner: Transformer | undefined
  const babelJest = (root: string): Transformer =>
    (inner ??= requireFromJest<{ createTransformer(options: object): Transformer }>(
      root,
      'babel-jest',
    ).createTransformer({
      plugins: [[plugin, options, 'fnspec/jest']],
    }))

  let latest: { file: string; code: string; result: { code: string } } | undefined
  return {
    canInstrument: true,
    getCacheKey(code, file, context) {
      const key = babelJest(context.config.rootDir).getCacheKey(code, file, context)
      if (!code.includes('fnspec')) return key
      // Specs, rows and builders all show in the output, which makes it the one sure key.
      const startedAt = Date.now()
      const { result, files } = collectDependencies(() =>
        babelJest(context.config.rootDir).process(code, file, context),
      )
      latest = { file, code, result }
      if (files.length) noteModule(file, new Snapshot(files, startedAt), context.config)
      return createHash('sha256')
        .update(key)
        .update(JSON.stringify(latest.result))
        .digest('hex')
        .slice(0, 32)
    },
    process(code, file, context) {
      return latest?.file === file && latest.code === code
        ? latest.result
        : babelJest(context.config.rootDir).process(code, file, context)
    },
  }
}

const transformer: { createTransformer: typeof createTransformer } = { createTransformer }
export default transformer
