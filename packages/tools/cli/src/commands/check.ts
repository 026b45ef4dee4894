import { MODULES, SPECS } from '@fnspec/project'
import { Examination } from '../check/examine.ts'
import { examineAndFix } from '../check/fix.ts'
import { FINDINGS, OK, type Command } from '../command.ts'
import { withoutRepeats } from '../documents/repeats.ts'
import { driverFor, filesIn } from '../inputs.ts'
import { count, paint, printDiagnostics, shortPath } from '../terminal.ts'

export const check: Command = {
  usage: '[PATH...]',
  about: 'Report every problem in spec files and macro calls, type errors included',
  flags: {
    fix: { about: 'First write the types that can be inferred into the specs' },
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
    const files = await filesIn(args.positionals, [SPECS, MODULES])
    const { examination, fixed } = args.has('fix')
      ? await examineAndFix(files, settings)
      : { examination: await new Examination(settings).of(files), fixed: [] }

    const diagnostics = examination.findings
      .map(({ diagnostic }) => diagnostic)
      .toSorted(
        (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
      )
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length
    const warnings = diagnostics.length - errors
    for (const note of examination.notes) console.error(note)
    const tell = args.has('json') ? console.error : console.log
    for (const [file, edits] of fixed) tell(`fixed ${shortPath(file)}: ${count(edits, 'edit')}`)
    if (args.has('json')) {
      const listed = diagnostics.map((one) => ({ ...one, file: shortPath(one.file) }))
      console.log(JSON.stringify(listed, null, 2))
    } else {
      printDiagnostics(withoutRepeats(diagnostics, examination.members))
      console.log(summaryOf(errors, warnings, examination.totals))
    }
    return errors || (warnings && args.has('deny-warnings')) ? FINDINGS : OK
  },
}

function summaryOf(
  errors: number,
  warnings: number,
  { files, functions }: Examination['totals'],
): string {
  const found = `${count(errors, 'error')} and ${count(warnings, 'warning')}`
  if (errors || warnings) return `Found ${found}, after checking ${count(files, 'file')}.`
  if (!files) return 'Found no spec files and no macro calls.'
  return paint(
    'green',
    `No problems in ${count(functions, 'function')} from ${count(files, 'file')}.`,
  )
}
