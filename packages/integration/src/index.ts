export type { Message, Outcome } from '@fnspec/compiler'
export { shieldFromDataPlugins, shieldInOptions, wrapTransform } from './foreign-plugins.ts'
export { Host } from './host.ts'
export {
  ASTRO_ID,
  MODULE_ID,
  RECORDED_ID,
  SCRIPT_ID,
  SPEC_ID,
  bunLoaderOf,
  fileOf,
  isCodeType,
  loaderOf,
} from './ids.ts'
export { listenForMisses, readMiss } from './misses.ts'
export { failureOf, withInlineMap, type Handling } from './outcome.ts'
export { RolldownOutput } from './rolldown-output.ts'
export { cacheHook, rollupHooks, settle, warn } from './rollup-hooks.ts'
export { Upkeep } from './upkeep.ts'
export { WatchSignal } from './watch-signal.ts'
