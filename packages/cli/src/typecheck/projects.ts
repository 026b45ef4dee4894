import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Collection } from '@fnspec/core'
import { coveringTsconfig, findTsconfig, findUp, readTsconfig, tsconfigFor } from '@fnspec/project'

export interface Subject {
  readonly file: string
  readonly collection: Collection
}

/** The specs that share their settings and their packages, and so one run of `tsc`. */
export interface Project {
  readonly tsconfig: string | undefined
  /** The folder of their package. */
  readonly home: string
  readonly subjects: Subject[]
}

export function projectsOf(subjects: readonly Subject[]): Project[] {
  const projects = new Map<string, Project>()
  const byFile = new Map<string, Project>()
  for (const subject of subjects) {
    const { file } = subject
    if (!byFile.has(file)) {
      const tsconfig = settingsFor(file)
      const home = findUp(dirname(file), 'package.json') ?? resolve(dirname(tsconfig ?? '.'))
      const key = `${tsconfig}\n${home}`
      if (!projects.has(key)) projects.set(key, { tsconfig, home, subjects: [] })
      byFile.set(file, projects.get(key)!)
    }
    byFile.get(file)!.subjects.push(subject)
  }
  return [...projects.values()]
}

/** The package's own tsconfig, even a broken one; else one further up that includes the file; else a jsconfig. */
function settingsFor(file: string): string | undefined {
  const own = tsconfigFor(file)?.path ?? findTsconfig(dirname(file))
  if (own) return resolve(own)
  const above = findUp(dirname(file), 'tsconfig.json')
  const outer = above && readTsconfig(join(above, 'tsconfig.json'))
  const covering = outer && coveringTsconfig(outer, file)
  if (covering) return resolve(covering.path)
  const jsconfig = join(
    findUp(dirname(file), 'jsconfig.json', 'package.json') ?? '.',
    'jsconfig.json',
  )
  return existsSync(jsconfig) ? resolve(jsconfig) : undefined
}
