import { spawn } from 'node:child_process'
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { ownFile } from '@fnspec/project'
import type { RecordedCall } from '../recording/format.ts'
import { attribute } from './attribute.ts'
import type { LoggedCall } from './hook.ts'

/** Runs a command, and gives what its own code and libraries passed to the function constructors. */
export async function captureCalls(
  command: readonly string[],
  only: readonly string[],
): Promise<{ status: number; calls: RecordedCall[] }> {
  const directory = mkdtempSync(join(tmpdir(), 'fnspec-record-'))
  try {
    const status = await run(command, directory)
    const logged = readdirSync(directory)
      .flatMap((name) => readFileSync(join(directory, name), 'utf8').split('\n').slice(0, -1))
      .map((line) => JSON.parse(line) as LoggedCall)
    return { status, calls: attribute(logged, only) }
  } finally {
    rmSync(directory, { recursive: true, force: true })
  }
}

function run([program, ...args]: readonly string[], directory: string): Promise<number> {
  const hook = ownFile('dist/record-hook.cjs')
  const env = {
    ...process.env,
    FNSPEC_RECORD_TO: directory,
    NODE_OPTIONS: `--require ${JSON.stringify(hook)} ${process.env.NODE_OPTIONS ?? ''}`,
  }
  return new Promise((resolve, reject) => {
    // On Windows, npm and the commands that it installs are scripts for the shell.
    const child = spawn(program!, args, {
      env,
      stdio: 'inherit',
      shell: process.platform === 'win32',
    })
    const forward = (signal: NodeJS.Signals): boolean => child.kill(signal)
    process.on('SIGINT', forward).on('SIGTERM', forward)
    child.on('error', reject).on('close', (code, signal) => {
      process.off('SIGINT', forward).off('SIGTERM', forward)
      resolve(code ?? 128 + constants.signals[signal!])
    })
  })
}
