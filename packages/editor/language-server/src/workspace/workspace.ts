import { dirname, join, sep } from 'node:path'
import { Driver, finishes, type Read } from '@fnspec/compiler'
import type { Context } from '@fnspec/core'
import {
  Configuration,
  MODULES,
  SPECS,
  findFiles,
  findUp,
  isGenerated,
  isInstalled,
  isSpecFile,
  realPathOf,
} from '@fnspec/project'
import type { Source } from '@fnspec/text'
import { Overlay, projectOf, subjectOf, type Subject } from '@fnspec/typecheck'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { TypeService } from '../typescript/service.ts'
import { Files } from './files.ts'
import { OwnerSearch, isOwner } from './owners.ts'

const PATIENCE_SECONDS = 5

/** All that the server knows of the user's projects. */
export class Workspace {
  readonly files: Files = new Files()
  readonly folders: Set<string>
  private configuration = new Configuration()
  private readonly search = new OwnerSearch(this.files)
  private readonly owners = new Map<string, Promise<string[]>>()
  private readonly specFiles = new Map<string, { subject: Subject; versions: string }>()
  private readonly services = new Map<string, TypeService>()
  private readonly servicesByOwner = new Map<string, TypeService>()

  constructor(
    folders: readonly string[],
    /** Whether builders may run. */
    readonly isTrusted: boolean,
  ) {
    this.folders = new Set(folders)
  }

  edit(file: string, document: TextDocument | undefined): void {
    this.files.edit(file, document)
    if (isSpecFile(file) || MODULES.test(file)) this.owners.clear()
  }

  /** After a change on disk. It keeps the layout if no file came or went, and no settings changed. */
  reload(keepsLayout: boolean): void {
    this.files.forgetDisk()
    this.search.forgetDisk()
    this.owners.clear()
    if (keepsLayout) return
    this.configuration = new Configuration()
    this.specFiles.clear()
    this.servicesByOwner.clear()
    for (const service of this.services.values()) service.forgetLayout()
  }

  /** The files whose specs give this one its code: itself, or those that name it. */
  async ownersOf(file: string): Promise<string[]> {
    if (isOwner(file, this.files.textOf(file))) return [file]
    if (MODULES.test(file)) return []
    if (!this.owners.has(file)) this.owners.set(file, this.findOwners(file))
    return this.owners.get(file)!
  }

  serviceFor(owner: string): TypeService {
    if (!this.servicesByOwner.has(owner)) {
      this.servicesByOwner.set(owner, this.findService(owner, false))
    }
    return this.servicesByOwner.get(owner)!
  }

  searchServiceFor(file: string): TypeService {
    return this.findService(file, true)
  }

  /** Those of `sources` that hold specs. They are known already, and so are quick to get. */
  async ownersAround(file: string): Promise<Source[]> {
    const roots = new Set([...this.folders, this.rootOf(file)])
    const owners = await Promise.all(Array.from(roots, (root) => this.search.around(file, root)))
    const byName = new Map(owners.flat().map((owner) => [owner.name, owner]))
    return [...byName.values()].filter(({ name }) => this.configuration.accepts(name))
  }

  /** The modules and spec files that a search from `file` reaches, but not those that were generated. */
  async sources(file: string): Promise<Source[]> {
    const roots = new Set([...this.folders, this.rootOf(file) ?? []].flat())
    const lists = await Promise.all(Array.from(roots, (root) => findFiles(root, [SPECS, MODULES])))
    const byRealPath = new Map(
      [...lists.flat(), ...this.files.open.keys()].map((one) => [realPathOf(one), one]),
    )
    return [...byRealPath.values()]
      .filter((one) => MODULES.test(one) || (isSpecFile(one) && this.configuration.accepts(one)))
      .map((one) => this.files.sourceOf(one))
      .filter(({ text }) => !isGenerated(text))
  }

  /** Runs one compilation of an owner. Throws if its package.json is wrong, or if a builder hangs. */
  compile<Result>(
    owner: string,
    work: (driver: Driver) => Result,
    read: Read = (file) => this.files.read(file),
  ): Result {
    // If it is wrong, the driver throws before it can name it.
    this.files.versionOf(join(findUp(dirname(owner), 'package.json') ?? '.', 'package.json'))
    const driver = new (this.isTrusted ? Driver : UntrustedDriver)(this.configuration, read)
    let result!: Result
    const run = (): void => void (result = work(driver))
    const mayRunBuilders = !isSpecFile(owner) || this.files.textOf(owner).includes('builder')
    if (!this.isTrusted || !mayRunBuilders) run()
    else if (!finishes(PATIENCE_SECONDS * 1000, run)) {
      throw new Error(`it took more than ${PATIENCE_SECONDS} seconds. Does a builder hang?`)
    }
    for (const file of driver.watched) this.files.versionOf(file)
    return result
  }

  private findService(file: string, isForSearch: boolean): TypeService {
    const project = projectOf(file, this.rootOf(file) ?? dirname(file))
    const key = `${isForSearch} ${project.key}`
    if (!this.services.has(key)) {
      const overlay = new Overlay((path) => this.specFileAt(path))
      this.services.set(key, new TypeService(project, this.files, overlay, isForSearch))
    }
    return this.services.get(key)!
  }

  /** A spec file that TypeScript has come to. It is compiled again only if it, or what it names, has changed. */
  private specFileAt(path: string): Subject | undefined {
    const file = this.files.pathOf(realPathOf(path))
    const versionsOf = ({ driver }: Subject): string =>
      [file, ...driver.watched].map((one) => this.files.versionOf(one)).join()
    const known = this.specFiles.get(file)
    if (known && known.versions === versionsOf(known.subject)) return known.subject
    if (!this.configuration.accepts(file)) return undefined
    const subject = this.compile(file, (driver) => subjectOf(file, driver)!)
    this.specFiles.set(file, { subject, versions: versionsOf(subject) })
    return subject
  }

  private async findOwners(file: string): Promise<string[]> {
    const real = realPathOf(file)
    const names = (owner: string): boolean => {
      const read = (driver: Driver): boolean => {
        subjectOf(owner, driver, this.files.textOf(owner))
        return driver.trail.dependencies.has(real) || driver.trail.dependencies.has(file)
      }
      try {
        return !isInstalled(owner) && this.configuration.accepts(owner) && this.compile(owner, read)
      } catch {
        // It mentions the file, and its own check will say what is wrong.
        return true
      }
    }
    return (await this.search.mentioning(file, this.rootOf(file))).filter(names)
  }

  /** The outermost folder of the workspace that has the file, or else its package. */
  private rootOf(file: string): string | undefined {
    const [folder] = [...this.folders].filter((one) => file.startsWith(join(one, sep))).toSorted()
    return folder ?? findUp(dirname(file), 'package.json')
  }
}

class UntrustedDriver extends Driver {
  override contextFor(file: string): Context {
    const context = super.contextFor(file)
    context.platform!.loadBuilder = () => {
      throw new Error('the workspace is not trusted.')
    }
    return context
  }
}
