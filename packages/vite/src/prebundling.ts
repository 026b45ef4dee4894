import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { esbuildHooks } from '@fnspec/esbuild'
import { rollupHooks, type Host } from '@fnspec/unplugin'
import type { DepOptimizationOptions } from 'vite'

/** Compiles the specs and macros that dependencies ship, and points their recorded calls. */
export function prebundling(host: Host, viteVersion: string = ''): DepOptimizationOptions {
  // Vite keys its cache of dependencies on the names of these plugins.
  const hash = createHash('sha256').update(String(Object.entries(host.options)))
  for (const file of host.recordings.filter(existsSync)) hash.update(readFileSync(file))
  const name = `fnspec:${hash.digest('hex').slice(0, 8)}`

  if (parseInt(viteVersion) >= 8) {
    const { resolveId, load, transform } = rollupHooks(host)
    return { rolldownOptions: { plugins: [{ name, resolveId, load, transform } as never] } }
  }
  return {
    esbuildOptions: { plugins: [{ name, setup: (build) => esbuildHooks(build, host) }] },
  }
}
