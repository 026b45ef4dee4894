import fs from 'node:fs'

/** As a custom build, this stops a wrangler that runs without fnspec. */
export const GUARD = 'fnspec wrangler --guard'

/** The guard at the start of a command, with its runner and flags, and what joins it to the user's own build. */
export const GUARDED: RegExp = /(?:[\w-]+ )*fnspec wrangler --guard(?:\\.|[^"'&\n])*(?:&& *)?/

const MARK = 'FNSPEC_IS_IN_WRANGLER'

/** A custom build inherits this. */
export function markAsInsideWrangler(): void {
  process.env[MARK] = '1'
}

export function isInsideWrangler(): boolean {
  return !!process.env[MARK]
}

/**
 * With any custom build, `wrangler dev` gives up esbuild's watcher for one of `watch_dir`. So it is shown
 * the configuration without the guard. That command never writes the file back.
 */
export function hideGuard(): void {
  const read = fs.readFileSync as (...args: unknown[]) => string | Buffer
  fs.readFileSync = ((file: unknown, ...rest: unknown[]) => {
    const contents = read(file, ...rest)
    if (!/\.(?:jsonc?|toml)$/.test(String(file)) || !contents.includes(GUARD)) return contents
    const text = contents.toString().replace(new RegExp(GUARDED, 'g'), '')
    return typeof contents === 'string' ? text : Buffer.from(text)
  }) as typeof fs.readFileSync
}
