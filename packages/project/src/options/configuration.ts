import { dirname, join, resolve } from 'node:path'
import { readManifest } from '../manifest.ts'
import { isInstalled } from '../packages.ts'
import { isFile } from '../trail.ts'
import type { Options } from './options.ts'
import { readPackageOptions, type PackageOptions } from './package-options.ts'
import { matchersOf } from './patterns.ts'

/** The options that hold in one part of a project. */
interface Scope {
  readonly options: Options
  /** The package.json that some of them came from. */
  readonly manifest: string | undefined
  accepts(file: string): boolean
}

/**
 * Joins the options that a plugin was given with those under `"fnspec"` in a package.json. A file takes
 * the nearest package.json that has the key, or else that of the project.
 */
export class Configuration {
  private readonly given: Options
  private readonly root: string
  private readonly scopes = new Map<string, Scope | undefined>()
  /** For each folder with a package.json that was read, what it had under the key. */
  private readonly read = new Map<string, string | undefined>()
  private fallback: Scope | undefined
  /** Each module is asked about several times in a row. */
  private latest: { file: string; scope: Scope } | undefined

  constructor(given: Options = {}, root: string = process.cwd()) {
    this.given = given
    this.root = resolve(root)
  }

  /** The project's own. */
  get main(): Scope {
    return (this.fallback ??= this.nearest(this.root) ?? this.scopeOf(this.root, undefined))
  }

  optionsFor(file: string): Options {
    return this.scopeFor(file).options
  }

  manifestFor(file: string): string | undefined {
    return this.scopeFor(file).manifest
  }

  /** Whether `include` and `exclude` let this file be compiled. */
  readonly accepts = (file: string): boolean => this.scopeFor(file).accepts(file)

  /** A package.json whose options have changed since they were read. */
  findOutdated(): string | undefined {
    const [directory] =
      [...this.read].find(([at, before]) => JSON.stringify(readManifest(at).fnspec) !== before) ??
      []
    return directory && join(directory, 'package.json')
  }

  private scopeFor(file: string): Scope {
    if (this.latest?.file !== file) {
      this.latest = { file, scope: this.nearest(dirname(resolve(file))) ?? this.main }
    }
    return this.latest.scope
  }

  private nearest(directory: string): Scope | undefined {
    if (!this.scopes.has(directory)) {
      // An installed package doesn't decide how the project is built.
      const isPackage = !isInstalled(`${directory}/`) && isFile(join(directory, 'package.json'))
      const own = isPackage ? readPackageOptions(directory) : undefined
      if (isPackage) this.read.set(directory, JSON.stringify(own))
      const above = dirname(directory) === directory ? undefined : dirname(directory)
      this.scopes.set(
        directory,
        own ? this.scopeOf(directory, own) : above ? this.nearest(above) : undefined,
      )
    }
    return this.scopes.get(directory)
  }

  private scopeOf(directory: string, own: PackageOptions | undefined): Scope {
    const given = Object.entries(this.given).filter(([, value]) => value !== undefined)
    const options: Options = { ...own, ...Object.fromEntries(given) }
    const [included, excluded] = (['include', 'exclude'] as const).map((key) =>
      matchersOf(options[key], this.given[key] === undefined ? directory : this.root),
    )
    return {
      options,
      manifest: own && join(directory, 'package.json'),
      accepts: (file) =>
        (!included!.length || included!.some((matches) => matches(resolve(file)))) &&
        !excluded!.some((matches) => matches(resolve(file))),
    }
  }
}
