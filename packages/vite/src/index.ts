import { Host, OutputWatch, rollupHooks, type Options } from '@fnspec/unplugin'
import type { Plugin, Rolldown } from 'vite'
import { treatSpecsAsCode } from './as-code.ts'
import { devServerPlugin } from './dev-server.ts'
import { prebundling } from './prebundling.ts'

export default function fnspec(options?: Options): Plugin[] {
  const host = new Host(options)
  const setup: Plugin = {
    name: 'fnspec:config',
    config(config) {
      host.setRoot(config.root)
      // Workers and dependencies are bundled apart, each with a list of plugins of its own.
      const version = (this as typeof this | undefined)?.meta?.viteVersion
      return {
        worker: { plugins: () => [buildPlugin(host, false)] },
        optimizeDeps: prebundling(host, version),
      }
    },
    configResolved: ({ root }) => void host.setRoot(root),
  }
  return [setup, buildPlugin(host, true), devServerPlugin(host)]
}

/**
 * Vite takes unplugin's hooks as they are. Loading unplugin to pass them through would add a twentieth
 * to a quick build.
 */
function buildPlugin(host: Host, isMain: boolean): Plugin {
  const outputs = new OutputWatch()
  const { buildEnd, ...hooks } = rollupHooks(host, outputs) as Plugin
  return {
    ...hooks,
    ...(isMain && { buildEnd }),
    apply: 'build',
    options: (config) => outputs.note((config as Rolldown.RolldownOptions).output, true),
    outputOptions(output) {
      outputs.note(output, !this.meta.rolldownVersion)
    },
    buildStart({ plugins }) {
      treatSpecsAsCode(plugins as Plugin[], host)
      if (isMain) host.beginSweep()
    },
  }
}
