import { dirname, join, sep } from 'node:path'
import { finishes, nodeContext, type Read } from '@fnspec/compiler'
import type { Context } from '@fnspec/core'
import {
  Configuration,
  MODULES,
  findUp,
  isInstalled,
  isSpecFile,
  realPathOf,
} from '@fnspec/project'
import { projectOf, subjectsIn } from '@fnspec/typecheck'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { TypeService } from '../typescript/service.ts'
import { Files } from './files.ts'
import { OwnerSearch, isOwner } from './owners.ts'

const PATIENCE_SECONDS = 5

/** All that the server knows of the user's projects. */
export class Workspace {
  readonly files: Files = new Files()
  readonly folders: Set<string>
  /** Whether builders may run. */
  readonly isTrusted: boolean
  private configuration = new Configuration()
  private readonly search = new OwnerSearch(this.files)
  private readonly owners = new Map<string, Promise<string[]>>()
  private readonly services = new Map<string, TypeService>()
  private readonly servicesByOwner = new Map<string, TypeService>()

  constructor(folders: readonly string[], isTrusted: boolean) {
    this.folders = new Set(folders)
    this.isTrusted = isTrusted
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
      const project = projectOf(owner, this.rootOf(owner) ?? dirname(owner))
      if (!this.services.has(project.key)) {
        this.services.set(project.key, new TypeService(project, this.files))
      }
      this.servicesByOwner.set(owner, this.services.get(project.key)!)
    }
    return this.servicesByOwner.get(owner)!
  }

  /** Runs one compilation of an owner. Throws if its package.json is wrong, or if a builder hangs. */
  compile<Result>(
    owner: string,
    work: (context: Context) => Result,
    read: Read = (file) => this.files.read(file),
  ): Result {
    this.files.versionOf(join(findUp(dirname(owner), 'package.json') ?? '.', 'package.json'))
    const context = nodeContext(this.configuration.optionsFor(owner), read)
    if (!this.isTrusted) context.platform!.loadBuilder = refuseBuilder

    let result!: Result
    const run = (): void => void (result = work(context))
    const mayRunBuilders = this.isTrusted && !isSpecFile(owner)
    if (!mayRunBuilders) run()
    else if (!finishes(PATIENCE_SECONDS * 1000, run)) {
      throw new Error(`it took more than ${PATIENCE_SECONDS} seconds. Does a builder hang?`)
    }
    const { dependencies, missing } = context.report
    for (const file of [...dependencies, ...missing]) this.files.versionOf(file)
    return result
  }

  private async findOwners(file: string): Promise<string[]> {
    const real = realPathOf(file)
    const names = (owner: string): boolean => {
      const read = (context: Context): boolean => {
        subjectsIn(owner, context, this.files.textOf(owner))
        return context.report.dependencies.has(real) || context.report.dependencies.has(file)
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

function refuseBuilder(): never {
  throw new Error('the workspace is not trusted.')
}
