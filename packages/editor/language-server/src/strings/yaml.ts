import { EVENT_ID, SCALAR_STYLE, parseEvents, type Event } from 'js-yaml'
import { JSON_STRING, VERBATIM, doubling, type Literal } from './literal.ts'

export function yamlLiteralAt(text: string, offset: number): Literal {
  const brackets: string[] = []
  for (const event of eventsOf(text)) {
    if (event.type === EVENT_ID.POP) brackets.pop()
    else if (event.type === EVENT_ID.SEQUENCE || event.type === EVENT_ID.MAPPING) {
      brackets.push(text[event.start]!)
    } else if (event.type === EVENT_ID.SCALAR) {
      const { valueStart: start, valueEnd: end, style } = event
      if (offset < start || offset >= end) continue
      if (style === SCALAR_STYLE.DOUBLE_QUOTED) return JSON_STRING
      if (style === SCALAR_STYLE.SINGLE_QUOTED) return doubling("'")
      if (style !== SCALAR_STYLE.PLAIN) return VERBATIM
      const isInBrackets = brackets.some((bracket) => '[{'.includes(bracket))
      const canHold = (value: string, isAtStart: boolean): boolean =>
        !/:(?: |$)|(?:^| )#/.test(value) &&
        !(isInBrackets && /[,[\]{}]/.test(value)) &&
        !(isAtStart && /^[-?:,[\]{}&*!|>'"%@`]/.test(value))
      return { ...VERBATIM, bare: { start, end, canHold, quote: "'" } }
    }
  }
  return VERBATIM
}

function eventsOf(text: string): Event[] {
  try {
    return parseEvents(text, {})
  } catch {
    return []
  }
}
