import { Driver, type Outcome, type Settings } from '@fnspec/compiler'
import type { Collection, ModuleStyle } from '@fnspec/core'
import { Snapshot } from '@fnspec/project'

interface Compiled {
  readonly driver: Driver
  readonly collection: Collection | undefined
  readonly snapshot: Snapshot
  /** By the style that a host asked for. */
  readonly outcomes: Map<string, Outcome>
}

/**
 * The files of `documents`, each compiled once for as long as it stays the same. Most watchers ask for every
 * module again after an edit, and the declarations of a folder need all its files.
 */
export class Members {
  /** By spec file, and then by path. */
  private readonly compiled = new Map<string, Map<string, Compiled>>()

  constructor(private readonly settings: () => Settings) {}

  emit(file: string, path: string, style: ModuleStyle): Outcome {
    const { driver, collection, outcomes } = this.load(file, path)
    const key = JSON.stringify(style)
    if (!outcomes.has(key)) outcomes.set(key, driver.emit(file, collection, style))
    return outcomes.get(key)!
  }

  /** Fills in the documents of a list, unless one has errors. Gives the files that they come from too. */
  complete(file: string, list: Collection): { collection?: Collection; files: string[] } {
    if (!list.members) return { collection: list, files: [] }
    const loaded = list.members.map(({ path }) => this.load(file, path))
    const members = list.members.map((one, at) => ({
      ...one,
      document: loaded[at]!.collection?.document,
    }))
    const files = loaded.flatMap(({ driver }) => driver.dependencies)
    return members.every(({ document }) => document)
      ? { collection: { ...list, members }, files }
      : { files }
  }

  /** Lets go of those that the list no longer has. */
  prune(file: string, { members = [] }: Collection): void {
    const paths = new Set(members.map(({ path }) => path))
    this.compiled.get(file)?.forEach((_, path, all) => paths.has(path) || all.delete(path))
  }

  private load(file: string, path: string): Compiled {
    const byPath = this.compiled.get(file) ?? new Map<string, Compiled>()
    const known = byPath.get(path)
    if (known?.snapshot.isCurrent) return known
    const startedAt = Date.now()
    const driver = new Driver(this.settings())
    const collection = driver.loadSpec(file, undefined, path)
    const snapshot = new Snapshot([file, ...driver.watched], startedAt)
    const compiled = { driver, collection, snapshot, outcomes: new Map() }
    if (collection) this.compiled.set(file, byPath.set(path, compiled))
    return compiled
  }
}
