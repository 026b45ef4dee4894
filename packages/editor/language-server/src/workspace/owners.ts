import { readdir } from 'node:fs/promises'
import { dirname, join, parse } from 'node:path'
import { MODULES, SPECS, findFiles, isSpecFile, mayHoldMacro, stampOf } from '@fnspec/project'
import type { Source } from '@fnspec/text'
import { savedTextOf, type Files } from './files.ts'

const CANDIDATES = [SPECS, MODULES]

/** An owner is a file that holds specs. Any other file has code only because an owner names it. */
export function isOwner(file: string, text: string): boolean {
  return isSpecFile(file) || (MODULES.test(file) && mayHoldMacro(text))
}

/** Finds the owners that may name a file, without compiling any. */
export class OwnerSearch {
  private readonly byRoot = new Map<string, Promise<string[]>>()
  private readonly verdicts = new Map<string, { stamp: string; isOwner: boolean }>()

  constructor(private readonly files: Files) {}

  /** Without a root, only the file's own folder is searched, since that may be a home folder. */
  async around(file: string, root: string | undefined): Promise<Source[]> {
    const { files } = this
    if (root && !this.byRoot.has(root)) {
      this.byRoot.set(root, this.savedOwners(findFiles(root, CANDIDATES)))
    }
    const saved = await (root ? this.byRoot.get(root)! : this.savedOwners(filesBeside(file)))
    for (const owner of saved) files.versionOf(owner)
    return Array.from(new Set([...saved, ...files.open.keys()]), (one) =>
      files.sourceOf(one),
    ).filter(({ name, text }) => isOwner(name, text))
  }

  async mentioning(file: string, root: string | undefined): Promise<string[]> {
    // A path may leave out the ending, and a glob all of the name.
    const words = [parse(file).name, 'documents']
    const owners = await this.around(file, root)
    return owners
      .filter(({ text }) => words.some((word) => text.includes(word)))
      .map(({ name }) => name)
  }

  forgetDisk(): void {
    this.byRoot.clear()
  }

  private async savedOwners(listing: Promise<string[]>): Promise<string[]> {
    return (await listing).filter((file) => {
      const stamp = stampOf(file)
      if (this.verdicts.get(file)?.stamp !== stamp) {
        this.verdicts.set(file, { stamp, isOwner: isOwner(file, savedTextOf(file)) })
      }
      return this.verdicts.get(file)!.isOwner
    })
  }
}

async function filesBeside(file: string): Promise<string[]> {
  const names = await readdir(dirname(file)).catch(() => [])
  return names
    .filter((name) => CANDIDATES.some((pattern) => pattern.test(name)))
    .map((name) => join(dirname(file), name))
}
