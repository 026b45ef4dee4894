import { MODULES, SPECS } from '@fnspec/project'
import type { Warmth } from '@fnspec/typecheck'
import { annotationOf } from '../check/annotations.ts'
import { Examination } from '../check/examine.ts'
import { examineAndFix } from '../check/fix.ts'
import { UsageError, type Arguments, type Command } from '../command.ts'
import { withoutRepeats } from '../documents/repeats.ts'
import { driverFor, filesIn } from '../inputs.ts'
import { count, paint, printDiagnostics, shortPath } from '../terminal.ts'
import { runPasses, type Pass } from '../watch.ts'

const SOURCES = [SPECS, MODULES]
const FORMATS = ['text', 'json', 'github']

export const check: Command = {
  usage: '[PATH...]',
  about: 'Report every problem in spec files and macro calls, type errors included',
  flags: {
    fix: { about: 'First write the types that can be inferred into the specs' },
    watch: { about: 'Check again after each change' },
    format: {
      value: 'NAME',
      about: 'text, json, or github for annotations, which is the default under GitHub Actions',
    },
    json: { about: 'Print the diagnostics as a JSON list, as --format json does' },
    globals: {
      value: 'NAMES',
      isList: true,
      about: 'More names that bodies may use, besides those in package.json',
    },
    'deny-warnings': { about: 'Exit with 1 for warnings too' },
  },

  async run(args) {
    const format = formatOf(args)
    if (args.has('watch') && (args.has('fix') || format === 'json')) {
      throw new UsageError(`--watch does not go with --${args.has('fix') ? 'fix' : 'json'}.`)
    }
    const warm = args.has('watch') ? new Map<string, Warmth>() : undefined
    return runPasses(args, () => checkOnce(args, format, warm), SOURCES)
  },
}

function formatOf(args: Arguments): string {
  const usual = process.env.GITHUB_ACTIONS === 'true' ? 'github' : 'text'
  const format = args.value('format') ?? (args.has('json') ? 'json' : usual)
  if (!FORMATS.includes(format)) throw new UsageError(`--format takes ${FORMATS.join(', ')}.`)
  if (args.has('json') && format !== 'json') {
    throw new UsageError(`--json and --format ${format} do not go together.`)
  }
  return format
}

async function checkOnce(
  args: Arguments,
  format: string,
  warm: Map<string, Warmth> | undefined,
): Promise<Pass> {
  const { settings } = driverFor(args)
  const files = await filesIn(args.positionals, SOURCES)
  const { examination, fixed } = args.has('fix')
    ? await examineAndFix(files, settings)
    : { examination: await new Examination(settings).of(files, warm), fixed: [] }

  const diagnostics = examination.findings
    .map(({ diagnostic }) => diagnostic)
    .toSorted(
      (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
    )
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length
  const warnings = diagnostics.length - errors
  // On a terminal, what is on the screen is then what is true now.
  if (args.has('watch')) console.clear()
  for (const note of examination.notes) console.error(note)
  const tell = format === 'json' ? console.error : console.log
  for (const [file, edits] of fixed) tell(`fixed ${shortPath(file)}: ${count(edits, 'edit')}`)
  if (format === 'json') {
    const listed = diagnostics.map((one) => ({ ...one, file: shortPath(one.file) }))
    console.log(JSON.stringify(listed, null, 2))
  } else {
    const shown = withoutRepeats(diagnostics, examination.members)
    if (format === 'github') for (const one of shown) console.log(annotationOf(one))
    else printDiagnostics(shown)
    console.log(summaryOf(errors, warnings, examination.totals))
  }
  const hasFailed = errors > 0 || (warnings > 0 && args.has('deny-warnings'))
  return { hasFailed, dependencies: [...examination.dependencies] }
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
