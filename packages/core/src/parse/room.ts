import type { Place, Text } from '@fnspec/text'
import type { Context } from '../context.ts'

/** Reports code whose tree would not fit into memory. Call it before the parser. */
export function hasRoomToParse(code: Text, place: Place, { report, budget }: Context): boolean {
  const hasRoom = budget.hasRoomToParse(code.value)
  if (!hasRoom) report.add('code-too-large', place)
  return hasRoom
}
