import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  declaredBy,
  findFiles,
  findUp,
  isFile,
  isInstalled,
  packageOf,
  toPosix,
  withDependencies,
  type Package,
} from '@fnspec/project'

/** A source that a bundle's map names. */
export interface MappedSource {
  readonly bundle: string
  readonly path: string
  readonly content: string | undefined
}

export interface Origin {
  readonly package: string
  /** That of the package, if it is on this machine. */
  readonly directory?: string | undefined
  /** It is the project's own code, or that of a package linked into it. */
  readonly isOwn: boolean
  /** Its path, from its package's name on if it is installed. */
  readonly shown: string
}

/**
 * Tells which package brought a source into a bundle. A package that ships prebuilt may come with a map,
 * whose paths are those of its author's machine. Yet it is that package which has to be recorded or allowed.
 */
export class Origins {
  private readonly known = new Map<string, Promise<Origin>>()
  private readonly copies = new Map<string, Promise<Origin | undefined>>()
  private readonly installed = new Map<string, Promise<string[]>>()

  of(source: MappedSource): Promise<Origin> {
    const key = `${dirname(source.bundle)} ${source.path}`
    if (!this.known.has(key)) {
      this.known.set(
        key,
        originOf(source, () => this.installedFiles(source.bundle)),
      )
    }
    return this.known.get(key)!
  }

  /** The origin of a file that was copied from a package as it is, such as a worker or a polyfill. */
  ofCopy(file: string): Promise<Origin | undefined> {
    if (!this.copies.has(file)) this.copies.set(file, this.findCopy(file))
    return this.copies.get(file)!
  }

  private async findCopy(file: string): Promise<Origin | undefined> {
    const bytes = readFileSync(file)
    const isSame = (other: string): boolean =>
      statSync(other, { throwIfNoEntry: false })?.size === bytes.length &&
      readFileSync(other).equals(bytes)
    const original = (await this.installedFiles(file)).find(isSame)
    if (!original) return undefined
    const shown = toPosix(original).replace(/^.*node_modules\//, '')
    return { package: packageOf(original).name, isOwn: false, shown }
  }

  /** The scripts and maps of all that the project around a bundle depends on, nearest first. */
  private installedFiles(bundle: string): Promise<string[]> {
    const project = projectOf(bundle)
    if (!this.installed.has(project)) {
      const lists = [...withDependencies(declaredBy(project))]
        .filter(isInstalled)
        .map((folder) =>
          findFiles(folder, [/\.[cm]?js(\.map)?$/], { passedOver: /^node_modules$/ }),
        )
      this.installed.set(
        project,
        Promise.all(lists).then((all) => all.flat()),
      )
    }
    return this.installed.get(project)!
  }
}

async function originOf(
  { bundle, path, content }: MappedSource,
  installedFiles: () => Promise<string[]>,
): Promise<Origin> {
  const bare = path.replace(/^(?!file:)[\w-]+:\/\/(@[^/]+\/)?[^/]*\/(\[project\]\/)?/, '')
  const tail = bare.replace(/^.*node_modules\/|^(\.\.?\/)+/, '')
  if (bare.startsWith('webpack/runtime/')) return { package: 'webpack', isOwn: false, shown: bare }
  const local = bare.startsWith('file:') ? fileURLToPath(bare) : bare
  const files = (bare === path ? [dirname(bundle)] : [process.cwd(), projectOf(bundle)]).map(
    (base) => resolve(base, local),
  )

  const file = files.find(isFile)
  const isAsBundled = (one: string): boolean =>
    content === undefined || readFileSync(one, 'utf8').trim() === content.trim()
  const owner =
    (file && isAsBundled(file) ? packageOf(file) : undefined) ??
    (content === undefined ? undefined : packageThatMaps(tail, content, await installedFiles())) ??
    (file ? packageOf(file) : installedAround(files[0]!))
  const name = owner?.name ?? (isInstalled(bare) ? packageOf(`/${bare}`).name : '.')
  const isOwn = !isInstalled(owner?.directory ?? bare)
  const isInside = !isOwn && !tail.startsWith(`${name}/`)
  const shown = isInside ? `${name} > ${tail}` : tail
  return { package: name, directory: owner?.directory, isOwn, shown }
}

/** The innermost package on a path that is really there. */
function installedAround(file: string): Package | undefined {
  for (let path = file; isInstalled(path);) {
    const found = packageOf(path)
    if (existsSync(join(found.directory, 'package.json'))) return found
    path = toPosix(path).replace(/^(.*)\/node_modules\/.*$/, '$1/_')
  }
  return undefined
}

/** The dependency with a source map that holds this very text. */
function packageThatMaps(
  tail: string,
  content: string,
  files: readonly string[],
): Package | undefined {
  const map = files.find((file) => {
    const text = file.endsWith('.map') ? readFileSync(file, 'utf8') : ''
    return text.includes(`${tail.split('/').at(-1)}"`) && contentsOf(text).includes(content)
  })
  return map === undefined ? undefined : packageOf(map)
}

function contentsOf(map: string): unknown[] {
  try {
    return [...JSON.parse(map).sourcesContent]
  } catch {
    return []
  }
}

/** Not the nearest package.json, since some tools write one into their output. */
function projectOf(bundle: string): string {
  return findUp(dirname(bundle), 'node_modules') ?? process.cwd()
}
