import { yaml } from '@fnspec/libraries'
import type { Place, Source } from '@fnspec/text'
import type * as Yaml from 'js-yaml'
import type { Budget } from '../../budget.ts'
import type { Context } from '../../context.ts'
import type { Report } from '../../diagnostics/report.ts'
import { YAML_TEXT_HINT } from '../../diagnostics/wording.ts'
import { MAX_ALIASED_VALUES, MAX_FILE_BYTES, MAX_NESTING, WEIGHTS } from '../../limits.ts'
import { isContainer, toValue, type Data, type PrimitiveData } from '../../model/data.ts'
import { CompactArray, CompactObject, CompactPrimitive } from '../compact-data.ts'
import { codeOfRepeatedKey, type Reading } from '../reading.ts'
import { isExactScalar, plainValueOf } from './plain.ts'
import { YamlString } from './scalar.ts'

type NodeEvent = Yaml.ScalarEvent | Yaml.SequenceEvent | Yaml.MappingEvent

/** A value that aliases can repeat, with what it comes to once it is written out. */
interface Anchored {
  readonly data: Data
  readonly weight: number
  readonly characters: number
  readonly height: number
}

/** Thrown to leave the composer, once the reason has been reported. */
const STOP = Symbol('stop')
const NONE = -1
const CORE_TAG = /^!!(\w+)$|^!<tag:yaml\.org,2002:(\w+)>$/

/** Makes data of the parser's events. An alias shares the data of its anchor, but counts in full. */
export class Composer {
  private readonly report: Report
  private readonly budget: Budget
  /** Empty while its value is still being read. */
  private readonly anchors = new Map<string, Anchored | undefined>()
  private readonly aliased = { weight: 0, characters: 0 }
  private next = 0
  /** Of the last thing that was typed. An empty value has no position of its own. */
  private offset = 0
  private weight = 0
  private characters = 0
  private deepest = 0
  private isBroken = false
  /** The document declares YAML 1.1. */
  private isOlder = false

  constructor(
    private readonly source: Source,
    private readonly events: readonly Yaml.Event[],
    private readonly reading: Reading,
    context: Context,
  ) {
    this.report = context.report
    this.budget = context.budget
  }

  compose(): Data | undefined {
    try {
      const root = this.onlyDocument()
      if (!this.budget.spend(this.weight)) this.stop('too-many-values')
      return this.isBroken ? undefined : root
    } catch (error) {
      if (error === STOP) return undefined
      throw error
    }
  }

  private onlyDocument(): Data | undefined {
    let root: Data | undefined
    // Each document has an event before and after its value. A stray `---` makes an empty one.
    for (; this.next++ < this.events.length; this.next++) {
      const { directives } = this.events[this.next - 1] as Yaml.DocumentEvent
      this.isOlder = directives.some((one) => one.kind === 'yaml' && one.version === '1.1')
      const isEmpty = (this.events[this.next] as Yaml.ScalarEvent).valueStart === NONE
      const data = this.node(0)
      if (isEmpty) continue
      if (root) {
        const hint = 'Give each its own file, or make them the items of one list.'
        return this.refuse(data.place, 'A second YAML document begins here.', hint)
      }
      root = data
    }
    return root ?? this.refuse(this.place, 'This file is empty.', 'Give it keys, or a list.')
  }

  private node(depth: number): Data {
    const { ALIAS, SCALAR, SEQUENCE } = yaml().EVENT_ID
    const event = this.events[this.next++] as NodeEvent | Yaml.AliasEvent
    const anchor =
      event.anchorStart === NONE ? '' : this.source.text.slice(event.anchorStart, event.anchorEnd)
    if (event.type === ALIAS) return this.alias(anchor, event.anchorStart - 1, depth)

    const { weight, characters, deepest } = this
    if (anchor) this.anchors.set(anchor, undefined)
    this.deepest = depth
    let data: Data
    if (event.type === SCALAR) data = this.scalar(event)
    else {
      this.offset = event.start
      this.weight += WEIGHTS.container
      if (++this.deepest > MAX_NESTING) this.stop('data-too-deep')
      const tag = this.tagOf(event)
      if (tag && tag !== (event.type === SEQUENCE ? 'seq' : 'map')) this.refuseTag(event)
      data = event.type === SEQUENCE ? this.sequence(depth + 1) : this.mapping(depth + 1)
    }
    if (anchor && !this.anchors.get(anchor)) {
      this.anchors.set(anchor, {
        data,
        weight: this.weight - weight,
        characters: this.characters - characters,
        height: this.deepest - depth,
      })
    }
    this.deepest = Math.max(deepest, this.deepest)
    return data
  }

  private alias(name: string, offset: number, depth: number): Data {
    this.offset = offset
    const anchored = this.anchors.get(name)
    if (!this.anchors.has(name)) {
      const meant = this.report.suggest(name, this.anchors.keys())
      const hint = meant ? `Did you mean \`*${meant}\`?` : YAML_TEXT_HINT
      this.refuse(this.place, `No anchor \`&${name}\` stands before this alias.`, hint)
      this.report.correct({ source: this.source, offset: offset + '*'.length }, name, meant)
      return new CompactObject(this.source, offset)
    }
    if (!anchored || depth + anchored.height > MAX_NESTING) return this.stop('data-too-deep')
    this.deepest = Math.max(this.deepest, depth + anchored.height)
    this.weight += anchored.weight
    this.characters += anchored.characters
    const isTooMuch =
      (this.aliased.weight += anchored.weight) > MAX_ALIASED_VALUES ||
      (this.aliased.characters += anchored.characters) > MAX_FILE_BYTES
    return isTooMuch ? this.stop('too-many-aliases') : anchored.data
  }

