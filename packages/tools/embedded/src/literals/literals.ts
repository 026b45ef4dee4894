import { formatOf, type Data } from '@fnspec/core'
import { jsonc } from '@fnspec/libraries'
import { MODULES } from '@fnspec/project'
import {
  lastRangeFrom,
  rangesOf,
  slice,
  type Place,
  type Range,
  type Source,
  type Text,
} from '@fnspec/text'
import { gapAt, isPlaced } from '../spans.ts'
import { JSON_STRING, editsIn, withMargin, type Literal, type Replacement } from './literal.ts'
import { scriptLiteralsOf } from './script.ts'
import { yamlLiteralsOf } from './yaml.ts'

/** The strings of a module, or of a file of JSON or YAML. */
export class Literals {
  private found: Literal[] | undefined

  constructor(readonly source: Source) {}

  at(offset: number): Literal | undefined {
    const literal = lastRangeFrom((this.found ??= literalsOf(this.source)), offset)
    return literal && offset <= literal.end ? literal : undefined
  }

  /** Whether a character is part of a string. */
  has(offset: number): boolean {
    return offset < (this.at(offset)?.end ?? 0)
  }

  /**
   * The edits to the file that make `value` of a range of some code, if that can be done. `lines` are the
   * strings that the code is made of: several for a list.
   */
  write(
    code: Text,
    range: Range,
    value: string,
    lines: readonly Literal[],
  ): Replacement[] | undefined {
    // YAML knows a run of white space only as a whole.
    const isInBlank = (index: number): boolean =>
      /^\s\s$/.test(code.value.slice(index - 1, index + 1))
    let { start, end } = range
    while (isInBlank(start) && isPlaced(code, start - 1)) start--
    while (isInBlank(end) && isPlaced(code, end)) end++
    let wide = code.value.slice(start, range.start) + value + code.value.slice(range.end, end)

    const old = slice(code, start, end)
    const typed = { start: gapAt(code, start).offset, end: gapAt(code, end).offset }
    const [first, last] = [typed.start, typed.end].map((at) => lines.indexOf(this.at(at)!))
    const touched = lines.slice(first, last! + 1)
    const isWithin = ([source, from]: [Source, number, number]): boolean =>
      source.name === this.source.name && touched.includes(this.at(from)!)
    const hasAdded = Array.from(old.value.matchAll(/./g)).some(({ index }) => !isPlaced(old, index))
    if (first === -1 || !touched.length || typed.start > typed.end || hasAdded) return undefined
    if (start < end && ![...rangesOf(old)].every(isWithin)) return undefined
    if (lines.length > 1 && (touched.length > 1 || wide.includes('\n'))) {
      return this.writeLines(typed, wide, touched)
    }

    const literal = touched[0]!
    const { text } = this.source
    if (literal.tag === '>' && old.value.includes('\n')) return undefined
    // The first line of a block sets its indentation, and so does any line of one that is folded.
    const lead = literal.tag === '>' ? text.lastIndexOf('\n', typed.start) : literal.start
    if (/[|>]/.test(literal.tag ?? '') && !text.slice(lead, typed.start).trim()) {
      wide = wide.trimStart()
      if (!wide) typed.end += /^[ \t]*/.exec(text.slice(typed.end, literal.end))![0].length
    }
    return editsIn(text, literal, typed, wide)
  }

  /** Across the items of a list, which must have the same quotes, and no comment between them. */
  writeLines(range: Range, value: string, items: readonly Literal[]): Replacement[] | undefined {
    const { text, name } = this.source
    const { quote, encode, start } = items[0]!
    const gaps = items.slice(1).map((item, at) => text.slice(items[at]!.end, item.start))
    const isPlain = gaps.every((gap) => gap.replace(/\s/g, '') === `${quote},${quote}`)
    if (!quote || !isPlain || formatOf(name, false) === 'yaml') return undefined
    const lead = text.slice(text.lastIndexOf('\n', start) + 1, start - 1)
    const gap = `${quote},${lead.trim() ? ' ' : withMargin('\n', lead, text)}${quote}`
    return [{ start: range.start, end: range.end, text: value.split('\n').map(encode).join(gap) }]
  }

  /** The string of a value, or those of a list. None if it was put together, or comes from another file. */
  linesOf(data: Data): Literal[] {
    const lines = (data.kind === 'array' ? data.items : [data]).map((one) => this.of(one.place))
    return lines.every((line) => !!line) ? lines : []
  }

  private of({ source, offset }: Place): Literal | undefined {
    if (source.name !== this.source.name || source.call) return undefined
    const opening = MODULES.test(source.name) ? /(?:[\w$.]+\s*)?`|["']/y : /["']?/y
    opening.lastIndex = offset
    return opening.test(source.text) ? this.at(opening.lastIndex) : undefined
  }
}

function literalsOf(source: Source): Literal[] {
  if (MODULES.test(source.name)) return scriptLiteralsOf(source)
  if (formatOf(source.name, false) === 'yaml') return yamlLiteralsOf(source.text)
  const literals: Literal[] = []
  const add = (value: unknown, offset: number, length: number): void => {
    if (typeof value !== 'string') return
    literals.push({ ...JSON_STRING, start: offset + 1, end: offset + length - 1 })
  }
  const visitor = { onLiteralValue: add, onObjectProperty: add }
  jsonc().visit(source.text, visitor, { allowTrailingComma: true })
  return literals
}
