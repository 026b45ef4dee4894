import { Upkeep, settle, warn, type Host } from '@fnspec/integration'
import { SPECS } from '@fnspec/project'
import type { InputOptions, Plugin } from 'rolldown'

/** The part of tsdown's configuration that is used here, so that its types need not be installed. */
export interface TsdownConfig {
  readonly cwd: string
  readonly dts: unknown
  inputOptions?: InputOptions | ((options: InputOptions, ...rest: unknown[]) => unknown) | undefined
}

const DECLARATIONS = /\.d\.[cm]?ts$/
const SPEC_DECLARATIONS = /\.fnspec\.(?:json|ya?ml)\.d\.ts$/

/** tsdown bundles declarations for CommonJS in a build without the user's plugins, but with `inputOptions`. */
export function joinDeclarationBuilds(config: TsdownConfig, host: Host): void {
  if (!config.dts) return
  const { inputOptions } = config
  config.inputOptions = async (defaults, ...rest) => {
    const options: InputOptions =
      typeof inputOptions === 'function'
        ? ((await inputOptions(defaults, ...rest)) ?? defaults)
        : (merged(inputOptions, defaults) as InputOptions)
    return { ...options, plugins: [declarationsPlugin(host.setRoot(config.cwd)), options.plugins] }
  }
}

/** Gives the bundler of declarations those of a spec. It would make its own, from the raw JSON. */
function declarationsPlugin(host: Host): Plugin {
  return {
    name: 'fnspec:declarations',
    // TypeScript reads the files beside the specs, for the types of the modules that import them.
    buildStart: {
      order: 'pre',
      async handler() {
        const upkeep = new Upkeep(host)
        upkeep.begin()
        warn(this, await upkeep.end(false))
      },
    },
    resolveId: {
      order: 'pre',
      filter: { id: SPECS },
      async handler(specifier, importer) {
        if (!importer || !DECLARATIONS.test(importer)) return null
        // As from a module, or the other plugin would answer.
        const found = await this.resolve(specifier, importer.replace(DECLARATIONS, '.ts'))
        return found && !found.external && host.isSpec(found.id) ? `${found.id}.d.ts` : null
      },
    },
    load: {
      order: 'pre',
      filter: { id: SPEC_DECLARATIONS },
      async handler(id) {
        const file = id.replace(DECLARATIONS, '')
        if (!host.isSpec(file)) return null
        this.addWatchFile(file)
        return settle(this, await host.declare(file))!.code
      },
    },
  }
}

/** As tsdown merges an object of options with its own: lists are joined, and the user's values win. */
function merged(user: unknown, defaults: unknown): unknown {
  if (Array.isArray(user) && Array.isArray(defaults)) return [...user, ...defaults]
  if (!isPlain(user) || !isPlain(defaults)) return user ?? defaults
  const keys = Object.keys({ ...defaults, ...user })
  return Object.fromEntries(keys.map((key) => [key, merged(user[key], defaults[key])]))
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return !!value && Object.getPrototypeOf(value) === Object.prototype
}
