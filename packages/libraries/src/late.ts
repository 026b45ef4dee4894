// Most builds need few of these, and to import a CommonJS package Node first lexes all of it. So each is
// required at its first use. The bundler provides `require` in ES modules.

import { createHash, hash } from 'node:crypto'

export const babelParser = late<typeof import('@babel/parser')>(() => require('@babel/parser'))
export const crossSpawn = late<typeof import('cross-spawn')>(() => require('cross-spawn'))
export const csv = late<typeof import('csv-parse/sync')>(() => require('csv-parse/sync'))
export const enhancedResolve = late<typeof import('enhanced-resolve')>(() =>
  require('enhanced-resolve'),
)
export const getTsconfig = late<typeof import('get-tsconfig')>(() => require('get-tsconfig'))
export const globals = late<typeof import('globals')>(() => require('globals'))
export const jsonPath = late<typeof import('json-p3')>(() => require('json-p3'))
// A copy, since Rolldown drops the value of a bare `require` of an ES module that it bundles.
export const jsonc = late<typeof import('jsonc-parser')>(() => ({ ...require('jsonc-parser') }))
export const levenshtein = late<typeof import('fastest-levenshtein')>(() =>
  require('fastest-levenshtein'),
)
export const picomatch = late<typeof import('picomatch')>(() => require('picomatch'))
export const remapping = late<typeof import('@jridgewell/remapping')>(() =>
  require('@jridgewell/remapping'),
)
export const sucrase = late<typeof import('sucrase')>(() => require('sucrase'))
export const traceMapping = late<typeof import('@jridgewell/trace-mapping')>(() =>
  require('@jridgewell/trace-mapping'),
)
export const yaml = late<typeof import('js-yaml')>(() => require('js-yaml'))

export const createSha256 = (): { update(text: string): unknown; digest(): Uint8Array } =>
  createHash('sha256')
export const sha256Hex = (text: string): string => hash('sha256', text)

/* @__NO_SIDE_EFFECTS__ */
function late<Library>(load: () => Library): () => Library {
  let library: Library | undefined
  return () => (library ??= load())
}
