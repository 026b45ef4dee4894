import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Report } from '@fnspec/core'
import { dependsOn, findUp, readManifest, reasonOf } from '@fnspec/project'
import { mapLineStartsOf, placeAt, startOf, type Place, type Text } from '@fnspec/text'
import { byProject, modulesOf, settingsOf, type Project, type Subject } from '@fnspec/typecheck'
import { Progress, shortPath } from '../terminal.ts'
import { Tsc, type TscError } from './tsc.ts'

/** A module with a sure type error. If `tsc` doesn't report it, it has not looked at the others either. */
const CANARY = 'canary.mts'

/** Runs the project's own `tsc` on a module made from each spec. Returns notes on projects that have none. */
export function checkTypes(subjects: readonly Subject[], report: Report): string[] {
  const progress = new Progress()
  const notes = byProject(subjects).flatMap(([project, members]) => {
    const { tsconfig, home } = project
    const refuse = (reason: string): void =>
      report.add('types-unchecked', startOf(tsconfig ?? join(home, 'package.json')), reason)
    const tsc = Tsc.find(home)
    if (tsc) {
      progress.show('Checking types', true)
      try {
        checkProject(tsc, project, members, report, refuse)
      } catch (error) {
        if (!(error as NodeJS.ErrnoException).syscall) throw error
        refuse(`a scratch file could not be written: ${reasonOf(error)}.`)
      }
    } else if (asksForTypeScript(home)) {
      refuse('package.json lists TypeScript, but it is not installed.')
    } else if (tsconfig) {
      return `Types were not checked for ${shortPath(tsconfig)}: TypeScript is not installed.`
    }
    return []
  })
  progress.clear()
  return notes
}

/** In a workspace, it may be listed at the root. */
function asksForTypeScript(home: string): boolean {
  if (dependsOn(readManifest(home), 'typescript')) return true
  const above = dirname(home) === home ? undefined : findUp(dirname(home), 'package.json')
  const isWorkspace =
    above && (readManifest(above).workspaces || existsSync(join(above, 'pnpm-workspace.yaml')))
  return !!isWorkspace && asksForTypeScript(above)
}

function checkProject(
  tsc: Tsc,
  { tsconfig, home }: Project,
  subjects: readonly Subject[],
  report: Report,
  refuse: (reason: string) => void,
): void {
  // Inside the package, so that its dependencies resolve.
  const scratch = mkdtempSync(join(home, '.fnspec-check-'))
  const settings = join(tsconfig ? dirname(tsconfig) : home, `${basename(scratch)}.json`)
  try {
    const { checked: modules, declarations } = modulesOf(subjects, scratch)
    if (!modules.size) return
    writeFileSync(join(scratch, CANARY), 'export const canary: number = ""\n')
    for (const [name, { value }] of [...modules, ...declarations]) {
      writeFileSync(join(scratch, name), value)
    }
    const own = [CANARY, ...modules.keys()].map((name) => join(scratch, name))
    const files = [...own, ...(tsconfig ? tsc.filesOf(tsconfig) : [])]
    writeFileSync(settings, JSON.stringify(settingsOf(tsconfig, files)))

    const { errors, output } = tsc.check(settings)
    const moduleOf = ({ file }: TscError): Text | undefined =>
      file && dirname(file) === scratch ? modules.get(basename(file)) : undefined
    for (const error of errors) {
      const text = moduleOf(error)
      if (text) report.add('type-error', placeIn(text, error), error.message, error.number)
    }
    // After a fault in the settings or in any file's syntax, tsc looks at no types.
    if (errors.some(({ file }) => file === own[0])) return
    const causes = errors.filter((error) => !moduleOf(error)).slice(0, MOST_CAUSES)
    const described = causes.map((error) =>
      describe(error, error.file === settings ? undefined : error.file),
    )
    refuse(
      errors.length
        ? ['tsc stopped early.', ...described].join('\n  ')
        : `tsc gave no result.\n${output}`.trim(),
    )
  } finally {
    rmSync(scratch, { recursive: true, force: true })
    rmSync(settings, { force: true })
  }
}

const MOST_CAUSES = 5

function placeIn(module: Text, { line, column }: TscError): Place {
  const lineStarts = mapLineStartsOf({ name: '', text: module.value })
  return placeAt(module, lineStarts[line - 1]! + column - 1)
}

function describe({ line, column, message, number }: TscError, file: string | undefined): string {
  return `${file ? `${shortPath(file)}:${line}:${column}: ` : ''}${message} (TS${number})`
}
