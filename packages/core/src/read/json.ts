import { jsonc } from '@fnspec/libraries'
import type { Source } from '@fnspec/text'
import type { Context } from '../context.ts'
import { MAX_FUNCTIONS, MAX_NESTING, WEIGHTS } from '../limits.ts'
import type { Data } from '../model/data.ts'
import { CompactArray, CompactObject, CompactPrimitive, JsonString } from './compact-data.ts'
import { explainJsonError } from './json-errors.ts'
import { isExact } from './numbers.ts'
import { codeOfRepeatedKey, type Reading } from './reading.ts'

/** Thrown to leave the parser, once the reason has been reported. */
const STOP = Symbol('stop')

type Role = 'specs' | 'spec' | 'rows' | 'data'

function roleOf({ kind }: Data, parent: Role | undefined, key: string): Role {
  if (kind === 'object') return parent === undefined || parent === 'specs' ? 'spec' : 'data'
  if (parent === undefined || (parent === 'spec' && key === 'functions')) return 'specs'
  return parent === 'spec' && key === 'each' ? 'rows' : 'data'
}

export function readJson(source: Source, reading: Reading, context: Context): Data | undefined {
  const { report, budget } = context
  // A text that could hold too many values is first read without keeping any.
  const { text } = source
  const isSmall = budget.hasRoomFor(text.length * WEIGHTS.container)
  // The parser builds each string in pieces, one for each escape, before it lets anyone count them.
  if (!isSmall && !budget.hasRoomFor(countEscapes(text, 0, text.length) * WEIGHTS.run)) {
    return void report.add('too-many-values', { source, offset: Math.max(text.indexOf('\\'), 0) })
  }
  return (isSmall || read(source, reading, context, false)) && read(source, reading, context, true)
}

function read(
  source: Source,
  reading: Reading,
  { report, budget }: Context,
  keeps: boolean,
): Data | undefined {
  const open: { data: CompactArray | CompactObject; role: Role }[] = []
  let weight = 0
  let functions = 0
  let root: Data | undefined
  let key = ''
  let keyOffset = 0
  let broken = false

  function add(data: Data, ownWeight: number): void {
    const parent = open[open.length - 1]
    weight += ownWeight + (parent?.data.kind === 'object' ? WEIGHTS.key : 0)
    if (!keeps && !budget.hasRoomFor(weight)) {
      report.add('too-many-values', data.place)
      throw STOP
    }
    if (!parent) root = data
    else if (parent.data.kind === 'object') {
      const isRepeated = parent.data.entries.has(key) && !broken
      if (isRepeated) report.add(codeOfRepeatedKey(reading), { source, offset: keyOffset }, key)
      if (keeps && (!isRepeated || reading.role === 'document')) {
        parent.data.add(key, keyOffset, data)
      }
    } else {
      if (keeps) parent.data.items.push(data)
      if ((parent.role === 'specs' || parent.role === 'rows') && ++functions > MAX_FUNCTIONS) {
        report.add('too-many-functions', data.place)
        throw STOP
      }
    }
  }

  function begin(data: CompactArray | CompactObject): void {
    if (open.length === MAX_NESTING) {
      report.add('data-too-deep', data.place)
      throw STOP
    }
    add(data, WEIGHTS.container)
    const parent = open[open.length - 1]?.role
    const role = reading.role === 'specs' ? roleOf(data, parent, key) : 'data'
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
    add(new CompactPrimitive(source, offset, value), WEIGHTS.scalar)
  }

  try {
    jsonc().visit(
      source.text,
      {
        onObjectBegin: (offset) => begin(new CompactObject(source, offset)),
        onArrayBegin: (offset) => begin(new CompactArray(source, offset)),
        onObjectEnd: () => void open.pop(),
        onArrayEnd() {
          // A copy has no spare room, which for short lists is most of their size.
          const list = open.pop()!.data as CompactArray
          list.items = list.items.slice()
        },
        onObjectProperty(name, offset) {
          key = name
          keyOffset = offset
        },
        onLiteralValue: addLiteral,
        onError(code, offset, length) {
          const kind = jsonc().printParseErrorCode(code)
          const [message, hint, skip = 0] = explainJsonError(kind, source.text, offset, length)
          const place = { source, offset: offset + skip }
          report.add('invalid-json', place, message, hint)
          if (kind === 'InvalidEscapeCharacter') report.correct(place, '\\', '\\')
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
  if (keeps) budget.spend(weight)
  return broken ? undefined : root
}

function countEscapes(text: string, start: number, end: number): number {
  let count = 0
  for (let at = start; at < end; at += text[at] === '\\' ? 2 : 1) if (text[at] === '\\') count++
  return count
}
