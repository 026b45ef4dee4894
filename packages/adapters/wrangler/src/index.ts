export { CONFIG_NAMES, findConfig, parseConfig, type WranglerConfig } from './config.ts'
export { GUARD, GUARDED, isInsideWrangler } from './guard.ts'
export { NotInstalledError, runWrangler } from './run.ts'
export { OUTPUT, buildFirstPass } from './two-passes.ts'
