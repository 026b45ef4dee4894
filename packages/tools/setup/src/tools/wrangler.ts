import { dirname, join, resolve } from 'node:path'
import { isFile, locate, valuesOfFlag } from '@fnspec/project'
import {
  CONFIG_NAMES,
  OUTPUT,
  findConfig,
  parseConfig,
  type WranglerConfig,
} from '@fnspec/wrangler'
import type { Project, Tool } from '../project.ts'
import { folderOf, hasFlag, positionalsOf, type Run } from '../runs/run.ts'
import { addGuard, ownBuildOf } from './wrangler-guard.ts'

const BUNDLES =
  /^(?:dev|deploy|publish|build|preview|versions upload|check startup|pages (?:dev|deploy|publish|functions build))(?: |$)/
const SCRIPT = /\.[cm]?[jt]sx?$/
const SWITCHES =
  /^(?:minify|dry-run|local|remote|latest|keep-vars|bundle|live-reload|test-scheduled)$/
/** With these, wrangler deploys what Vite has built. */
const REDIRECTS = ['@cloudflare/vite-plugin', '@astrojs/cloudflare']
/** These may start wrangler themselves, and the guard would stop that. */
const FRAMEWORKS = ['@sveltejs/kit', 'astro', 'next', 'nuxt']

export const wrangler: Tool = {
  name: 'wrangler',
  programs: ['wrangler'],
  impliedIn: (project) =>
    CONFIG_NAMES.some((name) => project.has(name)) && !project.uses(...FRAMEWORKS) && ['deploy'],

  async startedBy(run, project) {
    const sections = (await configsOf(run, project)).flatMap(({ config }) => sectionsOf(config))
    return sections.flatMap(({ build }) =>
      project.reader.ofLine(ownBuildOf(build?.command ?? ''), {
        ...run,
        folder: resolve(run.folder, build?.cwd ?? ''),
      }),
    )
  },

  async isIdle(run, project) {
    const command = commandOf(run)
    if (!BUNDLES.test(command)) return true
    if (project.uses(...REDIRECTS) && !hasFlag(run, '-c', '--config')) return true
    const configs = await configsOf(run, project)
    if (isPages(run, configs)) return !hasFunctions(run, configs, project)
    // Such as one that a variable names. It may be any worker's.
    if (namedIn(run).some((file) => !project.has(file) && !project.isInOutput(file))) return false
    const entries = [...entriesIn(run), ...configs.flatMap(mainsOf)]
    const mayBeBuilt =
      project.uses(...FRAMEWORKS) ||
      configs.some(({ config }) => ownBuildOf(config?.build?.command ?? ''))
    const isSource = (file: string): boolean =>
      file.endsWith(join(OUTPUT)) ||
      (SCRIPT.test(file) && !project.isInOutput(file) && (isFile(file) || !mayBeBuilt))
    return !entries.some(isSource) && configs.every(({ config }) => config)
  },

  async setUp(run, project) {
    const configs = await configsOf(run, project)
    const sections = configs.flatMap(({ config }) => sectionsOf(config))
    const isUnbundled =
      run.args.includes('--no-bundle') ||
      sections.some((one) => one.no_bundle || one.find_additional_modules)
    if (isUnbundled) {
      return project.leaveRun(
        run,
        'has wrangler upload modules as they are, so nothing compiles them. Let it bundle the worker',
      )
    }
    if (
      run.context?.some((name) => /^(?:npx|bunx|pnpx)$/.test(name)) &&
      !project.uses('wrangler') &&
      !locate('wrangler', project.root)
    ) {
      return project.leaveRun(
        run,
        'downloads wrangler, but `fnspec wrangler` needs it installed',
        'npm install -D wrangler',
      )
    }

    const isGuarded = configs.length > 0 && !isPages(run, configs)
    const flags = isGuarded
      ? configs.map(({ file, config }) =>
          addGuard(project, file, config, entriesIn(run).length > 0),
        )[0]
      : ''
    if (!isGuarded) {
      const why =
        'wrangler has no way to stop a run without fnspec for Pages, or without a configuration'
      if (!run.words) {
        return project.leaveRun(
          run,
          `has no script for its Pages functions, and ${why}`,
          '"deploy": "fnspec wrangler -- pages deploy"',
        )
      }
      project.remarks.add(
        `Deploy only through the scripts, since ${why}. Cloudflare's own build of \`functions\` would not compile specs either.`,
      )
    } else {
      project.remarks.add(
        `Run wrangler as \`npx fnspec wrangler ${flags ?? ''}-- ARGS\`, in CI too. A plain \`wrangler dev\` or \`deploy\` stops and says so.`,
      )
    }
    if (!run.words || run.context?.includes('fnspec wrangler') || flags === undefined) return
    project.editRun(run, '`fnspec wrangler`', ([program]) => ({
      start: run.start!,
      end: program!.end,
      text: `fnspec wrangler ${flags}--`,
    }))
  },
}

/** `config` is absent if the file doesn't parse. */
type Found = { file: string; config: WranglerConfig | undefined }

function configsOf(run: Run, project: Project): Promise<Found[]> {
  const named = namedIn(run)
  const files = named.length ? named : [findConfig(folderOf(run, '--cwd')) ?? []].flat()
  const present = files.filter((file) => !project.isBuilt(file))
  return Promise.all(
    present.map(async (file) => ({
      file,
      config: await parseConfig(file, project.peek(file)).catch(() => undefined),
    })),
  )
}

function namedIn(run: Run): string[] {
  return valuesOfFlag(run.args, '-c', '--config').map((name) =>
    resolve(folderOf(run, '--cwd'), name),
  )
}

function commandOf({ args }: Run): string {
  return positionalsOf(args, SWITCHES).join(' ')
}

function sectionsOf(config: WranglerConfig | undefined): WranglerConfig[] {
  return config ? [config, ...Object.values(config.env ?? {}).filter(Boolean)] : []
}

function mainsOf({ file, config }: Found): string[] {
  return sectionsOf(config).flatMap(({ main }) =>
    typeof main === 'string' ? resolve(dirname(file), main) : [],
  )
}

/** An entry on the command line wins over `main`. */
function entriesIn(run: Run): string[] {
  return run.args
    .filter((arg) => SCRIPT.test(arg))
    .map((arg) => resolve(folderOf(run, '--cwd'), arg.replace(/^--script=/, '')))
}

function isPages(run: Run, configs: readonly Found[]): boolean {
  return (
    commandOf(run).startsWith('pages') ||
    configs.some(({ config }) => config?.pages_build_output_dir)
  )
}

function hasFunctions(run: Run, configs: readonly Found[], project: Project): boolean {
  const folder = folderOf(run, '--cwd')
  const sites = [
    ...run.args,
    ...configs.map(({ config }) => String(config?.pages_build_output_dir)),
  ]
  const workers = sites.map((site) => resolve(folder, site, '_worker.js'))
  return (
    commandOf(run).startsWith('pages functions') ||
    project.has(join(folder, 'functions')) ||
    workers.some((file) => !project.isBuilt(file))
  )
}
