import { Report, parseModule, type HostModule } from '@fnspec/core'
import { cutOut, partsOf, partsOutside, walk } from '@fnspec/syntax'
import type { Range, Source } from '@fnspec/text'
import { Needs } from './needs.ts'

/** A search of a script. With `needs` it has only an excerpt, and must say what its result rests on. */
export interface Search<Result> {
  /** Asks for the places to start from. */
  start(needs: Needs): void
  run(module: HostModule, needs: Needs | undefined): Result
}

/** In characters. */
const LONGEST_READ_WHOLE = 100_000

const MOST_ROUNDS = 20

/**
 * Parses as little of a long script as a search needs. The excerpt grows by what each round has asked
 * for, until it lacks nothing.
 */
export class Reader {
  private skimmed: { parts: readonly Range[] | undefined } | undefined
  private whole: { module: HostModule | undefined } | undefined

  /** `report` is told if the script doesn't parse. */
  constructor(
    readonly source: Source,
    private readonly report: Report,
    private readonly isPage?: boolean,
  ) {}

  /** Nothing if the script doesn't parse. */
  read<Result>(search: Search<Result>): Result | undefined {
    const { source } = this
    const { parts } = (this.skimmed ??= {
      parts: isLongScript(source) ? partsOf(source.text) : undefined,
    })
    if (parts && !this.whole) {
      const needs = new Needs(source.text)
      search.start(needs)
      // Rounds that add up to more than the script would save nothing.
      for (let round = 0, room = source.text.length; round < MOST_ROUNDS; round++) {
        const omitted = partsOutside(needs.ranges, parts, source.text)
        const excerpt = cutOut(source.text, omitted)
        room -= excerpt.text.length
        const module = room > 0 && parseExcerpt(excerpt, source)
        if (!module) break
        needs.begin(omitted)
        const result = search.run(module, needs)
        if (needs.areMet) return result
      }
    }
    const { module } = (this.whole ??= { module: parseModule(source, this.report, this.isPage) })
    return module && search.run(module, undefined)
  }
}

function isLongScript({ name, text }: Source): boolean {
  return text.length > LONGEST_READ_WHOLE && /\.[cm]?js$/.test(name) && !text.includes('@flow')
}

/** Its nodes have the places that they have in the whole. */
function parseExcerpt(
  { text, originOf }: ReturnType<typeof cutOut>,
  source: Source,
): HostModule | undefined {
  const module = parseModule({ name: source.name, text }, new Report(), false)
  if (!module || module.types) return undefined
  walk(module.program, ({ node }) => {
    node.start = originOf(node.start)
    node.end = originOf(node.end - 1) + 1
  })
  Object.assign(module.program, { start: 0, end: source.text.length })
  return { ...module, source }
}
