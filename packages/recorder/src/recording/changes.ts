import { keyOf } from '../shipped/call.ts'
import type { Entry, Recording, Sighting } from './format.ts'
import { identityOf } from './pattern.ts'

/** How a run differs from a recording. */
export interface Changes {
  readonly added: readonly Sighting[]
  /** The entries that the run used, each with what it saw of that call. */
  readonly confirmed: ReadonlyMap<Entry, Sighting>
  /** Those that it did not use, or that only repeat another in a different spelling. */
  readonly unused: readonly Entry[]
}

/** The calls of a run, with one spelling kept of each. */
export class Sightings {
  private readonly seen = new Map<string, Sighting>()
  private readonly recorded: ReadonlySet<string>

  constructor(recording: Recording | undefined) {
    this.recorded = new Set(recording?.entries.map(keyOfSighting))
  }

  get size(): number {
    return this.seen.size
  }

  /** Tells whether this is code that neither the recording nor the run had yet. */
  add(sighting: Sighting): boolean {
    const key = keyOfSighting(sighting)
    const first = this.seen.get(key)
    this.seen.set(key, first ? combine(first, sighting) : sighting)
    return !first && !this.recorded.has(key)
  }

  changesTo(recording: Recording | undefined): Changes {
    const lacking = new Map(this.seen)
    const confirmed = new Map<Entry, Sighting>()
    const unused: Entry[] = []
    for (const entry of recording?.entries ?? []) {
      const key = keyOfSighting(entry)
      if (lacking.has(key)) confirmed.set(entry, lacking.get(key)!)
      else unused.push(entry)
      lacking.delete(key)
    }
    return { added: [...lacking.values()], confirmed, unused }
  }
}

function keyOfSighting({ package: name, call, failure }: Sighting): string {
  return `${name} ${failure ? keyOf(call) : identityOf(call)}`
}

function combine(first: Sighting, second: Sighting): Sighting {
  return {
    ...first,
    versions: [...new Set([...first.versions, ...second.versions])].toSorted(),
    isFromEval: first.isFromEval || second.isFromEval,
    isForProduction: first.isForProduction || second.isForProduction,
  }
}
