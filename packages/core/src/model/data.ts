import { pinned, type Place, type Text } from '@fnspec/text'

/** A value with its positions. Files, macro arguments and plain objects are all read into this. */
export type Data = StringData | PrimitiveData | ArrayData | ObjectData

export interface StringData {
  readonly kind: 'string'
  readonly place: Place
  readonly text: Text
  /** The value of `text`, where that is quicker to get without its positions. */
  readonly plain?: string
}

export interface PrimitiveData {
  readonly kind: 'primitive'
  readonly place: Place
  readonly value: number | bigint | boolean | null | undefined
}

interface Container {
  readonly place: Place
  // Where these are present, they spare making the data of all its members.
  /** As a new plain value. */
  copy?(): object | undefined
  /** What stands at the end of these keys. */
  find?(path: readonly (string | number)[]): Data
}

export interface ArrayData extends Container {
  readonly kind: 'array'
  readonly items: Data[]
}

export interface ObjectData extends Container {
  readonly kind: 'object'
  readonly entries: Map<string, Entry>
  readonly hasNullPrototype?: boolean | undefined
}

export interface Entry {
  readonly keyPlace: Place
  readonly data: Data
}

export function isNullish(data: Data): boolean {
  return data.kind === 'primitive' && (data.value === null || data.value === undefined)
}

export function isContainer(data: Data): data is ArrayData | ObjectData {
  return data.kind === 'array' || data.kind === 'object'
}

export function stringOf(data: StringData): string {
  return data.plain ?? data.text.value
}

const NO_ITEMS: readonly never[] = []

/** For a list that is known to hold this kind of item, or is absent. */
export function itemsOf<Item extends Data>(list: Data | undefined): readonly Item[] {
  return ((list as ArrayData | undefined)?.items ?? NO_ITEMS) as readonly Item[]
}

export function toValue(data: Data): unknown {
  const copy = isContainer(data) && data.copy?.()
  if (copy) return copy
  switch (data.kind) {
    case 'string':
      return stringOf(data)
    case 'primitive':
      return data.value
    case 'array':
      return data.items.map(toValue)
    case 'object': {
      const object: Record<string, unknown> = data.hasNullPrototype ? Object.create(null) : {}
      data.entries.forEach((entry, key) => setOwn(object, key, toValue(entry.data)))
      return object
    }
  }
}

/** Assigning to `__proto__` would set the prototype, and to `toString` fails if that is frozen. */
function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key in object) {
    const descriptor = { value, enumerable: true, writable: true, configurable: true }
    Object.defineProperty(object, key, descriptor)
  } else object[key] = value
}

export function isSame(a: Data, b: Data | undefined): boolean {
  if (a.kind !== b?.kind) return false
  if (!isContainer(a)) return toValue(a) === toValue(b)
  const keys = a.kind === 'array' ? a.items.map((_, index) => String(index)) : [...a.entries.keys()]
  return (
    keys.length === membersOf(b).length &&
    keys.every((key) => isSame(memberOf(a, key)!, memberOf(b, key)))
  )
}

/** An own member of an array or object. */
export function memberOf(data: Data, key: string): Data | undefined {
  if (data.kind === 'object') return data.entries.get(key)?.data
  if (data.kind !== 'array') return undefined
  if (key === 'length') return { kind: 'primitive', place: data.place, value: data.items.length }
  return /^(0|[1-9]\d*)$/.test(key) ? data.items[Number(key)] : undefined
}

/** The items of an array, or the values of an object. */
export function membersOf(data: Data): readonly Data[] {
  if (data.kind === 'array') return data.items
  return data.kind === 'object' ? Array.from(data.entries.values(), (entry) => entry.data) : []
}

export function describe(data: Data): string {
  if (data.kind === 'primitive') return String(data.value)
  return { string: 'a string', array: 'a list', object: 'an object' }[data.kind]
}

export function asText(data: Data): Text {
  return data.kind === 'string' ? data.text : pinned(String(toValue(data)), data.place)
}
