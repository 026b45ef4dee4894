import type { Report } from '../diagnostics/report.ts'
import { stringOf, type Data, type Entry, type ObjectData, type StringData } from '../model/data.ts'
import type { ColumnType, Expectations } from '../read/reading.ts'
import { OF_SPREADSHEET, apparentTypeOf } from '../read/table/cells.ts'

export function isTable(data: Data): boolean {
  return data.place.source.format === 'table'
}

/** From the `columns` of a spec, once that conforms. */
export function typesOf(columns: Entry | undefined): Expectations['types'] {
  const entries = (columns?.data as ObjectData | undefined)?.entries ?? []
  return new Map(
    Array.from(entries, ([name, { data, keyPlace }]) => [
      name,
      { type: stringOf(data as StringData) as ColumnType, place: keyPlace },
    ]),
  )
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
