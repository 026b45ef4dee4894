import type { GapReason, Report } from '@fnspec/core'
import type { Piece } from '../read/pieces.ts'

/** Code of a template that the recording has no entry for. */
export interface Gap {
  readonly piece: Piece
  readonly reason: GapReason
  /** The server's code, the engine's message, or the delimiters that were not named. */
  readonly detail: string
}

/** Warns at each place of a gap, once. Gives the number of places that a comment accepts. */
export function reportGaps(gaps: readonly Gap[], report: Report): number {
  const firsts = new Map(gaps.toReversed().map((gap) => [gap.piece, gap]))
  let allowed = 0
  for (const { piece, reason, detail } of firsts.values()) {
    const { label, isAttribute, places } = piece
    for (const { source, offset, isAllowed } of places) {
      if (isAllowed) allowed++
      else {
        report.add(
          'uncovered-markup',
          { source, offset },
          label,
          isAttribute,
          reason,
          oneLine(detail),
        )
      }
    }
  }
  return allowed
}

function oneLine(code: string): string {
  const line = code.replace(/\s+/g, ' ')
  return line.length > 80 ? `${line.slice(0, 79)}…` : line
}
