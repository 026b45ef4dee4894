import { Host, RolldownOutput, rollupHooks, type Options } from '@fnspec/unplugin'
import type { Plugin } from 'rolldown'
import { createRolldownPlugin } from 'unplugin'

export default function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  const outputs = new RolldownOutput()
  return createRolldownPlugin(() => ({
    ...rollupHooks(host, outputs),
    rolldown: {
      options: ({ cwd }) => void host.setRoot(cwd),
      outputOptions: (output) => outputs.note(output),
    },
  }))() as Plugin
}
