import type { Report } from '../diagnostics/report.ts'
import { describe, isNullish, type Data, type ObjectData } from '../model/data.ts'
import { FREE_KEY, type ObjectShape, type Shape } from './format.ts'
import { keyMeantBy } from './keys.ts'

/**
 * Reports where `data` departs from `shape`, and returns what is left without those parts and without
 * absent keys. Later phases can then trust it, and still find their own problems in the same run.
 */
export function conform(data: Data, shape: Shape, label: string, report: Report): Data | undefined {
  const matching = shape.is === 'either' ? shape.shapes.find((one) => fits(data, one)) : shape
  if (!matching || !fits(data, matching)) {
    const found =
      data.kind === 'string' && shape.is === 'one of'
        ? JSON.stringify(data.text.value)
        : describe(data)
    // In YAML, code such as `rate: number` or `[a, b]` is no text until it is quoted.
    const needsQuotes = data.place.source.format === 'yaml' && takesText(shape)
    report.add('wrong-type', data.place, label, expected(shape), found, needsQuotes)
    return undefined
  }
  if (matching.is === 'object') return conformObject(data as ObjectData, matching, report)
  if (matching.is === 'record' && matching.of) {
    return conformRecord(data as ObjectData, matching.of, report)
  }
  if (matching.is !== 'list' || data.kind !== 'array') return data

  const items = data.items.map((item) =>
    conform(item, matching.of, 'Each item of this list', report),
  )
  if (items.every((item, index) => item === data.items[index])) return data
  return { kind: 'array', place: data.place, items: items.filter((item) => item !== undefined) }
}

function conformRecord({ entries, place }: ObjectData, of: Shape, report: Report): ObjectData {
  const valid = [...entries].filter(([key, { data }]) => conform(data, of, `\`${key}\``, report))
  return { kind: 'object', place, entries: new Map(valid) }
}

function conformObject(object: ObjectData, shape: ObjectShape, report: Report): ObjectData {
  // Copied only if something has to go, which it seldom does.
  let { entries } = object
  const changed = (): ObjectData['entries'] =>
    entries === object.entries ? (entries = new Map(entries)) : entries
  // Keys that are misspelt or malformed count as given, so that one slip is one message.
  const faulty: (string | undefined)[] = []

  for (const [key, entry] of object.entries) {
    if (!Object.hasOwn(shape.fields, key)) {
      changed().delete(key)
      if (FREE_KEY.test(key)) continue
      const known = Object.keys(shape.fields)
      const meant = keyMeantBy(key, known, report)
      report.add('unknown-key', entry.keyPlace, key, meant, known)
      if (meant && !entries.has(meant)) report.correct(entry.keyPlace, key, meant)
      faulty.push(meant)
      continue
    }
    const field = shape.fields[key]!.shape
    const isAbsent = isNullish(entry.data) && field.is !== 'anything'
    const data = isAbsent ? undefined : conform(entry.data, field, `\`${key}\``, report)
    if (data === entry.data) continue
    if (data) changed().set(key, { keyPlace: entry.keyPlace, data })
    else changed().delete(key)
    if (!data && !isAbsent) faulty.push(key)
  }

  const lacks = (key: string): boolean => !entries.has(key) && !faulty.includes(key)
  for (const key of shape.required.filter(lacks)) {
    report.add(
      'missing-key',
      object.place,
      `This ${shape.title} has no \`${key}\`.`,
      `Add the key \`${key}\`.`,
    )
  }
  const { oneOf = [], rivals = [] } = shape
  if (oneOf.length && oneOf.every(lacks)) {
    const keys = oneOf.map((key) => `\`${key}\``).join(', ')
    report.add(
      'missing-key',
      object.place,
      `This ${shape.title} has none of ${keys}.`,
      'Add one of them.',
    )
  }
  for (const keys of [oneOf, ...rivals]) {
    const [first, second] = keys.filter((key) => entries.has(key))
    if (second) report.add('conflicting-keys', entries.get(second)!.keyPlace, first!, second)
  }
  return entries === object.entries ? object : { kind: 'object', place: object.place, entries }
}

function fits(data: Data, shape: Shape): boolean {
  switch (shape.is) {
    case 'string':
      return data.kind === 'string'
    case 'boolean':
      return data.kind === 'primitive' && typeof data.value === 'boolean'
    case 'one of':
      return data.kind === 'string' && shape.values.includes(data.text.value)
    case 'list':
      return data.kind === 'array'
    case 'record':
    case 'object':
      return data.kind === 'object'
    default:
      return true
  }
}

function takesText(shape: Shape): boolean {
  return shape.is === 'either' ? shape.shapes.some(takesText) : shape.is === 'string'
}

function expected(shape: Shape): string {
  switch (shape.is) {
    case 'boolean':
      return 'true or false'
    case 'one of':
      return shape.values.map((value) => `"${value}"`).join(' or ')
    case 'list':
      return shape.of.is === 'string' ? 'a list of strings' : 'a list'
    case 'either':
      return shape.shapes.map(expected).join(' or ')
    case 'string':
      return 'a string'
    default:
      return 'an object'
  }
}
