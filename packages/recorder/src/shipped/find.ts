import { asExpressionCall, asFunctionCall, keyOf, textOf, type Call } from './call.ts'
import { shapeOf, type Shape } from './shape.ts'

/**
 * Makes a fresh function. It takes the numbers that can vary, the names of its functions, and its open strings.
 * They are plain parameters, which the engine treats as it would literals.
 */
type Factory = (...values: unknown[]) => (...args: unknown[]) => unknown

type Found = readonly [entry: number, values?: readonly unknown[]]

/** What a call of one shape must also have, to be the same code as an entry. */
export type Conditions = readonly [
  /** The slots that can't vary, such as the name of a global or a number that is a key. */
  fixed?: readonly (readonly [slot: number, text: string])[],
  /** The tokens that need a line break before them, where it stands for a semicolon. */
  breaks?: readonly number[],
  /** The slots whose names the factory takes. */
  named?: readonly number[],
]

/** The compiled functions of one package. */
export interface Table {
  readonly factories: readonly Factory[]
  /** By the key of a call's text. */
  readonly exact: Readonly<Record<string, Found>>
  /** The key of each factory's shape and a space, all in one string, which takes the fewest bytes. */
  readonly shapes: string
  /** By the number of a factory, if it has any. */
  readonly needs: Readonly<Record<number, Conditions>>
  /** Gives more keys for a shape, each with the values of the strings that it leaves out. */
  readonly open?: (shape: Shape) => (readonly [key: string, strings: readonly unknown[]])[]
}

export const SPACED_KEY_LENGTH = 17

/** Gives a function that does what the call would have done, if the table has its code. */
export function find(table: Table, call: Call): (() => unknown) | undefined {
  if (call.kind !== 'eval') return findFunction(table, call)
  const asFunction = asFunctionCall(call.body)
  const make = asFunction && findFunction(table, asFunction)
  if (make) return () => withText(withName(make(), ''), call.body.slice(1, -1))
  const makeGetter = findFunction(table, asExpressionCall(call.body))
  return makeGetter && (() => makeGetter().call(globalThis))
}

/** A function that is renumbered gets the name that the engine would have given it. */
export function withName<F>(fn: F, name: string | undefined): F {
  return name === undefined ? fn : Object.defineProperty(fn, 'name', { value: name })
}

export function withText<F>(fn: F, text: string): F {
  const toString = { value: () => text, configurable: true, writable: true }
  return Object.defineProperty(fn, 'toString', toString)
}

function findFunction(table: Table, call: Call): (() => ReturnType<Factory>) | undefined {
  const found = table.exact[keyOf(call)] ?? findSimilar(table, call)
  if (!found) return undefined
  const [entry, values = []] = found
  return () => {
    const made = table.factories[entry]!(...values)
    // Its own text names helpers and the factory's parameters, and would not run in a library's worker.
    return withText(made.name === 'anonymous' ? made : withName(made, 'anonymous'), textOf(call))
  }
}

function findSimilar(table: Table, call: Call): Found | undefined {
  const shape = shapeOf(call)
  if (!shape) return undefined
  const { slots, tokens } = shape
  for (const [key, strings] of [[shape.key, []] as const, ...(table.open?.(shape) ?? [])]) {
    for (let at = -1; (at = table.shapes.indexOf(key, at + 1)) >= 0;) {
      const entry = at / SPACED_KEY_LENGTH
      const [fixed = [], breaks = [], named = []] = table.needs[entry] ?? []
      const fits =
        fixed.every(([slot, text]) => slots[slot] === text) &&
        breaks.every((index) => tokens[index]!.isAfterBreak)
      if (!fits) continue
      const isFixed = new Map(fixed)
      const numbers = slots.filter((text, slot) => /^[-\d.]/.test(text) && !isFixed.has(slot))
      return [entry, [...numbers.map(valueOf), ...named.map((slot) => slots[slot]), ...strings]]
    }
  }
  return undefined
}

/** `Number` does not take a sign before `0x`. */
function valueOf(text: string): number {
  return text[0] === '-' ? -Number(text.slice(1)) : Number(text)
}
