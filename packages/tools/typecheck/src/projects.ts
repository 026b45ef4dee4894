import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import {
  coveringTsconfig,
  dependsOn,
  findTsconfig,
  findUp,
  readManifest,
  readTsconfig,
  tsconfigFor,
} from '@fnspec/project'
import { isCheckable, type Part, type Subject } from './subjects.ts'

/** The specs of a project share their settings and their packages, and so one run of TypeScript. */
export interface Project {
  readonly tsconfig: string | undefined
  /** The folder of their package. */
  readonly home: string
  readonly key: string
}

/** `outside` is the home of a file that is in no package and has no tsconfig. */
export function projectOf(file: string, outside: string = '.'): Project {
  const tsconfig = settingsFor(file)
  const home =
    findUp(dirname(file), 'package.json') ?? resolve(tsconfig ? dirname(tsconfig) : outside)
  return { tsconfig, home, key: `${tsconfig}\n${home}` }
}

export function byProject(subjects: readonly Subject[]): [Project, Subject[]][] {
  const groups = new Map<string, [Project, Subject[]]>()
  for (const subject of subjects) {
    const project = projectOf(subject.file)
    if (!groups.has(project.key)) groups.set(project.key, [project, []])
    groups.get(project.key)![1].push(subject)
  }
  return [...groups.values()]
}

/** None in a project that has asked for no types. */
export function partsToCheck({ tsconfig, home }: Project, subjects: readonly Subject[]): Part[] {
  const wantsTypes = tsconfig || listsTypeScript(home)
  return wantsTypes ? subjects.flatMap(({ parts }) => parts).filter(isCheckable) : []
}

/** In a workspace, it may be listed at the root. */
export function listsTypeScript(home: string): boolean {
  if (dependsOn(readManifest(home), 'typescript')) return true
  const above = dirname(home) === home ? undefined : findUp(dirname(home), 'package.json')
  const isWorkspace =
    above && (readManifest(above).workspaces || existsSync(join(above, 'pnpm-workspace.yaml')))
  return !!isWorkspace && listsTypeScript(above)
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
