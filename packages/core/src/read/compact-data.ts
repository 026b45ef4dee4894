// A large file has millions of these, so each holds a bare position, and makes a `Place` when it is asked.

import type { Place, Source } from '@fnspec/text'
import type { ArrayData, Data, Entry, ObjectData, PrimitiveData } from '../model/data.ts'

export class Located {
  constructor(
    protected readonly source: Source,
    protected readonly offset: number,
  ) {}

  get place(): Place {
    return { source: this.source, offset: this.offset }
  }
}

export class CompactPrimitive extends Located implements PrimitiveData {
  constructor(
    source: Source,
    offset: number,
    readonly value: PrimitiveData['value'],
  ) {
    super(source, offset)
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

export class CompactEntry extends Located implements Entry {
  constructor(
    source: Source,
    offset: number,
    readonly data: Data,
  ) {
    super(source, offset)
  }

  get keyPlace(): Place {
    return this.place
  }
}
