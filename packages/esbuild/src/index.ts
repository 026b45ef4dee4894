export { esbuildHooks } from './hooks.ts'
