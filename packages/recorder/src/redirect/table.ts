import { basename } from 'node:path'
import {
  analyse,
  emitFactories,
  newContext,
  type ObjectData,
  type Report,
  type Surroundings,
} from '@fnspec/core'
import { freshNames, stringLiteral } from '@fnspec/syntax'
import { concat, positionOf, type Text } from '@fnspec/text'
import type { Entry } from '../recording/format.ts'
import { identityOf, patternOf, type Pattern } from '../recording/pattern.ts'
import { keyOf } from '../shipped/call.ts'
import type { Known } from '../shipped/diagnosis.ts'
import type { Conditions, Table } from '../shipped/find.ts'
import type { IsHidden } from './header.ts'
import { argumentsFor, namedSlotsOf, openSlots } from './slots.ts'

/** A build for development explains its misses. */
export interface Development {
  /** The address at which the terminal listens for them. A path starts at the module's own server. */
  readonly inbox?: string | undefined
}

interface Compiled {
  readonly entry: Entry
  readonly pattern: Pattern | undefined
}

/** Code from `Function` sees none of these, which a bundler, CommonJS or the function's own name would supply. */
const SUPPLIED =
  /^(anonymous|require|module|exports|__dirname|__filename|define|process|global|Buffer)$/
export const FROM_RUNTIME: readonly string[] = ['answerFrom', 'createGuard', 'find', 'withName']

/** The module with the functions of one package. `runtime` is the specifier of the code that all share. */
export function emitTable(
  name: string,
  entries: readonly Entry[],
  runtime: string,
  development: Development | undefined,
  report: Report,
): Text | undefined {
  const table = defineTable(name, entries, development, () => false, report)
  if (!table) return undefined
  const { statements, own } = table
  const imports = [...FROM_RUNTIME, 'diagnose'].map((stem) => `${stem} as ${own(stem)}`)
  return concat(
    `import { ${imports.join(', ')} } from ${stringLiteral(runtime)};\n`,
    statements,
    `export { ${own('guard')} as guard, ${own('findRecorded')} as findRecorded };\n`,
  )
}

/** The statements that make a package's guard. `own` gives their names, and those that they expect of the runtime. */
export function defineTable(
  name: string,
  entries: readonly Entry[],
  development: Development | undefined,
  isHidden: IsHidden,
  report: Report,
): { statements: Text; own(stem: string): string } | undefined {
  const { compiled, exact, similar } = indexOf(entries)
  const prefix = freshNames(entries.map(({ call }) => call.parameters + call.body).join())('slot')
  // These names could hide a global that a function uses, and so have a prefix that none has.
  const own = (stem: string): string => `${prefix}_${stem}`
  const opened = compiled.map(({ entry, pattern }) => openSlots(entry, pattern, prefix))
  const factories = compileFactories(opened, [own('withName')], isHidden, report)
  if (!factories) return undefined

  // The function of such an entry throws, and so stands for its own factory.
  const failing = compiled.flatMap(({ entry }, index) => (entry.failure ? index : []))
  const failures = failing.length
    ? `.map((make, index) => ([${failing}].includes(index) ? make() : make))`
    : ''
  const diagnosis = development ? `, ${own('diagnose')}(${diagnosisOf(compiled, development)})` : ''
  const statements = concat(
    `const ${own('table')} = {\nfactories: `,
    factories,
    `${failures},\nexact: {${[...exact].map(([key, found]) => `"${key}": ${found}`).join(', ')}},\nsimilar: ${JSON.stringify(similar)}\n};\n`,
    `const ${own('guard')} = ${own('createGuard')}(${own('answerFrom')}(${stringLiteral(name)}, ${own('table')}${diagnosis}));\n`,
    `const ${own('findRecorded')} = (call) => ${own('find')}(${own('table')}, call);\n`,
  )
  return { statements, own }
}

/** Entries that differ only in spelling share one function. `exact` has the code of each value. */
function indexOf(entries: readonly Entry[]): {
  compiled: Compiled[]
  exact: Map<string, string>
  similar: Table['similar']
} {
  const compiled: Compiled[] = []
  const exact = new Map<string, string>()
  const similar: Record<string, Conditions[]> = {}
  const indexes = new Map<string, number>()
  for (const entry of entries) {
    const key = keyOf(entry.call)
    if (exact.has(key)) continue
    const pattern = entry.failure ? undefined : patternOf(entry.call)
    const identity = pattern ? identityOf(entry.call, pattern) : key
    const isNew = !indexes.has(identity)
    if (isNew) indexes.set(identity, compiled.push({ entry, pattern }) - 1)
    const index = indexes.get(identity)!
    const values = pattern ? argumentsFor(pattern, isNew) : []
    exact.set(key, values.length ? `[${index}, [${values.join(', ')}]]` : `[${index}]`)
    if (!pattern || !isNew) continue

    const lists = [pattern.fixed, pattern.breaks, namedSlotsOf(pattern)]
    const needed = lists.slice(0, lists.findLastIndex(({ length }) => length) + 1)
    ;(similar[pattern.shape.key] ??= []).push([index, ...needed] as unknown as Conditions)
  }
  return { compiled, exact, similar }
}

/** The list of the factories of some specs. `shared` are the names that all may use, beside their parameters. */
export function compileFactories(
  opened: readonly { spec: ObjectData; parameters: readonly string[] }[],
  shared: readonly string[],
  isHidden: IsHidden,
  report: Report,
): Text | undefined {
  const items = opened.map(({ spec }) => spec)
  if (!items[0]) return concat('[]')
  const { place } = items[0]
  const names = [...shared, ...opened.flatMap(({ parameters }) => parameters)]
  const surroundings: Surroundings = {
    scopeKeys: new Map(names.map((name) => [name, place])),
    isBound: (name) => SUPPLIED.test(name) || isHidden(name),
    isGenerated: true,
  }
  const { functions } = analyse(
    { kind: 'array', place, items },
    newContext({}, report),
    surroundings,
  )
  if (report.errorCount) return undefined
  return emitFactories(
    new Map(functions.map((fn, index) => [fn, opened[index]!.parameters.join(', ')])),
    surroundings,
  )
}

/** The arguments of `diagnose`. */
function diagnosisOf(compiled: readonly Compiled[], { inbox }: Development): string {
  const known = compiled.map(({ entry: { name, call, data } }): Known => {
    const where = `${basename(data.place.source.name)}:${positionOf(data.place).line + 1}`
    return { ...call, label: `${name} (${where})` }
  })
  const base = inbox?.startsWith('/') ? ['import.meta.url'] : []
  return [JSON.stringify(known), ...(inbox ? [stringLiteral(inbox)] : []), ...base].join(', ')
}
