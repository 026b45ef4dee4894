// Under `--experimental-transform-types`, Node reprints a module after the hooks, and its map would hide
// fnspec's. So a module with macros is given to Node's transform first.

import Module from 'node:module'
import { pathToFileURL } from 'node:url'

const transformed = new Set<string>()

export function wouldTransform(format: unknown): boolean {
  const { typescript } = process.features as { typescript?: unknown }
  return typescript === 'transform' && String(format).endsWith('-typescript')
}

export function transformTypes(code: string, file: string): string {
  const node = Module as unknown as { stripTypeScriptTypes(code: string, options: object): string }
  transformed.add(file)
  const sourceUrl = pathToFileURL(file).href
  return node.stripTypeScriptTypes(code, { mode: 'transform', sourceMap: true, sourceUrl })
}

export function plainFormatOf(format: unknown): 'module' | 'commonjs' {
  return format === 'module-typescript' ? 'module' : 'commonjs'
}

/** Node's CommonJS loader goes by the file's ending again, whatever a hook has said. */
export function formatAfterHooks(format: unknown, file: string): unknown {
  return transformed.has(file) && wouldTransform(format) ? plainFormatOf(format) : format
}
