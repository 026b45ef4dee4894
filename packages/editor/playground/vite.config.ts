import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { build, defineConfig, type Plugin, type Rolldown } from 'vite'
import { notices } from '../../../scripts/notices.ts'
import { manual } from './manual.ts'

/**
 * Writes the sandbox as one page. Its policy allows its own script by the hash, and names no address.
 * With `'self'`, a function could send a request to the server by importing from it.
 */
function sandboxPage(): Plugin {
  return {
    name: 'sandbox-page',
    async generateBundle() {
      const entry = join(import.meta.dirname, 'src/sandbox/frame.ts')
      const [{ output }] = (await build({
        configFile: false,
        logLevel: 'warn',
        build: { write: false, lib: { entry, formats: ['iife'], name: 'sandbox' } },
      })) as [Rolldown.RolldownOutput]
      const script = output[0].code.replaceAll('</script', '<\\/script')
      const hash = createHash('sha256').update(script).digest('base64')
      const policy = `default-src 'none'; script-src 'sha256-${hash}' blob:; base-uri 'none'`
      this.emitFile({
        type: 'asset',
        fileName: 'sandbox.html',
        source: `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}"><title>Sandbox</title><script>${script}</script>`,
      })
    },
  }
}

export default defineConfig({
  // So that the page works in any folder of any server.
  base: './',
  plugins: [sandboxPage(), manual(), notices()],
  worker: { plugins: () => [notices('THIRD-PARTY-NOTICES-COMPILER.txt')] },
  build: { chunkSizeWarningLimit: 1000, modulePreload: { polyfill: false } },
  preview: { host: '127.0.0.1' },
})
