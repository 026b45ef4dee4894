import { replaceAll, textOf, type Source, type Text } from '@fnspec/text'
import type { Report } from '../../diagnostics/report.ts'
import type { Data, StringData } from '../../model/data.ts'
import { CompactPrimitive, Located } from '../compact-data.ts'
import { isExact } from '../numbers.ts'
import type { ColumnType } from '../reading.ts'
import { isAmbiguous, isNumeral, toPlainNumeral, type DecimalMark } from './numerals.ts'
import type { Cell } from './records.ts'

/** A formula, or what a spreadsheet shows in place of one that failed. */
export const OF_SPREADSHEET: RegExp =
  /^\s*(?:=(?![=>{])\s*\S|#(?:REF!|NAME\?|VALUE!|DIV\/0!|N\/A|NUM!|NULL!|ERROR!)|Err:\d{3})/
const BOOLEAN = /^(?:true|false)$/i

export class CellString extends Located implements StringData {
  private readonly typed: string
  private readonly isQuoted: boolean

  constructor(source: Source, { value, offset, isQuoted }: Cell) {
    super(source, offset)
    this.typed = value
    this.isQuoted = isQuoted
  }

  get kind(): 'string' {
    return 'string'
  }

  /** A line break in a cell is the same on every system. */
  get plain(): string {
    return this.isQuoted ? this.typed.replace(/\r\n?/g, '\n') : this.typed
  }

  get text(): Text {
    const { source, offset, typed } = this
    if (!this.isQuoted) return textOf(source, offset, offset + typed.length)
    const quoted = textOf(source, offset + 1, offset + 1 + typed.replaceAll('"', '""').length)
    return replaceAll(quoted, /""|\r\n?/g, (match) => (match === '""' ? '"' : '\n'))
  }
}

export interface TypedColumn {
  readonly name: string
  readonly type: Exclude<ColumnType, 'string'>
  readonly decimalMark: DecimalMark
}

/** For a cell that is not empty. */
export function readTypedCell(
  { value, offset }: Cell,
  { name, type, decimalMark }: TypedColumn,
  source: Source,
  report: Report,
): Data | undefined {
  const written = value.trim()
  const place = { source, offset }
  if (type === 'boolean' && BOOLEAN.test(written)) {
    return new CompactPrimitive(source, offset, written.toLowerCase() === 'true')
  }
  if (type === 'boolean' || !isNumeral(written)) {
    if (OF_SPREADSHEET.test(written)) report.add('spreadsheet-formula', place, written)
    else report.add('invalid-cell', place, written, name, type)
    return undefined
  }
  if (isAmbiguous(written, decimalMark)) return void report.add('ambiguous-number', place, written)
  const numeral = toPlainNumeral(written)
  const number = Number(numeral)
  if (!isExact(numeral, number)) report.add('inexact-number', place, written, String(number))
  return new CompactPrimitive(source, offset, number)
}

/** The type that a column of text seems to have been meant as. */
export function apparentTypeOf(values: readonly string[]): TypedColumn['type'] | undefined {
  const written = values
    .map((value) => value.trim())
    .filter((value) => value && !OF_SPREADSHEET.test(value))
  if (!written.length) return undefined
  if (written.every(isNumeral)) return 'number'
  return written.every((value) => BOOLEAN.test(value)) ? 'boolean' : undefined
}
