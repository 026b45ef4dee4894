import { inspect, isDeepStrictEqual } from 'node:util'
import { examplesOf, toValue } from '@fnspec/core'
import { tryExample, type Example, type Tools } from '@fnspec/example-runner'
import { MODULES, SPECS, isSpecFile } from '@fnspec/project'
import { FINDINGS, OK, type Command } from '../command.ts'
import { importFunctions } from '../execute.ts'
import { driverFor, filesIn } from '../inputs.ts'
import { count, paint, printDiagnostics, shortPath, withProgress } from '../terminal.ts'

const TOOLS: Tools = {
  isEqual: isDeepStrictEqual,
  describe: (value) => inspect(value, { depth: 8, breakLength: Infinity, compact: true }),
}

export const test: Command = {
  usage: '[PATH...]',
  about: 'Run the `examples` of specs',
  flags: {},

  async run(args) {
    const driver = driverFor()
    const { report } = driver
    const totals = { passed: 0, failed: 0 }
    const notes: string[] = []

    for (const file of withProgress('Testing', await filesIn(args.positionals, [SPECS, MODULES]))) {
      const isSpec = isSpecFile(file)
      const collections = isSpec ? [driver.loadSpec(file) ?? []].flat() : driver.callsIn(file)
      for (const [index, { functions, shared }] of collections.entries()) {
        const tested = functions.filter((fn) => examplesOf(fn).length)
        if (!tested.length) continue
        if (shared.surroundings.scopeKeys.size) {
          notes.push(
            `Skipped ${tested[0]!.name} in ${shortPath(file)}: its scope exists only when that module runs.`,
          )
          continue
        }
        const loaded = await importFunctions(file, report, isSpec ? undefined : index)
        for (const fn of loaded ? tested : []) {
          for (const example of examplesOf(fn)) {
            const given = toValue(example) as Example
            const { passed, call, expected, actual } = await tryExample(
              fn.name,
              loaded!.get(fn.name)!,
              given,
              TOOLS,
            )
            totals[passed ? 'passed' : 'failed']++
            if (!passed) report.add('example-failed', example.place, call, expected, actual)
          }
        }
      }
    }

    printDiagnostics(report.diagnostics.filter(({ severity }) => severity === 'error'))
    for (const note of notes) console.log(note)
    if (totals.failed) {
      console.log(
        `${paint('red', `${count(totals.failed, 'example')} failed`)}, ${totals.passed} passed.`,
      )
    } else if (totals.passed) {
      console.log(paint('green', `${count(totals.passed, 'example')} passed.`))
    } else if (!report.errorCount) console.log('Found no examples to run.')
    return report.errorCount ? FINDINGS : OK
  },
}
