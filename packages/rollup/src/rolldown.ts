import {
  Host,
  RolldownOutput,
  rollupHooks,
  shieldFromDataPlugins,
  type Options,
} from '@fnspec/unplugin'
import type { Plugin, RolldownPluginOption } from 'rolldown'
import { createRolldownPlugin } from 'unplugin'

export default function fnspec(options?: Options): Plugin {
  const host = new Host(options)
  const outputs = new RolldownOutput()
  return createRolldownPlugin(() => ({
    ...rollupHooks(host, outputs),
    rolldown: {
      async options({ cwd, plugins }) {
        host.setRoot(cwd)
        // By `buildStart`, Rolldown has taken hold of each plugin's hooks.
        shieldFromDataPlugins(await flatten(plugins), host)
      },
      outputOptions: (output) => outputs.note(output),
    },
  }))() as Plugin
}

async function flatten(option: RolldownPluginOption): Promise<Plugin[]> {
  const given = await option
  if (Array.isArray(given)) return (await Promise.all(given.map(flatten))).flat()
  return given ? [given as Plugin] : []
}
