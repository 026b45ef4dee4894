// The readers of YAML and tables don't say what is missing, so the likely mendings are tried in turn.

import { newContext, readData, type Reading } from '@fnspec/core'
import { insertion, type Edit, type Range } from '@fnspec/text'
import { MARK, type Draft } from './draft.ts'

const READING: Reading = {
  role: 'document',
  expect: () => ({ types: new Map(), header: undefined, named: [], mentioned: [] }),
}
const CLOSERS = ['"', "'", ']', '}', '"]', "']", '"}', "'}"]
/** A parser may notice a fault some lines after its cause. */
const LINES_BEFORE = 2

export function mendLines(draft: Draft): Edit[] {
  const fault = faultIn(draft)
  if (fault === Infinity) return []
  const reached = draft.typedOffsetOf(fault)
  let best: { edits: Edit[]; reach: number } = { edits: [], reach: reached }

  for (const edits of mendingsOf(draft, fault)) {
    const mended = draft.with(edits)
    const next = faultIn(mended)
    if (next === Infinity) return edits
    const reach = mended.typedOffsetOf(next)
    if (reach > best.reach) best = { edits, reach }
  }
  return best.edits
}

function faultIn({ file, text }: Draft): number {
  const context = newContext()
  if (readData(text, file, READING, context)) return Infinity
  const errors = context.report.findings.filter(({ diagnostic }) => diagnostic.severity === 'error')
  return Math.min(...errors.map(({ place }) => place.offset))
}

/** Those that lose nothing come first. */
function* mendingsOf({ text, format }: Draft, fault: number): Iterable<Edit[]> {
  const lines = Array.from(text.matchAll(/\S.*/g), ({ 0: line, index }) => ({
    start: index,
    end: index + line.length,
  }))
  const hasMark = ({ start, end }: Range): boolean => text.slice(start, end).includes(MARK)
  const nearFault = lines.filter(({ start }) => start <= fault).slice(-1 - LINES_BEFORE)
  const suspects = [...new Set([...nearFault.toReversed(), ...lines.filter(hasMark)])]

  for (const line of suspects) {
    const typed = text.slice(line.start, line.end)
    for (const closer of CLOSERS) {
      const opener = { ']': '[', '}': '{' }[closer.at(-1)!] ?? closer
      if (typed.includes(opener)) yield [insertion(line.end, closer)]
    }
    if (format === 'yaml') yield inQuotes(typed, line)
  }
  for (const line of suspects) if (!hasMark(line)) yield [{ ...line, text: '' }]
}

/** For code such as `a ? b : c`, which YAML takes for its own syntax. */
function inQuotes(typed: string, { start, end }: Range): Edit[] {
  const value = /^(?:- +)*(?:[\w$.-]+: +)?/.exec(typed)![0].length
  const quotes = Array.from(typed.slice(value).matchAll(/'/g), ({ index }) => start + value + index)
  return [start + value, ...quotes, end].map((at) => insertion(at, "'"))
}
