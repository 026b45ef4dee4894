import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { Declarations, Driver, messagesOf, type Message, type Settings } from '@fnspec/compiler'
import { Report, type Collection } from '@fnspec/core'
import { Snapshot } from '@fnspec/project'
import type { Members } from './members.ts'

/** Knows what each declaration file was made from, so that a watcher writes only those that are stale. */
export class DeclarationKeeper {
  /** A spec file whose declarations have changed. */
  rewritten: string | undefined
  private readonly declarations: Declarations
  /** How each spec file and its rows stood when its declarations were written. */
  private readonly declared = new Map<string, Snapshot>()

  constructor(
    private readonly settings: () => Settings,
    private readonly members: Members,
    private readonly recordings: readonly string[],
  ) {
    this.declarations = new Declarations((file) => settings().optionsFor(file))
  }

  forgetSettings(): void {
    this.declarations.forgetSettings()
  }

  /** For a spec that `driver` has just loaded. A broken one keeps its old declarations. */
  write(
    file: string,
    loaded: Collection | undefined,
    driver: Driver,
    report: Report = driver.report,
  ): void {
    if (!this.declarations.isWantedFor(file)) return
    const { collection, files: documents = [] } = loaded ? this.members.complete(file, loaded) : {}
    const written = collection ? this.declarations.update(file, collection, report) : []
    if (written.some((name) => name.endsWith('.ts'))) this.rewritten ??= file
    const tsconfig = this.declarations.tsconfigOf(file)?.path ?? []
    const files = [file, driver.dependencies, [...driver.trail.folders], documents, tsconfig].flat()
    this.declared.set(resolve(file), new Snapshot(new Set(files.map((one) => resolve(one)))))
  }

  /** Writes or removes those of these spec files. A spec's own problems are shown when it is imported. */
  refresh(files: readonly string[]): Message[] {
    const report = new Report()
    for (const file of files.map((path) => resolve(path))) {
      if (!this.declarations.isWantedFor(file) || this.recordings.includes(file)) continue
      if (!existsSync(file)) this.declarations.removeIfStale(file, report)
      else if (!this.declared.get(file)?.isCurrent) {
        const driver = new Driver(this.settings())
        this.write(file, driver.loadSpec(file, undefined, null), driver, report)
      }
    }
    return messagesOf(report, 'warning')
  }

  /** The spec files whose declarations were made from this file, and so may be out of date. */
  madeFrom(changed: string): string[] {
    if (/^tsconfig.*\.json$/.test(basename(changed))) this.forgetSettings()
    return [...this.declared]
      .filter(([, { stamps }]) => stamps.has(changed) || stamps.has(dirname(changed)))
      .map(([file]) => file)
  }
}
