import { setImmediate, setTimeout } from 'node:timers/promises'
import { DiagnosticSeverity, Range, type Connection } from 'vscode-languageserver/node'
import type { Workspace } from '../workspace/workspace.ts'
import { problemsOf, type Problem } from './problems.ts'

/** How long after a key the check begins. It keeps requests waiting, so a slow one is put off for longer. */
const PAUSE_MS = { least: 200, most: 800 }

/** Checks the owners of the open files after each change, and tells the editor what it finds. */
export class Publisher {
  private readonly byOwner = new Map<string, Problem[]>()
  /** The files that the editor has a list for. */
  private readonly published = new Set<string>()
  private latest: Promise<void> = Promise.resolve()
  private round = 0
  private lastCheckMs = 0

  constructor(
    private readonly workspace: Workspace,
    private readonly connection: Connection,
  ) {}

  /** Drops the check that is under way. The file that was edited comes first in the next. */
  schedule(edited?: string): void {
    const round = ++this.round
    const isCurrent = (): boolean => round === this.round
    const pause = Math.min(PAUSE_MS.least + this.lastCheckMs, PAUSE_MS.most)
    this.latest = setTimeout(pause).then(() =>
      isCurrent() ? this.checkAll(edited, isCurrent) : undefined,
    )
  }

  /** Waits for the checks, since a fix for an older text would land in the wrong place. */
  async problemsIn(file: string): Promise<Problem[]> {
    if (!this.published.has(file) && !(await this.workspace.ownersOf(file)).length) return []
    for (let awaited; awaited !== this.latest;) await (awaited = this.latest)
    return this.knownIn(file)
  }

  private async checkAll(edited: string | undefined, isCurrent: () => boolean): Promise<void> {
    const { workspace } = this
    const open = [...workspace.files.open.keys()].toSorted(
      (a, b) => Number(b === edited) - Number(a === edited),
    )
    /** For each owner, the open files that have its code. */
    const owners = new Map<string, string[]>()
    for (const file of open) {
      for (const owner of await workspace.ownersOf(file)) {
        owners.set(owner, [...(owners.get(owner) ?? []), file])
      }
    }
    if (!isCurrent()) return

    for (const owner of this.byOwner.keys()) if (!owners.has(owner)) this.byOwner.delete(owner)
    const waiting = new Map(owners)
    for (const [owner, files] of owners) {
      const started = performance.now()
      const problems = this.check(owner)
      if (waiting.size === owners.size) this.lastCheckMs = performance.now() - started
      // Requests and edits get their turn.
      await setImmediate()
      if (!isCurrent()) return
      this.byOwner.set(owner, problems)
      waiting.delete(owner)
      // A file's list goes out when it is whole.
      const unfinished = new Set([...waiting.values()].flat())
      this.publish(files.filter((file) => !unfinished.has(file)))
    }
    const done = new Set([...owners.values()].flat())
    const faulty = [...this.byOwner.values()].flat().map((problem) => this.fileOf(problem))
    this.publish([...new Set([...faulty, ...this.published])].filter((file) => !done.has(file)))
  }

  private check(owner: string): Problem[] {
    try {
      return problemsOf(owner, this.workspace)
    } catch (error) {
      const diagnostic = {
        range: Range.create(0, 0, 0, 1),
        severity: DiagnosticSeverity.Error,
        source: 'fnspec',
        message: `This file could not be checked: ${(error as Error).message}`,
      }
      return [{ file: owner, diagnostic }]
    }
  }

  private publish(files: readonly string[]): void {
    for (const file of files) {
      const diagnostics = this.knownIn(file).map(({ diagnostic }) => diagnostic)
      if (diagnostics.length) this.published.add(file)
      else this.published.delete(file)
      const version = this.workspace.files.open.get(file)?.version
      const uri = this.workspace.files.uriOf(file)
      void this.connection.sendDiagnostics({ uri, version, diagnostics })
    }
  }

  /** Two specs may name one document, and find the same in it. */
  private knownIn(file: string): Problem[] {
    const problems = [...this.byOwner.values()].flat().filter((one) => this.fileOf(one) === file)
    return [...new Map(problems.map((one) => [JSON.stringify(one.diagnostic), one])).values()]
  }

  private fileOf({ file }: Problem): string {
    return this.workspace.files.pathOf(file)
  }
}
