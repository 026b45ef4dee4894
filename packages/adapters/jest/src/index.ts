import { createHash } from 'node:crypto'
import { babelPlugin, collectDependencies, mayUseSpecs } from '@fnspec/babel'
import { Snapshot, checkOptions, requireByRoute, type Options } from '@fnspec/project'
import { forgetStaleModules, noteModule } from './memory.ts'

/** The part of Jest's interface that is used here, so that its types need not be installed. */
interface Transformer {
  canInstrument: boolean
  process(code: string, file: string, context: JestContext): Output
  getCacheKey(code: string, file: string, context: JestContext): string
}

interface JestContext {
  config: { rootDir: string }
  instrument: boolean
}

interface Output {
  code: string
  map?: { sources: string[] }
}

/**
 * babel-jest with the Babel plugin. Jest parses whatever a `.json` file is transformed into as JSON, so
 * a spec can only be compiled into its importer.
 */
function createTransformer(given?: Omit<Options, 'recorded' | 'probes'>): Transformer {
  const options = checkOptions(given)
  // Jest makes a transformer for each test file, which is the last moment before it looks at its memory.
  forgetStaleModules()
  const compiler = babelJestWith({ plugins: [[babelPlugin, options, 'fnspec/jest']] })
  const instrumenter = babelJestWith({ babelrc: false, configFile: false })

  /** In one pass, Istanbul would take the lines of a spec for those of its importer. In a second, it follows the map. */
  function transform(code: string, file: string, context: JestContext): Output {
    if (context.instrument && code.includes('.fnspec')) {
      const plain = compiler(context).process(code, file, { ...context, instrument: false })
      if (plain.map && plain.map.sources.length > 1) {
        return instrumenter(context).process(plain.code, file, context)
      }
    }
    return compiler(context).process(code, file, context)
  }

  let latest: { file: string; code: string; result: Output } | undefined
  return {
    canInstrument: true,
    getCacheKey(code, file, context) {
      const key = compiler(context).getCacheKey(code, file, context)
      if (!mayUseSpecs(code)) return key
      // Specs, rows and builders all show in the output, which makes it the one sure key.
      const startedAt = Date.now()
      const { result, files } = collectDependencies(() => transform(code, file, context))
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
        : transform(code, file, context)
    },
  }
}

function babelJestWith(options: object): (context: JestContext) => Transformer {
  let made: Transformer | undefined
  const routes = [['babel-jest'], ['jest', 'jest-cli', 'jest-config', 'babel-jest']]
  type BabelJest = { createTransformer(options: object): Transformer }
  return ({ config }) =>
    (made ??= requireByRoute<BabelJest>(config.rootDir, ...routes).createTransformer(options))
}

const transformer: { createTransformer: typeof createTransformer } = { createTransformer }
export default transformer
