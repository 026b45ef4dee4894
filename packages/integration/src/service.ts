import { basename } from 'node:path'
import { Driver, messagesOf, type Message, type Outcome, type Settings } from '@fnspec/compiler'
import { Report, emitDeclarations, type ModuleStyle } from '@fnspec/core'
import type { Recordings } from '@fnspec/recorder'
import { startOf, type Source } from '@fnspec/text'
import { DeclarationKeeper } from './declaration-keeper.ts'
import { memberSpecifier } from './ids.ts'
import { Members } from './members.ts'
import type { Handling } from './outcome.ts'

/** The half of a host that needs the compiler. */
export class Service {
  readonly declarations: DeclarationKeeper
  private readonly members: Members
  private readonly newDriver: () => Driver

  constructor(
    settings: () => Settings,
    private readonly recordings: Recordings | undefined,
  ) {
    this.newDriver = () => new Driver(settings())
    this.members = new Members(settings)
    this.declarations = new DeclarationKeeper(settings, this.members, recordings?.files ?? [])
  }

  compileSpec(file: string, handling: Handling, bytes?: Uint8Array): Outcome {
    const driver = this.newDriver()
    const collection = driver.loadSpec(file, bytes, handling.loadsAtOnce ? undefined : null)
    if (collection) {
      this.members.prune(file, collection)
      if (!handling.refreshesLater) this.declarations.write(file, collection, driver)
    }
    const locate = (path: string): string => memberSpecifier(basename(file), path)
    return driver.emit(file, collection, { ...styleFor(handling), locate })
  }

  /** One file of a spec with `documents`. */
  compileMember(file: string, path: string, handling: Handling): Outcome {
    return this.members.emit(file, path, styleFor(handling))
  }

  /** For a bundler of declarations. The spec's warnings are given where its code is compiled. */
  declareSpec(file: string): Outcome {
    const driver = this.newDriver()
    const collection = driver.loadSpec(file)
    const text = collection && emitDeclarations(collection, driver.settings.optionsFor(file))
    return { ...driver.outcome(text), warnings: [] }
  }

  compileRecorded(name: string, { development }: Handling): Outcome {
    const driver = new Driver()
    // Warnings about a library's generated code are of no use to its users.
    return { ...driver.outcome(this.recordings?.emit(name, development, driver)), warnings: [] }
  }

  transform(source: Source, handling: Handling): Outcome {
    const { recordings } = this
    const driver = this.newDriver()
    const redirect = recordings && ((expanded: Source) => recordings.redirect(expanded, driver))
    return driver.transform(source, { ...handling, isBundled: true, redirect })
  }

  beginBuild(): void {
    this.declarations.forgetSettings()
    this.recordings?.beginBuild()
  }

  checkRecordings(cached: readonly string[]): Message[] {
    const driver = new Driver()
    this.recordings?.reportUnused(cached, driver)
    return messagesOf(driver.report, 'warning')
  }

  /** A warning about a whole file. */
  notice(
    code: 'recording-build' | 'options-changed' | 'late-declarations',
    file: string,
  ): Message[] {
    const report = new Report()
    report.add(code, startOf(file))
    return messagesOf(report, 'warning')
  }
}

function styleFor({ mayRunSloppy, isCovered }: Handling): ModuleStyle {
  return { format: 'module', mayRunSloppy, isCovered }
}
