import { join } from 'node:path'
import type { Driver } from '@fnspec/compiler'
import type { Report } from '@fnspec/core'
import { isInstalled, noteFile, readManifest, type Package } from '@fnspec/project'
import { startOf } from '@fnspec/text'
import { isIdiom } from '../detect/idioms.ts'
import type { RecordedPackage } from './catalogue.ts'

/** Which packages one build has redirected, and the warnings that follow from that. */
export class Usage {
  private readonly redirected = new Set<string>()
  private readonly compared = new Set<string>()

  note(owner: Package, recorded: RecordedPackage | undefined, driver: Driver): void {
    this.redirected.add(owner.name)
    const installed = recorded && versionOf(owner, driver)
    const dated = recorded?.entries.filter(({ versions }) => versions.length) ?? []
    const versions = new Set(dated.flatMap((entry) => entry.versions))
    if (!installed || !dated[0] || versions.has(installed)) return
    if (this.compared.has(owner.directory)) return
    this.compared.add(owner.directory)
    const { place } = dated[0].data.entries.get('x-version')!.data
    driver.report.add('other-version', place, owner.name, [...versions].join(', '), installed)
  }

  /** `cached` are the packages whose tables the bundler took from its cache, without asking. */
  reportUnused(
    packages: ReadonlyMap<string, RecordedPackage>,
    { files, probes }: { files: readonly string[]; probes: readonly string[] },
    cached: readonly string[],
    report: Report,
  ): void {
    for (const [name, { entries }] of packages) {
      const first = entries.find(({ call }) => !isIdiom(call))
      if (first && !this.redirected.has(name) && !cached.includes(name)) {
        report.add('nothing-redirected', first.data.place, name)
      }
    }
    const idle = probes.filter((name) => !packages.has(name) && !this.redirected.has(name))
    for (const name of files[0] ? idle : []) {
      report.add('probe-not-recorded', startOf(files[0]!), name)
    }
  }
}

/** The version of the project itself says nothing about its code, and is left out. */
export function versionOf({ directory }: Package, driver: Driver): string | undefined {
  if (!isInstalled(directory)) return undefined
  noteFile(join(directory, 'package.json'), driver.trail)
  return readManifest(directory).version
}
