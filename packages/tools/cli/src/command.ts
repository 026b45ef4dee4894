import type { Diagnostic } from '@fnspec/core'
import { reasonOf } from '@fnspec/project'

export interface Flag {
  readonly about: string
  /** Names the value, if the flag takes one. */
  readonly value?: string
  /** It may be repeated, and its values may be separated by commas. */
  readonly isList?: boolean
  /** Its values are all the words after it. */
  readonly takesRest?: boolean
}

export interface Arguments {
  readonly positionals: string[]
  /** Those of them that follow `--`, if that is given. */
  readonly afterDashes: string[] | undefined
  has(flag: string): boolean
  value(flag: string): string | undefined
  list(flag: string): string[]
}

export const OK = 0
export const FINDINGS = 1
export const WRONG_CALL = 2

export interface Command {
  readonly usage: string
  readonly about: string
  readonly flags: Readonly<Record<string, Flag>>
  /** After this many positional arguments, the rest are taken as they are, even `-5`. */
  readonly literalAfter?: number
  /** Gives the exit status. */
  run(args: Arguments): Promise<number>
}

/** The command line is at fault, not the project. */
export class UsageError extends Error {}

/** For a command of the user's that can't be started. */
export function refusalOf([program]: readonly string[]): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    if (!error.syscall?.startsWith('spawn')) throw error
    throw new UsageError(`can't run \`${program}\`: ${reasonOf(error)}.`)
  }
}

/** To a command that writes files, one that it could not write is more than a warning. */
export function isFailure({ severity, code }: Diagnostic): boolean {
  return severity === 'error' || code === 'foreign-file' || code === 'unwritable-file'
}
