import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Driver } from '@fnspec/compiler'
import { Budget } from '@fnspec/core'
import {
  isInstalled,
  ownFile,
  packageOf,
  relativeSpecifier,
  type BrowserRun,
  type Package,
} from '@fnspec/project'
import type { t } from '@fnspec/syntax'
import { unplaced, type Edit, type Source, type Text } from '@fnspec/text'
import type { Needs } from '../detect/needs.ts'
import { needMentions } from '../detect/search.ts'
import type { Sink } from '../detect/sinks.ts'
import { callForScript } from '../recording/script.ts'
import { keyOf } from '../shipped/call.ts'
import { RECORDING_MARK } from '../shipped/mark.ts'
import { Catalogue, type RecordedPackage } from './catalogue.ts'
import { NODE_ENV, actAsInProduction } from './environment.ts'
import type { Development } from './explanations.ts'
import { replaceIdioms, replaceOnlyIdioms } from './global-object.ts'
import { Header, type Handle } from './header.ts'
import { inlineTable } from './inline.ts'
import { reporterFor } from './instrument.ts'
import { readModule, type Module } from './module.ts'
import { mayHavePasted, pinSources, seemsPasted, type IsPasted } from './pin.ts'
import { guardableSinks, redirectCalls, type Plan, type PlannedGuard } from './redirect.ts'
import { mayHaveFixedCall } from './signs.ts'
import { emitTable } from './table.ts'
import { Usage, versionOf } from './usage.ts'

export interface RecordingSettings {
  readonly files: readonly string[]
  /** The packages whose tests for code generation pass. */
  readonly probes: readonly string[]
  /** Present if this build is made for `fnspec record --browser`. */
  readonly run: BrowserRun | undefined
  /** The query with which a recording is imported, to get the module that `emit` gives for a name. */
  queryFor?(name: string): string
}

/** Asks `emit` for the code that all packages share. No package has such a name. */
const RUNTIME = '.runtime'

/** The recordings that a build was given, and what it does with them. */
export class Recordings {
  readonly files: readonly string[]
  private readonly catalogue: Catalogue
  private usage = new Usage()
  private readonly owners = new Map<string, Package>()

  constructor(private readonly settings: RecordingSettings) {
    this.files = settings.files
    this.catalogue = new Catalogue(settings.files, !!settings.run)
  }

  /** Under `fnspec record --browser`, any mention of the constructor and any function may count. */
  readonly needCalls = (needs: Needs): void =>
    this.settings.run ? needs.all() : needMentions(needs)

  /** Reports the faults of the files, before any script needs them. */
  read(driver: Driver): void {
    this.catalogue.packages(driver)
  }

  /** The edits for a module that a bundler reads next. */
  redirect(source: Source, driver: Driver): Edit[] {
    // Vite reads the dependencies that it has bundled a second time.
    if (this.settings.run && source.text.includes(RECORDING_MARK)) return []
    const owner = this.ownerOf(source.name)
    const recorded = this.catalogue.packages(driver).get(owner.name)
    const run = this.runFor(owner.name)
    const isAsInProduction = this.mayActAsInProduction(source, driver)
    if (!isAsInProduction && !this.mayHaveCalls(source.text, owner, driver)) {
      return replaceOnlyIdioms(source)
    }
    if (recorded && !new Budget().hasRoomToParse(source.text)) {
      driver.report.add('code-too-large', { source, offset: 0 })
      return []
    }
    const module = readModule(source, recorded || run ? driver.report : undefined, (needs) => {
      this.needCalls(needs)
      if (mayHavePasted(source.text, recorded?.entries.map(({ call }) => call.body) ?? [])) {
        needs.all()
      }
      if (isAsInProduction) needs.word('NODE_ENV')
    })
    if (!module) return []

    const { program, sinks } = module
    const header = new Header(module, false)
    const environment = isAsInProduction ? actAsInProduction(module) : []
    const plan = this.planFor(owner, sinks, header, driver, environment.length > 0)
    const isPasted: IsPasted | false | undefined = run
      ? guardableSinks(sinks).length > 0 && seemsPasted(program)
      : recorded && ((text) => recorded.entries.some(({ call }) => call.body.includes(text)))
    const calls = [
      ...(isPasted ? pinSources(program, source.text, isPasted, plan.guard!.handle) : []),
      ...redirectCalls(sinks, plan, header),
    ]
    if (calls.length) this.noteRedirected(owner, driver)
    return [...header.edits(), ...calls, ...replaceIdioms(sinks), ...environment]
  }

