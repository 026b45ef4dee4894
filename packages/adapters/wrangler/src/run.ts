import { createRequire } from 'node:module'
import { delimiter, dirname, join, resolve } from 'node:path'
import { ownFile, readManifest, realPathOf, runCommand, type Options } from '@fnspec/project'
import type { Watched } from './watched.ts'

/** What the preload is told, in the variable `FNSPEC_WRANGLER`. */
export interface Settings {
  /** The script that starts wrangler. */
  readonly bin: string
  readonly options: Options
  readonly isFirstPass?: boolean
  readonly watched?: Watched | undefined
}

export class NotInstalledError extends Error {
  override readonly message: string = 'wrangler is not installed in this project.'
}

/** Runs the project's wrangler with the plugin in its build. Gives its exit status. */
export async function runWrangler(
  args: readonly string[],
  settings: Omit<Settings, 'bin'>,
  variables: NodeJS.ProcessEnv = {},
): Promise<number> {
  const bin = findWrangler()
  const { status } = await runCommand(
    [process.execPath, '--require', ownFile('dist/wrangler-preload.cjs'), bin, ...args],
    { ...variables, FNSPEC_WRANGLER: JSON.stringify({ ...settings, bin }) },
  )
  return status
}

/** One that is installed globally, or by `npx`, is found by way of the PATH. */
function findWrangler(): string {
  for (const folder of ['.', ...(process.env.PATH ?? '').split(delimiter)]) {
    try {
      const { resolve: find } = createRequire(realPathOf(resolve(folder, 'wrangler')))
      const home = dirname(find('wrangler/package.json'))
      return join(home, readManifest(home).bin!.wrangler!)
    } catch {
      // It is not there.
    }
  }
  throw new NotInstalledError()
}
