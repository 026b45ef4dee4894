import { Host, rollupHooks, type Options } from '@fnspec/unplugin'
import type { Plugin } from 'rolldown'
import { createRolldownPlugin } from 'unplugin'

export default function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  return createRolldownPlugin(() => ({
    ...rollupHooks(host),
    rolldown: { options: ({ cwd }) => void host.setRoot(cwd) },
  }))() as Plugin
}
