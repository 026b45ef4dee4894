import { jsonc } from '@fnspec/libraries'

/** In the order in which wrangler looks for them. */
export const CONFIG_NAMES: readonly string[] = ['wrangler.json', 'wrangler.jsonc', 'wrangler.toml']

/** The settings that bear on how a worker is bundled. */
export interface WranglerConfig {
  main?: string
  build?: { command?: string; cwd?: string; watch_dir?: string | string[] }
  env?: Record<string, WranglerConfig>
  alias?: Record<string, string>
  rules?: { type: string; globs: string[] }[]
  compatibility_flags?: string[]
  tsconfig?: string
  jsx_factory?: string
  jsx_fragment?: string
  keep_names?: boolean
  no_bundle?: boolean
  find_additional_modules?: boolean
}

export async function parseConfig(file: string, contents: string): Promise<WranglerConfig> {
  const text = contents.replace(/^\uFEFF/, '')
  if (file.endsWith('.toml')) return (await import('@decimalturn/toml-patch')).parse(text)
  return jsonc().parse(text) ?? {}
}
