import type { Place, Text } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'

/** Reports code whose tree would not fit into memory. Call it before the parser. */
export function hasRoomToParse(code: Text, place: Place, report: Report): boolean {
  const hasRoom = report.budget.hasRoomToParse(code.value)
  if (!hasRoom) report.add('code-too-large', place)
  return hasRoom
}
