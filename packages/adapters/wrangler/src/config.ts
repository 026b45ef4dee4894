import { join } from 'node:path'
import { jsonc } from '@fnspec/libraries'
import { findUp } from '@fnspec/project'

/** In the order in which wrangler looks for them. */
export const CONFIG_NAMES: readonly string[] = ['wrangler.json', 'wrangler.jsonc', 'wrangler.toml']

export interface WranglerConfig {
  main?: string
  build?: { command?: string; cwd?: string; watch_dir?: string | string[] }
  env?: Record<string, WranglerConfig>
  [other: string]: unknown
}

/** wrangler looks upwards for each name in turn. */
export function findConfig(folder: string): string | undefined {
  const name = CONFIG_NAMES.find((one) => findUp(folder, one))
  return name && join(findUp(folder, name)!, name)
}

export async function parseConfig(file: string, contents: string): Promise<WranglerConfig> {
  const text = contents.replace(/^\uFEFF/, '')
  if (file.endsWith('.toml')) return (await import('@decimalturn/toml-patch')).parse(text)
  return jsonc().parse(text) ?? {}
}
