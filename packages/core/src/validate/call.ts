import { isBindable } from '@fnspec/syntax'
import type { Place } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import type { Collection } from '../model/collection.ts'

export function checkSingle({ isSingle }: Collection, place: Place, report: Report): void {
  if (!isSingle) {
    report.add(
      'macro-misuse',
      place,
      '`generateFunction` takes one spec, without `each`.',
      'Use `generateFunctions` for a list, a collection, a family or a document.',
    )
  }
}

export function checkScopeKey(key: string, place: Place, report: Report): void {
  if (!isBindable(key)) {
    report.add('invalid-name', place, key, 'A scope value is named like a variable.')
  }
}
