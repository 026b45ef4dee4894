// What the language's own functions do with the data that they are given.

import { entriesOf, inside, listOf, recordOf, shallowCopyOf, type Held } from './held.ts'

/** What a function may return, given this value as its argument or as its `this`. */
type Result = (values: readonly Held[]) => readonly Held[]

const nothing: Result = () => []
const same: Result = (values) => values
const member: Result = (values) => inside(values)
const list: Result = (values) => listOf(inside(values))
const entries: Result = (values) => entriesOf(inside(values))
const flattened: Result = (values) => {
  const reached = new Set(inside(values))
  for (const value of reached) for (const deeper of inside([value])) reached.add(deeper)
  return listOf([...reached])
}
/** A map gives its values from `get`, and its entries to a loop. */
const map: Result = (values) => listOf([...inside(values), ...inside(inside(values))])

function table(...rows: [names: string, result: Result][]): ReadonlyMap<string, Result> {
  return new Map(rows.flatMap(([names, result]) => names.split(' ').map((name) => [name, result])))
}

const FUNCTIONS = table(
  ['String Number Boolean parseInt parseFloat isNaN isFinite encodeURIComponent', nothing],
  [
    'structuredClone JSON.stringify Array.isArray Reflect.has Reflect.ownKeys URLSearchParams',
    nothing,
  ],
  ['Object.keys Object.hasOwn Object.getOwnPropertyNames Object.is Object.isFrozen', nothing],
  ['Object.seal Object.preventExtensions', same],
  // What `Object.freeze` gives can't be changed, which makes it as harmless as a copy.
  ['Object.freeze', shallowCopyOf],
  ['Object.values Array.from Set WeakSet', list],
  ['Object.entries', entries],
  ['Object.fromEntries', (values) => recordOf(inside(inside(values)))],
  ['Map', map],
)

/** For a global function that changes none of its arguments. */
export function resultOfFunction(name: string | undefined): Result | undefined {
  return /^(console|Math)\.\w+$/.test(name ?? '') ? nothing : FUNCTIONS.get(name ?? '')
}

export const CHANGING_METHODS: RegExp =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/

/** The methods of lists, sets and maps. What the callbacks of `map` and `reduce` return comes on top. */
export const METHODS: ReadonlyMap<string, Result> = table(
  ['join toString toLocaleString includes indexOf lastIndexOf has hasOwnProperty', nothing],
  ['propertyIsEnumerable push unshift delete clear', nothing],
  ['forEach some every findIndex findLastIndex map flatMap reduce reduceRight', nothing],
  ['at find findLast pop shift get', member],
  ['slice concat filter toSorted toReversed toSpliced with splice values keys', list],
  ['valueOf sort reverse fill copyWithin add set', same],
  ['flat', flattened],
  ['entries', entries],
)

/** These call their first argument with an item, its index and the list itself. */
export const ITERATING_METHODS: RegExp =
  /^(forEach|some|every|find(Last)?(Index)?|filter|map|flatMap)$/

export const SORTING_METHODS: RegExp = /^(sort|toSorted)$/
export const REDUCING_METHODS: RegExp = /^reduce(Right)?$/
