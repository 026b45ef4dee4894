import { posix } from 'node:path'
import { toPosix } from '@fnspec/project'
import type { Text } from '@fnspec/text'
import type { Project } from '@fnspec/typecheck'
import ts from 'typescript'
import type { Files } from '../workspace/files.ts'
import { readSettings, type Settings } from './settings.ts'

/** Shared, so that the projects of a workspace parse TypeScript's libraries once. */
const registry = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames)

/** TypeScript's language service for one project, with modules that exist only in memory. */
export class TypeService {
  readonly language: ts.LanguageService
  private readonly groups = new Map<string, ReadonlyMap<string, Text>>()
  private modules = new Map<string, Text>()
  private folders = new Set<string>()
  private settings: Settings | undefined
  private revision = 0
  private layout = 0

  constructor(
    readonly project: Project,
    private readonly files: Files,
  ) {
    this.language = ts.createLanguageService(this.host(), registry)
  }

  /** Replaces the modules of a group. Their paths have forward slashes. */
  show(group: string, modules: ReadonlyMap<string, Text>): void {
    if (this.groups.get(group) === modules) return
    if (modules.size) this.groups.set(group, modules)
    else this.groups.delete(group)
    this.modules = new Map([...this.groups.values()].flatMap((one) => [...one]))
    this.folders = new Set(Array.from(this.modules.keys(), posix.dirname))
    this.revision++
  }

  forgetLayout(): void {
    this.settings = undefined
    this.layout++
  }

  private currentSettings(): Settings {
    this.settings ??= readSettings(this.project)
    for (const source of this.settings.sources) this.files.versionOf(source)
    return this.settings
  }

  private host(): ts.LanguageServiceHost {
    const read = (path: string): string | undefined =>
      this.modules.get(path)?.value ?? this.files.unsavedTextOf(path) ?? ts.sys.readFile(path)
    return {
      getProjectVersion: () => `${this.revision} ${this.files.revision}`,
      // A change of this makes TypeScript look for every import again.
      getTypeRootsVersion: () => this.layout,
      getCompilationSettings: () => this.currentSettings().options,
      getScriptFileNames: () => [...this.currentSettings().files, ...this.modules.keys()],
      getScriptVersion: (path) => this.modules.get(path)?.value ?? this.files.versionOf(path),
      getScriptSnapshot(path) {
        const text = read(path)
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
      },
      getCurrentDirectory: () => toPosix(this.project.home),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      readFile: read,
      fileExists: (path) => this.modules.has(path) || ts.sys.fileExists(path),
      directoryExists: (path) => this.folders.has(path) || ts.sys.directoryExists(path),
      getDirectories: ts.sys.getDirectories,
      readDirectory: ts.sys.readDirectory,
      realpath: ts.sys.realpath!,
    }
  }
}

/** The same modules, by their paths in `folder`. */
export function inFolder(folder: string, modules: Iterable<[string, Text]>): Map<string, Text> {
  return new Map(Array.from(modules, ([name, text]) => [posix.join(toPosix(folder), name), text]))
}
