import { jsonc } from '@fnspec/libraries'
import type { Source } from '@fnspec/text'
import type { Context } from '../context.ts'
import { MAX_FUNCTIONS, MAX_NESTING, WEIGHTS } from '../limits.ts'
import type { Data } from '../model/data.ts'
import { explainJsonError } from './json-errors.ts'
import { Tape } from './json-tape.ts'
import { isExact } from './numbers.ts'
import { codeOfRepeatedKey, type Reading } from './reading.ts'

/** Thrown to leave the parser, once the reason has been reported. */
const STOP = Symbol('stop')

type Role = 'specs' | 'spec' | 'rows' | 'data'

/** A list or an object that has not closed yet. */
interface Open {
  readonly value: number
  readonly role: Role
  /** Those of an object so far. */
  readonly keys: Set<string> | undefined
}

function roleOf(isObject: boolean, parent: Role | undefined, key: string): Role {
  if (isObject) return parent === undefined || parent === 'specs' ? 'spec' : 'data'
  if (parent === undefined || (parent === 'spec' && key === 'functions')) return 'specs'
  return parent === 'spec' && key === 'each' ? 'rows' : 'data'
}

export function readJson(source: Source, reading: Reading, context: Context): Data | undefined {
  const { report, budget } = context
  const { text } = source
  const isSmall = budget.hasRoomFor(text.length * WEIGHTS.container)
  // The parser builds each string in pieces, one for each escape, before it lets anyone count them.
  if (!isSmall && !budget.hasRoomFor(countEscapes(text, 0, text.length) * WEIGHTS.run)) {
    return void report.add('too-many-values', { source, offset: Math.max(text.indexOf('\\'), 0) })
  }

  const tape = new Tape(source, reading.role === 'document')
  const open: Open[] = []
  let weight = 0
  let functions = 0
  let key = ''
  let keyStart = 0
  let keyEnd = 0
  let broken = false

  function stop(
    code: 'too-many-values' | 'too-many-functions' | 'data-too-deep',
    offset: number,
  ): never {
    report.add(code, { source, offset })
    throw STOP
  }

  function add(offset: number, ownWeight: number): number {
    const { keys, role } = open[open.length - 1] ?? {}
    weight += ownWeight + (keys ? WEIGHTS.key : 0)
    if (!isSmall && !budget.hasRoomFor(weight)) stop('too-many-values', offset)
    if (keys && keys.size === keys.add(key).size && !broken) {
      report.add(codeOfRepeatedKey(reading), { source, offset: keyStart }, key)
    }
    if ((role === 'specs' || role === 'rows') && ++functions > MAX_FUNCTIONS) {
      stop('too-many-functions', offset)
    }
    return tape.begin(offset, keyStart, keyEnd)
  }

  function begin(offset: number, isObject: boolean): void {
    if (open.length === MAX_NESTING) stop('data-too-deep', offset)
    const value = add(offset, WEIGHTS.container)
    const parent = open[open.length - 1]?.role
    const role = reading.role === 'specs' ? roleOf(isObject, parent, key) : 'data'
    // A family counts as its rows.
    if (role === 'rows' && open.length > 1) functions--
    open.push({ value, role, keys: isObject ? new Set() : undefined })
  }

  const end = (offset: number): void => tape.end(open.pop()!.value, offset + 1)

  function addLiteral(value: unknown, offset: number, length: number): void {
    const hasEscapes = typeof value === 'string' && length - '""'.length !== value.length
    const escapes = hasEscapes ? countEscapes(text, offset, offset + length) : 0
    if (typeof value === 'number') {
      const written = text.slice(offset, offset + length)
      if (!isExact(written, value)) {
        report.add('inexact-number', { source, offset }, written, String(value))
      }
    }
    tape.end(add(offset, WEIGHTS.scalar + escapes * WEIGHTS.run), offset + length)
  }

  try {
    jsonc().visit(
      text,
      {
        onObjectBegin: (offset) => begin(offset, true),
        onArrayBegin: (offset) => begin(offset, false),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty(name, offset, length) {
          key = name
          keyStart = offset
          keyEnd = offset + length
        },
        onLiteralValue: addLiteral,
        onError(code, offset, length) {
          const kind = jsonc().printParseErrorCode(code)
          const [message, hint, skip = 0] = explainJsonError(kind, text, offset, length)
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
  budget.spend(weight)
  return broken ? undefined : tape.dataOf(0)
}

function countEscapes(text: string, start: number, end: number): number {
  let count = 0
  for (let at = start; at < end; at += text[at] === '\\' ? 2 : 1) if (text[at] === '\\') count++
  return count
}
