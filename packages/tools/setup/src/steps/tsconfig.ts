import { dirname, relative, resolve } from 'node:path'
import { setInJson } from '@fnspec/layout'
import { jsonc } from '@fnspec/libraries'
import { findUp, readTsconfig, tsconfigAt, type Tsconfig as Parsed } from '@fnspec/project'
import type { Project } from '../project.ts'

const OPTION = 'allowArbitraryExtensions'

interface Tsconfig {
  compilerOptions?: NonNullable<Parsed['config']['compilerOptions']>
  files?: string[]
  include?: string[]
  references?: { path: string }[]
}

/** Lets TypeScript read the declaration files of specs. */
export function allowDeclarations(project: Project): void {
  if (!project.has('tsconfig.json')) return
  const lines = `"compilerOptions": { "${OPTION}": true }`
  if ((project.majorOf('typescript') ?? 5) < 5) {
    return project.leave(
      'tsconfig.json',
      'the types of spec files need TypeScript 5. Upgrade it first',
      lines,
    )
  }
  for (const name of configsOfSource(project)) {
    if (compilerOptionsOf(project, name)[OPTION]) continue
    project.edit(name, { note: `turned on ${OPTION}`, lines }, (text) =>
      setInJson(text, ['compilerOptions', OPTION], true),
    )
  }
}

/** Leaves out those that only list others or only cover configurations, and those that a tool generates. */
export function configsOfSource(
  project: Project,
  name: string = 'tsconfig.json',
  seen: Set<string> = new Set(),
): string[] {
  const isOwn = findUp(dirname(resolve(project.root, name)), 'package.json') === project.root
  if (seen.has(name) || !project.has(name) || !isOwn || name.startsWith('.')) return []
  seen.add(name)
  const { files, include, references = [] } = read(project, name)
  const hasSource =
    !(files ?? include) ||
    [...(files ?? []), ...(include ?? [])].some((one) => !one.includes('.config.'))
  const others = references.flatMap(({ path }) => {
    const target = resolve(project.root, dirname(name), path)
    return configsOfSource(project, relative(project.root, tsconfigAt(target)), seen)
  })
  return [...(hasSource ? [name] : []), ...others]
}

export function compilerOptionsOf(
  project: Project,
  name: string,
): NonNullable<Tsconfig['compilerOptions']> {
  // A base that a framework generates may not be there yet.
  const config = readTsconfig(resolve(project.root, name))?.config ?? read(project, name)
  return config.compilerOptions ?? {}
}

function read(project: Project, name: string): Tsconfig {
  return jsonc().parse(project.peek(name).replace(/^\uFEFF/, '')) ?? {}
}
