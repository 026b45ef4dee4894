import { constants } from 'node:os'
import { crossSpawn } from '@fnspec/libraries'

export interface Exit {
  readonly status: number
  /** Somebody stopped it, as with Ctrl-C. */
  readonly wasInterrupted: boolean
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Runs a command in this terminal, and passes signals on. After one, it is waited for no longer than `graceMs`. */
export function runCommand(
  [program, ...args]: readonly string[],
  variables: NodeJS.ProcessEnv = {},
  graceMs?: number,
): Promise<Exit> {
  // On Windows, npm and the commands that it installs are scripts for the shell, and need its quoting.
  return new Promise((resolve, reject) => {
    const child = crossSpawn()(program!, args, {
      env: { ...process.env, ...variables },
      stdio: 'inherit',
    })
    let wasSignalled = false
    // It is asked once more, but not killed, since it may still be stopping servers of its own.
    const giveUp = (signal: NodeJS.Signals): void => {
      child.kill('SIGTERM')
      resolve({ status: 128 + constants.signals[signal], wasInterrupted: true })
    }
    // It stays in place afterwards, so that an impatient second Ctrl-C can't stop what follows.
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
