import { yaml } from '@fnspec/libraries'
import type * as Yaml from 'js-yaml'
import { JSON_STRING, VERBATIM, doubling, withMargin, type Literal } from './literal.ts'

export function yamlLiteralsOf(text: string): Literal[] {
  const { POP, SEQUENCE, MAPPING, SCALAR } = yaml().EVENT_ID
  const literals: Literal[] = []
  const brackets: string[] = []
  for (const event of attempt(() => yaml().parseEvents(text, {})) ?? []) {
    if (event.type === POP) brackets.pop()
    else if (event.type === SEQUENCE || event.type === MAPPING) brackets.push(text[event.start]!)
    else if (event.type === SCALAR && event.valueStart >= 0) {
      const isInBrackets = brackets.some((bracket) => '[{'.includes(bracket))
      literals.push(literalOf(event, text, isInBrackets))
    }
  }
  return literals
}

function literalOf(event: Yaml.ScalarEvent, text: string, isInBrackets: boolean): Literal {
  const { DOUBLE_QUOTED, SINGLE_QUOTED, PLAIN, LITERAL_BLOCK } = yaml().SCALAR_STYLE
  const range = { start: event.valueStart, end: event.valueEnd }
  switch (event.style) {
    case DOUBLE_QUOTED:
      return { ...range, ...JSON_STRING }
    case SINGLE_QUOTED:
      return { ...range, ...doubling("'") }
    case PLAIN: {
      const canHold = (whole: string): boolean => {
        const line = whole.replace(/\s*\n\s*/g, ' ')
        const list = isInBrackets ? `[${line}]` : `- ${line}`
        const { load, CORE_SCHEMA: schema } = yaml()
        return attempt(() => load(list, { schema }) as unknown[])?.[0] === line
      }
      return { ...range, ...VERBATIM, bare: { canHold, quote: "'" } }
    }
    case LITERAL_BLOCK: {
      const margin = ' '.repeat(Math.max(event.indent, 0))
      return { ...range, tag: '|', encode: (value) => withMargin(value, margin, text) }
    }
    default:
      return { ...range, ...VERBATIM, tag: '>' }
  }
}

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
