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
  /** What the file needs, if that can be said. */
  readonly lines?: string | undefined
  /** The scripts in package.json that it is needed for. */
  readonly scripts: string[]
}

interface EditRequest {
  readonly note: string
  /** What the user is to add if the edit is unsafe. A function is called only then. */
  readonly lines: string | (() => string)
}

/** The changes to a project, held in memory until all of them are known. */
export class ChangeSet {
  readonly manualSteps: ManualStep[] = []
  /** The script that the steps from now on are for. */
  script: string | undefined
  private readonly files = new Map<string, Change>()

  constructor(readonly root: string) {}

  get changes(): Change[] {
    return [...this.files.values()]
  }

  has(name: string): boolean {
    const file = resolve(this.root, name)
    return this.files.has(file) || existsSync(file)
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
    try {
      const current = this.read(file)
      const mark = current?.startsWith('\uFEFF') ? '\uFEFF' : ''
      const after = mark + change(current?.slice(mark.length))
      if (after === current) return
      const { before, notes } = this.files.get(file) ?? { before: current, notes: [] }
      this.files.set(file, { file, before, after, notes: [...new Set([...notes, note])] })
    } catch (error) {
      if (!(error instanceof UnsafeEdit)) throw error
      this.leave(file, error.message, typeof lines === 'string' ? lines : lines(), error.offset)
    }
  }

  leave(name: string, reason: string, lines?: string, offset?: number): void {
    const file = resolve(this.root, name)
    let step = this.manualSteps.find((one) => one.file === file && one.reason === reason)
    if (!step) {
      const text = this.peek(file).replace(/^\uFEFF/, '')
      const place = offset === undefined ? undefined : placeIn(text, offset)
      this.manualSteps.push((step = { file, place, reason, lines, scripts: [] }))
    }
    const isNamed =
      !this.script || step.scripts.includes(this.script) || reason.includes(`"${this.script}"`)
    if (!isNamed) step.scripts.push(this.script!)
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
