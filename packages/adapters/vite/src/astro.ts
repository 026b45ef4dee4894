import { ASTRO_ID, type Host } from '@fnspec/integration'
import type { Plugin } from 'vite'

type Hook = Extract<Plugin['transform'], { handler: unknown }>

/** Gives Astro's pages to a plugin's `transform`. Astro's own plugin stands before any of the user's. */
export function forAstro({ name, apply, transform }: Plugin, host: Host): Plugin {
  return {
    name: `${name}:astro`,
    apply,
    transform: {
      order: 'pre',
      filter: { id: ASTRO_ID, code: host.codeFilter },
      handler(code, id, options) {
        // Before 6.3, Vite ignores the filter.
        return ASTRO_ID.test(id) ? (transform as Hook).handler.call(this, code, id, options) : null
      },
    },
  }
}
