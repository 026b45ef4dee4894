import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The first line of a process's log, which shows that it was watched. */
export interface LoggedStart {
  /** The script that the process was started with. */
  readonly main: string | undefined
}

/** A place on the stack. Generated code has no file. */
export interface Site {
  readonly file: string | undefined
  readonly line: number
  readonly column: number
}

export interface LoggedCall {
  /** That of a `Call`, or `direct eval`. */
  readonly kind: string
  readonly parameters: string
  readonly body: string
  readonly syntaxError: string | undefined
  /** The files on the stack, innermost first. */
  readonly stack: string[]
  /** The innermost places. */
  readonly sites: Site[]
}

/** What the hook wrote in one process or worker. */
export interface Log extends LoggedStart {
  readonly calls: readonly LoggedCall[]
}

/** A process leaves a file of this name if it can't write its log. */
export const LOST = 'lost'

export function readLogs(directory: string): Log[] {
  return logsIn(directory).map((file) => {
    const lines = linesOf(file).flatMap((line) => parseLine(line) ?? [])
    const [start] = lines as LoggedStart[]
    // The system may give one number to two processes of a long run, and so one file two starts.
    return { main: start?.main, calls: lines.filter((line) => 'body' in line) as LoggedCall[] }
  })
}

/** Once the command has ended. A line without its end is that of a process that was killed as it wrote. */
export function hasLosses(directory: string): boolean {
  const isCutOff = (file: string): boolean => /[^\n]$/.test(readFileSync(file, 'utf8').slice(-1))
  return existsSync(join(directory, LOST)) || logsIn(directory).some(isCutOff)
}

/** A last line without its end is still being written. */
export function linesOf(file: string): string[] {
  return readFileSync(file, 'utf8').split('\n').slice(0, -1)
}

export function parseLine(line: string): object | undefined {
  try {
    return Object(JSON.parse(line))
  } catch {
    return undefined
  }
}

/** The command may have emptied the folder for temporary files. */
function logsIn(directory: string): string[] {
  const names = existsSync(directory) ? readdirSync(directory) : []
  return names.filter((name) => name.endsWith('.jsonl')).map((name) => join(directory, name))
}
