import { resolve } from 'node:path'
import {
  Configuration,
  DECLARATIONS,
  MACRO_IMPORT,
  SPECS,
  checkOptions,
  findFiles,
  findTsconfig,
  joinBrowserRun,
  mayHoldMacro,
  ownManifest,
  specFileOf,
  type BrowserRun,
  type Options,
} from '@fnspec/project'
import {
  ASTRO_ID,
  CODE_GENERATION,
  MODULE_ID,
  RECORDED_ID,
  SPEC_ID,
  fileOf,
  recordedQuery,
} from './ids.ts'
import type { Handling, Message, Outcome } from './outcome.ts'
import { Service } from './service.ts'

/** What every bundler adapter talks to. The compiler is loaded only once a module needs it. */
export class Host {
  readonly options: Options
  /** Modules that don't match this are never looked at. */
  readonly codeFilter: RegExp
  /** Present if `fnspec record --browser` started this process. */
  readonly browserRun: BrowserRun | undefined = joinBrowserRun()
  /** Whether calls of `Function` are looked for. */
  readonly redirects: boolean
  root: string = process.cwd()
  private hasGivenNotice = false
  private key: string | undefined
  private current: Configuration | undefined
  private service: Promise<Service> | undefined
  private search: Promise<string[]> | undefined

  constructor(options: unknown) {
    this.options = checkOptions(options)
    this.redirects = !!(this.options.recorded?.length || this.browserRun)
    this.codeFilter = this.redirects
      ? new RegExp(`${MACRO_IMPORT.source}|${CODE_GENERATION.source}`)
      : MACRO_IMPORT
  }

  /** Relative paths in the options start here. Call it before anything is compiled. */
  setRoot(root: string | undefined): this {
    this.root = resolve(root ?? '')
    this.current = this.key = undefined
    return this
  }

  /** The options, with those from package.json. They are read once, like a bundler's own. */
  get configuration(): Configuration {
    return (this.current ??= new Configuration(this.options, this.root))
  }

  get recordings(): string[] {
    return (this.options.recorded ?? []).map((path) => resolve(this.root, path))
  }

  /** Changes with all that bears on every module, for the keys of caches. */
  get settingsKey(): string {
    return (this.key ??= JSON.stringify([
      ownManifest().version,
      Object.entries(this.configuration.main.options).map(String),
      this.browserRun?.url,
    ]))
  }

  /** Whether this module's output may come from more than its own text. */
  mayReadFiles(id: string, code: string): boolean {
    return SPEC_ID.test(id) || (MODULE_ID.test(id) && this.codeFilter.test(code))
  }

  isSpec(id: string): boolean {
    const file = SPEC_ID.test(id) ? fileOf(id) : undefined
    return file !== undefined && (RECORDED_ID.test(id) || this.accepts(file))
  }

  /** Compiles a spec file, from `bytes` if the host has read it already. */
  async load(
    id: string,
    handling: Handling = {},
    bytes?: Uint8Array,
  ): Promise<Outcome | undefined> {
    if (!this.isSpec(id)) return undefined
    const service = await this.start()
    const recorded = RECORDED_ID.exec(id)?.[1]
    return recorded
      ? service.compileRecorded(decodeURIComponent(recorded), handling)
      : service.compileSpec(fileOf(id)!, handling, bytes)
  }

  /** The declarations of a spec file, as a module of their own. */
  async declare(file: string): Promise<Outcome> {
    return (await this.start()).declareSpec(file)
  }

  async noticeOfLateDeclarations(): Promise<readonly Message[]> {
    return (await this.service)?.noticeOfLateDeclarations() ?? []
  }

  async transform(code: string, id: string, handling: Handling = {}): Promise<Outcome | undefined> {
    const file = MODULE_ID.test(id) || ASTRO_ID.test(id) ? fileOf(id) : undefined
    if (file === undefined) return undefined
    const hasMacros = mayHoldMacro(code) && this.accepts(file)
    if (!hasMacros && !(this.redirects && CODE_GENERATION.test(code))) {
      return undefined
    }
    return (await this.start()).transformModule({ name: file, text: code }, hasMacros, handling)
  }

  /** Starts to look for specs that nothing imports yet, and for declarations whose spec is gone. */
  beginSweep(): void {
    void this.service?.then((service) => service.beginBuild())
    // It is sure to be needed, and can load while the bundler reads the first modules.
    if (this.redirects) this.start().catch(() => {})
    const isWanted = this.options.dts ?? findTsconfig(this.root) !== undefined
    this.search = isWanted ? findFiles(this.root, [SPECS, DECLARATIONS]) : undefined
  }

  async endSweep(): Promise<readonly Message[]> {
    const files = (await this.search) ?? []
    this.search = undefined
    const run = this.hasGivenNotice ? undefined : this.browserRun
    this.hasGivenNotice = true
    const notice = run ? (await this.start()).noticeOfRun(run) : []
    const outdated = this.current?.findOutdated()
    const advice = outdated ? (await this.start()).noticeOfChange(outdated) : []
    return [...notice, ...advice, ...(await this.refresh(files.map(specFileOf)))]
  }

  /** For the end of a whole build that succeeded. `ids` are its modules, if some came from a cache. */
  async checkRecordings(ids: () => Iterable<string> = () => []): Promise<readonly Message[]> {
    if (!this.recordings.length) return []
    const cached = [...ids()].flatMap((id) => RECORDED_ID.exec(id)?.[1] ?? [])
    return (await this.start()).checkRecordings(cached.map(decodeURIComponent))
  }

  /** Brings the declarations up to date that a change to this file bears on. */
  async noteChange(file: string): Promise<readonly Message[]> {
    return this.refresh([file, ...((await this.service)?.declaredFrom(file) ?? [])])
  }

  /** Brings the declarations of these spec files up to date, or removes them. */
  private async refresh(files: readonly string[]): Promise<readonly Message[]> {
    const specs = [...new Set(files)].filter((file) => this.isSpec(file))
    return specs.length && this.options.dts !== false
      ? (await this.start()).refreshDeclarations(specs)
      : []
  }

  private accepts(file: string): boolean {
    return this.configuration.accepts(file)
  }

  private start(): Promise<Service> {
    return (this.service ??= this.createService())
  }

  private async createService(): Promise<Service> {
    const { Service } = await import('./service.ts')
    const recorder = this.redirects ? await import('@fnspec/recorder') : undefined
    const settings = {
      files: this.recordings,
      probes: this.options.probes ?? [],
      run: this.browserRun,
      queryFor: recordedQuery,
    }
    return new Service(this, recorder && new recorder.Recordings(settings))
  }
}
