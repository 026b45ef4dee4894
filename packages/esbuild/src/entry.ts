import { Host, type Options } from '@fnspec/unplugin'
import type { Plugin } from 'esbuild'
import { esbuildHooks, toEsbuildMessage } from './hooks.ts'

// Not through unplugin, whose esbuild bridge drops the errors and watched files of a failed module.
export default function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  return {
    name: 'fnspec',
    setup(build) {
      host.setRoot(build.initialOptions.absWorkingDir)
      build.onStart(() => host.beginSweep())
      build.onEnd(async () => ({ warnings: (await host.endSweep()).map(toEsbuildMessage) }))
      esbuildHooks(build, host)
    },
  }
}
