import { asExpressionCall, asFunctionCall, keyOf, type Call } from './call.ts'
import { shapeOf } from './shape.ts'

/** Makes a fresh function, from the values of a shape's slots or else from those that were recorded. */
type Factory = (values: readonly unknown[]) => (...args: unknown[]) => unknown

/** What a call of one shape must also have, to be the same code as an entry. */
export type Conditions = readonly [
  entry: number,
  /** The slots that can't vary, such as the name of a global or a number that is a key. */
  fixed?: readonly (readonly [slot: number, text: string])[],
  /** The tokens that need a line break before them, where it stands for a semicolon. */
  breaks?: readonly number[],
]

/** The compiled functions of one package. */
export interface Table {
  readonly factories: readonly Factory[]
  /** By the key of a call's text. The slots are given for a second spelling of an entry. */
  readonly exact: Readonly<Record<string, readonly [entry: number, slots?: readonly string[]]>>
  /** By the key of a call's shape. */
  readonly similar: Readonly<Record<string, readonly Conditions[]>>
}

/** Gives a function that does what the call would have done, if the table has its code. */
export function find(table: Table, call: Call): (() => unknown) | undefined {
  if (call.kind !== 'eval') return findFunction(table, call)
  const asFunction = asFunctionCall(call.body)
  const make = asFunction && findFunction(table, asFunction)
  if (make) return () => withName(make(), '')
  const makeGetter = findFunction(table, asExpressionCall(call.body))
  return makeGetter && (() => makeGetter().call(globalThis))
}

/** A function that is renumbered gets the name that the engine would have given it. */
export function withName<F>(fn: F, name: string | undefined): F {
  return name === undefined ? fn : Object.defineProperty(fn, 'name', { value: name })
}

function findFunction(table: Table, call: Call): (() => ReturnType<Factory>) | undefined {
  const found = table.exact[keyOf(call)] ?? findSimilar(table, call)
  if (!found) return undefined
  const [entry, slots = []] = found
  return () => table.factories[entry]!(slots.map(valueOf))
}

function findSimilar({ similar }: Table, call: Call): Table['exact'][string] | undefined {
  const shape = shapeOf(call)
  if (!shape) return undefined
  const { key, slots, tokens } = shape
  const conditions = similar[key]?.find(
    ([, fixed = [], breaks = []]) =>
      fixed.every(([slot, text]) => slots[slot] === text) &&
      breaks.every((index) => tokens[index]!.isAfterBreak),
  )
  return conditions && [conditions[0], slots]
}

function valueOf(slot: string): number | string {
  if (slot[0] === '-') return -Number(slot.slice(1))
  return /^[\d.]/.test(slot) ? Number(slot) : slot
}
