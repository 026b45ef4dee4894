import { addPlugin, editScript } from '../edit/plugin.ts'
import type { Project, Tool } from '../project.ts'

const PLUGIN = { entry: 'fnspec/vite', nests: true }

/** These run Vite with a configuration of their own. */
function hasFramework(project: Project): boolean {
  return [astro, nuxt, wxt].some((tool) => tool.isUsedBy(project))
}

function viteConfigsOf(project: Project): string[] {
  const configs = project.configsOf('vite')
  const isRun =
    project.runsOf('vite').length > 0 ||
    (project.uses('vite') && !project.uses('vitest') && !hasFramework(project))
  return configs.length || !isRun ? configs : [project.newConfigOf('vite')]
}

export const vite: Tool = {
  name: 'Vite',
  isUsedBy: (project) => viteConfigsOf(project).length > 0,
  setUp: (project) => addPlugin(project, viteConfigsOf(project), PLUGIN),
}

/** Vitest reads Vite's configuration only if it has none of its own. */
export const vitest: Tool = {
  name: 'Vitest',
  isUsedBy: (project) => project.uses('vitest') || project.configsOf('vitest').length > 0,
  setUp(project) {
    const [own, shared] = [project.configsOf('vitest'), viteConfigsOf(project)]
    const names = own.length || shared.length ? own : [project.newConfigOf('vitest')]
    // Those helpers bring in the framework's own configuration.
    const lacking = names.filter(
      (name) => !/\b(?:getViteConfig|defineVitestConfig)\(/.test(project.peek(name)),
    )
    addPlugin(project, lacking, PLUGIN, [...own, ...shared])
  },
}

export const astro: Tool = {
  name: 'Astro',
  isUsedBy: (project) => project.uses('astro') || project.configsOf('astro').length > 0,
  setUp: (project) =>
    addPlugin(project, project.configsOrNew('astro'), { ...PLUGIN, path: ['vite', 'plugins'] }),
}

export const nuxt: Tool = withModule('Nuxt', 'nuxt')

export const wxt: Tool = withModule('WXT', 'wxt')

function withModule(name: string, tool: string): Tool {
  const module = `'fnspec/${tool}'`
  const edit = {
    note: `added the module fnspec/${tool}`,
    example: `export default { modules: [${module}] }`,
  }
  return {
    name,
    isUsedBy: (project) => project.uses(tool) || project.configsOf(tool).length > 0,
    setUp(project) {
      for (const file of project.configsOrNew(tool, `${tool}.config.ts`)) {
        editScript(project, file, edit, (script) => {
          for (const config of script.configs()) script.addToList(config, ['modules'], module)
        })
      }
    },
  }
}
