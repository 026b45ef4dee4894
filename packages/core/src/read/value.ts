import { textOf, type Source } from '@fnspec/text'
import type { Context } from '../context.ts'
import { MAX_NESTING, WEIGHTS } from '../limits.ts'
import type { Data, Entry, PrimitiveData } from '../model/data.ts'
import { CODE_KEYS } from '../model/spec.ts'

/** Reads a live value. It has no file, so each string counts as a little source of its own. */
export function readValue(
  root: unknown,
  origin: Pick<Source, 'name' | 'call'>,
  { report, budget }: Context,
): Data | undefined {
  const errorsBefore = report.errorCount
  let isStopped = false
  const stop = (code: 'data-too-deep' | 'too-many-values'): void => {
    if (!isStopped) report.add(code, { source: { ...origin, text: '' }, offset: 0 })
    isStopped = true
  }

  function read(value: unknown, part: string, depth: number, owner?: string): Data {
    const source = { ...origin, part, owner, text: typeof value === 'string' ? value : '' }
    const place = { source, offset: 0 }
    const nothing: Data = { kind: 'primitive', place, value: undefined }

    if (typeof value === 'string') return { kind: 'string', place, text: textOf(source) }
    if (typeof value === 'function' || typeof value === 'symbol') {
      report.add('not-data', place, `a ${typeof value}`)
      return nothing
    }
    if (typeof value !== 'object' || value === null) {
      return { kind: 'primitive', place, value: value as PrimitiveData['value'] }
    }
    if (isStopped) return nothing
    const weight = Array.isArray(value)
      ? value.length * (WEIGHTS.scalar + WEIGHTS.live)
      : isPlainObject(value)
        ? Object.keys(value).length * (WEIGHTS.scalar + WEIGHTS.live + WEIGHTS.key)
        : 0
    if (depth === MAX_NESTING) stop('data-too-deep')
    else if (!budget.spend(WEIGHTS.container + weight)) stop('too-many-values')
    if (isStopped) return nothing
    if (Array.isArray(value)) {
      const items = Array.from(value, (item, index) =>
        read(item, `${part}[${index}]`, depth + 1, owner),
      )
      return { kind: 'array', place, items }
    }
    if (!isPlainObject(value)) {
      report.add('not-data', place, `an instance of ${value.constructor?.name ?? 'a class'}`)
      return nothing
    }
    const entries = new Map<string, Entry>()
    const { name } = value as { name?: unknown }
    if (typeof name === 'string' && CODE_KEYS.some((key) => key in value)) owner ??= name
    for (const [key, member] of Object.entries(value)) {
      const data = read(member, part ? `${part}.${key}` : key, depth + 1, owner)
      entries.set(key, { keyPlace: data.place, data })
    }
    return { kind: 'object', place, entries, hasNullPrototype: !Object.getPrototypeOf(value) }
  }

  const data = read(root, '', 0)
  return report.errorCount === errorsBefore ? data : undefined
}

/** True for the plain objects of other realms too, such as a test runner's sandbox. */
function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
