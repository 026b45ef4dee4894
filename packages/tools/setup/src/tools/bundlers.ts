import { addPlugin, exampleOf, type PluginPlace } from '../edit/plugin.ts'
import type { Project, Tool } from '../project.ts'

interface Bundler extends PluginPlace {
  readonly packages?: string[]
  /** It reads its configuration without being told to, so a new one takes effect. */
  readonly findsConfig?: boolean
}

/** A bundler that is merely installed may be the peer of something else, and counts only where no script says more. */
function bundler(name: string, place: Bundler): Tool {
  const command = name.toLowerCase()
  const { packages = [command], findsConfig } = place
  const isRun = (project: Project): boolean =>
    project.runsOf(command, `${command}-cli`).length > 0 ||
    (project.uses(...packages) && !project.manifest.scripts?.build)
  const configsOf = (project: Project): string[] =>
    project.configsOf(command, [command, `${command}-cli`, `${command}-dev-server`])
  return {
    name,
    isUsedBy: (project) => isRun(project) || configsOf(project).length > 0,
    setUp(project) {
      const configs = configsOf(project)
      const fresh = project.newConfigOf(command)
      if (configs.length) addPlugin(project, configs, place)
      else if (command in project.manifest || project.has(`${command}.config.json`)) {
        project.leave(
          fresh,
          `a plugin can't stand in JSON. Move the options of ${name} to this file`,
          exampleOf(place),
        )
      } else if (findsConfig) addPlugin(project, [fresh], place)
      else {
        project.leave(
          fresh,
          `${name} runs without a configuration. Move its flags to this file, and run it with -c`,
          exampleOf(place),
        )
      }
    },
  }
}

const ESBUILD = { entry: 'fnspec/esbuild', call: /^(?:esbuild\.)?(?:build|context)$/ }

const esbuildScriptsOf = (project: Project): string[] =>
  project.filesRunBy(['node', 'tsx'], /(?:from\s*|require\()['"]esbuild['"]/)

const esbuild: Tool = {
  name: 'esbuild',
  isUsedBy: (project) => esbuildScriptsOf(project).length + project.runsOf('esbuild').length > 0,
  setUp(project) {
    addPlugin(project, esbuildScriptsOf(project), ESBUILD)
    if (project.runsOf('esbuild').length) {
      project.leave(
        'package.json',
        "esbuild's command takes no plugins. Build with a script instead",
        `import { build } from 'esbuild'\n${exampleOf(ESBUILD)}`,
      )
    }
  },
}

export const BUNDLERS: readonly Tool[] = [
  bundler('Rollup', { entry: 'fnspec/rollup', nests: true }),
  bundler('Rolldown', { entry: 'fnspec/rolldown', nests: true }),
  bundler('tsdown', { entry: 'fnspec/rolldown', nests: true, findsConfig: true }),
  bundler('tsup', { entry: 'fnspec/esbuild', path: ['esbuildPlugins'], findsConfig: true }),
  bundler('webpack', { packages: ['webpack-cli'], entry: 'fnspec/webpack', findsConfig: true }),
  bundler('Rspack', { packages: ['@rspack/cli'], entry: 'fnspec/rspack', findsConfig: true }),
  esbuild,
]
