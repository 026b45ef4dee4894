import { placeAt } from '@fnspec/text'
import type { Report } from '../diagnostics/report.ts'
import type { Use } from '../model/code.ts'
import { siblingsOf, type SpecFunction } from '../model/collection.ts'
import { components } from './graph.ts'

type Edges = (fn: SpecFunction) => SpecFunction[]

const isDecorated = (fn: SpecFunction): boolean => fn.template.decorators.length > 0

function siblingsInDecorators(fn: SpecFunction, counts: (use: Use) => boolean): SpecFunction[] {
  return fn.template.decorators.flatMap(({ freeUses }) =>
    freeUses.filter(counts).flatMap(({ name }) => {
      const binding = fn.bindings.get(name)
      return binding?.kind === 'sibling' ? binding.function : []
    }),
  )
}

const surelyNeeded: Edges = (fn) => siblingsInDecorators(fn, (use) => !use.isDeferred)

/** What making a function may need, from the faintest possibility to a certainty. */
const NEEDS: readonly Edges[] = [
  siblingsOf,
  (fn) => (isDecorated(fn) ? siblingsInDecorators(fn, () => true) : siblingsOf(fn)),
  (fn) => (isDecorated(fn) ? surelyNeeded(fn) : siblingsOf(fn)),
  surelyNeeded,
]

/** Decorators run as the module loads, so each decorated function comes after all that it may call. */
export function inOrderOfNeed(functions: readonly SpecFunction[]): readonly SpecFunction[] {
  if (!functions.some(isDecorated)) return functions
  const decorated = sorted(functions.filter(isDecorated), NEEDS[0]!, 0).filter(isDecorated)
  return [...functions.filter((fn) => !isDecorated(fn)), ...decorated]
}

/** The members of a cycle are sorted again, by only the needs that are more certain. */
function sorted(roots: readonly SpecFunction[], needs: Edges, level: number): SpecFunction[] {
  const stronger = NEEDS[level + 1]
  return components(roots, needs).flatMap((cycle) => {
    if (cycle.length === 1 || !stronger) return cycle
    const members = new Set(cycle)
    const within: Edges = (fn) => stronger(fn).filter((other) => members.has(other))
    return sorted(cycle.toReversed(), within, level + 1)
  })
}

/** Refuses decorators that no order can satisfy. */
export function checkDecoratorCycles(functions: readonly SpecFunction[], report: Report): void {
  if (!functions.some(isDecorated)) return
  for (const cycle of components(functions.filter(isDecorated), surelyNeeded)) {
    const fn = cycle[0]!
    const needed = surelyNeeded(fn).find((other) => cycle.includes(other))
    if (!needed) continue
    for (const { text, freeUses } of fn.template.decorators) {
      const use = freeUses.find(({ name, isDeferred }) => name === needed.name && !isDeferred)
      if (use) report.add('decorator-cycle', placeAt(text, use.start), fn.name, needed.name)
    }
  }
}
