import type { Config } from '../edit/configs.ts'
import { addPlugin, exampleOf, type PluginPlace } from '../edit/plugin.ts'
import type { Script } from '../edit/script.ts'
import { inStyleOfProject } from '../edit/style.ts'
import { configsOf, hasConfig, namedConfigs, usualConfigs, type Lookup } from '../find-config.ts'
import type { Tool } from '../project.ts'
import { folderOf, hasFlag } from '../runs/run.ts'
import { workspaceGlobsOf } from '../runs/workspace.ts'
import { checkIsBundled } from './build-scripts.ts'

interface Bundler extends PluginPlace, Partial<Lookup> {
  readonly packages?: string[]
  readonly programs?: string[]
  /** It reads a configuration only under `-c`. */
  readonly needsFlag?: boolean
  /** The flags that name its folder. */
  readonly rootFlags?: string[]
  readonly configsIn?: (script: Script) => Config[]
}

/** A bundler that is merely installed may be the peer of something else, and counts only where no script says more. */
function bundler(name: string, given: Bundler): Tool {
  const command = name.toLowerCase()
  const { packages = [command], programs = [command], needsFlag, rootFlags = [] } = given
  const lookup = { stems: [`${command}.config`], ...given }
  return {
    name,
    programs,
    impliedIn: (project) =>
      (hasConfig(project, lookup) || (project.uses(...packages) && !project.scripts.build)) &&
      (needsFlag ? ['-c'] : []),
    isIdle: ({ args }) => /^(?:preview|inspect|info|configtest)$/.test(args[0] ?? ''),
    setUp(original, project) {
      const run = {
        ...original,
        args: original.args.flatMap(singleFlagsOf),
        folder: folderOf(original, ...rootFlags),
      }
      const isFound =
        !!namedConfigs(run, project) || usualConfigs(project, lookup, run.folder).length > 0
      const isRead = needsFlag
        ? hasFlag(run, '-c', '--config') && isFound
        : !run.args.includes('--no-config')
      const wouldBeShared = !isFound && lookup.looksUpwards && workspaceGlobsOf(project).length > 0
      if (run.args.includes(given.entry)) return
      if (!isRead) {
        const reason = `runs ${name} without a configuration. Move its flags to ${command}.config.mjs, and run it with -c`
        project.leaveRun(run, reason, inStyleOfProject(project, exampleOf(given)))
      } else if (wouldBeShared || hasFlag(run, '-W', '--workspace')) {
        project.leaveRun(
          run,
          `runs ${name} above packages that may have settings of their own. Run \`fnspec init\` in each`,
        )
      } else addPlugin(project, configsOf(run, project, lookup), given, given.configsIn)
    },
  }
}

/** `-wc` as `-w -c`. */
function singleFlagsOf(arg: string): string[] {
  return /^-[cwm]{2,3}$/.test(arg) ? Array.from(arg.slice(1), (letter) => `-${letter}`) : [arg]
}

/** webpack's command reads all that the package `interpret` knows. */
const INTERPRETED = [
  ...['babel', 'buble', 'esbuild', 'esm', 'sucrase', 'swc'].flatMap((loader) =>
    ['js', 'jsx', 'ts', 'tsx'].map((ending) => `${loader}.${ending}`),
  ),
  ...'jsx tsx coffee litcoffee json json5 toml yaml yml'.split(' '),
]

const IN_JSON = { endings: ['json'], looksUpwards: true }

export const BUNDLERS: readonly Tool[] = [
  bundler('Rollup', { entry: 'fnspec/rollup', nests: true, needsFlag: true }),
  bundler('Rolldown', { entry: 'fnspec/rolldown', nests: true, needsFlag: true }),
  bundler('tsdown', { entry: 'fnspec/rolldown', nests: true, key: 'tsdown', ...IN_JSON }),
  bundler('tsup', {
    entry: 'fnspec/esbuild',
    path: ['esbuildPlugins'],
    programs: ['tsup', 'tsup-node'],
    key: 'tsup',
    configsIn: (script) => checkIsBundled(script, script.configs.exported(), true),
    ...IN_JSON,
  }),
  bundler('webpack', {
    entry: 'fnspec/webpack',
    packages: ['webpack-cli'],
    programs: ['webpack', 'webpack-cli', 'webpack-dev-server'],
    stems: ['webpack.config', '.webpack/webpack.config', '.webpack/webpackfile'],
    endings: INTERPRETED,
  }),
  bundler('Rspack', { entry: 'fnspec/rspack', packages: ['@rspack/cli'] }),
  bundler('Rsbuild', {
    entry: 'fnspec/rsbuild',
    packages: ['@rsbuild/core'],
    nests: true,
    rootFlags: ['-r', '--root'],
  }),
]
