import { textOf, unescape, type Place, type Source, type Text } from '@fnspec/text'
import { printParseErrorCode, visit } from 'jsonc-parser'
import type { Report } from '../diagnostics/report.ts'
import { MAX_FUNCTIONS, MAX_NESTING } from '../limits.ts'
import type { ArrayData, Data, ObjectData, StringData } from '../model/data.ts'
import { explainJsonError } from './json-errors.ts'
import { isExact } from './numbers.ts'

/** Thrown to leave the parser, once the reason has been reported. */
const STOP = Symbol('stop')

/** Only a range until it is asked for, since a large file is mostly strings. */
class JsonString implements StringData {
  readonly kind = 'string'
  private readonly source: Source
  private readonly offset: number
  private readonly length: number

  constructor(source: Source, offset: number, length: number) {
    this.source = source
    this.offset = offset
    this.length = length
  }

  get place(): Place {
    return { source: this.source, offset: this.offset }
  }

  get text(): Text {
    return unescape(textOf(this.source, this.offset + 1, this.offset + this.length - 1))
  }
}

type Role = 'specs' | 'spec' | 'rows' | 'data'

function roleOf({ kind }: Data, parent: Role | undefined, key: string): Role {
  if (kind === 'object') return parent === undefined || parent === 'specs' ? 'spec' : 'data'
  if (parent === undefined || (parent === 'spec' && key === 'functions')) return 'specs'
  return parent === 'spec' && key === 'each' ? 'rows' : 'data'
}

/** `holdsFunctions` lets a list of too many specs or rows be refused before it fills the heap. */
export function readJson(
  source: Source,
  report: Report,
  holdsFunctions: boolean,
): Data | undefined {
  const open: { data: ArrayData | ObjectData; role: Role }[] = []
  let functions = 0
  let root: Data | undefined
  let key = ''
  let keyPlace: Place = { source, offset: 0 }
  let broken = false

  function add(data: Data): void {
    const parent = open[open.length - 1]
    if (!parent) root = data
    else if (parent.data.kind === 'object') {
      if (parent.data.entries.has(key) && !broken) report.add('duplicate-key', keyPlace, key)
      else parent.data.entries.set(key, { keyPlace, data })
    } else {
      parent.data.items.push(data)
      if ((parent.role === 'specs' || parent.role === 'rows') && ++functions > MAX_FUNCTIONS) {
        report.add('too-many-functions', data.place)
        throw STOP
      }
    }
  }

  function begin(data: ArrayData | ObjectData): void {
    if (open.length === MAX_NESTING) {
      report.add('data-too-deep', data.place)
      throw STOP
    }
    add(data)
    const parent = open[open.length - 1]?.role
    const role = holdsFunctions ? roleOf(data, parent, key) : 'data'
    // A family counts as its rows.
    if (role === 'rows' && open.length > 1) functions--
    open.push({ data, role })
  }

  function addLiteral(
    value: string | number | boolean | null,
    offset: number,
    length: number,
  ): void {
    if (typeof value === 'string') {
      if (!broken) add(new JsonString(source, offset, length))
      return
    }
    const place = { source, offset }
    if (typeof value === 'number') {
      const written = source.text.slice(offset, offset + length)
      if (!isExact(written, value)) report.add('inexact-number', place, written, String(value))
    }
    add({ kind: 'primitive', place, value })
  }

  try {
    visit(
      source.text,
      {
        onObjectBegin: (offset) =>
          begin({ kind: 'object', place: { source, offset }, entries: new Map() }),
        onArrayBegin: (offset) => begin({ kind: 'array', place: { source, offset }, items: [] }),
        onObjectEnd: () => void open.pop(),
        onArrayEnd() {
          // A copy has no spare room, which for short lists is most of their size.
          const list = open.pop()!.data as { items: Data[] }
          list.items = list.items.slice()
        },
        onObjectProperty(name, offset) {
          key = name
          keyPlace = { source, offset }
        },
        onLiteralValue: addLiteral,
        onError(code, offset, length) {
          const kind = printParseErrorCode(code)
          const { skip, message, hint } = explainJsonError(kind, source.text, offset, length)
          report.add('invalid-json', { source, offset: offset + skip }, message, hint)
          broken = true
          // After any other fault the parser only guesses, and its later complaints mislead.
          if (kind !== 'CommaExpected' && kind !== 'InvalidEscapeCharacter') throw STOP
        },
      },
      { allowTrailingComma: true },
    )
  } catch (error) {
    if (error === STOP) return undefined
    throw error
  }
  return broken ? undefined : root
}
