import { dirname, join, relative } from 'node:path'
import { picomatch, yaml } from '@fnspec/libraries'
import { findFiles, toPosix } from '@fnspec/project'
import type { Project } from '../project.ts'
import { OTHER_PACKAGES } from './read.ts'
import type { Run } from './run.ts'

export function isForOtherPackages({ program }: Run): boolean {
  return program === OTHER_PACKAGES || /^(?:turbo|nx|lerna)$/.test(program)
}

export function workspaceGlobsOf(project: Project): string[] {
  let given = project.manifest.workspaces
  try {
    given ??= yaml().load(project.peek('pnpm-workspace.yaml'))
  } catch {
    // There is none, or pnpm will say what is wrong with it.
  }
  return (Array.isArray(given) ? given : Object(given).packages) ?? []
}

/** The folders of the packages that a run names. If there are none, it may start scripts in the whole workspace. */
export function packagesNamedBy({ program, args }: Run): readonly string[] {
  return program === OTHER_PACKAGES ? args : []
}

export async function workspacePackagesOf(project: Project): Promise<string[]> {
  const paths = await pathsMatching(project.root, workspaceGlobsOf(project))
  return paths.filter((path) => project.has(join(path, 'package.json')))
}

/** Files and folders. A glob that begins with `!` leaves out. */
export async function pathsMatching(root: string, globs: readonly string[]): Promise<string[]> {
  const plain = globs.map((glob) => glob.replace(/^(!?)\.\//, '$1').replace(/\/$/, ''))
  const wanted = plain.filter((glob) => !glob.startsWith('!'))
  const ignore = plain.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  const fits = picomatch()(wanted, { ignore, dot: true })
  const paths = new Set<string>()
  for (const base of new Set(wanted.map((glob) => join(root, picomatch().scan(glob).base)))) {
    const files = await findFiles(base, [/./], {
      passedOver: /^(?:node_modules|\.git)$/,
      followsLinks: false,
    })
    for (const file of [base, ...files]) {
      for (let path = file; path.startsWith(base) && !paths.has(path); path = dirname(path)) {
        paths.add(path)
      }
    }
  }
  return [...paths].filter((path) => fits(toPosix(relative(root, path)) || '.')).toSorted()
}
