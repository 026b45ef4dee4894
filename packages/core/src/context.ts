import type { Place } from '@fnspec/text'
import type { Report } from './diagnostics/report.ts'
import type { Data } from './model/data.ts'

export interface CompilerOptions {
  /** False leaves docstrings out of the code. */
  docstrings?: boolean | undefined
  /** More names that bodies may use. */
  globals?: readonly string[] | undefined
}

/** The core's only way out. */
export interface Platform {
  /** Reads the file that is named at `place`, or reports why it can't. */
  readJson(specifier: string, place: Place, holdsFunctions: boolean): Data | undefined
  /** Throws an error whose message gives the reason. */
  loadBuilder(specifier: string, importer: string): Record<string, unknown>
}

/** What every phase of one compilation shares. */
export interface Context {
  readonly report: Report
  readonly options: CompilerOptions
  /** Absent at run time, where there are no files. */
  readonly platform?: Platform
}
