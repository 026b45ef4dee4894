// ESLint applies the comments within a spec's code. Those around the code are applied here.

import { positionOf, type Source } from '@fnspec/text'
import type { Message } from './interface.ts'

const DIRECTIVE =
  /(?:\/\/|#)[ \t]*eslint-(disable-(?:next-)?line|disable|enable)(?=\s|$)(.*)|\/\*\s*eslint-(disable-(?:next-)?line|disable|enable)(?=[\s*])([^]*?)\*\//g
const SETTING = /\/\*\s*(?:eslint|globals?)\s[^]*?\*\//g

interface Directive {
  readonly kind: string
  /** Empty for all. */
  readonly rules: readonly string[]
  readonly justification: string
  /** From 1, as in a message. */
  readonly line: number
  readonly column: number
  readonly endLine: number
  readonly used: Set<string>
}

export class Directives {
  /** The comments that set rules and globals for the whole file. */
  readonly settings: string
  private readonly list: Directive[]

  constructor(source: Source, isInString: (offset: number) => boolean) {
    const find = (pattern: RegExp): RegExpExecArray[] =>
      [...source.text.matchAll(pattern)].filter(({ index }) => !isInString(index))
    this.settings = find(SETTING)
      .map(([comment]) => `${comment}\n`)
      .join('')
    this.list = find(DIRECTIVE).flatMap((match) => {
      const kind = match[1] ?? match[3]!
      // In a module, ESLint takes only a block comment for more than one line.
      if (match[0].startsWith('//') && !kind.endsWith('line') && !source.format) return []
      const [names, justification = ''] = (match[2] ?? match[4]!).split(/\s-{2,}\s/)
      const { line, column } = positionOf({ source, offset: match.index })
      return {
        kind,
        rules: names!.match(/[^\s,'"]+/g) ?? [],
        justification: justification.trim(),
        line: line + 1,
        column: column + 1,
        endLine: positionOf({ source, offset: match.index + match[0].length }).line + 1,
        used: new Set<string>(),
      }
    })
  }

  /** The message, marked as suppressed if it is. */
  apply(message: Message): Message {
    const { ruleId, line, column } = message
    if (!ruleId) return message
    const own = this.list.filter(({ rules }) => !rules.length || rules.includes(ruleId))
    const wide = own.findLast(
      (one) => !one.kind.endsWith('line') && (one.line - line || one.column - column) < 0,
    )
    const directive =
      own.find(({ kind, ...at }) =>
        kind === 'disable-line'
          ? at.line === line
          : kind === 'disable-next-line' && at.endLine + 1 === line,
      ) ?? (wide?.kind === 'disable' ? wide : undefined)
    if (!directive) return message
    directive.used.add(ruleId)
    const suppressions = [{ kind: 'directive', justification: directive.justification }]
    return { ...message, suppressions }
  }

  /** ESLint calls a comment unused that only a spec's code needs, and would remove it. */
  refutes({ ruleId, message, line, column }: Message): boolean {
    if (ruleId || !message.startsWith('Unused eslint-')) return false
    const index = this.list.findIndex((one) => one.line === line && one.column === column)
    const enables = this.list[index]?.kind === 'enable'
    const used = this.list.slice(enables ? 0 : index, index + 1).flatMap((one) => [...one.used])
    return used.some((rule) => !message.includes("'") || message.includes(`'${rule}'`))
  }
}
