import { locate } from '@fnspec/project'
import type { Change, ManualStep } from './change-set.ts'
import { Project, type Tool } from './project.ts'
import { addSchemaSetting } from './steps/editor.ts'
import { addCommands } from './steps/scripts.ts'
import { turnOnStrict } from './steps/strict.ts'
import { allowDeclarations } from './steps/tsconfig.ts'
import { bun } from './tools/bun.ts'
import { BUNDLERS } from './tools/bundlers.ts'
import { jest } from './tools/jest.ts'
import { metro } from './tools/metro.ts'
import { next } from './tools/next.ts'
import { astro, nuxt, vite, vitest, wxt } from './tools/vite.ts'
import { wrangler } from './tools/wrangler.ts'

const TOOLS: readonly Tool[] = [
  vite,
  astro,
  nuxt,
  wxt,
  vitest,
  next,
  ...BUNDLERS,
  wrangler,
  bun,
  metro,
  jest,
]

export interface Plan {
  readonly tools: readonly string[]
  readonly changes: readonly Change[]
  readonly manualSteps: readonly ManualStep[]
}

/** Works out how to set up the package in `root`, and writes nothing. */
export async function planSetup(root: string): Promise<Plan> {
  const project = new Project(root)
  const tools = TOOLS.filter((tool) => tool.isUsedBy(project))
  if (!tools.length) return { tools: [], changes: [], manualSteps: [] }

  for (const tool of tools) await tool.setUp(project)
  allowDeclarations(project)
  addCommands(project)
  await turnOnStrict(project)
  addSchemaSetting(project)
  if (!project.uses('fnspec') && !locate('fnspec', root)) {
    project.leave(
      'package.json',
      'fnspec is not installed in this project',
      'npm install -D <the address or tarball of fnspec>',
    )
  }
  return {
    tools: tools.map(({ name }) => name),
    changes: project.changes,
    manualSteps: project.manualSteps,
  }
}
