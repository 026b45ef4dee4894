import {
  PLACEHOLDER,
  itemsOf,
  memberOf,
  stringOf,
  type Data,
  type ObjectData,
  type Spec,
} from '@fnspec/core'
import { placeAt, type Place } from '@fnspec/text'
import { patternOf } from './meaning.ts'

/** The objects that the specs of a file or a call were made from. */
export function specObjectsIn(data: Data): readonly ObjectData[] {
  const list = data.kind === 'array' ? data : memberOf(data, 'functions')
  const items = list ? (list.kind === 'array' ? list.items : []) : [data]
  return items.filter((item) => item.kind === 'object')
}

/** Where the rows have this key. Gives nothing if a table's header spells it another way. */
export function keysOfColumn(
  { rows = [] }: Spec,
  object: ObjectData | undefined,
  name: string,
): Place[] | undefined {
  const [first] = rows
  if (first?.place.source.format !== 'table') {
    return rows.flatMap(({ entries }) => entries.get(name)?.keyPlace ?? [])
  }
  const given = object && memberOf(object, 'header')
  if (given) {
    return itemsOf(given).flatMap((one) =>
      one.kind === 'string' && stringOf(one) === name ? one.place : [],
    )
  }
  const { source, offset } = first.place
  const cell = new RegExp(
    `(?<=(?:^|[,;|\\t])[ "]*)${patternOf(name).source}(?=[ "]*(?:[,;|\\t]|$))`,
    'gmu',
  )
  const found = [...source.text.slice(0, offset).matchAll(cell)].at(-1)
  return found && [{ source, offset: found.index }]
}

/** Where a spec names a column besides its code. */
export function mentionsOfColumn(
  spec: Spec,
  object: ObjectData | undefined,
  name: string,
): Place[] {
  const placeholders = [spec.name ?? [], spec.docstring ?? []]
    .flat()
    .flatMap((text) =>
      [...text.value.matchAll(new RegExp(PLACEHOLDER, 'dg'))].flatMap((match) =>
        match[1] === name ? placeAt(text, match.indices![1]![0]) : [],
      ),
    )
  const tables = [
    object && memberOf(object, 'columns'),
    ...spec.examples.map((one) => memberOf(one, 'row')),
  ]
  const keys = tables.flatMap(
    (data) => (data?.kind === 'object' && data.entries.get(name)?.keyPlace) || [],
  )
  return [...placeholders, ...keys]
}
