export type { Builder } from '@fnspec/register'
export { bundlerHooks } from './bundler.ts'
