import type { Source } from '@fnspec/text'
import { printParseErrorCode, visit } from 'jsonc-parser'
import type { Report } from '../diagnostics/report.ts'
import { MAX_FUNCTIONS, MAX_NESTING, WEIGHTS } from '../limits.ts'
import type { Data } from '../model/data.ts'
import { JsonArray, JsonObject, JsonPrimitive, JsonString } from './json-data.ts'
import { explainJsonError } from './json-errors.ts'
import { isExact } from './numbers.ts'

/** Thrown to leave the parser, once the reason has been reported. */
const STOP = Symbol('stop')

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
  // A text that could hold too many values is first read without keeping any.
  const { text } = source
  const isSmall = report.budget.hasRoomFor(text.length * WEIGHTS.container)
  // The parser builds each string in pieces, one for each escape, before it lets anyone count them.
  if (!isSmall && !report.budget.hasRoomFor(countEscapes(text, 0, text.length) * WEIGHTS.run)) {
    return void report.add('too-many-values', { source, offset: Math.max(text.indexOf('\\'), 0) })
  }
  return (
    (isSmall || read(source, report, holdsFunctions, false)) &&
    read(source, report, holdsFunctions, true)
  )
}

function read(
  source: Source,
  report: Report,
  holdsFunctions: boolean,
  keeps: boolean,
): Data | undefined {
  const open: { data: JsonArray | JsonObject; role: Role }[] = []
  let weight = 0
  let functions = 0
  let root: Data | undefined
  let key = ''
  let keyOffset = 0
  let broken = false

  function add(data: Data, ownWeight: number): void {
    const parent = open[open.length - 1]
    weight += ownWeight + (parent?.data.kind === 'object' ? WEIGHTS.key : 0)
    if (!keeps && !report.budget.hasRoomFor(weight)) {
      report.add('too-many-values', data.place)
      throw STOP
    }
    if (!parent) root = data
    else if (parent.data.kind === 'object') {
      if (parent.data.entries.has(key) && !broken) {
        report.add('duplicate-key', { source, offset: keyOffset }, key)
      } else if (keeps) parent.data.add(key, keyOffset, data)
    } else {
      if (keeps) parent.data.items.push(data)
      if ((parent.role === 'specs' || parent.role === 'rows') && ++functions > MAX_FUNCTIONS) {
        report.add('too-many-functions', data.place)
        throw STOP
      }
    }
  }

  function begin(data: JsonArray | JsonObject): void {
    if (open.length === MAX_NESTING) {
      report.add('data-too-deep', data.place)
      throw STOP
    }
    add(data, WEIGHTS.container)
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
      const escapes =
        length - '""'.length === value.length
          ? 0
          : countEscapes(source.text, offset, offset + length)
      if (!broken) {
        add(new JsonString(source, offset, length), WEIGHTS.scalar + escapes * WEIGHTS.run)
      }
      return
    }
    if (typeof value === 'number' && keeps) {
      const written = source.text.slice(offset, offset + length)
      if (!isExact(written, value)) {
        report.add('inexact-number', { source, offset }, written, String(value))
      }
    }
    add(new JsonPrimitive(source, offset, value), WEIGHTS.scalar)
  }

  try {
    visit(
      source.text,
      {
        onObjectBegin: (offset) => begin(new JsonObject(source, offset)),
        onArrayBegin: (offset) => begin(new JsonArray(source, offset)),
        onObjectEnd: () => void open.pop(),
        onArrayEnd() {
          // A copy has no spare room, which for short lists is most of their size.
          const list = open.pop()!.data as JsonArray
          list.items = list.items.slice()
        },
        onObjectProperty(name, offset) {
          key = name
          keyOffset = offset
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
  if (keeps) report.budget.spend(weight)
  return broken ? undefined : root
}

function countEscapes(text: string, start: number, end: number): number {
  let count = 0
  for (let at = start; at < end; at += text[at] === '\\' ? 2 : 1) if (text[at] === '\\') count++
  return count
}
