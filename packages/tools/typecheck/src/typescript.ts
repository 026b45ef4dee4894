import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { readManifest } from '@fnspec/project'
import { openClassic, type Warmth } from './classic.ts'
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
  try {
    const directory = dirname(
      createRequire(join(home, 'package.json')).resolve('typescript/package.json'),
    )
    return { directory, major: parseInt(readManifest(directory).version ?? '') }
  } catch {
    return undefined
  }
}

/** A program of the modules that the overlay shows, and of the project's files, which may declare globals. */
export async function openProgram(
  { directory, major }: Installation,
  project: Project,
  overlay: Overlay,
  warmth: Warmth = {},
): Promise<Program> {
  if (major >= 7) return openNative(directory, readManifest(directory), project, overlay)
  return openClassic(createRequire(import.meta.url)(directory), project, overlay, warmth)
}
