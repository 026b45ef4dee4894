import type { Report } from '../diagnostics/report.ts'
import { toValue, type ObjectData } from '../model/data.ts'
import { isExampleFor, type Spec } from '../model/spec.ts'

/** An example that would test less than it seems to is an error. */
export function checkExamples(
  examples: Spec['examples'],
  rows: Spec['rows'],
  report: Report,
): void {
  for (const example of examples) {
    const { entries } = example
    const within = entries.get('within')
    if (within && !entries.has('returns')) {
      const message = 'This example has `within`, but no `returns` to be near to.'
      report.add('missing-key', within.keyPlace, message, 'Add the key `returns`.')
    } else if (within && !((toValue(within.data) as number) >= 0)) {
      const found = String(toValue(within.data))
      report.add('wrong-type', within.data.place, '`within`', 'a number from 0 up', found)
    }

    const wanted = entries.get('row')
    if (!wanted || rows?.some((row) => isExampleFor(example, row))) continue
    const columns = new Set(rows?.flatMap((row) => [...row.entries.keys()]))
    const [stranger, entry] =
      [...(wanted.data as ObjectData).entries].find(([key]) => !columns.has(key)) ?? []
    const meant = stranger && report.suggest(stranger, columns)
    report.add('no-such-row', wanted.keyPlace, !!rows, stranger, meant)
    if (entry) report.correct(entry.keyPlace, stranger!, meant)
  }
}
