import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { checkOptions, ownFile } from '@fnspec/project'
import { packOptions, type Marked, type MetroOptions, type Settings } from './protocol.ts'
import { followDependencies, type Server } from './server.ts'

/** The part of Metro's configuration that is used here, so that its types need not be installed. */
interface Config {
  projectRoot?: string
  transformerPath?: string
  transformer?: object
  cacheStores?: Store[] | ((cache: MetroCache) => Store[])
  server?: { enhanceMiddleware?(middleware: Middleware, server: Server): Middleware }
}

type Middleware = (...args: unknown[]) => unknown

interface MetroCache {
  FileStore: new (options: { root: string }) => Store
}

interface Store {
  name?: string
  get(key: Buffer): unknown
  set(key: Buffer, value: Marked): unknown
  clear(): unknown
}

/** Wraps a Metro configuration, or a promise or a function that gives one. */
export default function withFnspec<Given extends object>(
  config: Given,
  options?: MetroOptions,
): Given {
  const { recorded, probes } = checkOptions(options)
  if (recorded ?? probes) {
    throw new TypeError('fnspec: Metro takes neither `recorded` nor `probes`.')
  }
  if (typeof config === 'function') {
    const make = config as (...args: unknown[]) => object
    return ((...args: unknown[]) => withFnspec(make(...args), options)) as Given
  }
  if (config instanceof Promise) return config.then((value) => withFnspec(value, options)) as Given
  return wrap(config, options ?? {}) as Given
}

function wrap(config: Config, options: MetroOptions): Config {
  const { projectRoot = '', transformerPath = 'metro-transform-worker', cacheStores } = config
  const fnspec: Settings = {
    transformerPath: resolveFromMetro(transformerPath, projectRoot),
    options: packOptions(options),
  }
  return {
    ...config,
    transformerPath: ownFile('dist/metro-worker.cjs'),
    // Shared results are kept under the same key as cached ones.
    transformer: { ...config.transformer, fnspec, unstable_shareTransformResults: false },
    cacheStores: Array.isArray(cacheStores)
      ? cacheStores.map(withoutMarked)
      : (cache) => (cacheStores ?? defaultStores)(cache).map(withoutMarked),
    server: {
      ...config.server,
      enhanceMiddleware(middleware, server) {
        const poll = followDependencies(server)
        const inner = config.server?.enhanceMiddleware?.(middleware, server) ?? middleware
        return (...args) => (poll(), inner(...args))
      },
    },
  }
}

/** Metro's key for a module covers only its own text, so one that may have read a spec is never stored. */
function withoutMarked(store: Store): Store {
  return {
    name: store.name ?? store.constructor.name,
    get: (key) => store.get(key),
    set: (key, value) => (value.fnspec ? undefined : store.set(key, value)),
    clear: () => store.clear(),
  }
}

function defaultStores({ FileStore }: MetroCache): Store[] {
  return [new FileStore({ root: join(tmpdir(), 'metro-cache') })]
}

/** Under pnpm, only Metro itself sees its default transformer. */
function resolveFromMetro(path: string, projectRoot: string): string {
  const project = createRequire(resolve(projectRoot, 'package.json'))
  try {
    return project.resolve(path)
  } catch {
    const running = Object.keys(project.cache).find((file) => /[\\/]metro[\\/]src[\\/]/.test(file))
    return createRequire(running ?? project.resolve('metro')).resolve(path)
  }
}
