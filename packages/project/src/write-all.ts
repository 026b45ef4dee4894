import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { dirname, resolve } from 'node:path'
import { replaceFile, writeAtomically } from './generated.ts'
import { reasonOf } from './paths.ts'
import { realPathOf } from './trail.ts'

/** What a file is to hold. One that is `like` another gets its mode, and its bytes unless they are given. */
export type Content =
  | string
  | Uint8Array
  | { readonly like: string; readonly bytes?: Uint8Array | undefined }
  | { readonly linkTo: string }

/** Text and bytes are written through a link. Anything else takes its place, and nothing removes the file. */
export interface Write {
  readonly file: string
  readonly content: Content | undefined
}

const MOST_LINKS = 40
const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Makes all the changes. If one fails, those before it are taken back, and it is returned with the reason. */
export function writeAll(writes: readonly Write[]): { file: string; reason: string } | undefined {
  // With a listener, a signal does not end the process halfway.
  const wait = (): void => {}
  for (const signal of SIGNALS) process.on(signal, wait)
  const undos: (() => void)[] = []
  try {
    for (const { file, content } of writes) {
      try {
        write(file, content, undos)
      } catch (error) {
        for (const undo of undos.toReversed()) undo()
        return { file, reason: reasonOf(error) }
      }
    }
    return undefined
  } finally {
    for (const signal of SIGNALS) process.off(signal, wait)
  }
}

/** The file that a path leads to, even if that is yet to be made. */
export function targetOf(path: string): string {
  for (let step = 0; step < MOST_LINKS && isLink(path); step++) {
    path = resolve(realPathOf(dirname(path)), readlinkSync(path))
  }
  return realPathOf(path)
}

function write(path: string, content: Content | undefined, undos: (() => void)[]): void {
  const isPlain = typeof content === 'string' || content instanceof Uint8Array
  const file = isPlain ? targetOf(path) : path
  const undo = restorerOf(file)
  if (isPlain && existsSync(file)) replaceFile(file, content)
  else if (isPlain) writeAtomically(file, content)
  else if (content && 'like' in content) {
    writeAtomically(file, content.bytes ?? readFileSync(content.like))
  } else rmSync(file, { force: true })
  undos.push(undo)

  if (isPlain || !content) return
  if ('like' in content) return chmodSync(file, statSync(content.like).mode)
  mkdirSync(dirname(file), { recursive: true })
  symlinkSync(content.linkTo, file)
}

/** Gives a function that puts back what is at a path now. */
function restorerOf(file: string): () => void {
  if (isLink(file)) {
    const target = readlinkSync(file)
    return () => {
      rmSync(file, { force: true })
      symlinkSync(target, file)
    }
  }
  if (!existsSync(file)) {
    const made = firstMissing(file)
    return () => rmSync(made, { recursive: true, force: true })
  }
  const [before, { mode }] = [readFileSync(file), statSync(file)]
  return () => {
    writeAtomically(file, before)
    chmodSync(file, mode)
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink()
  } catch {
    return false
  }
}

/** The file, or the outermost of the folders that have to be made for it. */
function firstMissing(path: string): string {
  return existsSync(dirname(path)) ? path : firstMissing(dirname(path))
}
