import { bundlerHooks, type Builder } from '@fnspec/bun'
import { Host, Upkeep } from '@fnspec/integration'
import type { Options } from '@fnspec/project'
import type { PartialMessage, Plugin, PluginBuild } from 'esbuild'
import { esbuildHooks, toEsbuildMessage } from './hooks.ts'
import { shieldFromDataPlugins } from './shield.ts'

// Not through unplugin, whose esbuild bridge drops the errors and watched files of a failed module.
export default function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  return {
    name: 'fnspec',
    setup(build) {
      // Bun's bundler takes esbuild's plugins, but ignores the errors in their results.
      if ('config' in build) return bundlerHooks(build as unknown as Builder, host)
      if (!build.initialOptions) throw new TypeError('fnspec: use `fnspec/bun` in Bun.')
      host.setRoot(build.initialOptions.absWorkingDir)
      const upkeep = new Upkeep(host)
      build.onStart(() => upkeep.begin())
      build.onEnd(async ({ errors }) => {
        const noticed = await upkeep.end(!errors.length)
        const late = isTsup(build) ? await upkeep.noticeOfLateDeclarations() : []
        const warnings = [...noticed, ...late].map(toEsbuildMessage)
        await print(warnings, build)
        return { warnings }
      })
      esbuildHooks(build, host)
      shieldFromDataPlugins(build, host)
    },
  }
}

/** tsup bundles declarations on another thread, at the same time, and gives that no plugins. */
function isTsup({ initialOptions }: PluginBuild): boolean {
  return !!initialOptions.define?.TSUP_FORMAT
}

/** esbuild has printed its log by the end of a build, and only adds later warnings to the result. */
async function print(warnings: PartialMessage[], build: PluginBuild): Promise<void> {
  const { logLevel, color = process.stderr.isTTY } = build.initialOptions
  if (!warnings.length || logLevel === 'silent' || logLevel === 'error') return
  const texts = await build.esbuild.formatMessages(warnings, { kind: 'warning', color })
  process.stderr.write(texts.join(''))
}
