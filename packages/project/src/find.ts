import { readdir, stat } from 'node:fs/promises'
import { join, resolve, sep } from 'node:path'
import { realPathOf } from './trail.ts'

interface SearchSettings {
  /** By default all that is not the project's own: installed, built and hidden files. */
  readonly passedOver?: RegExp
  readonly followsLinks?: boolean
}

/**
 * The files below `root` whose names match, sorted. A folder that several paths lead to is searched once,
 * by the one with the fewest links. Every build does this, and loading a glob library would take longer.
 */
export async function findFiles(
  root: string,
  patterns: readonly RegExp[],
  { passedOver = /^(?:node_modules$|dist$|\.)/, followsLinks = true }: SearchSettings = {},
): Promise<string[]> {
  const found: string[] = []
  const isNew = withoutCircles([root])
  const links: string[] = []

  async function search(directory: string, real: string): Promise<void> {
    if (directory !== root && !isNew(directory, real)) return
    // A folder that can't be read, or has just gone, holds nothing for us.
    const entries = await readdir(directory, { withFileTypes: true }).catch(() => [])
    const visits = entries.map(async (entry) => {
      const { name } = entry
      if (passedOver.test(name)) return
      const path = join(directory, name)
      if (entry.isDirectory()) return search(path, join(real, name))
      const isLink = entry.isSymbolicLink() && followsLinks
      if (isLink && (await stat(path).catch(() => undefined))?.isDirectory()) links.push(path)
      else if (patterns.some((pattern) => pattern.test(name))) found.push(path)
    })
    await Promise.all(visits)
  }

  await search(root, realPathOf(resolve(root)))
  while (links.length) {
    for (const link of links.splice(0).toSorted()) await search(link, realPathOf(link))
  }
  return found.toSorted()
}

/**
 * Tells whether to enter a folder: only by the first path that leads to it, and not if it holds a root.
 * Such a link would lead around again, and through all that lies beside the project.
 */
export function withoutCircles(roots: readonly string[]): (path: string, real?: string) => boolean {
  const tops = roots.map((root) => join(realPathOf(resolve(root)), sep))
  const firstPaths = new Map<string, string>()
  return (path, real = realPathOf(path)) => {
    if (!firstPaths.has(real)) firstPaths.set(real, path)
    return firstPaths.get(real) === path && !tops.some((top) => top.startsWith(join(real, sep)))
  }
}
