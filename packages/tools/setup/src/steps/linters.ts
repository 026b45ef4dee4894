import { basename, dirname, join } from 'node:path'
import { UnsafeEdit, addInJson } from '@fnspec/layout'
import { yaml } from '@fnspec/libraries'
import { readManifest } from '@fnspec/project'
import { isCall } from '@fnspec/syntax'
import { Script } from '../edit/script.ts'
import { usualConfigs } from '../find-config.ts'
import type { Project } from '../project.ts'

/** These take configurations as their arguments, and give one list of them. */
const JOINS_CONFIGS =
  /^(?:(?:eslint\/config|@eslint\/config-helpers) defineConfig|typescript-eslint config|@vue\/eslint-config-typescript defineConfigWithVueTs|@antfu\/eslint-config \w+|.*\.nuxt\/eslint\.config\.mjs \w+)$/

const PRETTIER = 'fnspec/prettier'
/** In the order in which Prettier looks for them, after package.json. */
const PRETTIER_FILES = [
  ...['', '.json', '.yml', '.yaml', '.json5'].map((ending) => `.prettierrc${ending}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((ending) => [
    `.prettierrc.${ending}`,
    `prettier.config.${ending}`,
  ]),
  '.prettierrc.toml',
]

interface Addition {
  readonly entry: string
  readonly advice: string
  /** Gives nothing if the project doesn't have the tool. */
  findConfig(): string | undefined
  change(text: string | undefined, file: string): string
}

/** A build doesn't need these, so what can't be done is a remark and not a step. */
function add(project: Project, { entry, advice, findConfig, change }: Addition): void {
  let name = ''
  try {
    const file = findConfig()
    if (!file || project.peek(file).includes(entry)) return
    name = ` to ${project.nameOf(file)}`
    if (!project.holds(file)) throw new UnsafeEdit('it lies outside of this package')
    const after = change(
      project.has(file) ? project.peek(file).replace(/^\uFEFF/, '') : undefined,
      file,
    )
    project.edit(file, { note: `added the plugin ${entry}`, lines: advice }, () => after)
  } catch (error) {
    if (!(error instanceof UnsafeEdit)) throw error
    project.remarks.add(`${entry} was not added${name}, because ${error.message}. ${advice}`)
  }
}

export function addToEslint(project: Project): void {
  add(project, {
    entry: 'fnspec/eslint',
    advice:
      "To lint the code in specs, import fnspec from 'fnspec/eslint', and end the list in eslint.config.js with `...fnspec.configs.recommended`.",
    findConfig() {
      const [file] = usualConfigs(project, { stems: ['eslint.config'], looksUpwards: true })
      if (!file && !project.uses('eslint')) return undefined
      if ((project.majorOf('eslint') ?? 9) < 9) throw new UnsafeEdit('it needs ESLint 9 or later')
      if (!file) throw new UnsafeEdit('there is no eslint.config.js')
      return file
    },
    change(text, file) {
      const script = new Script(file, text!, (other) => project.peek(other))
      const { configs } = script
      const exported = configs.bindings.exportOf('default')
      if (!exported) throw new UnsafeEdit('it has no single default export')
      let list = configs.valueOf(exported)
      if (isCall(list)) {
        const { from, name } = configs.bindings.originOf(list.callee) ?? {}
        const last = list.arguments.at(-1)
        if (!last || !JOINS_CONFIGS.test(`${from} ${name}`)) {
          throw new UnsafeEdit('its list comes from a call')
        }
        if (last.type === 'ArrayExpression') list = last
      } else if (list.type !== 'ArrayExpression') {
        throw new UnsafeEdit('its list is not written out')
      }
      const code = `...${script.import('fnspec/eslint', 'fnspec')}.configs.recommended`
      script.append(list as Parameters<Script['append']>[0], code)
      return script.finish()
    },
  })
}

export function addToPrettier(project: Project): void {
  add(project, {
    entry: PRETTIER,
    advice: `To format the code in specs, end the \`plugins\` of Prettier with "${PRETTIER}".`,
    findConfig() {
      const file = prettierConfigFrom(project.root, project)
      const version = project.versionOf('prettier')
      if (!project.uses('prettier') && !(file && version)) return undefined
      if (version && (version.major - 3 || version.minor - 7) < 0) {
        throw new UnsafeEdit('it needs Prettier 3.7 or later')
      }
      return file ?? join(project.root, '.prettierrc.json')
    },
    change(text, file) {
      if (/\.[cm]?[jt]s$/.test(file)) {
        return addInScript(new Script(file, text!, (other) => project.peek(other)))
      }
      if (basename(file) === 'package.json') {
        return addInJson(text, ['prettier', 'plugins'], PRETTIER)
      }
      if (/\.(?:toml|json5)$/.test(file)) throw new UnsafeEdit("fnspec doesn't edit that format")
      const isJson = file.endsWith('.json') || (file.endsWith('rc') && /^\s*(?:\{|$)/.test(text!))
      return isJson ? addInJson(text, ['plugins'], PRETTIER) : addInYaml(text!)
    },
  })
}

function prettierConfigFrom(folder: string, project: Project): string | undefined {
  if ('prettier' in readManifest(folder)) return join(folder, 'package.json')
  const file = PRETTIER_FILES.map((name) => join(folder, name)).find((one) => project.has(one))
  return (
    file ?? (folder === dirname(folder) ? undefined : prettierConfigFrom(dirname(folder), project))
  )
}

/** Of two plugins for one language, Prettier takes the last. Ours hands on to the one before it. */
function addInScript(script: Script): string {
  for (const { object } of script.configs.exported()) {
    const given = script.reach(object, ['plugins'], `['${PRETTIER}']`)
    const list = given && script.configs.valueOf(given)
    if (list?.type === 'ArrayExpression') script.append(list, `'${PRETTIER}'`)
    else if (list) throw new UnsafeEdit('its `plugins` are not written out')
  }
  return script.finish()
}

function addInYaml(text: string): string {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  const edited = /^plugins:/m.test(text)
    ? text
        .replace(
          /^plugins: *\[[^\]]*?(?=,?\s*\])/m,
          (list) => `${list}${list.endsWith('[') ? '' : ', '}${PRETTIER}`,
        )
        .replace(/^plugins:.*(?:\r?\n( *- ).*)+/m, (list, dash) => list + lineEnd + dash + PRETTIER)
    : `${text.trimEnd()}${lineEnd}plugins:${lineEnd}  - ${PRETTIER}${lineEnd}`
  try {
    const { plugins } = yaml().load(edited) as { plugins: string[] }
    if (plugins.at(-1) === PRETTIER) return edited
  } catch {
    // It was no mapping, or is no longer one.
  }
  throw new UnsafeEdit('its layout would not survive the edit')
}
