export { bundlerHooks, type Builder } from './bundler.ts'
