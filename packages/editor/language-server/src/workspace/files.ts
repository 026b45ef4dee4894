import { readFileSync } from 'node:fs'
import { normalize } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { readBytes } from '@fnspec/compiler'
import type { Span } from '@fnspec/embedded'
import { isInstalled, realPathOf, stampOf, type Poller } from '@fnspec/project'
import type { Source } from '@fnspec/text'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import type { Location } from 'vscode-languageserver/node'
import { rangeOf } from '../ranges.ts'

/** The files as the user sees them: from the editor if they are open, and else from the disk. */
export class Files {
  /** Grows with each change to any of them. */
  revision: number = 0
  /** Follows each file that is read from disk, for an editor that watches none. */
  poller: Poller | undefined
  /** By the paths that the editor knows them by. */
  readonly open: Map<string, TextDocument> = new Map()
  /** For an open file that the editor reached through a link, from its real path to that one. */
  private readonly links = new Map<string, string>()
  private readonly edits = new Map<string, number>()
  private readonly stamps = new Map<string, string>()

  /** Without a document, the file was closed. */
  edit(file: string, document: TextDocument | undefined): void {
    if (!this.open.has(file)) this.links.set(realPathOf(file), file)
    if (document) this.open.set(file, document)
    else this.open.delete(file)
    this.edits.set(file, ++this.revision)
  }

  /** The editor's path for a file that may go by another, or with other slashes. */
  pathOf(file: string): string {
    const path = normalize(file)
    return this.open.has(path) ? path : (this.links.get(path) ?? path)
  }

  uriOf(file: string): string {
    return this.open.get(this.pathOf(file))?.uri ?? pathToFileURL(file).href
  }

  unsavedTextOf(file: string): string | undefined {
    return this.open.get(this.pathOf(file))?.getText()
  }

  textOf(file: string): string {
    return this.unsavedTextOf(file) ?? savedTextOf(file)
  }

  /** As the compiler has it, without a byte-order mark. */
  sourceOf(file: string): Source {
    return { name: file, text: this.textOf(file).replace(/^\uFEFF/, '') }
  }

  /** For a span in such a source. An editor counts the mark if it sends one. */
  locationOf(span: Span): Location {
    const { source, start, end } = span
    const text = this.unsavedTextOf(source.name)
    const marked = { source: { name: source.name, text: text! }, start: start + 1, end: end + 1 }
    return {
      uri: this.uriOf(source.name),
      range: rangeOf(text?.startsWith('\uFEFF') ? marked : span),
    }
  }

  /** For data, whose encoding the compiler checks. Throws if there is no such file. */
  read(file: string): string | Uint8Array {
    return this.unsavedTextOf(file) ?? this.unsavedTextOf(realPathOf(file)) ?? readBytes(file)
  }

  versionOf(file: string): string {
    const path = this.pathOf(file)
    if (this.open.has(path)) return `edit ${this.edits.get(path)}`
    if (!this.stamps.has(path)) {
      this.stamps.set(path, stampOf(path))
      // Installed files are too many to poll. An install shows in a package.json.
      if (!isInstalled(path)) this.poller?.follow(path, this.stamps.get(path))
    }
    return this.stamps.get(path)!
  }

  wasRead(file: string): boolean {
    return this.stamps.has(this.pathOf(file))
  }

  forgetDisk(): void {
    this.stamps.clear()
    this.poller?.close()
    this.revision++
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

/** None for a text that has no file. */
export function pathsOf(uri: string): string[] {
  return uri.startsWith('file:') ? [fileURLToPath(uri)] : []
}
