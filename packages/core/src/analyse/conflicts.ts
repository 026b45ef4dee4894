import type { Report } from '../diagnostics/report.ts'
import type { Shared } from '../model/collection.ts'
import type { Imports } from '../model/imports.ts'
import type { Constants } from '../model/spec.ts'

/**
 * Refuses a name with two meanings where neither is clearly the nearer. A constant may hide a sibling,
 * and what a function declares itself hides what the collection shares.
 */
export function checkConflicts(
  imports: Imports,
  constants: readonly Constants[],
  { siblings, surroundings }: Shared,
  report: Report,
): void {
  for (const [name, { place, typeOnly }] of imports.byName) {
    if (typeOnly) continue
    if (siblings.has(name)) report.add('duplicate-name', place, name, 'a function of this spec')
    else if (constants.some((table) => table.has(name))) {
      report.add('duplicate-name', place, name, 'a constant')
    }
  }
  for (const [name, place] of surroundings.scopeKeys) {
    if (siblings.has(name)) report.add('duplicate-name', place, name, 'a function of this spec')
    else if (imports.byName.has(name)) report.add('duplicate-name', place, name, 'an import')
    else if (constants.some((table) => table.has(name))) {
      report.add('duplicate-name', place, name, 'a constant')
    }
  }
}
