import { addPlugin, exampleOf, type PluginPlace } from '../edit/plugin.ts'
import type { Project, Tool } from '../project.ts'

interface Bundler extends PluginPlace {
  /** It is the name of the command, and of the configuration. */
  readonly command: string
  readonly packages?: string[]
  /** It reads its configuration without being told to, so a new one takes effect. */
  readonly findsConfig?: boolean
}

/** A bundler that is merely installed may be the peer of something else, and counts only where no script says more. */
function bundler(name: string, place: Bundler): Tool {
  const { command, packages = [command], findsConfig } = place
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

const rollup: Tool = bundler('Rollup', {
  command: 'rollup',
  entry: 'fnspec/rollup',
  nests: true,
})

const rolldown: Tool = bundler('Rolldown', {
  command: 'rolldown',
  entry: 'fnspec/rolldown',
  nests: true,
})

const tsdown: Tool = bundler('tsdown', {
  command: 'tsdown',
  entry: 'fnspec/rolldown',
  nests: true,
  findsConfig: true,
})

const tsup: Tool = bundler('tsup', {
  command: 'tsup',
  entry: 'fnspec/esbuild',
  path: ['esbuildPlugins'],
  findsConfig: true,
})

const webpack: Tool = bundler('webpack', {
  command: 'webpack',
  packages: ['webpack-cli'],
  entry: 'fnspec/webpack',
  findsConfig: true,
})

const rspack: Tool = bundler('Rspack', {
  command: 'rspack',
  packages: ['@rspack/cli'],
  entry: 'fnspec/rspack',
  findsConfig: true,
})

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

export const BUNDLERS: readonly Tool[] = [rollup, rolldown, tsdown, tsup, webpack, rspack, esbuild]
