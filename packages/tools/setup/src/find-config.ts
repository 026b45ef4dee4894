import { basename, dirname, join, resolve } from 'node:path'
import { coveringTsconfig, readManifest, readTsconfig, valuesOfFlag } from '@fnspec/project'
import type { Project } from './project.ts'
import type { Run } from './runs/run.ts'

const SCRIPTS = ['js', 'mjs', 'ts', 'mts', 'cjs', 'cts']

/** How a tool finds its configuration. */
export interface Lookup {
  /** Paths without their endings. A later one counts only if there is no earlier one. */
  readonly stems: readonly string[]
  /** The endings that it reads besides those of plain scripts. */
  readonly endings?: readonly string[]
  /** The key of package.json that it reads if there is no file. */
  readonly key?: string
  readonly looksUpwards?: boolean
}

/** The files that a tool finds by itself. If several endings compete, all are given, so their order need not be known. */
export function usualConfigs(
  project: Project,
  lookup: Lookup,
  folder: string = project.root,
): string[] {
  const { stems, endings = [], key, looksUpwards } = lookup
  for (const stem of stems) {
    const files = [...SCRIPTS, ...endings].map((ending) => join(folder, `${stem}.${ending}`))
    const found = files.filter((file) => project.has(file))
    if (found.length) return found
  }
  if (key && key in readManifest(folder)) return [join(folder, 'package.json')]
  return looksUpwards && folder !== dirname(folder)
    ? usualConfigs(project, lookup, dirname(folder))
    : []
}

export function hasConfig(project: Project, lookup: Lookup): boolean {
  return usualConfigs(project, { ...lookup, looksUpwards: false }).length > 0
}

/** Those that a run names with `--config`, from `base`. Nothing if it names none. A missing one is a step. */
export function namedConfigs(
  run: Run,
  project: Project,
  base: string = run.folder,
): string[] | undefined {
  const names = valuesOfFlag(run.args, '-c', '--config').filter(Boolean)
  if (!names.length) return undefined
  return names.flatMap((name) => {
    const path = resolve(base, name)
    const file = ['', ...SCRIPTS.map((ending) => `.${ending}`)]
      .map((ending) => path + ending)
      .find((one) => project.has(one))
    if (!file) {
      project.leaveRun(
        run,
        `takes its configuration from ${name}, which is not a file here. Add fnspec to each file that this may stand for`,
      )
    }
    return file ?? []
  })
}

/** The files that a run in `folder` reads. If it finds none, the file to create, which then hides nothing. */
export function configsOf(
  run: Run,
  project: Project,
  lookup: Lookup,
  folder: string = run.folder,
): string[] {
  const named = namedConfigs(run, project)
  const usual = named ?? usualConfigs(project, lookup, folder)
  return named || usual.length ? usual : newConfig(run, project, join(folder, lookup.stems[0]!))
}

/** An ES module. It is TypeScript where the project's types would be checked in it, as typed linters ask. */
function newConfig(run: Run, project: Project, stem: string): string[] {
  if (!project.has(dirname(stem))) {
    project.leaveRun(
      run,
      `runs ${run.program} in ${project.nameOf(dirname(stem))}, which is not a folder here`,
    )
    return []
  }
  const tsconfig = readTsconfig(join(project.root, 'tsconfig.json'))
  const isTyped =
    /^(?:vite|vitest|next|astro|rsbuild|tsup)\./.test(basename(stem)) &&
    tsconfig &&
    coveringTsconfig(tsconfig, `${stem}.ts`)?.config.compilerOptions?.noEmit
  const isModule = readManifest(dirname(stem)).type === 'module'
  return [
    `${stem}.${isTyped && (isModule || stem.endsWith('next.config')) ? 'ts' : isModule ? 'js' : 'mjs'}`,
  ]
}
