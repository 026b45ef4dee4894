// TypeScript 5 and 6, which run in this process.

import { dirname } from 'node:path'
import type TypeScript from 'typescript'
import type { Overlay } from './overlay.ts'
import { ERROR_CATEGORY, typeAt, type Program, type TypeScriptError } from './program.ts'
import type { Project } from './projects.ts'
import { settingsOf } from './settings.ts'

type Api = typeof TypeScript

export interface Settings extends TypeScript.ParsedCommandLine {
  /** The files that the settings were read from. */
  readonly sources: readonly string[]
}

/** What a watcher keeps of a project's last program, so that only what has changed is parsed again. */
export interface Warmth {
  settings?: string
  files?: Map<string, { kind: string; file: TypeScript.SourceFile }>
}

export function openClassic(ts: Api, project: Project, overlay: Overlay, warmth: Warmth): Program {
  const { options, fileNames, errors, sources } = readSettings(ts, project, [
    ...overlay.shown.keys(),
  ])
  for (const source of sources) overlay.asked.add(source)
  const disk = ts.createCompilerHost(options)
  const { fileExists, readFile, getSourceFile } = disk
  const known = warmth.settings === JSON.stringify(options) ? warmth.files : undefined
  const parsed: NonNullable<Warmth['files']> = new Map()
  Object.assign(warmth, { settings: JSON.stringify(options), files: parsed })
  const host = Object.assign(disk, {
    getCurrentDirectory: () => project.home,
    // As `tsc` does. It spares most of the time that the libraries take.
    jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
    fileExists: (path: string) => overlay.has(path) ?? fileExists(path),
    readFile: (path: string) => overlay.read(path)?.value ?? readFile(path),
    getSourceFile(...[path, form, ...rest]: Parameters<typeof getSourceFile>) {
      const [kind, last] = [JSON.stringify(form), known?.get(path)]
      const isSame = last?.kind === kind && last.file.text === disk.readFile(path)
      const file = isSame ? last.file : getSourceFile(path, form, ...rest)
      if (file) parsed.set(path, { kind, file })
      return file
    },
  })
  const settings = { options, host, configFileParsingDiagnostics: errors }
  return classicProgram(ts, ts.createProgram({ ...settings, rootNames: fileNames }))
}

export function classicProgram(ts: Api, program: TypeScript.Program): Program {
  const errorsAmong = (...lists: (readonly TypeScript.Diagnostic[])[]): TypeScriptError[] =>
    lists
      .flat()
      .filter(({ category }) => category === ERROR_CATEGORY)
      .map(({ file, start = 0, length = 0, code, messageText }) => {
        const message = ts.flattenDiagnosticMessageText(messageText, '\n')
        return { file: file?.fileName, start, end: start + length, code, message }
      })
  return {
    faults: () =>
      errorsAmong(
        program.getConfigFileParsingDiagnostics(),
        program.getOptionsDiagnostics(),
        program.getGlobalDiagnostics(),
      ),
    errorsIn(path) {
      const file = program.getSourceFile(path)!
      return errorsAmong(
        program.getSyntacticDiagnostics(file),
        program.getSemanticDiagnostics(file),
      )
    },
    typeAt: (...args) => typeAt({ program, checker: program.getTypeChecker() }, ...args),
    close() {},
  }
}

export function readSettings(ts: Api, project: Project, roots: readonly string[]): Settings {
  const sources: string[] = []
  const host: TypeScript.ParseConfigHost = {
    ...ts.sys,
    readFile: (file) => (sources.push(file), ts.sys.readFile(file)),
  }
  const parse = (json: unknown, file: string): TypeScript.ParsedCommandLine =>
    ts.parseJsonConfigFileContent(json, host, dirname(file), undefined, file)
  const filesOf = (tsconfig: string): string[] =>
    parse(ts.readConfigFile(tsconfig, host.readFile).config ?? {}, tsconfig).fileNames
  const { json, path } = settingsOf(project, roots, filesOf)
  return { ...parse(json, path), sources }
}
