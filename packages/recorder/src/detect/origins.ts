import { existsSync, readFileSync } from 'node:fs'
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

  of(source: MappedSource): Promise<Origin> {
    const key = `${dirname(source.bundle)} ${source.path}`
    if (!this.known.has(key)) this.known.set(key, originOf(source))
    return this.known.get(key)!
  }
}

async function originOf({ bundle, path, content }: MappedSource): Promise<Origin> {
  const bare = path.replace(/^(?!file:)[\w-]+:\/\/(@[^/]+\/)?[^/]*\/(\[project\]\/)?/, '')
  const tail = bare.replace(/^.*node_modules\/|^(\.\.?\/)+/, '')
  const project = findUp(dirname(bundle), 'node_modules') ?? process.cwd()
  const local = bare.startsWith('file:') ? fileURLToPath(bare) : bare
  const files = (bare === path ? [dirname(bundle)] : [process.cwd(), project]).map((base) =>
    resolve(base, local),
  )

  const file = files.find(isFile)
  const isAsBundled = (one: string): boolean =>
    content === undefined || readFileSync(one, 'utf8').trim() === content.trim()
  const owner =
    (file && isAsBundled(file) ? packageOf(file) : undefined) ??
    (await packageThatMaps(tail, content, project)) ??
    (file ? packageOf(file) : installedAround(files[0]!))
  const name = owner?.name ?? (isInstalled(bare) ? packageOf(`/${bare}`).name : '.')
  const isOwn = !isInstalled(owner?.directory ?? bare)
  const isInside = !isOwn && !tail.startsWith(`${name}/`)
  return { package: name, isOwn, shown: isInside ? `${name} > ${tail}` : tail }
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
async function packageThatMaps(
  tail: string,
  content: string | undefined,
  project: string,
): Promise<Package | undefined> {
  if (content === undefined) return undefined
  for (const directory of withDependencies(declaredBy(project))) {
    for (const file of await findFiles(directory, [/\.[cm]?js\.map$/], /^node_modules$/)) {
      const text = readFileSync(file, 'utf8')
      const mentions = text.includes(`${tail.split('/').at(-1)}"`)
      if (mentions && contentsOf(text).includes(content)) return packageOf(file)
    }
  }
  return undefined
}

function contentsOf(map: string): unknown[] {
  try {
    return [...JSON.parse(map).sourcesContent]
  } catch {
    return []
  }
}
