// From what ESLint says of a block to what it would say of the file.

import type { Spec } from '@fnspec/core'
import { gapAt, isPlaced, spanOfWord, type Literals } from '@fnspec/embedded'
import { isTypedAt, mapLineStartsOf, placeAt, positionOf, type Place } from '@fnspec/text'
import type { Block } from './blocks.ts'
import { writeFix } from './fixes.ts'
import type { Fix, Message } from './interface.ts'

/** These judge the lines of the block, which are not those of the file. */
const OF_LAYOUT = /(?:^|\/)(?:indent(?:-legacy|-binary-ops)?|linebreak-style|max-lines|prettier)$/
/** These judge all of a function's code, and say so at its head. */
const OF_WHOLE_FUNCTION =
  /(?:^|\/)(?:(?:cognitive-)?complexity|max-(?:params|statements|lines-per-function)|consistent-return|require-(?:await|yield))$/

/** Without `literals`, nothing is fixed. */
export function translate(
  messages: readonly Message[],
  block: Block,
  spec: Spec,
  file: string,
  literals: Literals | undefined,
): Message[] {
  const { code } = block
  const starts = mapLineStartsOf({ name: '', text: code.value })
  const indexOf = (line: number, column: number): number => starts[line - 1]! + column - 1
  const isInFile = ({ source }: Place): boolean => source.name === file && !source.call

  /** Something may also be missing at the end of a line. */
  function placeOf(index: number): Place | undefined {
    const isOwn = (at: number): boolean => (spec.isTemplate ? isTypedAt : isPlaced)(code, at)
    if (isOwn(index)) return placeAt(code, index)
    const [lineEnd, next = ''] = code.value.slice(index, index + 2)
    // After an expression or a method, what is missing would belong to the brackets around it.
    const endsBody = spec.kind === 'body' || spec.kind === 'script' ? next !== ')' : next === '\n'
    const isAtEnd = lineEnd === '\n' && isOwn(index - 1) && (endsBody || isOwn(index + 1))
    return isAtEnd ? gapAt(code, index) : undefined
  }

  const fixOf = (fix: Fix): Fix | undefined => literals && writeFix(fix, block, spec, literals)

  return messages.flatMap((message): Message | [] => {
    const rule = message.ruleId ?? ''
    const isResult = spec.kind === 'script' && rule.endsWith('no-unused-expressions')
    if (OF_LAYOUT.test(rule) || isResult) return []
    const index = indexOf(message.line, message.column)
    const { endLine, endColumn, fix, suggestions, ...rest } = message
    const start = placeOf(index)
    if (!start || !isInFile(start)) {
      const isAtHead = index >= block.head && index <= code.value.indexOf('{\n', block.head)
      const place = spec.name ? placeAt(spec.name, 0) : spec.place
      const counts = message.fatal || (isAtHead && OF_WHOLE_FUNCTION.test(rule))
      if (!counts || !isInFile(place)) return []
      const name = spec.name && spanOfWord(place, spec.name.value)
      return { ...rest, ...rangeOf(place, name?.end) }
    }

    const last = endLine && endColumn ? indexOf(endLine, endColumn) : index
    const end = gapAt(code, last)
    const hasEnd = last > index && end.source === start.source && end.offset > start.offset
    const own = {
      fix: fix && fixOf(fix),
      suggestions: suggestions?.flatMap((one) => {
        const written = fixOf(one.fix)
        return written ? { ...one, fix: written } : []
      }),
    }
    return {
      ...rest,
      ...rangeOf(start, hasEnd ? end.offset : undefined),
      // As `no-shadow` names the other place.
      message: message.message.replace(/ on line (\d+) column (\d+)/, (_, line, column) => {
        const other = placeOf(indexOf(Number(line), Number(column)))
        const at = other && rangeOf(other)
        return at ? ` on line ${at.line} column ${at.column}` : ''
      }),
      ...(own.fix && { fix: own.fix }),
      ...(own.suggestions?.length && { suggestions: own.suggestions }),
    }
  })
}

type Location = Pick<Message, 'line' | 'column' | 'endLine' | 'endColumn'>

export function rangeOf(start: Place, end?: number): Location {
  const { line, column } = positionOf(start)
  const last = end === undefined ? undefined : positionOf({ source: start.source, offset: end })
  return {
    line: line + 1,
    column: column + 1,
    ...(last && { endLine: last.line + 1, endColumn: last.column + 1 }),
  }
}
