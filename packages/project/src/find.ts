import { readdir } from 'node:fs/promises'
import { join } from 'node:path'

const NOT_SOURCE = /^(?:node_modules$|dist$|\.)/

/**
 * The files below `root` whose names match, sorted. By default only the project's own: not installed,
 * built or hidden ones. Every build does this, and merely loading a glob library would take longer.
 */
export async function findFiles(
  root: string,
  patterns: readonly RegExp[],
  passedOver: RegExp = NOT_SOURCE,
): Promise<string[]> {
  const found: string[] = []
  async function search(directory: string): Promise<void> {
    // A folder that can't be read, or has just gone, holds nothing for us.
    const entries = await readdir(directory, { withFileTypes: true }).catch(() => [])
    const folders: string[] = []
    for (const entry of entries) {
      if (passedOver.test(entry.name)) continue
      if (entry.isDirectory()) folders.push(join(directory, entry.name))
      else if (patterns.some((pattern) => pattern.test(entry.name))) {
        found.push(join(directory, entry.name))
      }
    }
    await Promise.all(folders.map(search))
  }
  await search(root)
  return found.toSorted()
}
