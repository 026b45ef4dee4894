import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Driver, readBytes, type Settings } from '@fnspec/compiler'
import { Report, exportedBy, type Finding } from '@fnspec/core'
import { ConfigurationError, isFile, isInstalled, isSpecFile, realPathOf } from '@fnspec/project'
import { positionOf, startOf } from '@fnspec/text'
import {
  Overlay,
  byProject,
  findTypeScript,
  findingsOf,
  fixesOf,
  listsTypeScript,
  openProgram,
  partsToCheck,
  subjectOf,
  type Fix,
  type Program,
  type Project,
  type Subject,
  type TypeScriptError,
  type Warmth,
} from '@fnspec/typecheck'
import { memberFilesOf } from '../documents/repeats.ts'
import { Progress, shortPath, withProgress } from '../terminal.ts'

const MOST_CAUSES = 5

/** One look at some files. */
export class Examination {
  readonly findings: Finding[] = []
  readonly fixes: Fix[] = []
  /** On the projects whose types were not checked. */
  readonly notes: string[] = []
  /** The files of the specs that have `documents`. */
  readonly members: Set<string> = new Set()
  readonly totals = { files: 0, functions: 0 }
  /** The project's own paths on which the result depends. */
  readonly dependencies: Set<string> = new Set()
  /** By real path. Besides the files that were asked for, the spec files that TypeScript came to. */
  private readonly specFiles = new Map<string, Subject>()

  /** `texts` stand in for the files on disk. */
  constructor(
    private readonly settings: Settings,
    private readonly wantsFixes: boolean = false,
    private readonly texts: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** `warm` is kept from one look to the next, by the keys of the projects. */
  async of(files: readonly string[], warm?: Map<string, Warmth>): Promise<this> {
    const subjects = Array.from(
      withProgress('Checking', files),
      (file) => this.read(file) ?? [],
    ).flat()
    for (const collection of subjects.flatMap(({ collections }) => collections)) {
      this.totals.functions += exportedBy(collection).length
      for (const file of memberFilesOf(collection)) this.members.add(file)
    }
    this.totals.files = subjects.length + this.members.size

    const progress = new Progress()
    progress.show('Checking types', true)
    for (const [project, members] of byProject(subjects)) {
      if (!warm?.has(project.key)) warm?.set(project.key, {})
      await this.checkProject(project, members, warm?.get(project.key))
    }
    progress.clear()

    // What is imported from a spec file with errors has no types to go by.
    const asked = new Set(subjects)
    for (const { driver } of [...this.specFiles.values()].filter((one) => !asked.has(one))) {
      this.note(driver.report.findings.filter(({ diagnostic }) => diagnostic.severity === 'error'))
    }
    return this
  }

  private read(file: string): Subject | undefined {
    const driver = new Driver(this.settings, (one) => this.texts.get(one) ?? readBytes(one))
    const subject = subjectOf(file, driver, this.texts.get(file), this.wantsFixes)
    if (subject && isSpecFile(file)) this.specFiles.set(realPathOf(file), subject)
    for (const path of [file, ...driver.watched]) this.dependencies.add(path)
    return subject
  }

  private async checkProject(
    project: Project,
    subjects: readonly Subject[],
    warmth: Warmth | undefined,
  ): Promise<void> {
    const overlay = new Overlay((file) => {
      const real = realPathOf(file)
      return this.specFiles.get(real) ?? (this.settings.accepts(real) ? this.read(real) : undefined)
    })
    const parts = partsToCheck(project, subjects)
    const examine = (program?: Program): void => {
      const results = subjects.map((subject) => [subject, findingsOf(subject, program)] as const)
      for (const [subject, findings] of results) {
        this.note(findings)
        if (this.wantsFixes) this.fixes.push(...fixesOf(subject, findings, program))
      }
    }

    const { tsconfig, home } = project
    if (!parts.length) return examine()
    const installation = findTypeScript(project)
    if (!installation) {
      if (listsTypeScript(home)) {
        this.refuse(project, 'package.json lists TypeScript, but it is not installed.')
      } else {
        this.notes.push(
          `Types were not checked for ${shortPath(tsconfig!)}: TypeScript is not installed.`,
        )
      }
      return examine()
    }

    overlay.shown = new Map(parts.map(({ path, module }) => [path, module]))
    let program: Program | undefined
    try {
      program = await openProgram(installation, project, overlay, warmth)
      const faults = program.faults().slice(0, MOST_CAUSES)
      if (!faults.length) return examine(program)
      this.refuse(project, ['the settings have errors.', ...faults.map(describe)].join('\n  '))
    } catch (error) {
      if (error instanceof ConfigurationError) throw error
      this.refuse(project, `TypeScript failed: ${(error as Error).message}`)
    } finally {
      program?.close()
      for (const path of overlay.asked) if (!isInstalled(path)) this.dependencies.add(resolve(path))
    }
    examine()
  }

  private refuse({ tsconfig, home }: Project, reason: string): void {
    const report = new Report()
    report.add('types-unchecked', startOf(tsconfig ?? join(home, 'package.json')), reason)
    this.note(report.findings)
  }

  private note(findings: readonly Finding[]): void {
    for (const finding of findings) this.findings.push(finding)
  }
}

function describe({ file, start, message, code }: TypeScriptError): string {
  const source = file && isFile(file) && { name: file, text: readFileSync(file, 'utf8') }
  const at = source && positionOf({ source, offset: start })
  return `${at ? `${shortPath(file)}:${at.line + 1}:${at.column + 1}: ` : ''}${message} (TS${code})`
}
