import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { Report } from '@fnspec/core'
import { findUp, readManifest, reasonOf, tsconfigFor } from '@fnspec/project'
import { lineStartsOf, placeAt, type Text } from '@fnspec/text'
import { Progress, shortPath } from '../terminal.ts'
import { writeProject, type Subject } from './project.ts'

/**
 * Runs the project's own `tsc` on a module made from each spec. The command is the one interface that
 * TypeScript 5, 6 and 7 share. Returns notes on what could not be checked.
 */
export function checkTypes(subjects: readonly Subject[], report: Report): string[] {
  const projects = new Map<string, { tsconfig: string | undefined; subjects: Subject[] }>()
  const tsconfigs = new Map(
    [...new Set(subjects.map(({ file }) => dirname(file)))].map((folder) => [
      folder,
      tsconfigFor(folder)?.path,
    ]),
  )
  for (const subject of subjects) {
    const tsconfig = tsconfigs.get(dirname(subject.file))
    const key =
      tsconfig ?? join(findUp(dirname(subject.file), 'package.json') ?? '.', 'package.json')
    if (!projects.has(key)) projects.set(key, { tsconfig, subjects: [] })
    projects.get(key)!.subjects.push(subject)
  }

  const progress = new Progress()
  const notes = [...projects].flatMap(([key, { tsconfig, subjects: members }]) => {
    const home = resolve(dirname(key))
    const tsc = findTsc(home)
    if (!tsc) {
      return tsconfig
        ? `Types were not checked for ${shortPath(tsconfig)}: TypeScript is not installed.`
        : []
    }
    progress.show('Checking types', true)
    let scratch: string
    try {
      // Inside the project, so that its packages resolve.
      scratch = mkdtempSync(join(home, '.fnspec-check-'))
    } catch (error) {
      return `Types were not checked in ${shortPath(home) || '.'}: ${reasonOf(error)}.`
    }
    try {
      return runTsc(tsc, scratch, writeProject(scratch, tsconfig, members), report)
    } finally {
      rmSync(scratch, { recursive: true, force: true })
    }
  })
  progress.clear()
  return notes
}

function findTsc(home: string): string | undefined {
  const root = findUp(home, 'node_modules/typescript/package.json')
  const directory = root && join(root, 'node_modules/typescript')
  const bin = readManifest(directory).bin?.tsc
  return bin && join(directory!, bin)
}

function runTsc(
  tsc: string,
  scratch: string,
  modules: ReadonlyMap<string, Text>,
  report: Report,
): string[] {
  if (!modules.size) return []
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [tsc, '--project', '.', '--pretty', 'false'],
    {
      cwd: scratch,
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  )
  const found = [
    ...stdout.matchAll(/^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\r?\n {2}.*)*)/gm),
  ]
  const notes =
    status && !found.length ? [`Types were not checked: tsc failed.\n${stdout}${stderr}`] : []
  for (const [, file = '', line, column, number, message] of found) {
    const text = file === basename(file) ? modules.get(file) : undefined
    if (text) {
      const offset =
        lineStartsOf({ name: file, text: text.value })[Number(line) - 1]! + Number(column) - 1
      report.add('type-error', placeAt(text, offset), message!, number!)
    } else if (!file || file.endsWith('.json') || /^1\d{3}$/.test(number!)) {
      // After a fault in the settings or in a file's syntax, tsc looks no further.
      notes.push(
        `Types may not have been checked: ${file && `${shortPath(resolve(scratch, file))}: `}${message} (TS${number})`,
      )
    }
  }
  return notes
}
