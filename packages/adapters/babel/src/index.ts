export { collectDependencies, mayUseSpecs } from './caches.ts'
export { default as babelPlugin } from './plugin.ts'
