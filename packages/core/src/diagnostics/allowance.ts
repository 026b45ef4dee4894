import { lastRangeFrom, type Place, type Range, type Source } from '@fnspec/text'

/** The places where the user has asked not to hear of one code. */
export class Allowance {
  private readonly bySource = new Map<Source, { ranges: Range[]; isMerged: boolean }>()

  /** Its end belongs to it. */
  add(source: Source, range: Range): void {
    const ranges = this.bySource.get(source)?.ranges ?? []
    ranges.push(range)
    this.bySource.set(source, { ranges, isMerged: false })
  }

  covers({ source, offset }: Place): boolean {
    const known = this.bySource.get(source)
    if (!known) return false
    // Every spec of a large file may have both an allowance and a warning.
    const ranges = known.isMerged ? known.ranges : merged(known.ranges)
    this.bySource.set(source, { ranges, isMerged: true })
    const range = lastRangeFrom(ranges, offset)
    return !!range && offset <= range.end
  }
}

function merged(ranges: readonly Range[]): Range[] {
  const apart: Range[] = []
  for (const range of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = apart.at(-1)
    if (!last || last.end < range.start) apart.push(range)
    else if (last.end < range.end) apart[apart.length - 1] = { start: last.start, end: range.end }
  }
  return apart
}
