import { parseLean, stringLiteral, type t } from '@fnspec/syntax'
import { TextWriter, concat, placeAt, slice, trim, type Range, type Text } from '@fnspec/text'
import type { Context } from '../../context.ts'
import type { Rule } from '../../model/document.ts'

/** An expression may hold its own closing delimiter, as `{{ f({ a: { b } }) }}` nearly does. */
const MOST_CLOSERS_TRIED = 32

interface Fill extends Range {
  readonly isFaulty: boolean
}

/**
 * The code between a rule's delimiters, or none if the string is data. There are several only if the
 * string is text with faulty expressions, each of which is to be reported on its own.
 */
export function codeBetween(text: Text, rule: Rule, context: Context): Text[] {
  const [open, close] = rule.between!
  const { value } = text
  const first = value.length - value.trimStart().length
  const last = value.trimEnd().length
  const whole = { start: first + open.length, end: last - close.length }
  const isEnclosed =
    whole.start <= whole.end && value.startsWith(open, first) && value.startsWith(close, whole.end)
  const codeIn = ({ start, end }: Range): Text => trim(slice(text, start, end))

  const hasOneCloser = value.indexOf(close, whole.start) === whole.end
  if (rule.spec.kind !== 'expression' || (isEnclosed && hasOneCloser)) {
    return isEnclosed ? [codeIn(whole)] : []
  }

  const fills = fillsIn(value, isEnclosed ? whole : undefined, rule, context)
  const faulty = fills.filter(({ isFaulty }) => isFaulty)
  if (faulty.length || !fills.length) return faulty.map(codeIn)
  if (isEnclosed && fills[0]!.start === whole.start && fills[0]!.end === whole.end) {
    return [codeIn(whole)]
  }

  const template = new TextWriter().write('`', placeAt(text, 0))
  let position = 0
  for (const fill of fills) {
    template.write(`${inTemplate(value.slice(position, fill.start - open.length))}\${`)
    template.append(closed(codeIn(fill))).write('}')
    position = fill.end + close.length
  }
  return [template.write(`${inTemplate(value.slice(position))}\``).compact()]
}

function fillsIn(text: string, whole: Range | undefined, rule: Rule, context: Context): Fill[] {
  const [open, close] = rule.between!
  const fills: Fill[] = []
  for (let at = text.indexOf(open); at !== -1;) {
    const start = at + open.length
    const nearest = text.indexOf(close, start)
    if (nearest === -1) break
    let end: number | undefined = nearest
    if (text.slice(start, nearest).trim()) {
      // One fault fails the build. Searching on for each of many would be slow for nothing.
      const isSearched = !fills.at(-1)?.isFaulty
      end = endOfExpression(
        text,
        { start, end: nearest },
        isSearched ? close : undefined,
        rule,
        context,
      )
      if (
        end === undefined &&
        start === whole?.start &&
        parses(text.slice(start, whole.end), rule, context)
      ) {
        end = whole.end
      }
      fills.push({ start, end: end ?? nearest, isFaulty: end === undefined })
    }
    at = text.indexOf(open, (end ?? nearest) + close.length)
  }
  return fills
}

/** Where the expression ends that begins the range: at its end, or else at the first later `close` that does. */
export function endOfExpression(
  text: string,
  { start, end }: Range,
  close: string | undefined,
  rule: Rule,
  context: Context,
): number | undefined {
  const isExpression = (to: number): boolean => parses(text.slice(start, to), rule, context)
  if (isExpression(end)) return end
  return close === undefined ? undefined : closersAfter(end, text, close).find(isExpression)
}

/** The code with a line break after it, if it may end in a comment. */
export function closed(code: Text): Text {
  return /\/\/|<!--|-->/.test(code.value) ? concat(code, '\n') : code
}

function closersAfter(index: number, text: string, close: string): number[] {
  const closers: number[] = []
  for (let at = text.indexOf(close, index + 1); at !== -1; at = text.indexOf(close, at + 1)) {
    if (closers.push(at) === MOST_CLOSERS_TRIED) break
  }
  return closers
}

/** True for all that the rule's spec would take. No bracket stands around it that it could close. */
function parses(code: string, { spec }: Rule, { budget }: Context): boolean {
  if (!budget.hasRoomToParse(code)) return false
  const { node, faults } = parseLean(`${spec.async ? 'async ' : ''}function () { 0, ${code}\n}`, {
    typescript: spec.typescript,
    strict: false,
  })
  const statements = (node as t.FunctionExpression | undefined)?.body?.body
  return !faults.length && node!.type === 'FunctionExpression' && statements!.length === 1
}

function inTemplate(text: string): string {
  return stringLiteral(text)
    .slice(1, -1)
    .replace(/`|\$(?=\{)/g, '\\$&')
}
