import { join, resolve } from 'node:path'
import { addPlugin } from '../edit/plugin.ts'
import { configsOf, hasConfig, namedConfigs, usualConfigs, type Lookup } from '../find-config.ts'
import type { Tool } from '../project.ts'
import { folderOf, positionalsOf } from '../runs/run.ts'
import { VITE_PLUGIN } from './vite.ts'

const ASTRO: Lookup = { stems: ['astro.config'] }

export const astro: Tool = {
  name: 'Astro',
  programs: ['astro'],
  impliedIn: (project) => (project.uses('astro') || hasConfig(project, ASTRO)) && ['build'],
  isIdle: ({ args }) => !args.some((arg) => /^(?:dev|build)$/.test(arg)),
  setUp(run, project) {
    const root = folderOf(run, '--root')
    const files = namedConfigs(run, project, root) ?? configsOf(run, project, ASTRO, root)
    addPlugin(project, files, { ...VITE_PLUGIN, path: ['vite', 'plugins'] })
  },
}

export const nuxt: Tool = withModule('Nuxt', ['nuxt', 'nuxi'], /^(?:dev|build|generate|analyze)$/)

export const wxt: Tool = withModule('WXT', ['wxt'], /^(?:dev|build|zip)$/)

const SWITCHES =
  /^(?:o|open|clear|fork|prerender|https|public|qr|tunnel|inspect|debug|mv2|mv3|analyze|sources)$/
const IDLE =
  /^(?:prepare|preview|start|typecheck|clean|cleanup|submit|init|info|upgrade|module|add|test)$/

/** Both read their configuration with c12. */
function withModule(name: string, programs: [string, ...string[]], commands: RegExp): Tool {
  const [tool] = programs
  const lookup: Lookup = {
    stems: [`${tool}.config`, `.config/${tool}`, `.config/${tool}.config`],
    endings: ['json', 'jsonc', 'json5', 'yaml', 'yml', 'toml'],
  }
  return {
    name,
    programs,
    impliedIn: (project) => (project.uses(tool) || hasConfig(project, lookup)) && [],
    isIdle: ({ args }) => IDLE.test(args[0] ?? ''),
    setUp(run, project) {
      const [folder = ''] = positionalsOf(run.args, SWITCHES).filter((arg) => !commands.test(arg))
      const root = resolve(folderOf(run, '--cwd'), folder)
      const found = namedConfigs(run, project, root) ?? usualConfigs(project, lookup, root)
      const files = found.length
        ? found
        : configsOf(run, project, lookup, root).map(() => join(root, `${tool}.config.ts`))
      addPlugin(project, files, { entry: `fnspec/${tool}`, path: ['modules'], isNamed: true })
      for (const file of files) {
        const builder = /\bbuilder:\s*['"`][^'"`]*(webpack|rspack)/.exec(project.peek(file))
        if (builder && !project.peek(file).includes(`fnspec/${builder[1]}`)) {
          project.leave(
            file,
            `the module covers Vite and Nitro only. Add the plugin fnspec/${builder[1]} to this builder`,
            undefined,
            builder.index,
          )
        }
      }
    },
  }
}
