import type { Place, Source } from '@fnspec/text'
import type { Report } from '../../diagnostics/report.ts'
import type { Expectations } from '../reading.ts'
import { countFilled, fold, headerIndexOf, namesOf, scoreOf } from './layout.ts'
import { isBlank, type Cell } from './records.ts'

export interface Headed {
  /** Empty for a column that is left out. */
  readonly names: readonly string[]
  readonly body: readonly Cell[][]
  /** Where the table begins, below any title. */
  readonly offset: number
}

/** Parts the names of the columns from the rows, and reports what is wrong with them or left out. */
export function takeHeader(
  rows: readonly Cell[][],
  expectations: Expectations,
  source: Source,
  report: Report,
): Headed {
  const placeOf = ({ offset }: Cell): Place => ({ source, offset })
  const given = expectations.header
  if (given) {
    const names = given.map(({ name }) => name)
    checkNames(
      names,
      given.map(({ place }) => place),
      expectations,
      report,
    )
    const [first, ...others] = rows as [Cell[], ...Cell[][]]
    const isHeader =
      names.some(Boolean) &&
      names.every((name, at) => !name || fold(name) === fold(first[at]?.value ?? ''))
    const isTitle =
      first.length === 1 && others.filter((row) => row.length > 1).length * 2 > others.length
    if (isHeader || isTitle) report.add('header-as-row', placeOf(first[0]!), isTitle)
    return { names, body: rows, offset: 0 }
  }

  const index = headerIndexOf(rows, expectations)
  const [titles, header, body] = [rows.slice(0, index), rows[index]!, rows.slice(index + 1)]
  const names = namesOf(header, expectations)
  checkNames(names, header.map(placeOf), expectations, report)

  const warn = (cell: Cell | undefined, message: string, hint: string): void =>
    cell && report.add('ignored-cells', placeOf(cell), message, hint)
  if (scoreOf(header, expectations)) {
    const width = Math.max(names.filter(Boolean).length, 2)
    warn(
      titles.find((row) => countFilled(row) >= width)?.[0],
      'This row is left out, since a later one has the names that the spec expects, and is taken for the header.',
      'If this is the header, correct its names. If not, remove the row.',
    )
  } else {
    warn(
      titles[0]?.[0],
      'This row is taken for a title and left out, since it has one cell and later rows have more.',
      'To say which row is the header, name one of its columns in `columns`.',
    )
  }
  names.forEach((name, column) => {
    if (name) return
    warn(
      body.find((row) => row[column] && !isBlank(row[column]))?.[column],
      'This column has no name, and is left out.',
      'Name it in the header, or remove it.',
    )
  })
  return { names, body, offset: header[0]!.offset }
}

function checkNames(
  names: readonly string[],
  places: readonly Place[],
  { types }: Expectations,
  report: Report,
): void {
  const seen = new Set<string>()
  names.forEach((name, column) => {
    if (name && seen.has(name)) {
      const message = `Two columns are called \`${name}\`.`
      report.add('invalid-table', places[column]!, message, 'Rename one of them.')
    }
    seen.add(name)
  })
  for (const [name, { place }] of types) {
    if (seen.has(name)) continue
    const meant = report.suggest(name, seen)
    report.add('unknown-column', place, name, meant, names.filter(Boolean))
    report.correct(place, name, meant)
  }
}
