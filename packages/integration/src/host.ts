import { resolve } from 'node:path'
import type { Outcome } from '@fnspec/compiler'
import {
  Configuration,
  QUOTED_NAME,
  checkOptions,
  joinBrowserRun,
  mayHoldMacro,
  ownManifest,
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
  memberPathOf,
  recordedNameOf,
  recordedQuery,
} from './ids.ts'
import type { Handling } from './outcome.ts'
import type { Service } from './service.ts'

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
  /** Present once the compiler has been asked for. */
  service: Promise<Service> | undefined
  /** Whether any module has passed the bundler's filter. */
  wasGivenModule: boolean = false
  /** Whether a test runner has V8 measure the coverage. */
  isCovered: () => boolean = () => false
  private key: string | undefined
  private current: Configuration | undefined

  constructor(options: unknown) {
    this.options = checkOptions(options)
    this.redirects = !!(this.options.recorded || this.browserRun)
    this.codeFilter = this.redirects
      ? new RegExp(`${QUOTED_NAME.source}|${CODE_GENERATION.source}`)
      : QUOTED_NAME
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

  /** A package.json whose options are no longer those in use. */
  findOutdatedOptions(): string | undefined {
    return this.current?.findOutdated()
  }

  get recordings(): string[] {
    return (this.options.recorded ?? []).map((path) => resolve(this.root, path))
  }

  /** Changes with all that bears on every module, for the keys of caches. */
  get settingsKey(): string {
    return (this.key ??= JSON.stringify([
      ownManifest().version,
      Object.entries(this.configuration.optionsFor()).map(String),
      this.browserRun?.url,
    ]))
  }

  /** Whether this module's output may come from more than its own text. */
  mayReadFiles(id: string, code: string): boolean {
    return SPEC_ID.test(id) || (MODULE_ID.test(id) && this.codeFilter.test(code))
  }

  isSpec(id: string): boolean {
    const file = SPEC_ID.test(id) ? fileOf(id) : undefined
    return file !== undefined && (RECORDED_ID.test(id) || this.configuration.accepts(file))
  }

  /** Compiles a spec file, from `bytes` if the host has read it already. */
  async load(
    id: string,
    handling: Handling = {},
    bytes?: Uint8Array,
  ): Promise<Outcome | undefined> {
    if (!this.isSpec(id)) return undefined
    const service = await this.start()
    const recorded = recordedNameOf(id)
    if (recorded) return service.compileRecorded(recorded, handling)
    const member = memberPathOf(id)
    return member
      ? service.compileMember(fileOf(id)!, member, handling)
      : service.compileSpec(fileOf(id)!, handling, bytes)
  }

  /** The declarations of a spec file, as a module of their own. */
  async declare(file: string): Promise<Outcome> {
    return (await this.start()).declareSpec(file)
  }

  async transform(code: string, id: string, handling: Handling = {}): Promise<Outcome | undefined> {
    this.wasGivenModule = true
    const file = MODULE_ID.test(id) || ASTRO_ID.test(id) ? fileOf(id) : undefined
    if (file === undefined) return undefined
    const hasMacros = mayHoldMacro(code) && this.configuration.accepts(file)
    if (!hasMacros && !(this.redirects && CODE_GENERATION.test(code))) return undefined
    return (await this.start()).transform({ name: file, text: code }, handling)
  }

  start(): Promise<Service> {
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
    return new Service(() => this.configuration, recorder && new recorder.Recordings(settings))
  }
}
