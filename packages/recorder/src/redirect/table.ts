import { basename } from 'node:path'
import {
  analyse,
  emitFactories,
  linesOf,
  type ObjectData,
  type Report,
  type Surroundings,
} from '@fnspec/core'
import { freshNames, stringLiteral } from '@fnspec/syntax'
import { applyEdits, concat, insertion, positionOf, type Edit, type Text } from '@fnspec/text'
import type { Entry } from '../recording/format.ts'
import { identityOf, patternOf, type Pattern } from '../recording/pattern.ts'
import { keyOf } from '../shipped/call.ts'
import type { Known } from '../shipped/diagnosis.ts'
import type { Conditions, Table } from '../shipped/find.ts'

/** A build for development explains its misses. */
export interface Development {
  /** The address at which the terminal listens for them. A path starts at the module's own server. */
  readonly inbox?: string | undefined
}

interface Compiled {
  readonly entry: Entry
  readonly pattern: Pattern | undefined
}

/** The module with the functions of one package. `runtime` is the specifier of the code that all share. */
export function emitTable(
  name: string,
  entries: readonly Entry[],
  runtime: string,
  development: Development | undefined,
  report: Report,
): Text | undefined {
  const { compiled, exact, similar } = indexOf(entries)
  const prefix = freshNames(entries.map(({ call }) => call.parameters + call.body).join())('slot')
  const factories = compile(compiled, prefix, report)
  if (!factories) return undefined

  // The imports could hide a global that a function uses, and so get names that none has.
  const own = (stem: string): string => `${prefix}_${stem}`
  const imports = ['answerFrom', 'createGuard', 'diagnose', 'find', 'withName']
  const diagnosis = development ? `, ${own('diagnose')}(${diagnosisOf(compiled, development)})` : ''
  const quoted = stringLiteral(name)
  return concat(
    `import { ${imports.map((stem) => `${stem} as ${own(stem)}`).join(', ')} } from ${stringLiteral(runtime)};\n`,
    `const ${own('table')} = {\nfactories: `,
    factories,
    `,\nexact: ${JSON.stringify(exact)},\nsimilar: ${JSON.stringify(similar)}\n};\n`,
    `const ${own('guard')} = ${own('createGuard')}(${quoted}, ${own('answerFrom')}(${quoted}, ${own('table')}${diagnosis}));\n`,
    `const ${own('findRecorded')} = (call) => ${own('find')}(${own('table')}, call);\n`,
    `export { ${own('guard')} as guard, ${own('findRecorded')} as findRecorded };\n`,
  )
}

/** Entries that differ only in spelling share one function. */
function indexOf(entries: readonly Entry[]): Omit<Table, 'factories'> & { compiled: Compiled[] } {
  const compiled: Compiled[] = []
  const exact: Record<string, Table['exact'][string]> = {}
  const similar: Record<string, Conditions[]> = {}
  const indexes = new Map<string, number>()
  for (const entry of entries) {
    const pattern = patternOf(entry.call)
    const identity = identityOf(entry.call, pattern)
    const known = indexes.get(identity)
    if (known !== undefined) {
      exact[keyOf(entry.call)] ??= [known, pattern!.shape.slots]
      continue
    }
    const index = compiled.push({ entry, pattern }) - 1
    indexes.set(identity, index)
    exact[keyOf(entry.call)] = [index]
    if (!pattern) continue
    const { shape, fixed, breaks } = pattern
    const conditions: Conditions = fixed.length || breaks.length ? [index, fixed, breaks] : [index]
    ;(similar[shape.key] ??= []).push(conditions)
  }
  return { compiled, exact, similar }
}

function compile(compiled: readonly Compiled[], prefix: string, report: Report): Text | undefined {
  const opened = compiled.map((one) => openSlots(one, prefix))
  const items = opened.map(({ spec }) => spec)
  if (!items[0]) return concat('[]')
  const { place } = items[0]
  const names = [`${prefix}_withName`, ...opened.flatMap(({ variables }) => variables)]
  const surroundings: Surroundings = {
    scopeKeys: new Map(names.map((name) => [name, place])),
    isBound: () => false,
    isScopeUnscopable: true,
  }
  const { functions } = analyse(
    { kind: 'array', place, items },
    { report, options: {} },
    surroundings,
  )
  if (report.errorCount) return undefined
  return emitFactories(new Map(functions.map((fn, index) => [fn, opened[index]!.parameters])))
}

/** Puts variables in the places that may vary. `parameters` binds them, by default to what was recorded. */
function openSlots(
  { entry: { data, call }, pattern }: Compiled,
  prefix: string,
): { spec: ObjectData; variables: string[]; parameters: string } {
  const body = data.entries.get('body')
  if (!pattern || !body || !(pattern.numbers.length || pattern.named.length)) {
    return { spec: data, variables: [], parameters: '' }
  }
  const { slots, slotOfToken } = pattern.shape
  const variableOf = (slot: number): string => `${prefix}_${slot}`
  const defaults = new Map<number, string>()
  const edits: Edit[] = []
  const closings: Edit[] = []

  for (const token of pattern.numbers) {
    const slot = slotOfToken.get(token)!
    defaults.set(slot, ` = ${token.text}`)
    edits.push({ start: token.start, end: token.end, text: ` ${variableOf(slot)} ` })
  }
  for (const { slot, form, start, end } of pattern.named.toSorted((a, b) => a.start - b.start)) {
    // A function that spells its name needs no new one when the text is the recorded one.
    if (form === 'anonymous') defaults.set(slot, ` = ${stringLiteral(slots[slot]!)}`)
    else if (!defaults.has(slot)) defaults.set(slot, '')
    if (form === 'declaration') {
      edits.push(insertion(start, `${prefix}_withName(${slots[slot]}, ${variableOf(slot)}); `))
    } else {
      edits.push(insertion(start, `(${prefix}_withName(`))
      closings.unshift(insertion(end, `, ${variableOf(slot)}))`))
    }
  }

  // The call's body lacks a `sourceURL` comment that the entry may have.
  const written = linesOf(body.data)!
  const shift = written.value.indexOf(call.body)
  const text = applyEdits(
    written,
    [...closings, ...edits].map((edit) => ({
      start: edit.start + shift,
      end: edit.end + shift,
      text: edit.text,
    })),
  )
  const edited = {
    keyPlace: body.keyPlace,
    data: { kind: 'string', place: body.data.place, text } as const,
  }
  const list = slots.map((_, slot) =>
    defaults.has(slot) ? variableOf(slot) + defaults.get(slot) : '',
  )
  return {
    spec: { kind: 'object', place: data.place, entries: new Map(data.entries).set('body', edited) },
    variables: [...defaults.keys()].map(variableOf),
    parameters: `[${list.slice(0, list.findLastIndex(Boolean) + 1).join(',')}]`,
  }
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
