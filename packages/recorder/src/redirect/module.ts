import type { t } from '@fnspec/syntax'
import { Report, parseModule } from '@fnspec/core'
import type { Source } from '@fnspec/text'
import { findCodeGeneration, type Sink } from '../detect/sinks.ts'

/** A parsed module, with the calls in it that may make code. */
export interface Module {
  readonly source: Source
  readonly program: t.Program
  readonly sinks: readonly Sink[]
}

const SEEMING_CALL = /\b(?:Function|eval)\)?\s*\(/

/**
 * A module that doesn't parse is the bundler's to refuse. A later plugin may know its syntax, though, and
 * then its calls would ship unchanged. `report` is given where that matters.
 */
export function readModule(source: Source, report: Report | undefined): Module | undefined {
  const faults = new Report()
  const program = parseModule(source, faults)?.program
  if (program) return { source, program, sinks: findCodeGeneration(program) }

  const offset = source.text.search(SEEMING_CALL)
  const { line, message } = faults.diagnostics[0]!
  if (offset !== -1) report?.add('module-not-parsed', { source, offset }, line, message)
  return undefined
}
