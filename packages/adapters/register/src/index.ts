export { installInBun, type Builder, type Loaded, type Module } from './bun.ts'
export { useOptions } from './compile.ts'
export { CALL_QUERY, NAMED_QUERY } from './hooks.ts'
export { installHooks } from './install.ts'
