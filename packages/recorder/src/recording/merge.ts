import { Layout, containerOf, rangeOfJson } from '@fnspec/layout'
import { jsonc } from '@fnspec/libraries'
import type { Edit } from '@fnspec/text'
import type { Node } from 'jsonc-parser'
import type { Changes } from './changes.ts'
import {
  keyOfEntry,
  notesOf,
  toStored,
  type Entry,
  type Recording,
  type Sighting,
} from './format.ts'

const EMPTY = '{\n  "functions": []\n}\n'

/** The text of a recording with the changes made, and without `dropped`. The rest stays as it was written. */
export function mergeRecording(
  recording: Recording | undefined,
  { added, confirmed, opened }: Changes,
  dropped: readonly Entry[],
): string {
  const entries = recording?.entries ?? []
  const [gone, widened] = [new Set(dropped), new Set(opened)]
  const revised = editList(recording?.source.text ?? EMPTY, (list, layout) => [
    ...layout.remove(containerOf(list), (index) => gone.has(entries[index]!)),
    ...entries.flatMap((entry, index) => {
      const sighting = confirmed.get(entry)
      const notes = {
        ...(sighting && notesOf(sighting)),
        ...(widened.has(entry) && { 'x-open': true }),
      }
      return noteEdits(list.children![index]!, notes, layout)
    }),
  ])

  // Each new entry goes to its place in the order.
  const known = entries.filter((entry) => !gone.has(entry)).map(orderOf)
  const byIndex = new Map<number, string[]>()
  const byOrder = new Map(added.map((sighting) => [orderOf(sighting), sighting]))
  let index = known.length
  for (const order of [...byOrder.keys()].toSorted().toReversed()) {
    while (index && known[index - 1]! >= order) index--
    if (!byIndex.has(index)) byIndex.set(index, [])
    byIndex.get(index)!.push(JSON.stringify(toStored(byOrder.get(order)!), null, '\t'))
  }
  return editList(revised, (list, layout) => {
    const container = containerOf(list)
    return [...byIndex].flatMap(([at, texts]) =>
      layout.insert(container, texts.toReversed().join(',\n'), at),
    )
  })
}

function orderOf(sighting: Sighting): string {
  return `${sighting.package} ${keyOfEntry(sighting)}`
}

function editList(text: string, editsFor: (list: Node, layout: Layout) => Edit[]): string {
  const root = jsonc().parseTree(text)!
  const layout = new Layout(text)
  return layout.apply(editsFor(jsonc().findNodeAtLocation(root, ['functions']) ?? root, layout))
}

function noteEdits(entry: Node, notes: object, layout: Layout): Edit[] {
  const lacking: string[] = []
  const edits = Object.entries(notes).flatMap(([key, value]) => {
    const text = JSON.stringify(value)
    const old = jsonc().findNodeAtLocation(entry, [key])
    if (!old) lacking.push(`"${key}": ${text}`)
    const isSame = !old || String(jsonc().getNodeValue(old)) === String(value)
    return isSame ? [] : { ...rangeOfJson(old), text }
  })
  if (!lacking.length) return edits
  const owner = entry.children!.findIndex(({ children }) => children![0]!.value === 'x-package')
  return [...edits, ...layout.insert(containerOf(entry), lacking.join(',\n'), owner + 1)]
}
