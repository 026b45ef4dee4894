import { asExpressionCall, asFunctionCall, type Call } from './call.ts'
import { isInBrowser, type Diagnosis } from './miss.ts'
import { shapeOf, type Shape } from './shape.ts'

/** A recorded call, with the name of its entry and where that stands. */
export type Known = Call & { readonly label: string }

/** In tokens, on each side of a difference. */
const CONTEXT = 8

/** For development. `inbox` is the address, from `base`, at which the bundler's terminal listens. */
export function diagnose(known: readonly Known[], inbox?: string, base?: string): Diagnosis {
  return {
    explain(given) {
      const call =
        given.kind === 'eval' ? (asFunctionCall(given.body) ?? asExpressionCall(given.body)) : given
      const shape = shapeOf(call)
      const [nearest] = known
        .flatMap((entry) => {
          const other = shapeOf(entry)
          return shape && other ? { entry, other, ...compare(shape, other) } : []
        })
        // `toSorted` is newer than some browsers.
        // oxlint-disable-next-line unicorn/no-array-sort
        .sort((a, b) => a.distance - b.distance)
      if (!nearest) return ''
      const { entry, other, index } = nearest
      return (
        `\nThe nearest entry is ${entry.label}. They first differ here:` +
        `\n  recorded: ${excerpt(entry, other, index)}\n  asked:    ${excerpt(call, shape!, index)}`
      )
    },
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

/** `index` is the first token that differs, and `distance` the number of those that only one side has. */
function compare(asked: Shape, recorded: Shape): { index: number; distance: number } {
  const surplus = new Map<string, number>()
  const tally = ({ parts }: Shape, step: number): void => {
    for (const part of parts.map((one) => one.replace(/@\d+$/, ''))) {
      surplus.set(part, (surplus.get(part) ?? 0) + step)
    }
  }
  tally(asked, 1)
  tally(recorded, -1)
  const distance = [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0)

  const index = [
    asked.parts.findIndex((part, at) => part !== recorded.parts[at]),
    asked.tokens.findIndex(({ text }, at) => text !== recorded.tokens[at]?.text),
    asked.tokens.findIndex((token, at) => token.isAfterBreak !== recorded.tokens[at]?.isAfterBreak),
    asked.tokens.length,
  ].find((at) => at !== -1)!
  return { index, distance }
}

function excerpt({ parameters, body }: Call, { tokens }: Shape, index: number): string {
  const shown = tokens.slice(Math.max(0, index - CONTEXT), index + CONTEXT)
  const start = shown[0]?.start ?? 0
  const end = shown[shown.length - 1]?.end ?? 0
  const head = start < 0 ? `(${parameters}) ` : ''
  return (head + body.slice(Math.max(0, start), Math.max(0, end)))
    .replace(/\s*\n\s*/g, ' ⏎ ')
    .slice(0, 400)
}
