import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Driver } from '@fnspec/compiler'
import { Budget } from '@fnspec/core'
import {
  isInstalled,
  noteFile,
  ownFile,
  packageOf,
  readManifest,
  relativeSpecifier,
  type BrowserRun,
  type Package,
} from '@fnspec/project'
import { startOf, unplaced, type Edit, type Source, type Text } from '@fnspec/text'
import { isIdiom } from '../detect/idioms.ts'
import { Catalogue, type RecordedPackage } from './catalogue.ts'
import { NODE_ENV, actAsInProduction } from './environment.ts'
import { replaceIdioms, replaceOnlyIdioms } from './global-object.ts'
import { reportingPlan } from './instrument.ts'
import { readModule } from './module.ts'
import { guardableSinks, redirectCalls, type Plan } from './redirect.ts'
import { emitTable, type Development } from './table.ts'

export interface RecordingSettings {
  readonly files: readonly string[]
  /** The packages whose tests for code generation pass. */
  readonly probes: readonly string[]
  /** Present if this build is made for `fnspec record --browser`. */
  readonly run: BrowserRun | undefined
  /** The query with which a recording is imported, to get the module that `emit` gives for a name. */
  queryFor(name: string): string
}

/** Asks `emit` for the code that all packages share. No package has such a name. */
const RUNTIME = '.runtime'

/** The recordings that a build was given, and what it does with them. */
export class Recordings {
  readonly files: readonly string[]
  private readonly catalogue: Catalogue
  private readonly redirected = new Set<string>()
  private readonly compared = new Set<string>()
  private readonly owners = new Map<string, Package>()

  constructor(private readonly settings: RecordingSettings) {
    this.files = settings.files
    this.catalogue = new Catalogue(settings.files, !!settings.run)
  }

  /** The edits for a module. */
  redirect(source: Source, driver: Driver): Edit[] {
    const owner = this.ownerOf(source.name)
    const recorded = this.catalogue.packages(driver).get(owner.name)
    const run = this.runFor(owner.name)
    const isAsInProduction = this.mayActAsInProduction(source, driver)
    if (!recorded && !run && !isAsInProduction) return replaceOnlyIdioms(source)
    if (recorded && !new Budget().hasRoomToParse(source.text)) {
      driver.report.add('code-too-large', { source, offset: 0 })
      return []
    }
    const module = readModule(source, recorded || run ? driver.report : undefined)
    if (!module) return []

    const table = recorded && this.specifierOf(owner.name, recorded.file, source.name)
    const environment = isAsInProduction ? actAsInProduction(module) : []
    let calls: Edit[] = []
    if (run && guardableSinks(module).length) {
      const caller = {
        package: owner.name,
        version: versionOf(owner, driver),
        readsEnvironment: environment.length > 0,
      }
      calls = redirectCalls(module, reportingPlan(module, caller, this.settings.probes, run, table))
    } else if (recorded && !run) {
      calls = redirectCalls(module, this.planFor(owner.name, recorded, table!))
      if (calls.length) this.noteRedirected(owner, recorded, driver)
    }
    return [...calls, ...replaceIdioms(module.sinks), ...environment]
  }

  /** A module with the functions of one package from all the recordings, behind its `guard`. */
  emit(name: string, development: Development | undefined, driver: Driver): Text | undefined {
    if (name === RUNTIME) return unplaced(readFileSync(ownFile('dist/record-runtime.js'), 'utf8'))
    const packages = this.catalogue.packages(driver)
    if (driver.report.errorCount) return undefined
    const { file, entries } = packages.get(name) ?? { file: this.files[0]!, entries: [] }
    // Every package gets the runtime under one address, so that a bundle has it once.
    const [first] = packages.values()
    const runtime = this.specifierOf(RUNTIME, first?.file ?? file, file)
    return emitTable(name, entries, runtime, development, driver.report)
  }

  beginBuild(): void {
    this.redirected.clear()
    this.compared.clear()
    this.owners.clear()
  }

  /** `cached` are the packages whose tables the bundler took from its cache, without asking. */
  reportUnused(cached: readonly string[], driver: Driver): void {
    if (this.settings.run) return
    const packages = this.catalogue.packages(driver)
    for (const [name, { entries }] of packages) {
      const first = entries.find(({ call }) => !isIdiom(call))
      if (first && !this.redirected.has(name) && !cached.includes(name)) {
        driver.report.add('nothing-redirected', first.data.place, name)
      }
    }
    for (const name of this.settings.probes.filter((one) => !packages.has(one))) {
      driver.report.add('probe-not-recorded', startOf(this.files[0]!), name)
    }
  }

  private ownerOf(file: string): Package {
    const directory = dirname(file)
    if (!this.owners.has(directory)) this.owners.set(directory, packageOf(file))
    return this.owners.get(directory)!
  }

  private runFor(name: string): BrowserRun | undefined {
    const { run } = this.settings
    return run?.only.length && !run.only.includes(name) ? undefined : run
  }

  /** Later builds do as the run did, so that development asks for the code that was recorded. */
  private mayActAsInProduction({ name, text }: Source, driver: Driver): boolean {
    if (!isInstalled(name) || !text.includes(NODE_ENV)) return false
    const entries = [...this.catalogue.packages(driver).values()].flatMap((one) => one.entries)
    return this.settings.run?.isForProduction ?? entries.some((entry) => entry.isForProduction)
  }

  private planFor(name: string, { entries }: RecordedPackage, table: string): Plan {
    return {
      // A recording from before `eval` could be recorded has neither note, and leaves `eval` alone.
      takesEval: entries.some(({ isFromEval, versions }) => isFromEval || versions.length),
      passesProbes: this.settings.probes.includes(name),
      isPasted: (text) => entries.some(({ call }) => call.body.includes(text)),
      guard: (local) => local,
      header: (local, load) => load('guard', local, table),
    }
  }

  private noteRedirected(owner: Package, { entries }: RecordedPackage, driver: Driver): void {
    this.redirected.add(owner.name)
    const installed = versionOf(owner, driver)
    const dated = entries.filter(({ versions }) => versions.length)
    const versions = new Set(dated.flatMap((entry) => entry.versions))
    if (!installed || !dated[0] || versions.has(installed)) return
    if (this.compared.has(owner.directory)) return
    this.compared.add(owner.directory)
    const { place } = dated[0].data.entries.get('x-version')!.data
    driver.report.add('other-version', place, owner.name, [...versions].join(', '), installed)
  }

  private specifierOf(name: string, recording: string, importer: string): string {
    return relativeSpecifier(dirname(importer), recording) + this.settings.queryFor(name)
  }
}

/** The version of the project itself says nothing about its code, and is left out. */
function versionOf({ directory }: Package, driver: Driver): string | undefined {
  if (!isInstalled(directory)) return undefined
  noteFile(join(directory, 'package.json'), driver.trail)
  return readManifest(directory).version
}
