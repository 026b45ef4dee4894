import { isContainer, toValue, type Data } from '../../model/data.ts'
import type { Key, DataPath, Piece, Value } from '../../model/document.ts'

type Container = Record<Key, Value>

/**
 * A document as plain values, and which of its places are taken. Unlike the data, the values share
 * nothing, so a rule can take one use of a YAML anchor and leave another.
 */
export class Places {
  readonly holders: Set<object> = new Set()
  /** A list of the root alone, so that the root has a place too. */
  private readonly top: Container
  private readonly taken = new Map<Container, Map<Key, Piece>>()

  constructor(private readonly data: Data) {
    this.top = [toValue(data)] as never
  }

  get root(): Value {
    return this.top[0] as Value
  }

  dataAt(path: DataPath): Data {
    let data = this.data
    if (isContainer(data) && data.find) return data.find(path)
    for (const key of path) {
      if (data.kind === 'array') data = data.items[key as number]!
      else if (data.kind === 'object') data = data.entries.get(key as string)!.data
    }
    return data
  }

  /** The lines of a body and the list of them are one place. */
  isFree(path: DataPath): boolean {
    let value: Value | undefined = this.top
    for (const key of [0, ...path]) {
      if (this.taken.get(value as Container)?.has(key)) return false
      value = (value as Container)[key]
    }
    return !this.holders.has(value as object)
  }

  take(piece: Piece): void {
    const keys = [0, ...piece.path]
    const last = keys.pop()!
    let container = this.top
    for (const key of keys) this.holders.add((container = container[key] as Container))
    this.taken.set(container, (this.taken.get(container) ?? new Map()).set(last, piece))
  }

  /** Puts the pieces in. Until then, the filters of later rules see the document as it was. */
  fill(): Value {
    for (const [container, pieces] of this.taken) {
      for (const [key, piece] of pieces) container[key] = piece
    }
    return this.root
  }
}

/** About how many characters the value takes when it is written out. */
export function sizeOfValue(value: Value): number {
  if (typeof value === 'string') return value.length + 1
  if (typeof value !== 'object' || !value) return 1
  let size = 1
  if (Array.isArray(value)) for (const item of value) size += sizeOfValue(item)
  else for (const key in value) size += key.length + sizeOfValue((value as Container)[key] as Value)
  return size
}
