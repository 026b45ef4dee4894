import { join, resolve } from 'node:path'
import { addPlugin, exampleOf, type PluginPlace } from '../edit/plugin.ts'
import { inStyleOfProject } from '../edit/style.ts'
import { configsOf, hasConfig, usualConfigs, type Lookup } from '../find-config.ts'
import type { Tool } from '../project.ts'
import { positionalsOf } from '../runs/run.ts'

export const VITE_PLUGIN: PluginPlace = { entry: 'fnspec/vite', nests: true }

const LOOKUP: Lookup = { stems: ['vite.config'] }
const SWITCHES = /^(?:w|watch|cors|strictPort|force|clearScreen|emptyOutDir|app)$/
const COMMANDS = /^(?:dev|serve|build)$/

export const vite: Tool = {
  name: 'Vite',
  programs: ['vite', 'vite-node', 'react-router'],
  impliedIn: (project) =>
    (hasConfig(project, LOOKUP) ||
      (project.uses('vite') &&
        !project.scripts.build &&
        !project.uses('vitest', 'astro', 'nuxt', 'wxt'))) &&
    [],
  isIdle: ({ args }) => /^(?:preview|optimize|typegen|routes)$/.test(args[0] ?? ''),
  setUp(run, project) {
    const [first, second] = run.program === 'vite-node' ? [] : positionalsOf(run.args, SWITCHES)
    const root = resolve(run.folder, (COMMANDS.test(first ?? '') ? second : first) ?? '')
    const files = configsOf(run, project, LOOKUP, root)
    const [hidden] = usualConfigs(project, vitestLookup(project.majorOf('vitest')), root)
    const runsVitest = Object.values(project.scripts).some((script) => /\bvitest\b/.test(script))
    if (
      runsVitest &&
      hidden &&
      !hidden.startsWith(join(root, 'vite')) &&
      files.some((file) => !project.has(file))
    ) {
      return project.leave(
        files[0]!,
        `a new file here would hide ${project.nameOf(hidden)} from Vitest`,
        inStyleOfProject(project, exampleOf(VITE_PLUGIN)),
      )
    }
    addPlugin(project, files, VITE_PLUGIN)
  },
}

/** Vitest reads Vite's configuration if it has none of its own. Before version 5, it looks in parent folders too. */
export function vitestLookup(major: number = 4): Lookup {
  return { stems: ['vitest.config', 'vite.config'], looksUpwards: major < 5 }
}
