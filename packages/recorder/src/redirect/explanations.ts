import { stringLiteral } from '@fnspec/syntax'
import type { Entry } from '../recording/format.ts'
import { knownOf } from '../recording/nearest.ts'
import type { Pattern } from '../recording/pattern.ts'
import { SHOWN_OF_CODE } from '../shipped/miss.ts'
import { trace } from '../shipped/trail.ts'

/** A build for development explains its misses in full. */
export interface Development {
  /** The address at which the terminal listens for them. A path starts at the module's own server. */
  readonly inbox?: string | undefined
}

/** An entry that a table has a function for. */
export interface Compiled {
  readonly entry: Entry
  readonly pattern: Pattern | undefined
  readonly open: readonly number[]
}

/** The function of the runtime that explains the misses of a table, with the code of its arguments. */
export function explainerFor(
  compiled: readonly Compiled[],
  development: Development | undefined,
): [name: string, values: string[]] | undefined {
  if (development) {
    const { inbox } = development
    const known = compiled.map(({ entry, pattern }) => knownOf(entry, pattern))
    const base = inbox?.startsWith('/') ? ['import.meta.url'] : []
    return ['diagnose', [JSON.stringify(known), ...(inbox ? [stringLiteral(inbox)] : []), ...base]]
  }
  // Of short code, a miss shows all.
  const marks = compiled.flatMap(({ entry: { call }, pattern, open }) => {
    if (!pattern || call.body.length <= SHOWN_OF_CODE) return []
    let whole = ''
    const bare = trace(pattern.shape, (trail) => (whole = trail))
    return [`:${whole}`, ...(pattern.strings.length > open.length ? [` ${bare}`] : [])]
  })
  return marks.length ? ['followTrails', [`"${[...new Set(marks)].join('')}"`]] : undefined
}
