import { dirname, join, resolve } from 'node:path'
import { readManifest } from '../manifest.ts'
import { isInstalled } from '../packages.ts'
import { isFile } from '../trail.ts'
import type { Options } from './options.ts'
import { readPackageOptions, type PackageOptions } from './package-options.ts'
import { matchersOf, type Matcher } from './patterns.ts'

/** The options that hold in one part of a project. */
interface Scope {
  readonly options: Options
  accepts(file: string): boolean
}

/** What a search upwards from one folder met. */
interface Found {
  readonly scope: Scope | undefined
  readonly manifests: readonly string[]
}

/**
 * Joins the options that a plugin was given with those under `"fnspec"` in a package.json. A file takes
 * the nearest package.json that has the key, or else that of the project.
 */
export class Configuration {
  private readonly root: string
  private readonly found = new Map<string, Found>()
  /** For each package.json that was read, what it had under the key. */
  private readonly read = new Map<string, string | undefined>()
  private fallback: Scope | undefined
  /** Each module is asked about several times in a row. */
  private latest: { file: string; found: Found } | undefined

  constructor(
    private readonly given: Options = {},
    root: string = process.cwd(),
  ) {
    this.root = resolve(root)
  }

  /** Without a file, the project's own. */
  optionsFor(file?: string): Options {
    return this.scopeFor(file).options
  }

  /** Each package.json in which an edit could change those options, be it by adding the key. */
  manifestsFor(file?: string): readonly string[] {
    const { scope, manifests } = this.searchFor(file)
    return scope ? manifests : [...new Set([...manifests, ...this.search(this.root).manifests])]
  }

  /** Whether `include` and `exclude` let this file be compiled. */
  readonly accepts = (file: string): boolean => this.scopeFor(file).accepts(file)

  /** A package.json whose options have changed since they were read. */
  findOutdated(): string | undefined {
    const now = (manifest: string): unknown =>
      JSON.stringify(readManifest(dirname(manifest)).fnspec)
    return [...this.read].find(([manifest, before]) => now(manifest) !== before)?.[0]
  }

  private scopeFor(file: string | undefined): Scope {
    const scope = this.searchFor(file).scope ?? this.search(this.root).scope
    return scope ?? (this.fallback ??= this.scopeOf(this.root, {}))
  }

  private searchFor(file: string | undefined): Found {
    if (file === undefined) return this.search(this.root)
    if (this.latest?.file !== file) {
      this.latest = { file, found: this.search(dirname(resolve(file))) }
    }
    return this.latest.found
  }

  private search(directory: string): Found {
    if (!this.found.has(directory)) {
      const manifest = join(directory, 'package.json')
      // An installed package doesn't decide how the project is built.
      const isPackage = !isInstalled(manifest) && isFile(manifest)
      const own = isPackage ? readPackageOptions(directory) : undefined
      if (isPackage) this.read.set(manifest, JSON.stringify(own))
      const above =
        own || dirname(directory) === directory ? undefined : this.search(dirname(directory))
      this.found.set(directory, {
        scope: own ? this.scopeOf(directory, own) : above?.scope,
        manifests: [...(isPackage ? [manifest] : []), ...(above?.manifests ?? [])],
      })
    }
    return this.found.get(directory)!
  }

  private scopeOf(directory: string, own: PackageOptions): Scope {
    const given = Object.entries(this.given).filter(([, value]) => value !== undefined)
    const options: Options = { ...own, ...Object.fromEntries(given) }
    const matchersFor = (key: 'include' | 'exclude'): Matcher[] =>
      matchersOf(options[key], this.given[key] === undefined ? directory : this.root)
    const [included, excluded] = [matchersFor('include'), matchersFor('exclude')]
    return {
      options,
      accepts: (file) =>
        (!included.length || included.some((matches) => matches(resolve(file)))) &&
        !excluded.some((matches) => matches(resolve(file))),
    }
  }
}
