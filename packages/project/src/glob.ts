import { readdirSync, type Dirent } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { picomatch } from '@fnspec/libraries'
import { withoutCircles } from './find.ts'
import { isSpecFile } from './names.ts'
import { isFolder, type Trail } from './trail.ts'

/** A glob of data files. Its paths are relative to the file that holds it, as it is itself. */
export class DataGlob {
  /** The folder before the first wildcard. */
  private readonly base: string
  /** How many folders below that a match can lie. */
  private readonly depth: number
  private readonly test: (path: string) => boolean

  constructor(pattern: string) {
    const { base, glob } = picomatch().scan(pattern)
    const fixed = base.replace(/\\(?=\W)/g, '')
    this.base = posix.join(glob ? fixed || '.' : posix.dirname(fixed), '.')
    this.depth = glob.includes('**') ? Infinity : glob.split('/').length - 1
    this.test = glob ? picomatch()(glob) : (path) => path === posix.basename(fixed)
  }

  /** The path of a file from the fixed folder, if it matches. */
  readonly match = (path: string): string | undefined => {
    const prefix = this.base === '.' ? '' : posix.join(this.base, '/')
    const inner = path.slice(prefix.length)
    // A dev server is asked for a path by a page, which could make up any.
    const isBelow =
      path.startsWith(prefix) && !/(?:^|[\\/])(?:\.\.|node_modules)[\\/]|^[\\/]|^\w:/.test(inner)
    return isBelow && inner && this.test(inner) && !isSpecFile(inner) ? inner : undefined
  }

  /** Notes each folder in which a new file could match. */
  search(directory: string, trail: Trail): string[] {
    const top = resolve(directory, this.base)
    const isNew = withoutCircles([top])
    const found: string[] = []
    const visit = (folder: string, path: string, depth: number): void => {
      const entries = entriesOf(folder)
      ;(entries ? trail.folders : trail.missing).add(folder)
      for (const entry of entries ?? []) {
        const [inner, below] = [join(folder, entry.name), posix.join(path, entry.name)]
        if (!entry.isDirectory() && !(entry.isSymbolicLink() && isFolder(inner))) found.push(below)
        else if (depth && !/^\.|^node_modules$/.test(entry.name) && isNew(inner)) {
          visit(inner, below, depth - 1)
        }
      }
    }
    visit(top, this.base, this.depth)
    return found.filter(this.match).toSorted()
  }
}

/** Nothing if there is no such folder. One that can't be read must not pass for an empty one. */
function entriesOf(folder: string): Dirent[] | undefined {
  return isFolder(folder) ? readdirSync(folder, { withFileTypes: true }) : undefined
}
