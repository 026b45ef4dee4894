import { isAbsolute, relative, resolve } from 'node:path'
import { keepFromAutoImports, type AutoImports } from '@fnspec/integration'
import { checkOptions, isInstalled, type Options } from '@fnspec/project'
import rollupPlugin from '@fnspec/rollup'
import vitePlugin from '@fnspec/vite'

/** The parts of Nuxt's interface that are used here, so that its types need not be installed. */
interface Nuxt {
  readonly options: {
    readonly rootDir: string
    readonly builder?: unknown
    readonly ignore: string[]
    readonly vite: Bundler
    readonly fnspec?: Options
  }
  hook(name: string, handler: (value: never) => void): void
}

interface Nitro {
  ignore?: string[]
  imports?: AutoImports | false
  externals?: { inline?: unknown[] }
  rollupConfig?: Bundler
  typescript?: { tsConfig?: Tsconfig }
}

interface Tsconfig {
  compilerOptions?: object
}

interface Bundler {
  plugins?: unknown[]
}

/** Nuxt would take these for pages, routes and plugins. */
const DECLARATIONS = '**/*.fnspec.d.*.ts'

/** For `modules` in nuxt.config.ts. The options stand there under `fnspec`. */
function fnspec(inline: Options | undefined, host: object): void {
  const nuxt = host as Nuxt
  const { rootDir, builder, ignore, vite } = nuxt.options
  const options = fromRoot(checkOptions({ ...nuxt.options.fnspec, ...inline }), rootDir)
  if (typeof builder === 'string' && /webpack|rspack/.test(builder)) {
    console.warn(`fnspec/nuxt sets up Vite and Nitro. Add fnspec's own plugin to ${builder}.`)
  }

  ignore.push(DECLARATIONS)
  ;(vite.plugins ??= []).push(vitePlugin(options))
  nuxt.hook('prepare:types', ({ tsConfig }: { tsConfig: Tsconfig }) => allowDeclarations(tsConfig))
  nuxt.hook('nitro:config', (nitro: Nitro) => {
    ;(nitro.ignore ??= []).push(DECLARATIONS)
    const imports = (nitro.imports ??= {})
    if (imports) keepFromAutoImports(imports)
    allowDeclarations(((nitro.typescript ??= {}).tsConfig ??= {}))
    // In development, Nitro would leave the project's plain JavaScript to Node, uncompiled.
    ;((nitro.externals ??= {}).inline ??= []).push(
      (id: string) => isAbsolute(id) && !isInstalled(id) && !relative(rootDir, id).startsWith('.'),
    )
    nitro.rollupConfig ??= {}
    nitro.rollupConfig.plugins = [rollupPlugin(options), nitro.rollupConfig.plugins ?? []].flat()
  })
}

fnspec.getMeta = async (): Promise<{ name: string; configKey: string }> => ({
  name: 'fnspec',
  configKey: 'fnspec',
})

function allowDeclarations(tsconfig: Tsconfig): void {
  tsconfig.compilerOptions = { ...tsconfig.compilerOptions, allowArbitraryExtensions: true }
}

/** Vite's root is `app/` in Nuxt, but a user's paths start at the project. */
function fromRoot(options: Options, root: string): Options {
  const patterns = (given: Options['include']): Options['include'] =>
    given &&
    [given]
      .flat()
      .map((one) => (typeof one === 'string' && !one.startsWith('**') ? resolve(root, one) : one))
  return {
    ...options,
    include: patterns(options.include),
    exclude: patterns(options.exclude),
    recorded: options.recorded?.map((file) => resolve(root, file)),
  }
}

export default fnspec
