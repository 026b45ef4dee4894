import { placeAt, type Place, type Range, type Text } from '@fnspec/text'
import type { Context, Query } from '../../context.ts'
import { searchTimeFor } from '../../limits.ts'
import type { DataPath, Rule } from '../../model/document.ts'

/** A string, or the lines of a body, that a rule's `at` and `match` let through. */
export interface Candidate {
  readonly path: DataPath
  readonly original: string
  /** The part that is left after `match`. */
  readonly range: Range
}

/** Runs the paths and patterns of rules. Either can take for ever, so they share a deadline. */
export class Search {
  /** In milliseconds. */
  private timeLeft: number
  private hasGivenUp = false

  constructor(
    private readonly root: unknown,
    size: number,
    private readonly placeOf: (path: DataPath) => Place,
    private readonly context: Context,
  ) {
    this.timeLeft = searchTimeFor(size)
  }

  /** Nothing after an error. `selected` counts what the paths alone led to. */
  run(rule: Rule): { candidates: Candidate[]; selected: number } | undefined {
    const { platform, report } = this.context
    const errorsBefore = report.errorCount
    const queries = rule.paths.map((path) => this.compile(path))
    const pattern = rule.match && this.patternOf(rule.match)
    if (report.errorCount > errorsBefore || this.hasGivenUp) return undefined

    const isStatements = rule.spec.kind === 'body' || rule.spec.kind === 'script'
    const takesLines = isStatements && !pattern && !rule.between
    const candidates: Candidate[] = []
    let selected = 0
    let current = rule.paths[0]!
    let matching: DataPath | undefined
    const startedAt = Date.now()
    const hasFinished = platform!.finishes(Math.max(this.timeLeft, 1), () => {
      for (const [index, query] of queries.entries()) {
        current = rule.paths[index]!
        for (const { value, location: path } of query!(this.root)) {
          selected++
          const original = takesLines && isLines(value) ? value.join('\n') : value
          if (typeof original !== 'string') continue
          matching = path
          const range = pattern ? matchIn(original, pattern) : { start: 0, end: original.length }
          matching = undefined
          if (range) candidates.push({ path, original, range })
        }
      }
    })
    this.timeLeft -= Date.now() - startedAt
    if (hasFinished) return { candidates, selected }
    this.hasGivenUp = true
    const stuck = pattern && matching && this.placeOf(matching)
    return void report.add('rule-too-slow', placeAt(stuck ? rule.match! : current, 0), stuck)
  }

  private compile(path: Text): Query | undefined {
    const query = this.context.platform!.compilePath(path.value)
    if (typeof query === 'function') return query
    const hint = /^\s*\$/.test(path.value)
      ? "Write it as in `$..formula` or `$[?@.type == 'function'].func`. A key with a dot, a dash or a space goes in brackets: `$['a.b']`."
      : 'A path begins with `$`. For a key at any depth, write `$..key`.'
    const message = `This is not a JSONPath: ${query.reason}.`
    return void this.context.report.add('invalid-rule', placeAt(path, query.index), message, hint)
  }

  private patternOf(match: Text): RegExp | undefined {
    try {
      return new RegExp(match.value, 'sd')
    } catch (error) {
      const reason = (error as Error).message.replace(/^[^]*: /, '')
      const message = `\`match\` is not a regular expression: ${reason}.`
      const hint = 'Write it without the slashes around it. In JSON, each backslash is doubled.'
      return void this.context.report.add('invalid-rule', placeAt(match, 0), message, hint)
    }
  }
}

function isLines(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((line) => typeof line === 'string')
}

/** The first group that took part, or without groups, all of the string. */
function matchIn(text: string, pattern: RegExp): Range | undefined {
  const [whole, ...groups] = pattern.exec(text)?.indices ?? []
  if (!groups.length) return whole && { start: 0, end: text.length }
  const group = groups.find(Boolean)
  return group && { start: group[0], end: group[1] }
}
