import { keepFromAutoImports, type AutoImports } from '@fnspec/integration'
import { DECLARATIONS, type Options } from '@fnspec/project'
import fnspec from '@fnspec/vite'

/** The part of WXT's interface that is used here, so that its types need not be installed. */
interface Wxt {
  readonly config: {
    imports?: AutoImports | false
    vite(env: unknown): ViteConfig | undefined | Promise<ViteConfig | undefined>
  }
  readonly hooks: { hook(name: string, handler: (wxt: Wxt, value: never) => void): void }
}

interface ViteConfig {
  plugins?: unknown[]
}

// @ts-ignore WXT is not installed here, but it is wherever these types are read.
declare module 'wxt' {
  interface InlineConfig {
    fnspec?: Options
  }
}

function setup({ hooks }: Wxt, options?: Options): void {
  hooks.hook('config:resolved', ({ config }) => {
    if (config.imports) keepFromAutoImports(config.imports)
    const { vite } = config
    config.vite = async (env) => {
      const own = await vite(env)
      return { ...own, plugins: [fnspec(options), ...(own?.plugins ?? [])] }
    }
  })
  hooks.hook('entrypoints:found', (_wxt, found: { inputPath: string }[]) => {
    const entries = found.filter(({ inputPath }) => !DECLARATIONS.test(inputPath))
    found.splice(0, found.length, ...entries)
  })
}

/** For `modules` in wxt.config.ts. The options stand there under `fnspec`. */
const module: { name: string; configKey: string; setup(wxt: never, options?: Options): void } = {
  name: 'fnspec',
  configKey: 'fnspec',
  setup,
}
export default module
