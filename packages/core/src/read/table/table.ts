import type { Source } from '@fnspec/text'
import type { Context } from '../../context.ts'
import { WEIGHTS } from '../../limits.ts'
import type { Data } from '../../model/data.ts'
import { CompactArray, CompactObject, CompactPrimitive } from '../compact-data.ts'
import type { ColumnType, Reading } from '../reading.ts'
import { CellString, readTypedCell } from './cells.ts'
import { takeHeader } from './header.ts'
import { layoutOf } from './layout.ts'
import { decimalMarkOf } from './numerals.ts'
import { isBlank, readRecords, type Cell } from './records.ts'

/** Reads CSV or TSV as a list of objects. A cell is text, unless the spec gives its column a type. */
export function readTable(
  source: Source,
  reading: Reading,
  { report, budget }: Context,
): Data | undefined {
  const { text } = source
  const errorsBefore = report.errorCount
  const refuse = (offset: number, message: string, hint: string): undefined =>
    void report.add('invalid-table', { source, offset }, message, hint)
  const tooMany = (): undefined => void report.add('too-many-values', { source, offset: 0 })

  if (text.startsWith('```')) {
    return refuse(
      0,
      'This is a Markdown code block, not a table.',
      'Remove the lines with backticks.',
    )
  }
  const expectations = reading.expect!()
  const { start, delimiters, rival } = layoutOf(source, expectations)
  const delimiter = delimiters.at(-1)!
  if (rival) return void report.add('ambiguous-delimiter', { source, offset: 0 }, delimiter, rival)
  if (!budget.hasRoomFor(countCells(text, delimiter) * WEIGHTS.cell)) return tooMany()
  const { rows, badQuote } = readRecords(source, start, text.length, delimiters)
  if (badQuote !== undefined) {
    const hint = 'End it with `"` just before the next delimiter, and double each `"` within it.'
    return refuse(badQuote, 'This cell begins with a quote, but does not end with one.', hint)
  }
  if (!rows.length) return refuse(0, 'This file is empty.', 'Save the table again, with its rows.')

  const { names, body, offset } = takeHeader(rows, expectations, source, report)
  if (!budget.spend((body.length + 1) * (names.length + 1) * WEIGHTS.cell)) return tooMany()

  const types = names.map((name) => expectations.types.get(name)?.type ?? 'string')
  const valuesOf = (wanted: ColumnType): string[] =>
    body.flatMap((row) =>
      row.flatMap(({ value }, at) => (types[at] === wanted ? value.trim() : [])),
    )
  const decimalMark = decimalMarkOf(valuesOf('number'), () => valuesOf('string'), delimiter)

  function dataOf(cell: Cell, column: number): Data | undefined {
    const type = types[column]!
    if (type === 'string') return new CellString(source, cell)
    if (!isBlank(cell)) {
      return readTypedCell(cell, { name: names[column]!, type, decimalMark }, source, report)
    }
    // A row of a family goes without, so that a constant can be its default.
    return reading.role === 'document' ? new CompactPrimitive(source, cell.offset, null) : undefined
  }

  const table = new CompactArray(source, offset)
  for (const row of body) {
    const object = new CompactObject(source, row[0]!.offset)
    const missing: Cell = { value: '', offset: row.at(-1)!.offset, isQuoted: false }
    const extra = row.slice(names.length).find((cell) => !isBlank(cell))
    if (extra) {
      const hint = `If a cell holds \`${delimiter.replace('\t', '\\t')}\`, put it in double quotes. If this is a column, name it in the header.`
      refuse(
        extra.offset,
        `This row has more cells than the header, which has ${names.length}.`,
        hint,
      )
      continue
    }
    names.forEach((name, column) => {
      const cell = row[column] ?? missing
      const data = name && dataOf(cell, column)
      if (data) object.add(name, cell.offset, data)
    })
    table.items.push(object)
  }
  return report.errorCount === errorsBefore ? table : undefined
}

function countCells(text: string, delimiter: string): number {
  let count = 0
  for (const character of text) if (character === delimiter || character < ' ') count++
  return count
}
