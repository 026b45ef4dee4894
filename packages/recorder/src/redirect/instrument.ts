import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ownFile, type BrowserRun } from '@fnspec/project'
import { probeKeys } from '../detect/idioms.ts'
import type { Caller, ReporterSettings } from '../shipped/reporter.ts'
import type { Module } from './module.ts'
import { seemsPasted } from './pin.ts'
import type { Plan } from './redirect.ts'

/**
 * For a build that is made for recording. Each module gets the reporter written into it, since there may
 * be no recording yet to import one from. `table` is the specifier of what is recorded already.
 */
export function reportingPlan(
  { program, sinks }: Module,
  caller: Caller,
  passedProbes: readonly string[],
  { url, directory }: BrowserRun,
  table: string | undefined,
): Plan {
  const settings: ReporterSettings = {
    caller,
    probes: passedProbes.includes(caller.package) ? [] : probeKeys(sinks),
    url,
    log: join(directory, 'reported'),
  }
  // A header is one line, and the minifier leaves line breaks only in strings.
  const reporter = readFileSync(ownFile('dist/record-reporter.iife.js'), 'utf8')
    .trim()
    .replaceAll('\n', '\\n')
  return {
    takesEval: true,
    passesProbes: true,
    isPasted: seemsPasted(program),
    // A function is hoisted, and so is there even if a circle of imports runs the module's code early.
    guard: (name) => `${name}()`,
    header(name, load) {
      const find = table ? `${name}_find` : 'undefined'
      const create = `reporter.createReporter(${JSON.stringify(settings)}, ${find})`
      return (
        (table ? load('findRecorded', find, table) : '') +
        `function ${name}() { if (${name}.guard) return ${name}.guard; ${reporter}; return ${name}.guard = ${create}; } `
      )
    },
  }
}
