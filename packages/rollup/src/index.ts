import {
  Host,
  OutputWatch,
  cacheHook,
  rollupHooks,
  shieldFromJsonPlugins,
  type Options,
} from '@fnspec/unplugin'
import type { Plugin, RollupOptions } from 'rollup'
import { createRollupPlugin } from 'unplugin'

export default function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  const outputs = new OutputWatch()
  const hooks = rollupHooks(host, outputs)
  return createRollupPlugin(() => ({
    ...hooks,
    rollup: {
      // Only a configuration file or `watch` shows the outputs before the modules are compiled.
      options: (config) => outputs.note((config as RollupOptions).output, true),
      buildStart({ plugins }) {
        shieldFromJsonPlugins(plugins, host)
        host.beginSweep()
      },
      // Macros are expanded in the user's own text, before TypeScript or Babel reprint it.
      transform: {
        ...(hooks.transform as Extract<Plugin['transform'], { handler: unknown }>),
        order: 'pre',
      },
      shouldTransformCachedModule: cacheHook(host),
    },
  }))() as Plugin
}
