import { Driver, type Outcome } from '@fnspec/compiler'
import type { ModuleFormat } from '@fnspec/core'
import { withInlineMap } from '@fnspec/integration'
import { Configuration, isSpecFile, mayHoldMacro, type Options } from '@fnspec/project'
import { reportToWatcher } from './watcher.ts'

let configuration = new Configuration()
/** c8 and Node's own test runner set this. */
const isCovered = !!process.env.NODE_V8_COVERAGE

/** A process has one set of hooks, and so one set of options. */
export function useOptions(options: Options): void {
  configuration = new Configuration(options)
}

export function isCompiledSpec(file: string): boolean {
  return isSpecFile(file) && configuration.accepts(file)
}

export function compileSpec(file: string, format: ModuleFormat, quiet: boolean = false): string {
  return compile(
    (driver) => driver.emit(file, driver.loadSpec(file), { format, isCovered }),
    quiet,
  )!
}

/** Gives the code itself if it has nothing to expand. */
export function compileModule(code: string, file: string, quiet: boolean = false): string {
  if (!mayHoldMacro(code)) return code
  const handling = { ignoresIncomingMap: true, isCovered }
  return compile((driver) => driver.transform({ name: file, text: code }, handling), quiet) ?? code
}

/** The faults of the module's other calls are not this one's. */
export function compileCall(file: string, index: number): string {
  const collection = new Driver(configuration).callsIn(file)[index]
  return compile((driver) => driver.emit(file, collection), true)!
}

function compile(work: (driver: Driver) => Outcome, quiet: boolean): string | undefined {
  const driver = new Driver(configuration)
  const { output, dependencies, folders, warnings } = work(driver)
  reportToWatcher([...dependencies, ...folders])
  driver.throwIfFailed()
  for (const { text } of quiet ? [] : warnings) process.emitWarning(text, 'FnspecWarning')
  return output && withInlineMap(output)
}
