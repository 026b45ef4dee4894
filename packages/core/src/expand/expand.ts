import { positionOf, type Place } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Report } from '../diagnostics/report.ts'
import { MAX_FUNCTIONS } from '../limits.ts'
import type { Harvest } from '../model/document.ts'
import type { Spec } from '../model/spec.ts'
import type { SpecFile } from '../validate/validate.ts'
import { findPieces } from './document/pieces.ts'
import { expandFamily, type FamilyMember } from './family.ts'

export interface Expanded {
  /** Each spec with the functions that it makes. */
  readonly families: ReadonlyMap<Spec, readonly FamilyMember[]>
  /** The names by which the functions can call each other. Those of a document have none. */
  readonly names: Iterable<string>
  /** By the paths of the documents. */
  readonly harvests: ReadonlyMap<string, Harvest>
}

/** Finds the functions that a file stands for: the pieces of its documents, or the rows of its specs. */
export function expand(file: SpecFile, context: Context): Expanded {
  const { report } = context
  const { harvests, specs } = file.document
    ? findPieces(file.document, context)
    : { harvests: new Map(), specs: file.specs }
  let count = 0
  const excess = specs.find((spec) => (count += spec.rows?.length ?? 1) > MAX_FUNCTIONS)
  if (excess) report.add('too-many-functions', excess.place)
  const families = new Map(excess ? [] : specs.map((spec) => [spec, expandFamily(spec, report)]))
  return { families, names: file.document ? [] : claimNames(families, report), harvests }
}

function claimNames(families: Expanded['families'], report: Report): Iterable<string> {
  const firstPlaces = new Map<string, Place>()
  for (const family of families.values()) {
    for (const { name, place } of family) {
      if (name === undefined) continue
      const first = firstPlaces.get(name)
      if (first) {
        const { part } = first.source
        const where = part ? `at ${part}` : `on line ${positionOf(first).line + 1}`
        report.add('duplicate-name', place, name, `the function ${where}`)
      } else firstPlaces.set(name, place)
    }
  }
  return firstPlaces.keys()
}
