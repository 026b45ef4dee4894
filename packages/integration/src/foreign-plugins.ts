import { resolveLike } from '@fnspec/project'
import type { Host } from './host.ts'
import { SPEC_ID } from './ids.ts'

type Hook = (this: unknown, first: string, second: string, ...rest: unknown[]) => unknown
type HookName = 'resolveId' | 'load' | 'transform'
type ForeignPlugin = { name: string } & Partial<Record<HookName, unknown>>

const DATA_PLUGIN = /^(?:vite:)?json$|yaml/i

const wrappers = new WeakSet<Hook>()

/** Puts `wrap` around a hook of another plugin, once. */
export function wrapHook(plugin: ForeignPlugin, name: HookName, wrap: (hook: Hook) => Hook): void {
  const hook = plugin[name] as Hook | { handler: Hook } | undefined
  const given = typeof hook === 'function' ? hook : hook?.handler
  if (!given || wrappers.has(given)) return
  const handler = wrap(given)
  wrappers.add(handler)
  plugin[name] = typeof hook === 'function' ? handler : { ...hook, handler }
}

/** These plugins would claim a spec file, or parse a compiled one as data, wherever they stand in the list. */
export function shieldFromDataPlugins(plugins: readonly ForeignPlugin[], host: Host): void {
  // The CommonJS plugin's wrapper around a spec has the spec's name in its id.
  const isOurs = (id: string): boolean => host.isSpec(id) || (id[0] === '\0' && SPEC_ID.test(id))
  const skipping =
    (idOf: (first: string, second: string) => string) =>
    (hook: Hook): Hook =>
      function (first, second, ...rest) {
        return isOurs(idOf(first, second)) ? null : hook.call(this, first, second, ...rest)
      }
  for (const plugin of plugins.filter(({ name }) => DATA_PLUGIN.test(name))) {
    wrapHook(
      plugin,
      'resolveId',
      skipping((id, importer = '') => resolveLike(importer, id)),
    )
    wrapHook(
      plugin,
      'load',
      skipping((id) => id),
    )
    wrapHook(
      plugin,
      'transform',
      skipping((_code, id) => id),
    )
  }
}

/** For the `options` hook, where the list is still nested. By `buildStart`, Rolldown has taken hold of the hooks. */
export async function shieldInOptions(plugins: unknown, host: Host): Promise<void> {
  const given = await plugins
  if (Array.isArray(given)) await Promise.all(given.map((one) => shieldInOptions(one, host)))
  else if (given) shieldFromDataPlugins([given as ForeignPlugin], host)
}
