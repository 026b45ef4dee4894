// Most of a large document is only copied, so a value becomes `Data` once it is asked for.

import { textOf, unescape, type Source, type Text } from '@fnspec/text'
import type { ArrayData, Data, Entry, ObjectData, StringData } from '../model/data.ts'
import type { DataPath, Key } from '../model/document.ts'
import { CompactEntry, CompactPrimitive, Located } from './compact-data.ts'

/** For each value: where its key, if any, and the value begin and end, and which value follows its members. */
const [KEY_START, KEY_END, START, END, NEXT, SLOTS] = [0, 1, 2, 3, 4, 5]
const MOST_UNINDEXED = 100

/** Where the values of a sound JSON text stand, in its order. */
export class Tape {
  private slots = new Int32Array(64 * SLOTS)
  private count = 0
  private isStandard = true
  /** For each large list or object that was searched, its members. */
  private readonly indexes = new Map<number, Map<Key, number>>()
  private readonly found = new Map<number, Data>()

  constructor(
    readonly source: Source,
    /** Which of two members with one key counts. */
    private readonly keepsLast: boolean,
  ) {}

  /** Gives the number of the value. */
  begin(start: number, keyStart: number, keyEnd: number): number {
    const at = this.count * SLOTS
    if (at === this.slots.length) {
      const full = this.slots
      this.slots = new Int32Array(at * 2)
      this.slots.set(full)
    }
    this.slots[at + KEY_START] = keyStart
    this.slots[at + KEY_END] = keyEnd
    this.slots[at + START] = start
    return this.count++
  }

  end(value: number, end: number): void {
    this.slots[value * SLOTS + END] = end
    this.slots[value * SLOTS + NEXT] = this.count
  }

  dataOf(value: number): Data {
    const { source } = this
    const start = this.get(value, START)
    const sign = source.text[start]
    if (sign === '"') return new JsonString(source, start, this.get(value, END))
    if (sign === '[') return new JsonArray(start, this, value)
    if (sign === '{') return new JsonObject(start, this, value)
    return new CompactPrimitive(source, start, JSON.parse(this.textOf(value)))
  }

  itemsOf(list: number): Data[] {
    return this.membersOf(list).map((item) => this.dataOf(item))
  }

  entriesOf(object: number): Map<string, Entry> {
    const entries = new Map<string, Entry>()
    for (const member of this.membersOf(object)) {
      const key = this.keyOf(member)
      if (!this.keepsLast && entries.has(key)) continue
      entries.set(
        key,
        new CompactEntry(this.source, this.get(member, KEY_START), this.dataOf(member)),
      )
    }
    return entries
  }

  find(from: number, path: DataPath): Data {
    const value = path.reduce<number>((container, key) => this.memberOf(container, key), from)
    if (!this.found.has(value)) this.found.set(value, this.dataOf(value))
    return this.found.get(value)!
  }

  /** Nothing once a comment or a trailing comma has turned up, which the engine doesn't read. */
  copyOf(value: number): object | undefined {
    try {
      return this.isStandard && this.keepsLast ? JSON.parse(this.textOf(value)) : undefined
    } catch {
      this.isStandard = false
      return undefined
    }
  }

  private memberOf(container: number, key: Key): number {
    const known = this.indexes.get(container)?.get(key)
    if (known !== undefined) return known
    const members = this.membersOf(container)
    const keyAt = (member: number, at: number): Key =>
      typeof key === 'number' ? at : this.keyOf(member)
    if (members.length > MOST_UNINDEXED) {
      this.indexes.set(container, new Map(members.map((member, at) => [keyAt(member, at), member])))
    }
    return members.findLast((member, at) => keyAt(member, at) === key)!
  }

  private keyOf(member: number): string {
    return stringAt(this.source, this.get(member, KEY_START), this.get(member, KEY_END))
  }

  private membersOf(container: number): number[] {
    const members: number[] = []
    const end = this.get(container, NEXT)
    for (let member = container + 1; member < end; member = this.get(member, NEXT)) {
      members.push(member)
    }
    return members
  }

  private textOf(value: number): string {
    return this.source.text.slice(this.get(value, START), this.get(value, END))
  }

  private get(value: number, slot: number): number {
    return this.slots[value * SLOTS + slot]!
  }
}

function stringAt({ text }: Source, start: number, end: number): string {
  const inside = text.slice(start + 1, end - 1)
  return inside.includes('\\') ? JSON.parse(text.slice(start, end)) : inside
}

class JsonString extends Located implements StringData {
  constructor(
    source: Source,
    offset: number,
    private readonly end: number,
  ) {
    super(source, offset)
  }

  get kind(): 'string' {
    return 'string'
  }

  get plain(): string {
    return stringAt(this.source, this.offset, this.end)
  }

  get text(): Text {
    return unescape(textOf(this.source, this.offset + 1, this.end - 1))
  }
}

class JsonContainer<Members> extends Located {
  protected members: Members | undefined

  constructor(
    offset: number,
    protected readonly tape: Tape,
    protected readonly index: number,
  ) {
    super(tape.source, offset)
  }

  copy(): object | undefined {
    return this.tape.copyOf(this.index)
  }

  find(path: DataPath): Data {
    return this.tape.find(this.index, path)
  }
}

class JsonArray extends JsonContainer<Data[]> implements ArrayData {
  get kind(): 'array' {
    return 'array'
  }

  get items(): Data[] {
    return (this.members ??= this.tape.itemsOf(this.index))
  }
}

class JsonObject extends JsonContainer<Map<string, Entry>> implements ObjectData {
  get kind(): 'object' {
    return 'object'
  }

  get entries(): Map<string, Entry> {
    return (this.members ??= this.tape.entriesOf(this.index))
  }
}
