import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { esbuildHooks } from '@fnspec/esbuild'
import { rollupHooks, type Host } from '@fnspec/integration'
import type { DepOptimizationOptions, ViteDevServer } from 'vite'
import { DEVELOPMENT } from './misses.ts'

/** Compiles the specs and macros that dependencies ship, and points their recorded calls. */
export function prebundling(host: Host, viteVersion: string = ''): DepOptimizationOptions {
  // Vite keys its cache of dependencies on the names of these plugins.
  const name = `fnspec:${prebundlingKey(host)}`

  if (parseInt(viteVersion) >= 8) {
    const { resolveId, load, transform } = rollupHooks(host, DEVELOPMENT)
    return { rolldownOptions: { plugins: [{ name, resolveId, load, transform } as never] } }
  }
  return {
    esbuildOptions: {
      plugins: [{ name, setup: (build) => esbuildHooks(build, host, DEVELOPMENT) }],
    },
  }
}

export function prebundlingKey(host: Host): string {
  const hash = createHash('sha256').update(host.settingsKey)
  for (const file of host.recordings.filter(existsSync)) hash.update(readFileSync(file))
  return hash.digest('hex').slice(0, 8)
}

/** Dependencies are bundled once, as the server starts. So it starts again when a recording has changed. */
export function restartOnRecording(server: ViteDevServer, host: Host): void {
  if (!host.recordings.length) return
  let key = prebundlingKey(host)
  server.watcher.add(host.recordings).on('all', (_event, file) => {
    if (!host.recordings.includes(resolve(file)) || !existsSync(file)) return
    const isBundled = Object.values(server.environments).some(({ depsOptimizer }) => depsOptimizer)
    if (!isBundled || key === (key = prebundlingKey(host))) return
    restart(server, file)
  })
}

/** The options in package.json count as part of the configuration. */
export function restartOnOptions(server: ViteDevServer, host: Host): void {
  server.watcher.add(host.configuration.manifestsFor()).on('change', (file) => {
    if (basename(file) === 'package.json' && host.findOutdatedOptions()) {
      restart(server, file)
    }
  })
}

function restart(server: ViteDevServer, changed: string): void {
  const { logger } = server.config
  logger.info(`${basename(changed)} changed, restarting the server.`, { timestamp: true })
  server.restart().catch((error: Error) => logger.error(error.message))
}
