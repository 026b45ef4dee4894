import { keyOf } from '../shipped/call.ts'
import { keyWithout } from '../shipped/shape.ts'
import type { Sighting } from './format.ts'
import { identityOf, patternOf } from './pattern.ts'
import { openIn, type Open } from './strings.ts'

/** What is kept of a call's pattern, whose tokens would fill the memory of a large run. */
interface Facts {
  readonly identity: string
  /** It is the same for all calls that differ only in their strings. */
  readonly family: string
  readonly open: readonly number[]
  readonly closedCount: number
}

const known = new WeakMap<Sighting['call'], Map<Open | undefined, Facts>>()

export function factsOf({ package: name, call, failure, open: wanted }: Sighting): Facts {
  if (!known.has(call)) known.set(call, new Map())
  const byOpen = known.get(call)!
  if (!byOpen.has(wanted)) {
    const pattern = failure ? undefined : patternOf(call)
    const open = openIn(pattern, wanted)
    byOpen.set(wanted, {
      identity: `${name} ${pattern ? identityOf(pattern, open) : keyOf(call)}`,
      family: `${name} ${pattern ? keyWithout(pattern.shape) : keyOf(call)}`,
      open,
      closedCount: (pattern?.strings.length ?? 0) - open.length,
    })
  }
  return byOpen.get(wanted)!
}

/** Finds among some entries, or calls that could be entries, the one that answers a call. */
export class Answerers<Item extends Sighting> {
  private readonly byIdentity = new Map<string, Item>()
  /** For each family, the lists of open tokens that its items have, longest first. */
  private readonly choices = new Map<string, (readonly number[])[]>()

  constructor(items: Iterable<Item>) {
    for (const item of items) {
      const { identity, family, open } = factsOf(item)
      if (!this.byIdentity.has(identity)) this.byIdentity.set(identity, item)
      const lists = this.choices.get(family) ?? []
      if (!open.length || lists.some((list) => String(list) === String(open))) continue
      this.choices.set(
        family,
        [...lists, open].toSorted((a, b) => b.length - a.length),
      )
    }
  }

  /** The one with the most open strings, among those that answer all that this would. */
  of(sighting: Sighting): Item | undefined {
    const { identity, family, open } = factsOf(sighting)
    const wider = (this.choices.get(family) ?? []).filter(
      (list) => list.length > open.length && open.every((index) => list.includes(index)),
    )
    const pattern = wider.length ? patternOf(sighting.call) : undefined
    const identities = wider.flatMap((list) =>
      pattern && list.every((index) => pattern.strings.includes(index))
        ? `${sighting.package} ${identityOf(pattern, list)}`
        : [],
    )
    return [...identities, identity].map((one) => this.byIdentity.get(one)).find(Boolean)
  }
}