  private scalar(event: Yaml.ScalarEvent): Data {
    const { source } = this
    const { PLAIN, SINGLE_QUOTED, DOUBLE_QUOTED } = yaml().SCALAR_STYLE
    const written = yaml().getScalarValue(source.text, event)
    const isQuoted = event.style === SINGLE_QUOTED || event.style === DOUBLE_QUOTED
    let start = event.valueStart === NONE ? this.offset : event.valueStart
    // A block begins with its indentation.
    if (!isQuoted) while (start < event.valueEnd - 1 && source.text[start] === ' ') start++
    this.offset = start - Number(isQuoted)
    this.weight += WEIGHTS.scalar
    this.characters += written.length

    const tag = this.tagOf(event)
    let value: unknown = written
    if (tag) {
      const name = `tag:yaml.org,2002:${tag}`
      const type = yaml().CORE_SCHEMA.lookupScalarTag(name)
      value = type ? type.resolve(written, true, name) : yaml().NOT_RESOLVED
      if (value === yaml().NOT_RESOLVED) value = this.refuseTag(event)
    } else if (event.style === PLAIN) {
      value = plainValueOf(written)
      if (this.isOlder) this.compareWithOlder(written, value)
    }

    if (typeof value === 'string') return new YamlString(source, this.offset, start, value)
    if (typeof value === 'number' && !isExactScalar(written, value)) {
      this.report.add('inexact-number', this.place, written, String(value))
    }
    return new CompactPrimitive(source, this.offset, value as PrimitiveData['value'])
  }

  private compareWithOlder(written: string, value: unknown): void {
    const older = yaml().YAML11_SCHEMA.resolveImplicitScalarTag(written).value
    // A date has no counterpart in data, and `<<` merges in both.
    if (Object.is(older, value) || !/^(string|number|boolean)$/.test(typeof older)) return
    this.report.add('older-yaml', this.place, written, JSON.stringify(older), JSON.stringify(value))
  }

  private sequence(depth: number): Data {
    const list = new CompactArray(this.source, this.offset)
    while (!this.takesEnd()) list.items.push(this.node(depth))
    return list
  }

  private mapping(depth: number): Data {
    const object = new CompactObject(this.source, this.offset)
    /** The keys that came through `<<`, which the mapping's own may replace. */
    let merged: Set<string> | undefined
    while (!this.takesEnd()) {
      const isPlain = (this.events[this.next] as NodeEvent).style === yaml().SCALAR_STYLE.PLAIN
      const keyData = this.node(depth)
      const keyOffset = this.offset
      const data = this.node(depth)
      if (isContainer(keyData)) {
        this.refuse(object.place, 'YAML reads this as a key that is no text.', YAML_TEXT_HINT)
        continue
      }
      const key = String(toValue(keyData))
      if (key === '<<' && isPlain) this.merge(data, object, (merged ??= new Set()), keyOffset)
      else {
        if (object.entries.has(key) && !merged?.delete(key)) {
          const place = { source: this.source, offset: keyOffset }
          this.report.add(codeOfRepeatedKey(this.reading), place, key)
        }
        object.add(key, keyOffset, data)
      }
    }
    return object
  }

  private merge(given: Data, object: CompactObject, merged: Set<string>, offset: number): void {
    for (const other of given.kind === 'array' ? given.items : [given]) {
      if (other.kind !== 'object') {
        const message = '`<<` takes a mapping, or a list of them.'
        return this.refuse({ source: this.source, offset }, message, 'Write it as `<<: *anchor`.')
      }
      for (const [key, { keyPlace, data }] of other.entries) {
        if (object.entries.has(key)) continue
        object.add(key, keyPlace.offset, data)
        merged.add(key)
      }
    }
  }

  private takesEnd(): boolean {
    const isEnd = this.events[this.next]!.type === yaml().EVENT_ID.POP
    if (isEnd) this.next++
    return isEnd
  }

  /** A tag of YAML's own without its prefix, or any other as it was typed. */
  private tagOf({ tagStart, tagEnd }: NodeEvent): string | undefined {
    if (tagStart === NONE) return undefined
    return this.source.text.slice(tagStart, tagEnd).replace(CORE_TAG, '$1$2')
  }

  private refuseTag({ tagStart, tagEnd }: NodeEvent): undefined {
    return this.refuse(
      { source: this.source, offset: tagStart },
      `YAML reads \`${this.source.text.slice(tagStart, tagEnd)}\` as a tag, and its core schema has no such tag for this value.`,
      `If it is code: ${YAML_TEXT_HINT.toLowerCase()}`,
    )
  }

  private refuse(place: Place, message: string, hint: string): undefined {
    this.isBroken = true
    this.report.add('invalid-yaml', place, message, hint)
  }

  private stop(code: 'data-too-deep' | 'too-many-values' | 'too-many-aliases'): never {
    this.report.add(code, this.place)
    throw STOP
  }

  private get place(): Place {
    return { source: this.source, offset: this.offset }
  }
}
