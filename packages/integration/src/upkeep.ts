import type { Message } from '@fnspec/compiler'
import { DECLARATIONS, SPECS, findFiles, findTsconfig, specFileOf } from '@fnspec/project'
import type { Host } from './host.ts'
import { recordedNameOf } from './ids.ts'

/** What a build does besides compiling: it sweeps declarations, and says what it noticed on the way. */
export class Upkeep {
  private search: Promise<string[]> | undefined
  private hasAnnouncedRun = false

  constructor(private readonly host: Host) {}

  /** Starts to look for specs that nothing imports yet, and for declarations whose spec is gone. */
  begin(): void {
    const { host } = this
    void host.service?.then((service) => service.beginBuild())
    // It is sure to be needed, and can load while the bundler reads the first modules.
    if (host.redirects) host.start().catch(() => {})
    const isWanted = host.options.dts ?? findTsconfig(host.root) !== undefined
    // A link may lead to any amount of files, and a spec behind one is declared once it is imported.
    const settings = { followsLinks: false }
    this.search = isWanted ? findFiles(host.root, [SPECS, DECLARATIONS], settings) : undefined
  }

  /** `isWhole` is for a build of everything that succeeded. `ids` are its modules, if some were cached. */
  async end(isWhole: boolean, ids: () => Iterable<string> = () => []): Promise<Message[]> {
    const { host } = this
    const files = (await this.search) ?? []
    this.search = undefined
    const run = this.hasAnnouncedRun ? undefined : host.browserRun
    this.hasAnnouncedRun = true
    const outdated = host.findOutdatedOptions()
    const cached = (): string[] => [...ids()].flatMap((id) => recordedNameOf(id) ?? [])
    return [
      ...(run ? (await host.start()).notice('recording-build', run.out) : []),
      ...(outdated ? (await host.start()).notice('options-changed', outdated) : []),
      ...(await this.refresh(files.map(specFileOf))),
      ...(isWhole && host.recordings.length ? (await host.start()).checkRecordings(cached()) : []),
    ]
  }

  /** Brings the declarations up to date that a change to this file bears on. */
  async noteChange(file: string): Promise<Message[]> {
    return this.refresh([file, ...((await this.host.service)?.declarations.madeFrom(file) ?? [])])
  }

  /** For a tool that reads the declarations while the build writes them. */
  async noticeOfLateDeclarations(): Promise<Message[]> {
    const service = await this.host.service
    const file = service?.declarations.rewritten
    if (!file) return []
    service.declarations.rewritten = undefined
    return service.notice('late-declarations', file)
  }

  private async refresh(files: readonly string[]): Promise<Message[]> {
    const { host } = this
    const specs = [...new Set(files)].filter((file) => host.isSpec(file))
    if (!specs.length || host.options.dts === false) return []
    return (await host.start()).declarations.refresh(specs)
  }
}
