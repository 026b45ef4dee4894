export { esbuildHooks } from './hooks.ts'
export { default as esbuildPlugin } from './plugin.ts'
