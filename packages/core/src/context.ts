import type { Place } from '@fnspec/text'
import { Budget } from './budget.ts'
import { Report } from './diagnostics/report.ts'
import type { Data } from './model/data.ts'
import type { DataPath } from './model/document.ts'
import type { Reading } from './read/reading.ts'

export interface CompilerOptions {
  /** False leaves docstrings out of the code. */
  docstrings?: boolean | undefined
  /** More names that bodies may use. */
  globals?: readonly string[] | undefined
  /** Makes an unknown name an error. */
  strict?: boolean | undefined
}

/** Gives the values that a JSONPath selects, with the way to each. */
export type Query = (root: unknown) => readonly { value: unknown; location: DataPath }[]

/** Its paths start from the file that holds it, and have forward slashes. */
export interface Glob {
  /** The path of a file from the glob's fixed folder, if it matches. */
  match(path: string): string | undefined
  /** The paths of all the files that match. */
  search(): string[]
}

/** The core's only way out. */
export interface Platform {
  /** So far, as absolute paths. */
  readonly filesRead: ReadonlySet<string>
  /** Reads the file that is named at `place`, or reports why it can't. */
  readFile(specifier: string, place: Place, reading: Reading): Data | undefined
  /** Rewrites the imports that one file holds for another file. */
  rebaser(from: string, to: string): (specifier: string) => string
  glob(pattern: string, place: Place): Glob
  compilePath(path: string): Query | { index: number; reason: string }
  /** Runs `work`, and stops it if the time is up. */
  finishes(milliseconds: number, work: () => void): boolean
  /** Throws an error whose message gives the reason. */
  loadBuilder(specifier: string, importer: string): Record<string, unknown>
}

/** What every phase of one compilation shares. Each file has one of its own. */
export interface Context {
  readonly report: Report
  readonly budget: Budget
  readonly options: CompilerOptions
  /** Absent at run time, where there are no files. */
  readonly platform?: Platform
  /** For a host that makes a module of each file in `documents`: the path of one, or null for their list. */
  readonly member?: string | null | undefined
}

/** A context without files. */
export function newContext(options: CompilerOptions = {}, report: Report = new Report()): Context {
  return { report, budget: new Budget(), options }
}
