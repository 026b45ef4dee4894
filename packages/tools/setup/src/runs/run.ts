import { resolve } from 'node:path'
import { valuesOfFlag, type Word } from '@fnspec/project'

/** A program that the project starts. */
export interface Run {
  readonly program: string
  readonly args: readonly string[]
  /** Where it starts. */
  readonly folder: string
  /** The script in package.json that holds it, if one does. */
  readonly script?: string | undefined
  /** Its words in that script, from the program on. A file or a configuration may start it too, and has none. */
  readonly words?: readonly Word[] | undefined
  /** Where it begins in that script, with a runner such as `npx`. */
  readonly start?: number | undefined
  /** What it runs under: variables, and commands such as `fnspec build`. */
  readonly context?: readonly string[] | undefined
}

/** The arguments that are neither flags nor their values. A flag takes a value unless it fits `switches`. */
export function positionalsOf(args: readonly string[], switches: RegExp): string[] {
  const takesValue = (flag: string = ''): boolean =>
    /^--?(?!no-)[^-=][^=]*$/.test(flag) && !switches.test(flag.replace(/^-+/, ''))
  return args.filter((arg, index) => !arg.startsWith('-') && !takesValue(args[index - 1]))
}

/** Where a run works, if one of these flags may move it. */
export function folderOf({ folder, args }: Run, ...flags: string[]): string {
  return resolve(folder, valuesOfFlag(args, ...flags).at(-1) ?? '')
}

export function hasFlag({ args }: Run, ...flags: string[]): boolean {
  return valuesOfFlag(args, ...flags).some((value) => value !== 'false')
}
