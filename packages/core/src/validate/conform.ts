import type { Report } from '../diagnostics/report.ts'
import { describe, isNullish, type ArrayData, type Data, type ObjectData } from '../model/data.ts'
import { FREE_KEY, type ObjectShape, type Shape } from './format.ts'
import { keyMeantBy } from './keys.ts'

/**
 * Reports where `data` departs from `shape`, and returns what is left without those parts and without
 * absent keys. Later phases can then trust it, and still find their own problems in the same run.
 */
export function conform(data: Data, shape: Shape, label: string, report: Report): Data | undefined {
  const matching = matchOf(data, shape)
  if (!matching) return void reportMismatch(data, shape, label, report)
  if (matching.is === 'object') return conformObject(data as ObjectData, matching, report)
  if (matching.is === 'record' && matching.of) {
    return conformRecord(data as ObjectData, matching.of, report)
  }
  return matching.is === 'list' ? conformList(data as ArrayData, matching.of, report) : data
}

function matchOf(data: Data, shape: Shape): Shape | undefined {
  if (shape.is === 'either') return shape.shapes.find((one) => fits(data, one))
  return fits(data, shape) ? shape : undefined
}

function reportMismatch(data: Data, shape: Shape, label: string, report: Report): void {
  const found =
    data.kind === 'string' && shape.is === 'one of'
      ? JSON.stringify(data.text.value)
      : describe(data)
  // In YAML, code such as `rate: number` or `[a, b]` is no text until it is quoted.
  const needsQuotes = data.place.source.format === 'yaml' && takesText(shape)
  report.add('wrong-type', data.place, label, expected(shape), found, needsQuotes)
}

function conformList(list: ArrayData, of: Shape, report: Report): ArrayData {
  if (of.is === 'string' && list.items.every(isString)) return list
  const items = list.items.map((item) => conform(item, of, 'Each item of this list', report))
  if (items.every((item, index) => item === list.items[index])) return list
  return { kind: 'array', place: list.place, items: items.filter((item) => item !== undefined) }
}

function isString({ kind }: Data): boolean {
  return kind === 'string'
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

  for (const key of object.entries.keys()) {
    const entry = object.entries.get(key)!
    if (!Object.hasOwn(shape.fields, key)) {
      if (FREE_KEY.test(key)) continue
      changed().delete(key)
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

  checkKeys(entries, faulty, object, shape, report)
  return entries === object.entries ? object : { kind: 'object', place: object.place, entries }
}

/** Reports the keys that are missing, and those that exclude each other. */
function checkKeys(
  entries: ObjectData['entries'],
  faulty: readonly (string | undefined)[],
  object: ObjectData,
  { title, required, oneOf, rivals }: ObjectShape,
  report: Report,
): void {
  const lacks = (key: string): boolean => !entries.has(key) && !faulty.includes(key)
  required.forEach((key) => {
    if (!lacks(key)) return
    const hint = `Add the key \`${key}\`.`
    report.add('missing-key', object.place, `This ${title} has no \`${key}\`.`, hint)
  })
  if (oneOf?.every(lacks)) {
    const keys = oneOf.map((key) => `\`${key}\``).join(', ')
    report.add(
      'missing-key',
      object.place,
      `This ${title} has none of ${keys}.`,
      'Add one of them.',
    )
  }

  function checkRivals(keys: readonly string[]): void {
    let first: string | undefined
    for (const key of keys) {
      if (!entries.has(key)) continue
      if (first) return report.add('conflicting-keys', entries.get(key)!.keyPlace, first, key)
      first = key
    }
  }
  if (oneOf) checkRivals(oneOf)
  rivals?.forEach(checkRivals)
}

function fits(data: Data, shape: Shape): boolean {
  switch (shape.is) {
    case 'string':
      return data.kind === 'string'
    case 'number':
    case 'boolean':
      return data.kind === 'primitive' && typeof data.value === shape.is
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
    case 'number':
      return `a ${shape.is}`
    default:
      return 'an object'
  }
}
