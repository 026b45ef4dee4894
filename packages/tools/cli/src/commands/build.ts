import { existsSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  emitUnlintedDeclarations,
  generatedFiles,
  writeGenerated,
  type Driver,
} from '@fnspec/compiler'
import { emitModule, importsOf, type Collection } from '@fnspec/core'
import {
  SPECS,
  findUp,
  isInstalled,
  isRelative,
  isSpecFile,
  pathFrom,
  readManifest,
  relativeSpecifier,
} from '@fnspec/project'
import { UsageError, isFailure, type Arguments, type Command } from '../command.ts'
import { commonFolder } from '../folders.ts'
import { driverFor, filesIn } from '../inputs.ts'
import { count, printDiagnostics, shortPath, withProgress } from '../terminal.ts'
import { runPasses, type Pass } from '../watch.ts'

export const build: Command = {
  usage: '[PATH...]',
  about: 'Compile each x.fnspec.json or .yaml to a plain x.js, with declarations and maps',
  flags: {
    'out-dir': { value: 'DIR', about: 'Write here, instead of beside each spec file' },
    watch: { about: 'Build again whenever a spec, or a file that it names, changes' },
    run: {
      value: 'COMMAND...',
      takesRest: true,
      about: 'Then run the rest of the line, and end when that does',
    },
    globals: { value: 'NAMES', isList: true, about: 'More names that bodies may use' },
    'no-docstrings': { about: 'Leave docstrings out of the code' },
  },

  run: (args) => runPasses(args, () => buildAll(args)),
}

async function buildAll(args: Arguments): Promise<Pass> {
  const driver = driverFor(args)
  const { report } = driver
  const collections = loadWithImports(await filesIn(args.positionals), driver)

  const outDir = args.value('out-dir')
  const base = commonFolder([...collections.keys()])
  const targetOf = (file: string): string =>
    (outDir ? resolve(outDir, relative(base, file)) : file).replace(SPECS, '.js')

  const owners = new Map<string, string>()
  for (const file of collections.keys()) {
    const owner = owners.get(targetOf(file))
    if (owner) {
      throw new UsageError(
        `${shortPath(owner)} and ${shortPath(file)} would both be built to ${shortPath(targetOf(file))}. Rename one of them.`,
      )
    }
    owners.set(targetOf(file), file)
  }

  const written: string[] = []
  for (const [file, collection] of collections) {
    if (!collection) continue
    const target = targetOf(file)
    const options = driver.settings.optionsFor(file)
    const rebase = (specifier: string): string => {
      if (!isRelative(specifier)) return specifier
      const imported = pathFrom(dirname(file), specifier)
      return relativeSpecifier(
        dirname(target),
        collections.has(imported) ? targetOf(imported) : imported,
      )
    }
    const isCommonJs = readManifest(findUp(dirname(target), 'package.json')).type === 'commonjs'
    // Node would take a drive letter in an import for the scheme of an address.
    const rebaseImport = (specifier: string): string =>
      isRelative(specifier) && isAbsolute(rebase(specifier))
        ? pathToFileURL(rebase(specifier)).href
        : rebase(specifier)
    const files = [
      ...generatedFiles(
        target,
        emitModule(collection, options, {
          format: isCommonJs ? 'commonjs' : 'module',
          rebase: isCommonJs ? rebase : rebaseImport,
        }),
        file,
      ),
      ...generatedFiles(
        target.replace(/\.js$/, '.d.ts'),
        emitUnlintedDeclarations(collection, { ...options, rebase }, target),
        file,
      ),
    ]
    if (writeGenerated(files, report).length) written.push(target)
  }

  for (const file of written) console.log(`wrote ${shortPath(file)}`)
  printDiagnostics(report.diagnostics)
  const hasFailed = report.diagnostics.some(isFailure)
  if (!hasFailed) console.log(`Built ${count(collections.size, 'spec file')}.`)
  return { hasFailed, dependencies: [...collections.keys(), ...driver.watched] }
}

/** A spec file that another one imports is built too, or the output would not run. */
function loadWithImports(
  files: readonly string[],
  driver: Driver,
): Map<string, Collection | undefined> {
  const collections = new Map<string, Collection | undefined>()
  function load(file: string): void {
    if (collections.has(file)) return
    const collection = driver.loadSpec(file)
    collections.set(file, collection)
    const modules = collection
      ? [...importsOf(collection).map(({ from }) => from), ...collection.effects]
      : []
    for (const { specifier } of modules) {
      const imported = pathFrom(dirname(file), specifier)
      if (
        isRelative(specifier) &&
        isSpecFile(specifier) &&
        existsSync(imported) &&
        !isInstalled(imported)
      ) {
        load(imported)
      }
    }
  }
  for (const file of withProgress('Compiling', files)) load(file)
  return collections
}
