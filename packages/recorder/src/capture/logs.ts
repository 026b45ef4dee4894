import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { LoggedCall, LoggedStart } from './hook.ts'

/** What the hook wrote in one process or worker. */
export interface Log extends LoggedStart {
  readonly calls: readonly LoggedCall[]
}

export function readLogs(directory: string): Log[] {
  return readdirSync(directory)
    .filter((name) => name.endsWith('.jsonl'))
    .map((name) => {
      const lines = linesOf(join(directory, name)).map((line) => JSON.parse(line) as object)
      const [start] = lines as LoggedStart[]
      // The system may give one number to two processes of a long run, and so one file two starts.
      return { main: start?.main, calls: lines.filter((line) => 'body' in line) as LoggedCall[] }
    })
}

/** A last line without its end is still being written. */
export function linesOf(file: string): string[] {
  return readFileSync(file, 'utf8').split('\n').slice(0, -1)
}
