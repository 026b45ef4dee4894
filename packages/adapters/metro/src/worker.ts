// Metro loads this file twice over: as its transformer, and through that as the Babel transformer.

import { AsyncLocalStorage } from 'node:async_hooks'
import { createRequire } from 'node:module'
import { babelPlugin, collectDependencies, mayUseSpecs } from '@fnspec/babel'
import { ownFile } from '@fnspec/project'
import { unpackOptions, type Marked, type Settings } from './protocol.ts'

interface Config {
  readonly fnspec: Settings
  readonly babelTransformerPath: string
}

interface Transformer {
  transform(...args: unknown[]): Promise<object>
  getCacheKey?(...args: unknown[]): string
}

interface BabelArguments {
  readonly plugins?: unknown[]
}

const current = new AsyncLocalStorage<Config>()

export function transform(first: Config | BabelArguments, ...rest: unknown[]): Promise<object> {
  return 'fnspec' in first ? transformFile(first, rest) : transformWithBabel(first)
}

export function getCacheKey(config: Config, ...rest: unknown[]): string {
  return load(config.fnspec.transformerPath).getCacheKey?.(config, ...rest) ?? ''
}

async function transformFile(config: Config, args: unknown[]): Promise<Marked> {
  const inner = load(config.fnspec.transformerPath)
  const [, , contents] = args as [string, string, Buffer]
  if (!mayUseSpecs(contents.toString())) return inner.transform(config, ...args)

  const withPlugin = { ...config, babelTransformerPath: ownFile('dist/metro-worker.cjs') }
  const { result, files } = collectDependencies(() =>
    current.run(config, () => inner.transform(withPlugin, ...args)),
  )
  return { ...(await result), fnspec: { files } }
}

function transformWithBabel(given: BabelArguments): Promise<object> {
  const { babelTransformerPath, fnspec } = current.getStore()!
  const plugin = [babelPlugin, unpackOptions(fnspec.options), 'fnspec/metro']
  return load(babelTransformerPath, fnspec.transformerPath).transform({
    ...given,
    plugins: [plugin, ...(given.plugins ?? [])],
  })
}

function load(path: string, from: string = path): Transformer {
  const module = createRequire(from)(path)
  return module.transform ? module : module.default
}
