import { dirname, join } from 'node:path'
import { newTrail, readManifest, resolvePackage, toPosix } from '@fnspec/project'
import { settingsOf, type Project } from '@fnspec/typecheck'
import ts from 'typescript'

/** The server brings TypeScript 6, which changed these defaults. */
const DEFAULTS_BEFORE_6: ts.CompilerOptions = { strict: false, types: ['*'] }

export interface Settings {
  readonly options: ts.CompilerOptions
  /** The project's own files, which may declare globals. */
  readonly files: readonly string[]
  /** The files that the settings were read from. */
  readonly sources: readonly string[]
}

/** What `fnspec check` gives to `tsc`. Faults in a tsconfig are for the editor's TypeScript to report. */
export function readSettings({ tsconfig, home }: Project): Settings {
  const sources: string[] = []
  const host: ts.ParseConfigHost = {
    ...ts.sys,
    readFile: (file) => (sources.push(file), ts.sys.readFile(file)),
  }
  const folder = tsconfig ? dirname(tsconfig) : home
  const parse = (json: unknown, file: string): ts.ParsedCommandLine =>
    ts.parseJsonConfigFileContent(json, host, toPosix(folder), undefined, toPosix(file))

  // The list of files may not be empty, so it gets one that is left out again.
  const placeholder = toPosix(join(folder, '.fnspec-check.json'))
  const { options, fileNames } = parse(settingsOf(tsconfig, [placeholder]), placeholder)
  const own = tsconfig && parse(ts.readConfigFile(tsconfig, host.readFile).config ?? {}, tsconfig)
  return {
    options: majorVersionIn(home) < 6 ? { ...DEFAULTS_BEFORE_6, ...options } : options,
    files: own ? own.fileNames : fileNames.filter((file) => file !== placeholder),
    sources,
  }
}

/** That of the project's own TypeScript, which is never run. */
function majorVersionIn(home: string): number {
  const manifest = resolvePackage('typescript/package.json', home, newTrail())
  return parseInt(readManifest(manifest && dirname(manifest)).version ?? ts.version)
}
