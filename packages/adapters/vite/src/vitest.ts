import type { Host } from '@fnspec/integration'

type KeyGenerator = (module: { id: string; sourceCode: string }) => false | undefined

interface VitestContext {
  vitest: { config: { coverage: { enabled?: boolean; provider?: string } } }
  defineCacheKeyGenerator?(generator: KeyGenerator): void
  experimental_defineCacheKeyGenerator?(generator: KeyGenerator): void
}

/** Vitest's cache on disk is keyed on a module's own text, so what may depend on more stays out of it. */
export function vitestHooks(host: Host): { configureVitest(context: VitestContext): void } {
  return {
    configureVitest(context) {
      host.isCovered = () => {
        const { enabled, provider } = context.vitest.config.coverage
        return !!enabled && provider !== 'istanbul'
      }
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator
      define?.(({ id, sourceCode }) => (host.mayReadFiles(id, sourceCode) ? false : undefined))
    },
  }
}
