import { posix } from 'node:path'
import { UnsafeEdit, setInJson } from '@fnspec/layout'
import { literalKey, type t } from '@fnspec/syntax'
import { CONFIG_NAMES, OUTPUT, parseConfig, type WranglerConfig } from '@fnspec/wrangler'
import { Script } from '../edit/script.ts'
import { editToml } from '../edit/toml.ts'
import type { Project, Tool } from '../project.ts'
import { BUNDLERS } from './bundlers.ts'
import { vite } from './vite.ts'

/** With these, wrangler only deploys what another tool has built. */
const LINKS = ''
const BUILDERS = ['@cloudflare/vite-plugin', '@sveltejs/kit', 'astro', 'next', 'nuxt']

const configOf = (project: Project): string | undefined =>
  CONFIG_NAMES.find((name) => project.has(name))

export const wrangler: Tool = {
  name: 'wrangler',
  isUsedBy: (project) => !!configOf(project) && !project.uses(...BUILDERS),
  async setUp(project) {
    const name = configOf(project)!
    const config = await parseConfig(name, project.peek(name)).catch(() => undefined)
    if (config && (config.build?.command?.includes('fnspec') || (!config.main && !config.env))) {
      return
    }

    // A custom build with one of the project's bundlers gets fnspec from that.
    if (config?.build?.command && [vite, ...BUNDLERS].some((tool) => tool.isUsedBy(project))) return

    const entry = posix.normalize(config?.main ?? 'src/index.ts')
    const folder = posix.dirname(entry)
    const build = {
      command: `${runnerOf(project)} fnspec wrangler ${/\s/.test(entry) ? `"${entry}"` : entry}`,
      // The project's own folder holds the output, which would start one build after another.
      watch_dir: [folder === '.' ? entry : folder, LINKS],
    }
    const isToml = name.endsWith('.toml')
    const lines = isToml
      ? `main = "${OUTPUT}"\n\n[build]\ncommand = ${JSON.stringify(build.command)}\nwatch_dir = ${JSON.stringify(build.watch_dir)}`
      : `"main": "${OUTPUT}",\n"build": ${JSON.stringify(build, null, 2)}`

    project.edit(
      name,
      { note: 'added a custom build, and pointed `main` at its output', lines },
      (text) => {
        if (config) checkIsPlain(config)
        if (isToml) {
          return editToml<WranglerConfig>(
            text,
            (data) => void Object.assign(data, { main: OUTPUT, build }),
          )
        }
        return setInJson(setInJson(text, ['main'], OUTPUT), ['build'], build)
      },
    )
    if (project.peek(name).includes(OUTPUT)) keepTestsOnSource(project, entry)
  },
}

function checkIsPlain({
  build,
  env = {},
  no_bundle,
  find_additional_modules,
}: WranglerConfig): void {
  if (build) {
    throw new UnsafeEdit(
      'it has a custom build already. Add fnspec to the bundler of that, or use this one',
    )
  }
  if (Object.values(env).some((one) => one.main ?? one.build)) {
    throw new UnsafeEdit('an environment has a `main` or a `build` of its own')
  }
  if (no_bundle || find_additional_modules) {
    throw new UnsafeEdit('it uploads modules one by one, which a custom build would bundle')
  }
}

function runnerOf(project: Project): string {
  if (project.has('.pnp.cjs')) return 'yarn'
  return project.has('bun.lock') || project.has('bun.lockb') ? 'bun run' : 'npx --no'
}

/** Cloudflare's pool for Vitest takes `main` from wrangler's configuration, and runs no custom build. */
function keepTestsOnSource(project: Project, entry: string): void {
  const lines = `main: './${entry}',`
  const keysOf = ({ properties }: t.ObjectExpression): (string | undefined)[] =>
    properties.map((member) =>
      member.type === 'SpreadElement' ? undefined : literalKey(member.key, member.computed),
    )
  for (const name of project.configsOf('vitest')) {
    project.edit(name, { note: "kept the tests on the worker's source", lines }, (text) => {
      const script = new Script(name, text!)
      for (const options of script.find((node) => node.type === 'ObjectExpression')) {
        const keys = keysOf(options)
        if (keys.includes('wrangler') && !keys.includes('main')) {
          script.addMember(options, lines.slice(0, -1))
        }
      }
      return script.finish()
    })
  }
}
