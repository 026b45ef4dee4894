import type { ChildProcess } from 'node:child_process'
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { constants, tmpdir } from 'node:os'
import { join } from 'node:path'
import { ownFile } from '@fnspec/project'
import type crossSpawn from 'cross-spawn'
import type { RecordedCall } from '../recording/format.ts'
import { attribute } from './attribute.ts'
import type { LoggedCall } from './hook.ts'

/** Runs a command, and gives what its own code and libraries passed to the function constructors. */
export async function captureCalls(
  command: readonly string[],
  only: readonly string[],
): Promise<{ status: number; calls: RecordedCall[]; wasWatched: boolean }> {
  const directory = mkdtempSync(join(tmpdir(), 'fnspec-record-'))
  try {
    const status = await run(command, directory)
    const logs = readdirSync(directory)
    const logged = logs
      .flatMap((name) => readFileSync(join(directory, name), 'utf8').split('\n').slice(0, -1))
      .map((line) => JSON.parse(line) as LoggedCall)
    return { status, calls: attribute(logged, only), wasWatched: logs.length > 0 }
  } finally {
    rmSync(directory, { recursive: true, force: true })
  }
}

function run([program, ...args]: readonly string[], directory: string): Promise<number> {
  const hook = ownFile('dist/record-hook.cjs')
  // Node takes any word for a condition, which makes that the one place for the folder of the logs.
  const own = `--require ${JSON.stringify(hook)} --conditions=fnspec-record-to-${Buffer.from(directory).toString('hex')}`
  const others = process.env.NODE_OPTIONS ?? ''
  // Under Yarn's Plug'n'Play the hook lies in an archive, which only Yarn's own preload can open.
  const options = process.versions.pnp ? `${others} ${own}` : `${own} ${others}`
  // On Windows, npm and the commands that it installs are scripts for the shell, and need its quoting.
  const spawn = createRequire(import.meta.url)('cross-spawn') as typeof crossSpawn
  return new Promise((resolve, reject) => {
    const child: ChildProcess = spawn(program!, args, {
      env: { ...process.env, NODE_OPTIONS: options },
      stdio: 'inherit',
    })
    const forward = (signal: NodeJS.Signals): boolean => child.kill(signal)
    process.on('SIGINT', forward).on('SIGTERM', forward)
    child.on('error', reject).on('close', (code, signal) => {
      process.off('SIGINT', forward).off('SIGTERM', forward)
      resolve(code ?? 128 + constants.signals[signal!])
    })
  })
}
