export { NotInstalledError, OUTPUT, bundleWorker } from './bundle.ts'
export { CONFIG_NAMES, parseConfig, type WranglerConfig } from './config.ts'
export { LINKS } from './watched.ts'
