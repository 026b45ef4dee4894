import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { Declarations, type Driver } from '@fnspec/compiler'
import {
  DECLARATIONS,
  MODULES,
  SPECS,
  declarationFileOf,
  entryFolderOf,
  foldersUsedBy,
  generatedState,
  isLeftOver,
  mayHoldMacro,
  specFileOf,
} from '@fnspec/project'
import { startOf } from '@fnspec/text'
import { UsageError, isFailure, type Arguments, type Command } from '../command.ts'
import { driverFor, filesIn, isFolder } from '../inputs.ts'
import { PublishedCopies } from '../published/copies.ts'
import { count, printDiagnostics, shortPath, withProgress } from '../terminal.ts'
import { runPasses, type Pass } from '../watch.ts'

export const types: Command = {
  usage: '[PATH...]',
  about: 'Write a declaration file beside each spec file, and remove stale ones',
  flags: {
    check: { about: 'Write nothing, and exit with 1 if anything would change' },
    watch: { about: 'Write them again whenever a spec, or a file that it names, changes' },
    'no-docstrings': {
      about: 'Leave out `fn.docstring`, to match the plugin option `docstrings: false`',
    },
  },

  async run(args) {
    if (args.has('watch') && args.has('check')) {
      throw new UsageError('--check and --watch do not go together.')
    }
    return runPasses(args, () => declareAll(args))
  },
}

/** The other warnings are about the specs themselves, and are left to `check`. */
const ADVICE = new Set([
  'missing-compiler-option',
  'spec-among-entries',
  'not-compiled-by-tsc',
  'json-export-in-library',
])

async function declareAll(args: Arguments): Promise<Pass> {
  const paths = args.positionals.length ? args.positionals : ['.', ...foldersUsedBy('.')]
  const found = await filesIn(paths, [SPECS, DECLARATIONS])
  const driver = driverFor(args)
  const { report, settings } = driver
  const all = [...new Set(found.map(specFileOf))]
  // An excluded spec is plain data, and its old declarations would say otherwise.
  const excluded = all.filter(
    (file) => !settings.accepts(file) && existsSync(file) && !found.includes(file),
  )
  const specs = all.filter((file) => !excluded.includes(file))
  const declarations = new Declarations((file) => ({ ...settings.optionsFor(file), dts: true }))
  const copies = new PublishedCopies()
  const changes: string[] = []
  const wanted = specs.filter((spec) => declarations.isWantedFor(spec))
  for (const file of withProgress('Reading', wanted)) {
    if (args.has('check')) verify(file, declarations, driver)
    else changes.push(...(await update(file, declarations, copies, driver)))
  }
  for (const name of excluded.map(declarationFileOf).filter(isLeftOver)) {
    if (args.has('check')) report.add('stale-declarations', startOf(name), 'left over')
    else {
      declarations.remove(specFileOf(name), report)
      changes.push(`removed ${shortPath(name)}`)
    }
  }
  if (specs.length || (await hasMacros(args))) await copies.advise(resolve('.'), report)

  const diagnostics = report.diagnostics.filter((one) => isFailure(one) || ADVICE.has(one.code))
  for (const change of changes) console.log(change)
  printDiagnostics(diagnostics)
  const hasFailed = diagnostics.some(isFailure)
  if (!hasFailed) {
    console.log(
      `The declarations of ${count(specs.filter(existsSync).length, 'spec file')} are up to date.`,
    )
  }
  return { hasFailed, dependencies: [...specs, ...driver.watched] }
}

async function hasMacros({ positionals }: Arguments): Promise<boolean> {
  const modules = await filesIn(positionals.filter(isFolder), [MODULES])
  return modules.some((file) => mayHoldMacro(readFileSync(file, 'utf8')))
}

async function update(
  file: string,
  declarations: Declarations,
  copies: PublishedCopies,
  driver: Driver,
): Promise<string[]> {
  const name = shortPath(declarationFileOf(file))
  if (!existsSync(file)) {
    declarations.removeIfStale(file, driver.report)
    return existsSync(name) ? [] : [`removed ${name}`]
  }
  const collection = driver.loadSpec(file)
  if (!collection) return []
  return [
    ...(declarations.update(file, collection, driver.report).length ? [name] : []),
    ...(await copies.update(file, collection, driver)).map(shortPath),
  ].map((written) => `wrote ${written}`)
}

function verify(file: string, declarations: Declarations, driver: Driver): void {
  const { report } = driver
  const name = declarationFileOf(file)
  if (!existsSync(file)) {
    if (isLeftOver(name)) report.add('stale-declarations', startOf(name), 'left over')
    return
  }
  if (entryFolderOf(file)) return
  const collection = driver.loadSpec(file)
  for (const { path, content } of collection ? declarations.filesFor(file, collection) : []) {
    const state = generatedState(path, content)
    // A project may well commit only the declarations.
    if (state === 'current' || (state === 'missing' && path !== name)) continue
    if (state === 'foreign') return report.add('foreign-file', startOf(path))
    return report.add(
      'stale-declarations',
      startOf(path),
      state === 'missing' ? state : 'out of date',
    )
  }
}
