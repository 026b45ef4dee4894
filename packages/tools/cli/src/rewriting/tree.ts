import { readFileSync, statSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { findFiles, isFile, isWithin, realPathOf, toPosix } from '@fnspec/project'
import { commonFolder } from '../folders.ts'
import { isFolder } from '../inputs.ts'

/** The files that `rewrite` was given, with the changes that it has planned so far. */
export class Tree {
  /** Also those behind a link that leads out of the tree. */
  readonly files: Set<string> = new Set()
  /** The other links, each with the place that it leads to. */
  readonly links: Map<string, string> = new Map()
  readonly changes: Map<string, Buffer> = new Map()
  /** The folder that the paths in a copy start from. */
  readonly base: string
  private readonly roots: readonly string[]
  private readonly entered = new Set<string>()

  private constructor(
    paths: readonly string[],
    private readonly outDir: string | undefined,
  ) {
    this.base = commonFolder(
      paths.map((path) => (isFolder(path) ? resolve(path, '_') : resolve(path))),
    )
    this.roots = paths.map((path) => resolve(path))
  }

  static async of(paths: readonly string[], outDir: string | undefined): Promise<Tree> {
    const tree = new Tree(paths, outDir)
    for (const root of tree.roots) {
      if (isFolder(root)) await tree.addFolder(root)
      else for (const file of [root, `${root}.map`].filter(isFile)) tree.files.add(file)
    }
    return tree
  }

  /** The files that lie beside a script which was named alone. They may hold its hash. */
  async neighbours(): Promise<string[]> {
    const folders = new Set(this.roots.filter(isFile).map(dirname))
    const lists = await Promise.all([...folders].map(filesDirectlyIn))
    return lists.flat().filter((file) => !this.files.has(file))
  }

  read(file: string): Buffer {
    return this.changes.get(file) ?? readFileSync(file)
  }

  nameOf(file: string): string {
    return toPosix(relative(this.base, file))
  }

  /** The path in the tree of the file that this one really is, if it has one. */
  homeOf(path: string): string | undefined {
    const real = realPathOf(path)
    const root = this.roots.find((one) => isWithin(realPathOf(one), real))
    return root && join(root, relative(realPathOf(root), real))
  }

  private async addFolder(folder: string): Promise<void> {
    this.entered.add(realPathOf(folder))
    for (const path of await findFiles(folder, [/^/], {
      passedOver: /^\.git$/,
      followsLinks: false,
    })) {
      if (this.outDir && isWithin(this.outDir, path)) continue
      const real = realPathOf(path)
      const home = this.homeOf(path)
      const stats = statSync(path, { throwIfNoEntry: false })
      const isCircle = this.entered.has(real) || isWithin(real, realPathOf(folder))
      if (home && home !== path) this.links.set(path, home)
      else if (stats?.isFile()) this.files.add(path)
      else if (!stats?.isDirectory()) continue
      else if (isCircle || basename(path) === 'fnspec') this.links.set(path, real)
      else await this.addFolder(path)
    }
  }
}

async function filesDirectlyIn(folder: string): Promise<string[]> {
  return (await readdir(folder)).map((name) => join(folder, name)).filter(isFile)
}
