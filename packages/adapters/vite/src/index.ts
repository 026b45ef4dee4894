import {
  Host,
  RolldownOutput,
  Upkeep,
  cacheHook,
  rollupHooks,
  shieldInOptions,
} from '@fnspec/integration'
import type { Options } from '@fnspec/project'
import type { Plugin } from 'vite'
import { checkAnalysis, treatSpecsAsCode } from './as-code.ts'
import { forAstro } from './astro.ts'
import { devServerPlugin } from './dev-server.ts'
import { prebundling } from './prebundling.ts'
import { checkNoneMissed, closerFilter, recordedIdsOf } from './recorded-filter.ts'
import { vitestHooks } from './vitest.ts'

export default function fnspec(options?: Options): Plugin[] {
  const host = new Host(options)
  const setup: Plugin = {
    name: 'fnspec:config',
    // Workers and dependencies are bundled apart, each with a list of plugins of its own.
    config({ root }) {
      host.setRoot(root)
      return { worker: { plugins: () => [buildPlugin(host, false)] } }
    },
    configEnvironment() {
      const version = (this as typeof this | undefined)?.meta?.viteVersion
      return { optimizeDeps: prebundling(host, version) }
    },
    ...vitestHooks(host),
    configResolved: ({ root }) => void host.setRoot(root),
  }
  const compilers = [buildPlugin(host, true), devServerPlugin(host)]
  const forPages = compilers.map((plugin) => forAstro(plugin, host))
  return [setup, ...compilers, ...forPages, checkAnalysis(host)]
}

/**
 * Vite takes unplugin's hooks as they are. Loading unplugin to pass them through would add a twentieth
 * to a quick build.
 */
function buildPlugin(host: Host, isMain: boolean): Plugin {
  const outputs = new RolldownOutput()
  const upkeep = new Upkeep(host)
  const { buildEnd, ...hooks } = rollupHooks(host, outputs, upkeep) as Plugin
  const transform = hooks.transform as { filter: object }
  const { filter } = transform
  let recorded: RegExp | undefined
  return {
    ...hooks,
    buildEnd(error) {
      if (recorded && !error && !host.wasGivenModule) checkNoneMissed(this, recorded, host)
      return isMain ? (buildEnd as (error?: Error) => void).call(this, error) : undefined
    },
    apply: 'build',
    shouldTransformCachedModule: cacheHook(host),
    options({ plugins }) {
      // A watcher may see a recording change, and could not change its filter.
      recorded = this.meta.rolldownVersion && !this.meta.watchMode ? recordedIdsOf(host) : undefined
      transform.filter = recorded ? closerFilter(recorded, host) : filter
      return shieldInOptions(plugins, host)
    },
    outputOptions(output) {
      if (this.meta.rolldownVersion) outputs.note(output)
    },
    buildStart({ plugins }) {
      treatSpecsAsCode(plugins as Plugin[], host, !this.meta.rolldownVersion)
      if (isMain) upkeep.begin()
    },
  }
}
