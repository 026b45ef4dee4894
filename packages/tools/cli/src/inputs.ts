import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { Driver } from '@fnspec/compiler'
import { exportedBy, nearest, type Collection, type Exported } from '@fnspec/core'
import {
  Configuration,
  DECLARATIONS,
  SPECS,
  findFiles,
  isInstalled,
  isSpecFile,
  packageOf,
} from '@fnspec/project'
import { UsageError, type Arguments } from './command.ts'
import { memberFilesOf, withoutRepeats } from './documents/repeats.ts'
import { printDiagnostics } from './terminal.ts'

/** With the options from package.json, and what the flags add. A watcher needs a new one for each pass. */
export function driverFor(args?: Arguments): Driver {
  const configuration = new Configuration()
  return new Driver({
    accepts: configuration.accepts,
    manifestsFor: (file) => configuration.manifestsFor(file),
    optionsFor(file) {
      const { globals = [], docstrings, strict } = configuration.optionsFor(file)
      return {
        strict,
        globals: [...globals, ...(args?.list('globals') ?? [])],
        docstrings: args?.has('no-docstrings') ? false : docstrings,
      }
    },
  })
}

/** The files that `paths` name, with folders searched for `patterns`. A search keeps to `include` and `exclude`. */
export async function filesIn(
  paths: readonly string[],
  patterns: readonly RegExp[] = [SPECS],
): Promise<string[]> {
  const { accepts } = new Configuration()
  const lists = (paths.length ? paths : ['.']).map(async (path) => {
    if (isFolder(path)) {
      return (await findFiles(resolve(path), patterns)).filter(
        (file) => DECLARATIONS.test(file) || accepts(file),
      )
    }
    if (patterns.some((pattern) => pattern.test(path))) return [path]
    throw notASpecFile(path)
  })
  return [...new Set((await Promise.all(lists)).flat().map((file) => resolve(file)))]
}

export function isFolder(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new UsageError(`${path} does not exist.`)
  return stats.isDirectory()
}

/** The text of fnspec itself names all that `scan` and `rewrite` look for. */
export function isOfFnspec(file: string): boolean {
  return isInstalled(file) && packageOf(file).name === 'fnspec'
}

/** For commands on one spec file. If it is broken, or a folder has warnings, those have been printed. */
export function openSpecFile(path: string | undefined): Collection | undefined {
  if (path === undefined) throw new UsageError('name a spec file.')
  if (isFolder(path) || !isSpecFile(path)) throw notASpecFile(path)
  const driver = driverFor()
  const collection = driver.analyseSpec(resolve(path))
  const { errorCount, diagnostics } = driver.report
  const files = new Set(collection && memberFilesOf(collection))
  if (errorCount || files.size) printDiagnostics(withoutRepeats(diagnostics, files), console.error)
  return errorCount ? undefined : collection
}

export function functionNamed(name: string, collection: Collection, file: string): Exported {
  const all = exportedBy(collection)
  const found = all.find((exported) => exported.name === name)
  if (found) return found
  const meant = nearest(
    name,
    all.map((exported) => exported.name),
  )
  throw new UsageError(
    `${file} has no function \`${name}\`. ${meant ? `Did you mean \`${meant}\`?` : '`fnspec show` lists those that it has.'}`,
  )
}

function notASpecFile(path: string): UsageError {
  return new UsageError(
    `${path} is not a spec file: its name has to end in .fnspec.json, .fnspec.yaml or .fnspec.yml.`,
  )
}
