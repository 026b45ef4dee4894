import { existsSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Collection, Report } from '@fnspec/core'
import {
  YAML,
  declarationFileOf,
  entryFolderOf,
  findTsconfig,
  isInstalled,
  isLeftOver,
  reasonOf,
  referencesOf,
  removeGenerated,
  tsconfigFor,
  type Tsconfig,
} from '@fnspec/project'
import { startOf, type Place } from '@fnspec/text'
import { generatedFiles, writeGenerated, type OutputFile } from './output.ts'
import { twinOf, twinsFor } from './tsup.ts'
import { emitUnlintedDeclarations } from './unlinted.ts'

interface DeclarationSettings {
  /** By default, declarations are written where there is a tsconfig. */
  dts?: boolean | undefined
  docstrings?: boolean | undefined
}

/** Keeps the declaration files beside a project's specs in step with them. */
export class Declarations {
  private readonly tsconfigs = new Map<string, Tsconfig | undefined>()
  private readonly wanted = new Map<string, boolean>()
  private readonly advised = new Set<string>()

  constructor(private readonly settingsFor: (specFile: string) => DeclarationSettings) {}

  /** Call it when the tsconfigs may have changed. */
  forgetSettings(): void {
    this.tsconfigs.clear()
    this.wanted.clear()
  }

  isWantedFor(specFile: string): boolean {
    if (isInstalled(specFile)) return false
    const directory = dirname(specFile)
    const wanted =
      this.wanted.get(directory) ?? this.settingsFor(specFile).dts ?? !!findTsconfig(directory)
    this.wanted.set(directory, wanted)
    return wanted
  }

  /** Whether TypeScript takes the default import of this file for the whole module. */
  hasNodeResolution(specFile: string): boolean {
    if (YAML.test(specFile)) return false
    const { module = '', moduleResolution = module } =
      this.tsconfigOf(specFile)?.config.compilerOptions ?? {}
    return /^node(1[6-9]|[2-9]\d|next)$/i.test(moduleResolution)
  }

  filesFor(specFile: string, collection: Collection): OutputFile[] {
    const { docstrings } = this.settingsFor(specFile)
    const nodeResolution = this.hasNodeResolution(specFile)
    const text = emitUnlintedDeclarations(collection, { docstrings, nodeResolution }, specFile)
    return [
      ...generatedFiles(declarationFileOf(specFile), text, specFile),
      ...twinsFor(specFile, collection, docstrings),
    ]
  }

  /** Returns the files that were written. */
  update(specFile: string, collection: Collection, report: Report): string[] {
    if (!this.isWantedFor(specFile)) return []
    const folder = entryFolderOf(specFile)
    if (folder) {
      report.add('spec-among-entries', startOf(specFile), folder.tool, folder.module)
      this.remove(specFile, report)
      return []
    }
    this.advise(specFile, report)
    return writeGenerated(this.filesFor(specFile, collection), report)
  }

  removeIfStale(specFile: string, report: Report): void {
    if (existsSync(specFile) || !this.isWantedFor(specFile)) return
    const name = declarationFileOf(specFile)
    if (!existsSync(name) || isLeftOver(name)) this.remove(specFile, report)
  }

  remove(specFile: string, report: Report): void {
    for (const name of [declarationFileOf(specFile), twinOf(specFile)]) {
      try {
        removeGenerated(name)
        removeGenerated(`${name}.map`)
      } catch (error) {
        report.add('unwritable-file', startOf(name), reasonOf(error))
      }
    }
  }

  private advise(specFile: string, report: Report): void {
    const tsconfig = this.tsconfigOf(specFile)
    if (!tsconfig || this.advised.has(tsconfig.path) || mayAllowDeclarations(tsconfig)) {
      return
    }
    this.advised.add(tsconfig.path)
    report.add('missing-compiler-option', placeOfOptions(tsconfig))
  }

  tsconfigOf(specFile: string): Tsconfig | undefined {
    const directory = dirname(specFile)
    if (!this.tsconfigs.has(directory)) this.tsconfigs.set(directory, tsconfigFor(specFile))
    return this.tsconfigs.get(directory)
  }
}

export function placeOfOptions({ path }: Tsconfig): Place {
  const text = readFileSync(path, 'utf8')
  return { source: { name: path, text }, offset: Math.max(text.indexOf('"compilerOptions"'), 0) }
}

/** One that only lists others leaves it to them, and a framework may not have generated those yet. */
function mayAllowDeclarations(tsconfig: Tsconfig): boolean {
  const { compilerOptions, files, include } = tsconfig.config
  const listed = files?.length === 0 && !include?.length ? referencesOf(tsconfig) : []
  return (
    !!compilerOptions?.allowArbitraryExtensions ||
    listed.some((other) => !other || other.config.compilerOptions?.allowArbitraryExtensions)
  )
}
