import { asExpressionCall, asFunctionCall, type Call } from './call.ts'
import { isInBrowser, type Diagnosis } from './miss.ts'
import { shapeOf, withoutText, type Shape } from './shape.ts'

/** A recorded call. The lists are of its tokens. */
export interface Known extends Call {
  /** The name of its entry, and where that stands. */
  readonly label: string
  /** The strings that are open. */
  readonly open: readonly number[]
  /** Those that are or could be. */
  readonly strings: readonly number[]
}

interface Shaped {
  readonly entry: Known
  readonly shape: Shape
}

/** In characters, on each side of a difference. */
const CONTEXT = 60
const OPEN = 'Only strings differ, so `fnspec record --open` with the name of the package mends it.'
const NOTHING =
  'Only names, keys or other text that no flag opens differ. Record each such call. If there is no end to them, nothing can mend it.'
const MORE = 'It is other code, so record a run that makes it.'

/** For development. `inbox` is the address, from `base`, at which the bundler's terminal listens. */
export function diagnose(known: readonly Known[], inbox?: string, base?: string): Diagnosis {
  const explain = explainBy(known)
  return {
    explain: (call) =>
      explain(
        call.kind === 'eval' ? (asFunctionCall(call.body) ?? asExpressionCall(call.body)) : call,
      ),
    announce(message) {
      if (!inbox || !isInBrowser()) return
      const request = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(message),
      }
      // The browser's console has the message in any case.
      void (async () => fetch(new URL(inbox, base), request))().catch(() => {})
    },
  }
}

/** For calls in the form in which a recording has them. */
export function explainBy(known: readonly Known[]): (call: Call) => string {
  let shaped: Shaped[] | undefined
  return (call) => {
    shaped ??= known.flatMap((entry) => {
      const shape = shapeOf(entry)
      return shape ? { entry, shape } : []
    })
    const asked = shapeOf(call)
    const nearest = asked && nearestTo(asked, shaped)
    return nearest ? compare(call, asked, nearest) : ''
  }
}

/** Strings count for less than code, since a flag can open them. */
function nearestTo(asked: Shape, candidates: readonly Shaped[]): Shaped | undefined {
  const bare = ({ parts }: Shape): string[] => parts.map(withoutText)
  let [nearest, least] = [candidates[0], Infinity]
  for (const candidate of candidates) {
    const ofStrings = distance(asked.parts, candidate.shape.parts) / (2 * asked.parts.length + 1)
    const total = distance(bare(asked), bare(candidate.shape)) + Math.min(ofStrings, 0.99)
    if (total < least) [nearest, least] = [candidate, total]
  }
  return nearest
}

/** The number of tokens that only one side has. */
function distance(asked: readonly string[], recorded: readonly string[]): number {
  const surplus = new Map<string, number>()
  const tally = (parts: readonly string[], step: number): void => {
    for (const part of parts.map((one) => one.replace(/@\d+$/, ''))) {
      surplus.set(part, (surplus.get(part) ?? 0) + step)
    }
  }
  tally(asked, 1)
  tally(recorded, -1)
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0)
}

function compare(call: Call, asked: Shape, { entry, shape }: Shaped): string {
  const [open, strings] = [new Set(entry.open), new Set(entry.strings)]
  const all = [...(asked.parts.length > shape.parts.length ? asked : shape).parts.keys()]
  const isAlike = (at: number): boolean =>
    withoutText(asked.parts[at] ?? '') === withoutText(shape.parts[at] ?? '')
  const isOtherText = (at: number): boolean => asked.tokens[at]?.text !== shape.tokens[at]?.text
  // An entry may also hold some of its numbers, names and line breaks fixed.
  const differing =
    [
      all.filter((at) => asked.parts[at] !== shape.parts[at] && !(open.has(at) && isAlike(at))),
      all.filter(isOtherText),
      all.filter((at) => asked.tokens[at]?.isAfterBreak !== shape.tokens[at]?.isAfterBreak),
    ].find(({ length }) => length) ?? []

  const isWord = (at: number): boolean =>
    isOtherText(at) &&
    [asked, shape].every(({ tokens }) => /^[\w$"'`\x80-\uffff]|^[/}]./.test(tokens[at]?.text ?? ''))
  const wouldOpen = (at: number): boolean => strings.has(at) && !open.has(at) && isAlike(at)
  const first = differing[0] ?? 0
  const [one = '', other = ''] = [asked, shape].map(({ tokens }) => tokens[first]?.text)
  const inset = one.split('').findIndex((character, at) => character !== other[at])
  const show = (code: Call, of: Shape): string => excerpt(code, of, first, Math.max(inset, 0))
  const remedy = differing.every(wouldOpen) ? OPEN : differing.every(isWord) ? NOTHING : MORE
  return (
    `\nThe nearest entry is ${entry.label}. They first differ here:` +
    `\n  recorded: ${show(entry, shape)}\n  asked:    ${show(call, asked)}\n${differing.length ? remedy : MORE}`
  )
}

/** `inset` leads into a long token. */
function excerpt({ parameters, body }: Call, shape: Shape, index: number, inset: number): string {
  const at = (shape.tokens[index]?.start ?? body.length) + inset
  const head = `(${parameters}) `
  const middle = head.length + at - (at < 0 ? ') '.length : 0)
  return (head + body)
    .slice(Math.max(middle - CONTEXT, at < 0 ? 0 : head.length), middle + CONTEXT)
    .replace(/\s*\n\s*/g, ' ⏎ ')
}
