import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { newTrail, readManifest, realPathOf, resolvePackage } from '@fnspec/project'
import { openClassic } from './classic.ts'
import { openNative } from './native.ts'
import type { Overlay } from './overlay.ts'
import type { Program } from './program.ts'
import type { Project } from './projects.ts'

export interface Installation {
  readonly directory: string
  readonly major: number
}

/** The project's own TypeScript. */
export function findTypeScript({ home }: Project): Installation | undefined {
  const manifest = resolvePackage('typescript/package.json', home, newTrail())
  const directory = manifest && dirname(realPathOf(manifest))
  return directory
    ? { directory, major: parseInt(readManifest(directory).version ?? '') }
    : undefined
}

/** A program of the modules that the overlay shows, and of the project's files, which may declare globals. */
export async function openProgram(
  { directory, major }: Installation,
  project: Project,
  overlay: Overlay,
): Promise<Program> {
  if (major >= 7) return openNative(directory, readManifest(directory), project, overlay)
  return openClassic(createRequire(import.meta.url)(directory), project, overlay)
}
