// The types of data, widened as those of a JSON import are.

import { isIdentifierName, stringLiteral } from '@fnspec/syntax'
import { toValue, type Data } from '../model/data.ts'
import { Piece, type Harvest, type Value } from '../model/document.ts'
import { indented } from './literal.ts'

type Fields = { [key: string]: Value }

interface Style {
  typeOf?(piece: Piece): string
  listOf(item: string): string
}

/** A longer list gets one type for all its items, or editors would slow down. */
const LONGEST_TUPLE = 100
/** With more keys than this among them, the items of a list don't mention each other's. */
const MOST_KEYS = 200

/** One type for the values that a constant has. Its lists are frozen. */
export function constantType(values: readonly Data[]): string {
  return merged(values.map(toValue) as Value[], 0, { listOf: (item) => `ReadonlyArray<${item}>` })
}

/** A short list with functions in it keeps the type of each item, so that `fields[2].validate` can be called. */
export function documentType({ root, holders }: Harvest, typeOf: (piece: Piece) => string): string {
  const style = { typeOf, listOf }
  /** `others` are the keys of its neighbours in a list, which code that loops over them may ask for. */
  function exactly(value: Value, depth: number, others: Iterable<string> = []): string {
    if (!holders.has(value as object)) return merged([value], depth, style, others)
    if (!Array.isArray(value)) {
      const members = Object.entries(value as Fields).map(
        ([key, member]) => `${keyOf(key)}: ${exactly(member, depth + 1)}`,
      )
      return block('{', [...members, ...absent(others, [value as Fields])], ';', '}', depth)
    }
    if (value.length > LONGEST_TUPLE) return merged([value], depth, style)
    const keys = new Set(value.filter(isFields).flatMap(Object.keys))
    const types = value.map((item) => exactly(item, depth + 1, keys.size > MOST_KEYS ? [] : keys))
    return new Set(types).size === 1
      ? listOf(types[0]!.replaceAll('\n  ', '\n'))
      : block('[', types, ',', ']', depth)
  }

  return exactly(root, 0)
}

/** One type for all of `values`. */
function merged(
  values: readonly Value[],
  depth: number,
  style: Style,
  others: Iterable<string> = [],
): string {
  const types = new Set<string>()
  for (const value of values) {
    if (value instanceof Piece) types.add(style.typeOf!(value))
    else if (value === null) types.add('null')
    else if (typeof value !== 'object') types.add(typeof value)
  }
  const lists = values.filter((value) => Array.isArray(value))
  if (lists.length) {
    types.add(style.listOf(merged((lists as unknown[][]).flat() as Value[], depth, style)))
  }
  const objects = values.filter(isFields)
  if (objects.length) {
    const members = Array.from(columnsOf(objects), ([key, column]) => {
      const mark = column.length < objects.length ? '?' : ''
      return `${keyOf(key)}${mark}: ${merged(column, depth + 1, style)}`
    })
    types.add(block('{', [...members, ...absent(others, objects)], ';', '}', depth))
  }
  return [...types].join(' | ') || 'any'
}

function isFields(value: Value): value is Fields {
  return typeof value === 'object' && !!value && !Array.isArray(value) && !(value instanceof Piece)
}

function columnsOf(objects: readonly Fields[]): Map<string, Value[]> {
  const columns = new Map<string, Value[]>()
  for (const object of objects) {
    for (const [key, member] of Object.entries(object)) {
      if (!columns.get(key)?.push(member)) columns.set(key, [member])
    }
  }
  return columns
}

function absent(keys: Iterable<string>, objects: readonly Fields[]): string[] {
  return [...keys]
    .filter((key) => !objects.some((object) => key in object))
    .map((key) => `${keyOf(key)}?: undefined`)
}

function keyOf(key: string): string {
  return isIdentifierName(key) ? key : stringLiteral(key)
}

function listOf(item: string): string {
  return /^[\w$]+$/.test(item) ? `${item}[]` : `Array<${item}>`
}

function block(open: string, parts: string[], end: string, close: string, depth: number): string {
  const lines = parts.map((part) => `${indented(depth + 1)}${part}${end}`)
  return open + (lines.length ? lines.join('') + indented(depth) : '') + close
}
