import { isUtf8 } from 'node:buffer'
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { UnsafeEdit } from '@fnspec/layout'
import { reasonOf } from '@fnspec/project'
import { positionOf } from '@fnspec/text'

export interface Change {
  readonly file: string
  /** Absent for a new file. */
  readonly before: string | undefined
  readonly after: string
  /** What was done, as parts of a sentence. */
  readonly notes: readonly string[]
}

/** Something that is left for the user to do. */
export interface ManualStep {
  readonly file: string
  /** From 1. */
  readonly place?: { readonly line: number; readonly column: number } | undefined
  readonly reason: string
  readonly lines: string
}

interface EditRequest {
  readonly note: string
  /** What the user is to add if the edit is unsafe. */
  readonly lines: string
}

/** The changes to a project, held in memory until all of them are known. */
export class ChangeSet {
  readonly manualSteps: ManualStep[] = []
  private readonly files = new Map<string, Change>()

  constructor(readonly root: string) {}

  get changes(): Change[] {
    return [...this.files.values()]
  }

  has(name: string): boolean {
    return existsSync(resolve(this.root, name))
  }

  /** For a look at a file. It is empty if the file can't be read. */
  peek(name: string): string {
    try {
      return this.read(resolve(this.root, name)) ?? ''
    } catch {
      return ''
    }
  }

  /** `change` gets the text without a byte order mark, or `undefined` for a new file. */
  edit(
    name: string,
    { note, lines }: EditRequest,
    change: (text: string | undefined) => string,
  ): void {
    const file = resolve(this.root, name)
    let text: string | undefined
    try {
      const current = this.read(file)
      const mark = current?.startsWith('\uFEFF') ? '\uFEFF' : ''
      text = current?.slice(mark.length)
      const after = mark + change(text)
      if (after === current) return
      const { before, notes } = this.files.get(file) ?? { before: current, notes: [] }
      this.files.set(file, { file, before, after, notes: [...notes, note] })
    } catch (error) {
      if (!(error instanceof UnsafeEdit)) throw error
      const place = error.offset === undefined ? undefined : placeIn(text!, error.offset)
      this.manualSteps.push({ file, place, reason: error.message, lines })
    }
  }

  leave(name: string, reason: string, lines: string): void {
    this.manualSteps.push({ file: resolve(this.root, name), reason, lines })
  }

  private read(file: string): string | undefined {
    if (this.files.has(file) || !existsSync(file)) return this.files.get(file)?.after
    let bytes: Buffer
    try {
      bytes = readFileSync(file)
    } catch (error) {
      throw new UnsafeEdit(`it can't be read: ${reasonOf(error)}`)
    }
    if (!isUtf8(bytes)) throw new UnsafeEdit('it is not UTF-8')
    return bytes.toString()
  }
}

function placeIn(text: string, offset: number): ManualStep['place'] {
  const { line, column } = positionOf({ source: { name: '', text }, offset })
  return { line: line + 1, column: column + 1 }
}
