import { readFileSync } from 'node:fs'
import { parse } from 'node:path'
import { MODULES, SPECS, findFiles, isSpecFile } from '@fnspec/project'
import { MACRO_IMPORT } from '@fnspec/unplugin'
import type { Files } from './files.ts'

/** What a spec can name: a document, or a file of rows or rules. */
export const DATA_FILES: RegExp = /\.(?:json[c5]?|ya?ml|[ct]sv)$/i

/** An owner is a file that holds specs. Any other file has code only because an owner names it. */
export function isOwner(file: string, text: string): boolean {
  return isSpecFile(file) || (MODULES.test(file) && MACRO_IMPORT.test(text))
}

/** Finds the owners that may name a file, without compiling any. */
export class OwnerSearch {
  private readonly files: Files
  private readonly listings = new Map<string, Promise<string[]>>()
  /** The text is empty for a module that is no owner. */
  private readonly texts = new Map<string, { version: string; text: string }>()

  constructor(files: Files) {
    this.files = files
  }

  async mentioning(file: string, root: string): Promise<string[]> {
    if (!this.listings.has(root)) this.listings.set(root, findFiles(root, [SPECS, MODULES]))
    const all = new Set([...(await this.listings.get(root)!), ...this.files.open.keys()])
    // A path may leave out the ending.
    const { name } = parse(file)
    return [...all].filter((one) => this.textOf(one).includes(name))
  }

  forgetLayout(): void {
    this.listings.clear()
  }

  private textOf(file: string): string {
    const version = this.files.versionOf(file)
    if (this.texts.get(file)?.version !== version) {
      const text = this.files.unsavedTextOf(file) ?? savedTextOf(file)
      this.texts.set(file, { version, text: isOwner(file, text) ? text : '' })
    }
    return this.texts.get(file)!.text
  }
}

/** Empty for a file that has gone. */
export function savedTextOf(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}
