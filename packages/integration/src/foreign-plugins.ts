import type { Host } from './host.ts'
import { SPEC_ID } from './ids.ts'

type Transform = (this: unknown, code: string, id: string, ...rest: unknown[]) => unknown

interface ForeignPlugin {
  name: string
  transform?: unknown
}

const DATA_PLUGIN = /^(?:vite:)?json$|yaml/i

const wrapped = new WeakSet<ForeignPlugin>()

/** Puts `wrap` around the transform hook of another plugin, once. */
export function wrapTransform(
  plugin: ForeignPlugin,
  wrap: (transform: Transform) => Transform,
): void {
  const hook = plugin.transform as Transform | { handler: Transform } | undefined
  if (!hook || wrapped.has(plugin)) return
  wrapped.add(plugin)
  plugin.transform =
    typeof hook === 'function' ? wrap(hook) : { ...hook, handler: wrap(hook.handler) }
}

/** These plugins would parse a compiled spec as JSON or YAML, wherever they stand in the list. */
export function shieldFromDataPlugins(plugins: readonly ForeignPlugin[], host: Host): void {
  for (const plugin of plugins.filter(({ name }) => DATA_PLUGIN.test(name))) {
    wrapTransform(
      plugin,
      (transform) =>
        function (code, id, ...rest) {
          // The CommonJS plugin's wrapper around a spec has the spec's name in its id.
          return host.isSpec(id) || (id.startsWith('\0') && SPEC_ID.test(id))
            ? null
            : transform.call(this, code, id, ...rest)
        },
    )
  }
}

/** For the `options` hook, where the list is still nested. By `buildStart`, Rolldown has taken hold of the hooks. */
export async function shieldInOptions(plugins: unknown, host: Host): Promise<void> {
  const given = await plugins
  if (Array.isArray(given)) await Promise.all(given.map((one) => shieldInOptions(one, host)))
  else if (given) shieldFromDataPlugins([given as ForeignPlugin], host)
}
