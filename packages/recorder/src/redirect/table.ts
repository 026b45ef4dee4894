import {
  analyse,
  emitFactories,
  newContext,
  type ObjectData,
  type Report,
  type Surroundings,
} from '@fnspec/core'
import { freshNames, stringLiteral } from '@fnspec/syntax'
import { concat, type Text } from '@fnspec/text'
import type { Entry } from '../recording/format.ts'
import { identityOf, keyWithOpen, patternOf } from '../recording/pattern.ts'
import { openIn } from '../recording/strings.ts'
import { keyOf } from '../shipped/call.ts'
import { SPACED_KEY_LENGTH, type Conditions, type Table } from '../shipped/find.ts'
import { keyWithout } from '../shipped/shape.ts'
import { explainerFor, type Compiled, type Development } from './explanations.ts'
import type { IsHidden } from './header.ts'
import { argumentsFor, namedSlotsOf, openSlots } from './slots.ts'

/** Code from `Function` sees none of these, which a bundler, CommonJS or the function's own name would supply. */
const SUPPLIED =
  /^(anonymous|require|module|exports|__dirname|__filename|define|process|global|Buffer)$/

/** In characters. A second key for such code would add more to a page than it saves in time. */
const QUICK_TO_MATCH = 500

export interface DefinedTable {
  readonly statements: Text
  /** What they expect of the runtime. */
  readonly needs: readonly string[]
  /** Gives their names, and those that they know the runtime's exports by. */
  own(stem: string): string
}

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
  const { statements, needs, own } = table
  const imports = needs.map((stem) => `${stem} as ${own(stem)}`)
  return concat(
    `import { ${imports.join(', ')} } from ${stringLiteral(runtime)};\n`,
    statements,
    `export { ${own('guard')} as guard, ${own('findRecorded')} as findRecorded };\n`,
  )
}

/** The statements that make a package's guard. */
export function defineTable(
  name: string,
  entries: readonly Entry[],
  development: Development | undefined,
  isHidden: IsHidden,
  report: Report,
): DefinedTable | undefined {
  const { compiled, exact, shapes, conditions, choices } = indexOf(entries)
  const prefix = freshNames(entries.map(({ call }) => call.parameters + call.body).join())('slot')
  // These names could hide a global that a function uses, and so have a prefix that none has.
  const own = (stem: string): string => `${prefix}_${stem}`
  const opened = compiled.map(({ entry, pattern, open }) => openSlots(entry, pattern, open, prefix))
  const factories = compileFactories(opened, [own('withName')], isHidden, report)
  if (!factories) return undefined

  // The function of such an entry throws, and so stands for its own factory.
  const failing = compiled.flatMap(({ entry }, index) => (entry.failure ? index : []))
  const failures = failing.length
    ? `.map((make, index) => ([${failing}].includes(index) ? make() : make))`
    : ''
  const needs = ['answerFrom', 'createGuard', 'find', 'withName']
  const callOf = (stem: string, values: readonly string[]): string => {
    needs.push(stem)
    return `${own(stem)}(${values.join(', ')})`
  }
  const hasOpen = Object.keys(choices).length > 0
  const open = hasOpen ? `,\nopen: ${callOf('openStrings', [JSON.stringify(choices)])}` : ''
  const explainer = explainerFor(compiled, development)
  const diagnosis = explainer ? `, ${callOf(...explainer)}` : ''
  const statements = concat(
    `const ${own('table')} = {\nfactories: `,
    factories,
    `${failures},\nexact: {${[...exact].map(([key, found]) => `"${key}": ${found}`).join(', ')}},\nshapes: "${shapes}",\nneeds: ${JSON.stringify(conditions)}${open}\n};\n`,
    `const ${own('guard')} = ${own('createGuard')}(${own('answerFrom')}(${stringLiteral(name)}, ${own('table')}${diagnosis}));\n`,
    `const ${own('findRecorded')} = (call) => ${own('find')}(${own('table')}, call);\n`,
  )
  return { statements, needs, own }
}

/** Entries that differ only in spelling share one function. `exact` has the code of each value. */
function indexOf(entries: readonly Entry[]): {
  compiled: Compiled[]
  exact: Map<string, string>
  shapes: string
  conditions: Table['needs']
  choices: Record<string, (readonly number[])[]>
} {
  const compiled: Compiled[] = []
  const exact = new Map<string, string>()
  let shapes = ''
  const conditions: Record<number, Conditions> = {}
  const choices: Record<string, (readonly number[])[]> = {}
  const indexes = new Map<string, number>()
  // Code that is alike compresses best side by side.
  for (const entry of inOrderOfLikeness(entries)) {
    const key = keyOf(entry.call)
    if (exact.has(key) && !entry.open) continue
    const pattern = entry.failure ? undefined : patternOf(entry.call)
    const open = openIn(pattern, entry.open)
    const identity = pattern ? identityOf(pattern, open) : key
    const isNew = !indexes.has(identity)
    if (isNew) indexes.set(identity, compiled.push({ entry, pattern, open }) - 1)
    const index = indexes.get(identity)!
    const values = pattern ? argumentsFor(pattern, isNew) : []
    // The text of an open string is seldom asked for again, and would only take room.
    if (!pattern || (!open.length && entry.call.body.length > QUICK_TO_MATCH)) {
      exact.set(key, `[${index}${values.length ? `, [${values.join(', ')}]` : ''}]`)
    }
    if (isNew) shapes += (pattern ? keyWithOpen(pattern, open) : '').padEnd(SPACED_KEY_LENGTH)
    if (!pattern || !isNew) continue

    const lists = [pattern.fixed, pattern.breaks, namedSlotsOf(pattern)]
    const needed = lists.slice(0, lists.findLastIndex(({ length }) => length) + 1)
    if (needed.length) conditions[index] = needed as unknown as Conditions
    const family = open.length ? (choices[keyWithout(pattern.shape)] ??= []) : undefined
    if (family?.every((other) => String(other) !== String(open))) family.push(open)
  }
  return { compiled, exact, shapes, conditions, choices }
}

/** By their signs first, and then by their words. */
function inOrderOfLikeness(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry) => ({ entry, key: entry.call.body.replace(/\w+/g, '') + entry.call.body }))
    .toSorted((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ entry }) => entry)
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
