import type { Collection, Diagnostic } from '@fnspec/core'
import { count, shortPath } from '../terminal.ts'

const MOST_NAMED = 3

/** The files that `documents` stands for. */
export function memberFilesOf({ members = [] }: Collection): string[] {
  return members.flatMap(({ document }) => document?.data.place.source.name ?? [])
}

/** Forms are copied from each other, with their slips. A warning that repeats in `files` is shown once. */
export function withoutRepeats(
  diagnostics: readonly Diagnostic[],
  files: ReadonlySet<string>,
): Diagnostic[] {
  const groups = groupedBy(diagnostics, (one) =>
    one.severity === 'warning' && files.has(one.file) ? one.code + one.message : one,
  )
  return groups.map(([first, ...others]) => {
    if (!others.length) return first
    const places = others.map(({ file, line, column }) => `${shortPath(file)}:${line}:${column}`)
    const hint = `${first.hint}\n  ${alsoAt(places)}`
    return { ...first, hint, frame: first.frame, lineText: first.lineText }
  })
}

/** In the order of their first items. */
export function groupedBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>()
  for (const item of items) {
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item])
  }
  return [...groups.values()]
}

export function alsoAt(places: readonly string[]): string {
  const named = places.slice(0, MOST_NAMED).join(', ')
  return `The same in ${count(places.length, 'more place')}: ${named}${places.length > MOST_NAMED ? ', …' : ''}`
}
