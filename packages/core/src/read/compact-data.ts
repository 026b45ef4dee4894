// A large file has millions of these, so each holds a bare position, and makes a `Place` when it is asked.

import { textOf, unescape, type Place, type Source, type Text } from '@fnspec/text'
import type {
  ArrayData,
  Data,
  Entry,
  ObjectData,
  PrimitiveData,
  StringData,
} from '../model/data.ts'

export class Located {
  protected readonly source: Source
  protected readonly offset: number

  constructor(source: Source, offset: number) {
    this.source = source
    this.offset = offset
  }

  get place(): Place {
    return { source: this.source, offset: this.offset }
  }
}

export class JsonString extends Located implements StringData {
  private readonly length: number

  constructor(source: Source, offset: number, length: number) {
    super(source, offset)
    this.length = length
  }

  get kind(): 'string' {
    return 'string'
  }

  get plain(): string {
    const quoted = this.source.text.slice(this.offset, this.offset + this.length)
    return quoted.includes('\\') ? JSON.parse(quoted) : quoted.slice(1, -1)
  }

  get text(): Text {
    return unescape(textOf(this.source, this.offset + 1, this.offset + this.length - 1))
  }
}

export class CompactPrimitive extends Located implements PrimitiveData {
  readonly value: PrimitiveData['value']

  constructor(source: Source, offset: number, value: PrimitiveData['value']) {
    super(source, offset)
    this.value = value
  }

  get kind(): 'primitive' {
    return 'primitive'
  }
}

export class CompactArray extends Located implements ArrayData {
  items: Data[] = []

  get kind(): 'array' {
    return 'array'
  }
}

const NO_ENTRIES = new Map<string, Entry>()

export class CompactObject extends Located implements ObjectData {
  entries: Map<string, Entry> = NO_ENTRIES

  get kind(): 'object' {
    return 'object'
  }

  add(key: string, keyOffset: number, data: Data): void {
    if (this.entries === NO_ENTRIES) this.entries = new Map()
    this.entries.set(key, new CompactEntry(this.source, keyOffset, data))
  }
}

class CompactEntry extends Located implements Entry {
  readonly data: Data

  constructor(source: Source, offset: number, data: Data) {
    super(source, offset)
    this.data = data
  }

  get keyPlace(): Place {
    return this.place
  }
}
