import type { ChildProcess } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { crossSpawn } from '@fnspec/libraries'
import { conditionFor, ownFile } from '@fnspec/project'

export interface Exit {
  readonly status: number
  /** Somebody stopped it, as with Ctrl-C. */
  readonly wasInterrupted: boolean
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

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

/** Runs a command with the hook in each Node process. After a signal, it is waited for no longer than `graceMs`. */
export function runWatched(
  [program, ...args]: readonly string[],
  directory: string,
  graceMs?: number,
): Promise<Exit> {
  // Both stand in one variable, so that a runner which filters the environment keeps both or neither.
  const own = `--require ${JSON.stringify(ownFile('dist/record-hook.cjs'))} ${conditionFor(directory)}`
  const others = process.env.NODE_OPTIONS ?? ''
  // Under Yarn's Plug'n'Play the hook lies in an archive, which only Yarn's own preload can open.
  const options = process.versions.pnp ? `${others} ${own}` : `${own} ${others}`
  // On Windows, npm and the commands that it installs are scripts for the shell, and need its quoting.
  return new Promise((resolve, reject) => {
    const child: ChildProcess = crossSpawn()(program!, args, {
      env: { ...process.env, NODE_OPTIONS: options },
      stdio: 'inherit',
    })
    let wasSignalled = false
    // It is asked once more, but not killed, since it may still be stopping servers of its own.
    const giveUp = (signal: NodeJS.Signals): void => {
      child.kill('SIGTERM')
      resolve({ status: 128 + constants.signals[signal], wasInterrupted: true })
    }
    // It stays in place afterwards, so that an impatient second Ctrl-C can't stop the saving.
    const forward = (signal: NodeJS.Signals): void => {
      wasSignalled = true
      child.kill(signal)
      if (graceMs) setTimeout(giveUp, graceMs, signal).unref()
    }
    for (const signal of SIGNALS) process.on(signal, forward)
    child.on('error', reject).on('close', (code, signal) => {
      const status = code ?? 128 + constants.signals[signal!]
      // A command that reads keys itself is alone in hearing Ctrl-C.
      resolve({ status, wasInterrupted: wasSignalled || status === 128 + constants.signals.SIGINT })
    })
  })
}
