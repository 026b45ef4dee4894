import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { checkOptions, type Options } from '@fnspec/unplugin'
import plugin from './index.ts'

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
function createTransformer(given?: Omit<Options, 'recorded'>): Transformer {
  const options = checkOptions(given)
  let inner: Transformer | undefined
  const babelJest = (root: string): Transformer =>
    (inner ??= loadBabelJest(root).createTransformer({
      plugins: [[plugin, options, 'fnspec/jest']],
    }))

  let latest: { file: string; code: string; result: { code: string } } | undefined
  return {
    canInstrument: true,
    getCacheKey(code, file, context) {
      const key = babelJest(context.config.rootDir).getCacheKey(code, file, context)
      if (!code.includes('fnspec')) return key
      // Specs, rows and builders all show in the output, which makes it the one sure key.
      latest = {
        file,
        code,
        result: babelJest(context.config.rootDir).process(code, file, context),
      }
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

/** It comes with Jest, but a strict package manager shows it only to the package that asked for it. */
function loadBabelJest(root: string): { createTransformer(options: object): Transformer } {
  const follow = (...names: string[]): string =>
    names.reduce((from, name) => createRequire(from).resolve(name), join(root, 'package.json'))
  let file: string
  try {
    file = follow('babel-jest')
  } catch {
    file = follow('jest', 'jest-cli', 'jest-config', 'babel-jest')
  }
  return createRequire(file)(file)
}

const transformer: { createTransformer: typeof createTransformer } = { createTransformer }
export default transformer
