import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { targetOf } from './write-all.ts'

const POLL_MS = 20
/** Whether a process of another machine or container still runs can't be asked. */
const ABANDONED_MS = 60_000

/** Keeps the other fnspec processes from changing a file while `work` reads and writes it. */
export async function whileLocked<Result>(file: string, work: () => Result): Promise<Result> {
  const real = targetOf(file)
  const lock = join(dirname(real), `.${basename(real)}.lock`)
  mkdirSync(dirname(lock), { recursive: true })
  while (!create(lock)) {
    // Two that find it abandoned at once must not remove each other's.
    if (isAbandoned(lock) && create(`${lock}-break`)) {
      if (isAbandoned(lock)) rmSync(lock, { force: true })
      rmSync(`${lock}-break`)
    } else if (isAbandoned(`${lock}-break`)) rmSync(`${lock}-break`, { force: true })
    await delay(POLL_MS)
  }
  try {
    return work()
  } finally {
    rmSync(lock, { force: true })
  }
}

function create(lock: string): boolean {
  try {
    writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: 'wx' })
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false
    throw error
  }
}

function isAbandoned(lock: string): boolean {
  try {
    const [pid, host] = readFileSync(lock, 'utf8').split(' ')
    if (host === hostname()) process.kill(Number(pid), 0)
    return Date.now() - statSync(lock).mtimeMs > ABANDONED_MS
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}
