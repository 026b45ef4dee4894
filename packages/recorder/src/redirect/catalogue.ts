import type { Driver } from '@fnspec/compiler'
import { isFile, noteFile, stampOf } from '@fnspec/project'
import { readRecording, type Entry } from '../recording/format.ts'

/** What all the recordings hold of one package. */
export interface RecordedPackage {
  /** The first recording that has it. */
  readonly file: string
  readonly entries: Entry[]
}

/** The recordings of a build by package, read again whenever one has changed. */
export class Catalogue {
  private last:
    { stamps: string; read: Set<string>; packages: Map<string, RecordedPackage> } | undefined

  constructor(
    private readonly files: readonly string[],
    private readonly mayBeMissing: boolean,
  ) {}

  packages(driver: Driver): ReadonlyMap<string, RecordedPackage> {
    const files = this.mayBeMissing ? this.files.filter(isFile) : this.files
    const stamps = files.map(stampOf).join()
    if (this.last?.stamps === stamps) {
      for (const file of this.last.read) driver.trail.dependencies.add(file)
      return this.last.packages
    }

    const read = new Set(files.flatMap((file) => [file, noteFile(file, driver.trail)]))
    const packages = new Map<string, RecordedPackage>()
    for (const file of files) {
      for (const entry of readRecording(file, driver)?.entries ?? []) {
        if (!packages.has(entry.package)) packages.set(entry.package, { file, entries: [] })
        packages.get(entry.package)!.entries.push(entry)
      }
    }
    if (!driver.report.errorCount) this.last = { stamps, read, packages }
    return packages
  }
}
