import {
  Host,
  MEMBER_ID,
  RECORDED_ID,
  Upkeep,
  cacheHook,
  resolverFor,
  rollupHooks,
  shieldFromDataPlugins,
} from '@fnspec/integration'
import type { Options } from '@fnspec/project'
import type { Plugin } from 'rollup'
import { createRollupPlugin } from 'unplugin'

export default function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  const upkeep = new Upkeep(host)
  const hooks = rollupHooks(host, {}, upkeep)
  return createRollupPlugin(() => ({
    ...hooks,
    // Unlike the others, Rollup itself finds no file for an import with a query.
    resolveId: resolverFor(RECORDED_ID, MEMBER_ID),
    rollup: {
      buildStart({ plugins }) {
        shieldFromDataPlugins(plugins, host)
        upkeep.begin()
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
