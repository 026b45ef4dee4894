import { toPosix } from '@fnspec/project'
import type { Text } from '@fnspec/text'
import {
  classicProgram,
  findTypeScript,
  readSettings,
  type Overlay,
  type Program,
  type Project,
  type Settings,
} from '@fnspec/typecheck'
import ts from 'typescript'
import type { Files } from '../workspace/files.ts'

/** Shared, so that the projects of a workspace parse TypeScript's libraries once. */
const registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames)

/** The server brings TypeScript 6, which changed these defaults. */
const DEFAULTS_BEFORE_6: ts.CompilerOptions = { strict: false, types: ['*'] }

/** TypeScript's language service for one project, with modules that exist only in memory. */
export class TypeService {
  readonly language: ts.LanguageService
  private settings: Settings | undefined
  private revision = 0
  private layout = 0

  constructor(
    readonly project: Project,
    private readonly files: Files,
    readonly overlay: Overlay,
    /** It starts from the modules that it is shown, and follows their imports into JavaScript too. */
    private readonly isForSearch: boolean,
  ) {
    this.language = ts.createLanguageService(this.host(), registry)
  }

  /** Shows these modules in place of the last ones. Their paths have forward slashes. */
  show(modules: ReadonlyMap<string, Text>): this {
    if (this.overlay.shown !== modules) this.revision++
    this.overlay.shown = modules
    return this
  }

  get program(): Program {
    return classicProgram(ts, this.language.getProgram()!)
  }

  forgetLayout(): void {
    this.settings = undefined
    this.layout++
  }

  /** Faults in a tsconfig are for the editor's own TypeScript to report. */
  private currentSettings(): Settings {
    if (!this.settings) {
      const read = readSettings(ts, this.project, [])
      const isOlder = (findTypeScript(this.project)?.major ?? 6) < 6
      const options = { ...(isOlder && DEFAULTS_BEFORE_6), ...read.options }
      this.settings = this.isForSearch
        ? { ...read, options: { ...options, allowJs: true, types: [] }, fileNames: [] }
        : { ...read, options }
    }
    for (const source of this.settings.sources) this.files.versionOf(source)
    return this.settings
  }

  private host(): ts.LanguageServiceHost {
    const { overlay, files } = this
    const read = (path: string): string | undefined =>
      overlay.read(path)?.value ?? files.unsavedTextOf(path) ?? ts.sys.readFile(path)
    return {
      getProjectVersion: () => `${this.revision} ${files.revision}`,
      // A change of this makes TypeScript look for every import again.
      getTypeRootsVersion: () => this.layout,
      getCompilationSettings: () => this.currentSettings().options,
      getScriptFileNames: () => [
        ...new Set([...this.currentSettings().fileNames, ...overlay.shown.keys()]),
      ],
      getScriptVersion: (path) => overlay.read(path)?.value ?? files.versionOf(path),
      getScriptSnapshot(path) {
        const text = read(path)
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
      },
      getCurrentDirectory: () => toPosix(this.project.home),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      readFile: read,
      fileExists: (path) => overlay.has(path) ?? ts.sys.fileExists(path),
      directoryExists: ts.sys.directoryExists,
      getDirectories: ts.sys.getDirectories,
      readDirectory: ts.sys.readDirectory,
      realpath: ts.sys.realpath!,
    }
  }
}
