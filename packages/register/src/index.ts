export { CALL_QUERY } from './hooks.ts'
export { installHooks } from './install.ts'
