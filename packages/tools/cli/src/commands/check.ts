import { Driver } from '@fnspec/compiler'
import { Report, exportedBy, type Diagnostic } from '@fnspec/core'
import { MODULES, SPECS } from '@fnspec/project'
import { subjectsIn, type Subject } from '@fnspec/typecheck'
import { FINDINGS, OK, type Command } from '../command.ts'
import { driverFor, filesIn } from '../inputs.ts'
import { count, paint, printDiagnostics, shortPath, withProgress } from '../terminal.ts'
import { checkTypes } from '../typecheck/run.ts'

export const check: Command = {
  usage: '[PATH...]',
  about: 'Report every problem in spec files and macro calls, type errors included',
  flags: {
    json: { about: 'Print the diagnostics as a JSON list' },
    globals: {
      value: 'NAMES',
      isList: true,
      about: 'More names that bodies may use, besides those in package.json',
    },
    'deny-warnings': { about: 'Exit with 1 for warnings too' },
  },

  async run(args) {
    const { settings } = driverFor(args)
    const found: Diagnostic[] = []
    const subjects: Subject[] = []
    let files = 0
    const paths = await filesIn(args.positionals, [SPECS, MODULES])
    for (const file of withProgress('Checking', paths)) {
      const driver = new Driver(settings)
      const inFile = subjectsIn(file, driver)
      if (!inFile) continue
      files++
      for (const diagnostic of driver.report.diagnostics) found.push(diagnostic)
      for (const subject of inFile) subjects.push(subject)
    }
    const typeReport = new Report()
    const notes = checkTypes(subjects, typeReport)

    const diagnostics = [...found, ...typeReport.diagnostics].toSorted(
      (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
    )
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length
    const warnings = diagnostics.length - errors
    for (const note of notes) console.error(note)
    if (args.has('json')) {
      const listed = diagnostics.map((one) => ({ ...one, file: shortPath(one.file) }))
      console.log(JSON.stringify(listed, null, 2))
    } else {
      printDiagnostics(diagnostics)
      console.log(summaryOf(errors, warnings, files, subjects))
    }
    return errors || (warnings && args.has('deny-warnings')) ? FINDINGS : OK
  },
}

function summaryOf(errors: number, warnings: number, files: number, subjects: Subject[]): string {
  const found = `${count(errors, 'error')} and ${count(warnings, 'warning')}`
  if (errors || warnings) return `Found ${found}, after checking ${count(files, 'file')}.`
  if (!files) return 'Found no spec files and no macro calls.'
  const { length } = subjects.flatMap(({ collection }) => exportedBy(collection))
  return paint('green', `No problems in ${count(length, 'function')} from ${count(files, 'file')}.`)
}
