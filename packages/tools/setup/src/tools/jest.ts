import { basename, dirname, join } from 'node:path'
import { UnsafeEdit, setInJson, treeOf } from '@fnspec/layout'
import { jsonc } from '@fnspec/libraries'
import { findUp } from '@fnspec/project'
import { literalKey, literalString, type t } from '@fnspec/syntax'
import { Unfinished, editScript } from '../edit/plugin.ts'
import type { Script } from '../edit/script.ts'
import { hasConfig, namedConfigs, usualConfigs, type Lookup } from '../find-config.ts'
import type { Project, Tool } from '../project.ts'
import { hasFlag } from '../runs/run.ts'

const PATTERN = '\\.[cm]?[jt]sx?$'
const ENTRY = 'fnspec/jest'
const MEMBER = `'${PATTERN.replace('\\', '\\\\')}': '${ENTRY}'`
const NOTE = `made ${ENTRY} the transformer`

/** These presets use babel-jest as it is, so `fnspec/jest` can stand in. */
const BABEL_PRESETS = /^(?:react-native|@react-native\/jest-preset)$/

/** What matters of Jest's options, whether they are JSON or code. A value that isn't a string is `true`. */
interface Settings {
  preset?: unknown
  projects?: unknown
  transform?: Record<string, unknown>
}

const LOOKUP: Lookup = { stems: ['jest.config'], endings: ['json'], key: 'jest' }

export const jest: Tool = {
  name: 'Jest',
  programs: ['jest'],
  impliedIn: (project) =>
    (hasConfig(project, LOOKUP) || (project.uses('jest') && !project.scripts.test)) && [],
  setUp(run, project) {
    if (hasFlag(run, '--projects', '--preset', '--transform')) {
      return project.leaveRun(
        run,
        `gives Jest settings on its command line. See that ${ENTRY} is the transformer of each project`,
      )
    }
    // Jest looks upwards, but no further than the nearest package.json.
    const manifest = join(findUp(run.folder, 'package.json')!, 'package.json')
    const usual = usualConfigs(project, { ...LOOKUP, looksUpwards: true }, run.folder).filter(
      (file) => file.startsWith(dirname(manifest)),
    )
    for (const file of namedConfigs(run, project) ?? (usual.length ? usual : [manifest])) {
      const example = `const config = { transform: { ${MEMBER} } };\n\nexport default config;`
      if (file.endsWith('.json')) editJson(project, file)
      else editScript(project, file, { note: NOTE, example }, editCode)
    }
  },
}

function editJson(project: Project, file: string): void {
  const path = basename(file) === 'package.json' ? ['jest'] : []
  const lines = `"transform": { ${JSON.stringify(PATTERN)}: "${ENTRY}" }`
  project.edit(file, { note: NOTE, lines }, (text) => {
    const data = jsonc().getNodeValue(treeOf(text!))
    const settings: Settings = (path.length ? data.jest : data) ?? {}
    const parts = [settings.projects ?? settings].flat()
    if (parts.every((part) => JSON.stringify(part).includes('fnspec/'))) return text!
    if (!project.holds(file)) throw new UnsafeEdit('it lies outside of this package')
    return keysToSet(settings).reduce(
      (result, key) => setInJson(result, [...path, 'transform', key], ENTRY),
      text!,
    )
  })
}

function editCode(script: Script): void {
  const { configs } = script
  const projects = configs.exported().flatMap((config) => {
    const list = configs.at(config.object, ['projects'])
    const own = list && configs.outcomesOf(list).map(({ node }) => node)
    const other = own?.find(({ type }) => type !== 'ObjectExpression')
    if (other) throw new Unfinished('each of its `projects` needs the transformer', other.start)
    return (own ?? [config.object]) as t.ObjectExpression[]
  })
  const done = new Set<t.Node>()
  for (const config of projects) {
    const [preset, transform] = ['preset', 'transform'].map((key) => configs.at(config, [key]))
    if (done.has(transform ?? config)) continue
    done.add(transform ?? config)
    if (transform && transform.type !== 'ObjectExpression') throw otherCompiler(transform.start)
    const values = new Map(
      (transform?.properties ?? []).map((member) => {
        if (member.type !== 'ObjectProperty') throw otherCompiler(member.start)
        return [literalKey(member.key, member.computed) ?? '', member.value]
      }),
    )
    const names = [...values].map(([key, value]) => [key, literalString(value) ?? true])
    if (
      transform &&
      JSON.stringify([names, script.text.slice(transform.start, transform.end)]).includes(ENTRY)
    ) {
      continue
    }
    const keys = keysToSet({
      preset: preset && (literalString(preset) ?? true),
      transform: Object.fromEntries(names),
    })
    for (const key of keys) {
      if (values.has(key)) script.replace(values.get(key)!, `'${ENTRY}'`)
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
  const hasOther = entries.some(([key, value]) => value !== 'babel-jest' && takesScripts(key))
  if (hasOther || (preset && !BABEL_PRESETS.test(String(preset)))) throw otherCompiler()
  return babel.length ? babel : [PATTERN]
}

/** The first pattern that fits a file decides. Jest itself objects to one that isn't valid. */
function takesScripts(pattern: string): boolean {
  try {
    return ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx'].some((ending) =>
      new RegExp(pattern).test(`/src/a.${ending}`),
    )
  } catch {
    return true
  }
}

function otherCompiler(offset?: number | null): UnsafeEdit {
  return new UnsafeEdit(
    'something other than plain babel-jest compiles the tests. fnspec/jest takes its place, and compiles TypeScript with @babel/preset-typescript',
    offset,
  )
}
