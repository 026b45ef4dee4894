import { Host, RolldownOutput, rollupHooks, shieldInOptions } from '@fnspec/integration'
import type { Options } from '@fnspec/project'
import type { Plugin } from 'rolldown'
import { createRolldownPlugin } from 'unplugin'
import { joinDeclarationBuilds, type TsdownConfig } from './tsdown.ts'

export default function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  const outputs = new RolldownOutput()
  const plugin = createRolldownPlugin(() => ({
    ...rollupHooks(host, outputs),
    rolldown: {
      async options({ cwd, plugins }) {
        host.setRoot(cwd)
        await shieldInOptions(plugins, host)
      },
      outputOptions: (output) => outputs.note(output),
    },
  }))() as Plugin
  return Object.assign(plugin, {
    tsdownConfigResolved: (config: TsdownConfig) => joinDeclarationBuilds(config, host),
  })
}
