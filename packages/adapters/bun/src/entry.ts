import { Host } from '@fnspec/integration'
import type { Options } from '@fnspec/project'
import { installInBun, useOptions, type Builder } from '@fnspec/register'
import { bundlerHooks } from './bundler.ts'

interface Plugin {
  name: string
  setup(build: object): void
}

/** A plugin for `Bun.build`, or for `Bun.plugin` where the runtime needs options. */
function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  return {
    name: 'fnspec',
    setup(build) {
      if ((build as Builder).config) return bundlerHooks(build as Builder, host)
      if (host.options.recorded?.length) {
        throw new TypeError("fnspec: `recorded` works in Bun's bundler, but not in its runtime.")
      }
      useOptions(host.options)
    },
  }
}

/** With this, bunfig.toml can name the module itself as a plugin for Bun's server. */
fnspec.setup = (build: object): void => fnspec().setup(build)

// For `--preload`. Outside of Bun it does nothing.
installInBun()

export default fnspec
