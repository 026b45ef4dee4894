import { accessSync } from 'node:fs'
import { Declarations, type Driver } from '@fnspec/compiler'
import { exportsOf, importsOf, type Collection } from '@fnspec/core'
import { isSpecFile, reasonOf, resolveFile, type Options } from '@fnspec/project'
import type { Place } from '@fnspec/text'

interface Needed {
  readonly collection: Collection
  names: Set<string>
}

/** The spec files that one module needs, with the exports that it needs of each. */
export class SpecFiles {
  /** Each after those that it imports, cycles aside. */
  readonly loaded: Map<string, Needed> = new Map()
  private readonly seen = new Map<string, Needed | undefined>()

  constructor(private readonly driver: Driver) {}

  /** `*` among `names` asks for all of them. */
  request(
    specifier: string,
    place: Place,
    names: readonly { name: string; place: Place }[],
    importer: string = place.source.name,
  ): void {
    const { report, trail } = this.driver
    let file: string
    try {
      file = resolveFile(specifier, importer, trail)
      accessSync(file)
    } catch (error) {
      return report.add('unreadable-file', place, specifier, reasonOf(error))
    }
    const entry = this.seen.has(file) ? this.seen.get(file) : this.load(file)
    if (!entry) return

    const exported = new Set(exportsOf(entry.collection).keys())
    for (const { name, place: namePlace } of names) {
      if (name === '*') entry.names = exported
      else if (exported.has(name)) entry.names.add(name)
      else report.add('unknown-export', namePlace, name, specifier, report.suggest(name, exported))
    }
  }

  private load(file: string): Needed | undefined {
    const { settings, report } = this.driver
    const collection = settings.accepts(file) ? this.driver.loadSpec(file) : undefined
    const entry = collection && { collection, names: new Set<string>() }
    this.seen.set(file, entry)
    if (entry) {
      writerFor(settings.optionsFor(file)).update(file, collection, report)
      this.requestImportsOf(collection, file)
      this.loaded.set(file, entry)
    }
    return entry
  }

  private requestImportsOf(collection: Collection, file: string): void {
    for (const { from, imported, place, typeOnly } of importsOf(collection)) {
      if (!typeOnly && isSpecFile(from.specifier)) {
        this.request(from.specifier, from.place, [{ name: imported, place }], file)
      }
    }
  }
}

let shared: { settings: string; writer: Declarations } | undefined

/** One writer for as long as the options stay, so that its advice is given once. */
function writerFor({ dts, docstrings }: Options): Declarations {
  const settings = String([dts, docstrings])
  if (shared?.settings !== settings) {
    shared = { settings, writer: new Declarations(() => ({ dts, docstrings })) }
  }
  return shared.writer
}