  /** The edits for a script that runs as it is. It may hold several packages, beside `own`. */
  redirectFinished(
    module: Module,
    own: Package,
    ownerAt: (call: t.Node) => Package,
    driver: Driver,
  ): Edit[] {
    const header = new Header(module, true)
    const groups = new Map([[own.name, { owner: own, sinks: [] as Sink[] }]])
    for (const sink of module.sinks) {
      const owner = ownerAt(sink.call.node)
      if (!groups.has(owner.name)) groups.set(owner.name, { owner, sinks: [] })
      groups.get(owner.name)!.sinks.push(sink)
    }
    const calls = [...groups.values()].flatMap(({ owner, sinks }) => {
      const edits = redirectCalls(sinks, this.planFor(owner, sinks, header, driver), header)
      if (edits.length) this.noteRedirected(owner, driver)
      return edits
    })
    return [...header.edits(), ...calls, ...replaceIdioms(module.sinks)]
  }

  /** False if code of this package has nothing to change but idioms. */
  mayHaveCalls(text: string, { name }: Package, driver: Driver): boolean {
    return (
      this.catalogue.packages(driver).has(name) || !!this.runFor(name) || mayHaveFixedCall(text)
    )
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
    this.usage = new Usage()
    this.owners.clear()
  }

  reportUnused(cached: readonly string[], driver: Driver): void {
    if (this.settings.run) return
    this.usage.reportUnused(this.catalogue.packages(driver), this.settings, cached, driver.report)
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

  private planFor(
    owner: Package,
    sinks: readonly Sink[],
    header: Header,
    driver: Driver,
    readsEnvironment: boolean = false,
  ): Plan {
    const { name } = owner
    const packages = this.catalogue.packages(driver)
    const recorded = packages.get(name)
    const passesProbes = this.settings.probes.includes(name)
    const run = this.runFor(name)
    const load = (member: string): Handle => this.load(member, name, recorded!, header, driver)
    // Strays show only if every module that names the constructor gets the same one.
    if (run && (sinks.length || namesConstructor(header.module))) {
      const caller = { package: name, version: versionOf(owner, driver), readsEnvironment }
      const find = recorded && sinks.length ? load('findRecorded') : undefined
      const guard = reporterFor(sinks, caller, passesProbes, run, header, find)
      return { package: name, probes: 'pass', guard }
    }
    // Beside a recording that lacks it, a package may be meant to go on making code.
    const keepsProbes = !recorded && packages.size > 0 && !header.isFinished
    return {
      package: name,
      probes: passesProbes ? 'pass' : keepsProbes ? 'stay' : 'fail',
      ...(recorded && { guard: guardFor(recorded, () => load('guard')) }),
    }
  }

  /** An export of a package's table, which is written into a module that can't import it. */
  private load(
    member: string,
    name: string,
    { file, entries }: RecordedPackage,
    header: Header,
    { report }: Driver,
  ): Handle {
    const imported = header.load(member, this.specifierOf(name, file, header.module.source.name))
    if (imported) return imported
    const table = inlineTable(name, entries, header, report)
    return (at) => `${table(at)}.${member}`
  }

  private noteRedirected(owner: Package, driver: Driver): void {
    if (!this.settings.run) {
      this.usage.note(owner, this.catalogue.packages(driver).get(owner.name), driver)
    }
  }

  private specifierOf(name: string, recording: string, importer: string): string {
    return relativeSpecifier(dirname(importer), recording) + (this.settings.queryFor?.(name) ?? '')
  }
}

/** The table is loaded only once a call needs it. */
function guardFor({ entries }: RecordedPackage, load: () => Handle): PlannedGuard {
  let handle: Handle | undefined
  return {
    handle: (at) => (handle ??= load())(at),
    // A recording from before `eval` could be recorded has neither note, and leaves `eval` alone.
    takesEval: entries.some(({ isFromEval, versions }) => isFromEval || versions.length),
    isReporter: false,
    holds(given) {
      const fixed = given.kind === 'eval' ? callForScript(given.body) : given
      return entries.some(({ call }) => call.body === fixed?.body && keyOf(call) === keyOf(fixed))
    },
  }
}

function namesConstructor({ names, escapes }: Module): boolean {
  return escapes.length > 0 || names.references.some(({ node }) => node.name === 'Function')
}
