import { basename } from 'node:path'
import { positionOf } from '@fnspec/text'
import { explainBy, type Known } from '../shipped/diagnosis.ts'
import type { Entry, Sighting } from './format.ts'
import { patternOf, type Pattern } from './pattern.ts'
import { openIn } from './strings.ts'

export function knownOf({ name, call, data, open }: Entry, pattern: Pattern | undefined): Known {
  const where = `${basename(data.place.source.name)}:${positionOf(data.place).line + 1}`
  const strings = pattern?.strings ?? []
  return { ...call, label: `${name} (${where})`, open: openIn(pattern, open), strings }
}

/** For calls of one package, what a miss in development would say of each. */
export function explainMisses(calls: readonly Sighting[], entries: readonly Entry[]): string[] {
  const name = calls[0]!.package
  const known = entries
    .filter((entry) => entry.package === name)
    .map((entry) => knownOf(entry, patternOf(entry.call)))
  const explain = explainBy(known)
  return calls.flatMap(({ call }) => explain(call).trimStart() || [])
}
