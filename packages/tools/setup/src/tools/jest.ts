import { UnsafeEdit, setInJson, treeOf } from '@fnspec/layout'
import { jsonc } from '@fnspec/libraries'
import { literalString } from '@fnspec/syntax'
import { memberOf, valueOf } from '../edit/configs.ts'
import { editScript } from '../edit/plugin.ts'
import type { Script } from '../edit/script.ts'
import type { Tool } from '../project.ts'

const PATTERN = '\\.[cm]?[jt]sx?$'
const ENTRY = 'fnspec/jest'
const MEMBER = `'${PATTERN.replace('\\', '\\\\')}': '${ENTRY}'`
const NOTE = `made ${ENTRY} the transformer`

/** These presets use babel-jest as it is, so `fnspec/jest` can stand in. */
const BABEL_PRESETS = /^(?:react-native|@react-native\/jest-preset)$/
const OTHER_COMPILERS = /ts-jest|swc|esbuild|sucrase|babel/

/** What matters of Jest's options, whether they are JSON or code. A value that isn't a string is `true`. */
interface Settings {
  preset?: unknown
  projects?: unknown
  transform?: Record<string, unknown>
}

export const jest: Tool = {
  name: 'Jest',
  isUsedBy: (project) =>
    project.uses('jest') ||
    'jest' in project.manifest ||
    project.has('jest.config.json') ||
    project.configsOf('jest').length > 0,
  setUp(project) {
    const configs = project.configsOf('jest')
    for (const name of configs) {
      editScript(
        project,
        name,
        { note: NOTE, example: `export default { transform: { ${MEMBER} } }` },
        editCode,
      )
    }
    if (configs.length) return

    const [name, path] = project.has('jest.config.json')
      ? ['jest.config.json', []]
      : ['package.json', ['jest']]
    const lines = `"transform": { ${JSON.stringify(PATTERN)}: "${ENTRY}" }`
    project.edit(name, { note: NOTE, lines }, (text) => {
      const data = jsonc().getNodeValue(treeOf(text!))
      const settings: Settings = (path.length ? data.jest : data) ?? {}
      if (JSON.stringify(settings).includes('fnspec/')) return text!
      return keysToSet(settings).reduce(
        (result, key) => setInJson(result, [...path, 'transform', key], ENTRY),
        text!,
      )
    })
  },
}

function editCode(script: Script): void {
  for (const config of script.configs()) {
    const read = (key: string): ReturnType<typeof valueOf> | undefined => {
      const member = memberOf(config, key)
      return (
        member && (member.type === 'ObjectMethod' ? member : valueOf(member.value, script.program))
      )
    }
    const [preset, projects, transform] = ['preset', 'projects', 'transform'].map(read)
    if (transform && transform.type !== 'ObjectExpression') throw otherCompiler(transform.start)
    const values = (transform?.properties ?? []).map((member) => {
      if (member.type !== 'ObjectProperty') throw otherCompiler(member.start)
      return member.value
    })
    const keys = keysToSet({
      preset: preset && (literalString(preset) ?? true),
      projects,
      transform: Object.fromEntries(
        values.map((value, index) => [index, literalString(value) ?? true]),
      ),
    })
    for (const key of keys) {
      if (key !== PATTERN) script.replace(values[Number(key)]!, `'${ENTRY}'`)
      else if (transform) script.addMember(transform, MEMBER)
      else script.addMember(config, `transform: { ${MEMBER} }`)
    }
  }
}

/** The keys of `transform` that name babel-jest, or else a new one. */
function keysToSet({ preset, projects, transform = {} }: Settings): string[] {
  if (projects) throw new UnsafeEdit('each of its `projects` needs the transformer')
  const entries = Object.entries(transform)
  const babel = entries.filter(([, value]) => value === 'babel-jest').map(([key]) => key)
  const hasOther = entries.some(
    ([, value]) =>
      value !== 'babel-jest' && (typeof value !== 'string' || OTHER_COMPILERS.test(value)),
  )
  if (hasOther || (preset && !BABEL_PRESETS.test(String(preset)))) throw otherCompiler()
  return babel.length ? babel : [PATTERN]
}

function otherCompiler(offset?: number | null): UnsafeEdit {
  return new UnsafeEdit(
    'something other than plain babel-jest compiles the tests. fnspec/jest takes its place, and compiles TypeScript with @babel/preset-typescript',
    offset,
  )
}
