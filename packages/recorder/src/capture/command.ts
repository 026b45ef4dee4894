import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { conditionFor, ownFile, runCommand, type Exit } from '@fnspec/project'

/** Gives `work` a folder for the logs of one run. */
export async function withLogFolder<Result>(
  work: (directory: string) => Promise<Result>,
): Promise<Result> {
  const directory = mkdtempSync(join(tmpdir(), 'fnspec-record-'))
  try {
    return await work(directory)
  } finally {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 })
  }
}

/** Runs a command with the hook in each Node process. */
export function runWatched(
  command: readonly string[],
  directory: string,
  graceMs?: number,
): Promise<Exit> {
  // Both stand in one variable, so that a runner which filters the environment keeps both or neither.
  const own = `--require ${JSON.stringify(ownFile('dist/record-hook.cjs'))} ${conditionFor(directory)}`
  const others = process.env.NODE_OPTIONS ?? ''
  // Under Yarn's Plug'n'Play the hook lies in an archive, which only Yarn's own preload can open.
  const options = process.versions.pnp ? `${others} ${own}` : `${own} ${others}`
  return runCommand(command, { NODE_OPTIONS: options }, graceMs)
}
