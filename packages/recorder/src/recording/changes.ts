import { Answerers, factsOf } from './answerers.ts'
import type { Entry, Recording, Sighting } from './format.ts'

/** How a run differs from a recording. */
export interface Changes {
  readonly added: readonly Sighting[]
  /** The entries that the run used, each with what it saw of that call. */
  readonly confirmed: ReadonlyMap<Entry, Sighting>
  /** Those that it did not use, or that only repeat another in a different spelling. */
  readonly unused: readonly Entry[]
  /** Those whose strings are all to be open from now on. */
  readonly opened: readonly Entry[]
}

/** The calls of a run, with one spelling kept of each. */
export class Sightings {
  private readonly seen = new Map<string, Sighting>()
  private readonly recorded: Answerers<Entry>

  /** `open` are the packages whose strings are to be opened. */
  constructor(
    recording: Recording | undefined,
    private readonly open: readonly string[] = [],
  ) {
    this.recorded = new Answerers(recording?.entries ?? [])
  }

  get size(): number {
    return this.seen.size
  }

  isRecorded(sighting: Sighting): boolean {
    return !!this.recorded.of(sighting)
  }

  /** Tells whether this is code that neither the recording nor the run had yet. */
  add(given: Sighting): boolean {
    const sighting = this.widen(given)
    const { identity } = factsOf(sighting)
    const first = this.seen.get(identity)
    this.seen.set(identity, combine(first, sighting))
    return !first && !this.isRecorded(given)
  }

  changesTo(recording: Recording | undefined): Changes {
    const entries = recording?.entries ?? []
    const originals = new Map(entries.map((entry) => [this.widen(entry), entry]))
    const answerers = new Answerers(originals.keys())
    const confirmed = new Map<Entry, Sighting>()
    const added: Sighting[] = []
    for (const sighting of this.widest()) {
      const entry = originals.get(answerers.of(sighting)!)
      if (entry) confirmed.set(entry, combine(confirmed.get(entry), sighting))
      else added.push(sighting)
    }
    return {
      added,
      confirmed,
      unused: entries.filter((entry) => !confirmed.has(entry)),
      opened: entries.filter((entry) => !originals.has(entry)),
    }
  }

  /** Without the calls that an open string of another call answers. */
  private widest(): Iterable<Sighting> {
    const answerers = new Answerers(this.seen.values())
    const kept = new Map<Sighting, Sighting>()
    for (const sighting of this.seen.values()) {
      const widest = answerers.of(sighting)!
      kept.set(widest, combine(kept.get(widest) ?? widest, sighting))
    }
    return kept.values()
  }

  private widen<Item extends Sighting>(item: Item): Item {
    return this.open.includes(item.package) && factsOf(item).closedCount
      ? { ...item, open: true }
      : item
  }
}

function combine(first: Sighting | undefined, second: Sighting): Sighting {
  if (!first) return second
  return {
    ...first,
    versions: [...new Set([...first.versions, ...second.versions])].toSorted(),
    isFromEval: first.isFromEval || second.isFromEval,
    isForProduction: first.isForProduction || second.isForProduction,
  }
}
