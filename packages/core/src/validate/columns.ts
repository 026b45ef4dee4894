import type { Report } from '../diagnostics/report.ts'
import { itemsOf, stringOf, type Data, type ObjectData, type StringData } from '../model/data.ts'
import type { ColumnType, Expectations } from '../read/reading.ts'
import { OF_SPREADSHEET, apparentTypeOf } from '../read/table/cells.ts'
import { fold } from '../read/table/layout.ts'

export function isTable(data: Data): boolean {
  return data.place.source.format === 'table'
}

/** From the `columns` and `header` of a spec, once that conforms, and from the other names that it has. */
export function expectationsOf(
  entries: ObjectData['entries'],
  named: readonly string[] = [],
  mentioned: readonly string[] = [],
): Expectations {
  const columns = (entries.get('columns')?.data as ObjectData | undefined)?.entries ?? []
  const types: Expectations['types'] = new Map(
    Array.from(columns, ([name, { data, keyPlace }]) => [
      name,
      { type: stringOf(data as StringData) as ColumnType, place: keyPlace },
    ]),
  )
  const list = entries.get('header')?.data
  const header =
    list && itemsOf<StringData>(list).map((item) => ({ name: stringOf(item), place: item.place }))
  return { types, header, named: [...types.keys(), ...named], mentioned }
}

/** For a spec that reads no table. */
export function reportTableKeys(entries: ObjectData['entries'], report: Report): void {
  for (const key of ['columns', 'header']) {
    if (entries.has(key)) report.add('unused-columns', entries.get(key)!.keyPlace, key)
  }
}

/** Warns of the columns that code uses as the text that they are, though they look like something else. */
export function checkUntyped(
  rows: readonly ObjectData[],
  typed: Pick<ReadonlySet<string>, 'has'>,
  used: ReadonlySet<string>,
  report: Report,
): void {
  for (const name of rows[0]?.entries.keys() ?? []) {
    if (typed.has(name) || !used.has(name)) continue
    const cells = rows.map((row) => row.entries.get(name)!.data as StringData)
    const values = cells.map(stringOf)
    const type = apparentTypeOf(values)
    const formula = values.findIndex((value) => OF_SPREADSHEET.test(value))
    const shown = type ? values.findIndex((value) => value.trim()) : formula
    if (shown !== -1) report.add('untyped-column', cells[shown]!.place, name, type)
  }
}

/** Warns where code reaches for `row.price`, and the header says `Price`. Only the spec can respell a column. */
export function checkSpelling(
  table: Data,
  typed: Pick<ReadonlySet<string>, 'has'>,
  used: ReadonlySet<string>,
  report: Report,
): void {
  const spellings = new Map(Array.from(used, (word) => [fold(word), word]))
  const columns = itemsOf<ObjectData>(table)[0]?.entries
  for (const name of columns?.keys() ?? []) {
    const word = !typed.has(name) && !used.has(name) && spellings.get(fold(name))
    if (word && !columns!.has(word)) report.add('column-spelling', table.place, name, word)
  }
}
