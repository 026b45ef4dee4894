import { isIdentifierName } from '@fnspec/syntax'
import { placeAt, type Place, type Text } from '@fnspec/text'
import { applyCuts, dedentCuts } from '@fnspec/whitespace'
import type { Report } from '../diagnostics/report.ts'
import { isContainer, isNullish, toValue, type ObjectData } from '../model/data.ts'
import { PLACEHOLDER, type Spec } from '../model/spec.ts'

/** One function that a spec makes. */
export interface FamilyMember {
  /** Absent only after an error. */
  readonly name: string | undefined
  /** Where the name comes from: the row's column, in a family. */
  readonly place: Place
  readonly docstring: string | undefined
  readonly row: ObjectData | undefined
}

export function expandFamily(spec: Spec, report: Report): FamilyMember[] {
  const docstring = spec.docstring && tidy(spec.docstring.value)
  const namePlace = spec.name ? placeAt(spec.name, 0) : spec.place
  if (!spec.rows) {
    return [
      {
        name: checkedName(spec.name?.value, namePlace, report),
        place: namePlace,
        docstring,
        row: undefined,
      },
    ]
  }

  const nameParts = spec.name?.value.split(PLACEHOLDER)
  const docstringParts = docstring?.split(PLACEHOLDER)
  return spec.rows.map((row, index) => {
    const place = row.entries.get(nameParts?.[1] ?? '')?.data.place ?? row.place
    const name = checkedName(
      nameParts && fill(nameParts, spec.name!, row, index, report),
      place,
      report,
    )
    const filled = docstringParts && fill(docstringParts, spec.docstring!, row, index, report)
    return { name, place, docstring: filled, row }
  })
}

/** `parts` are text and columns in turn. Adding them up lets the rows share the text in memory. */
function fill(
  parts: readonly string[],
  written: Text,
  row: ObjectData,
  index: number,
  report: Report,
): string | undefined {
  const errorsBefore = report.errorCount
  let filled = parts[0]!
  for (let at = 1; at < parts.length; at += 2) {
    filled += cellOf(row, parts[at]!, written, index, report) + parts[at + 1]!
  }
  return report.errorCount === errorsBefore ? filled : undefined
}

function cellOf(
  row: ObjectData,
  column: string,
  written: Text,
  index: number,
  report: Report,
): string {
  const data = row.entries.get(column)?.data
  if (data && !isContainer(data) && !isNullish(data)) return String(toValue(data))
  const nearest = data ? undefined : report.suggest(column, row.entries.keys())
  const place = data?.place ?? row.place
  report.add('invalid-placeholder', place, column, index + 1, data !== undefined, nearest)
  const at = nearest && indexOfPlaceholder(column, written.value)
  if (at) report.correct(placeAt(written, at), column, nearest)
  return ''
}

function indexOfPlaceholder(column: string, text: string): number | undefined {
  const match = [...text.matchAll(new RegExp(PLACEHOLDER, 'dg'))].find(([, one]) => one === column)
  return match?.indices![1]![0]
}

export function checkedName(
  name: string | undefined,
  place: Place,
  report: Report,
): string | undefined {
  if (name === undefined || (name !== 'default' && isIdentifierName(name))) return name
  let hint = 'A name has letters, digits, `_` and `$`, and does not start with a digit.'
  if (name === 'default') hint = 'It is kept for the default export. Choose another.'
  else if (name.includes('{{')) hint = 'Placeholders are filled in only when the spec has `each`.'
  report.add('invalid-name', place, name, hint)
  return undefined
}

function tidy(docstring: string): string | undefined {
  if (!/^\s|[\r\n]/.test(docstring)) return docstring || undefined
  const lines = applyCuts(docstring, dedentCuts([docstring], false)[0]!).split('\n')
  return (
    lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n') || undefined
  )
}
