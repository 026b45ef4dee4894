// A chain of constants can double its data at each link, so a short module can describe far too much.

import { isMember, unwrap, type t } from '@fnspec/syntax'
import { runCountOf } from '@fnspec/text'
import { Budget } from '../../budget.ts'
import type { Report } from '../../diagnostics/report.ts'
import { WEIGHTS } from '../../limits.ts'
import { isContainer, membersOf, type Data } from '../../model/data.ts'

/** Smaller parts are quicker to weigh again than to look up. */
const WORTH_REMEMBERING = 100

/** What evaluating `expression` added to the memory in use. A name or a member only shares its value. */
export function weightOfMaking(data: Data, expression: t.Node): number {
  const node = unwrap(expression)
  if (node.type === 'Identifier' || isMember(node)) return 0
  if (data.kind === 'string') return runCountOf(data.text) * WEIGHTS.run
  if (data.kind === 'primitive') return WEIGHTS.scalar
  return data.kind === 'array' ? data.items.length : data.entries.size
}

/** A shared part is written out wherever it stands. */
export function fitsWhenWrittenOut(data: Data, report: Report): boolean {
  const weights = new Map<Data, number>()
  function weigh(part: Data): number {
    if (!isContainer(part)) return WEIGHTS.scalar
    const weight =
      weights.get(part) ??
      membersOf(part).reduce<number>((sum, member) => sum + weigh(member), WEIGHTS.container)
    if (weight > WORTH_REMEMBERING) weights.set(part, weight)
    return weight
  }
  const fits = new Budget().hasRoomFor(weigh(data))
  if (!fits) report.add('too-many-values', data.place)
  return fits
}
