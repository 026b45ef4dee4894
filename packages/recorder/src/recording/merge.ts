import { applyEdits, insertion, textOf, type Edit } from '@fnspec/text'
import { createScanner, findNodeAtLocation, parseTree, type Node } from 'jsonc-parser'
import { keyOf } from '../shipped/call.ts'
import type { Changes } from './changes.ts'
import { notesOf, toStored, type Entry, type Recording, type Sighting } from './format.ts'

const EMPTY = '{\n  "functions": []\n}\n'

/** The text of a recording with the changes made, and without `dropped`. The rest stays as it was written. */
export function mergeRecording(
  recording: Recording | undefined,
  { added, confirmed }: Changes,
  dropped: readonly Entry[],
): string {
  const entries = recording?.entries ?? []
  const original = recording?.source.text ?? EMPTY
  const lineEnd = /\r?\n/.exec(original)?.[0] ?? '\n'
  const edit = (text: string, editsFor: (list: Node) => Edit[]): string => {
    const root = parseTree(text)!
    const edits = editsFor(findNodeAtLocation(root, ['functions']) ?? root).map((one) => ({
      ...one,
      text: (one.text as string).replaceAll('\n', lineEnd),
    }))
    return applyEdits(textOf({ name: '', text }), edits).value
  }

  const gone = new Set(dropped)
  const kept = entries.filter((entry) => !gone.has(entry))
  const lastKept = entries.indexOf(kept.at(-1)!)
  const revised = edit(original, ({ children }) =>
    entries.flatMap((entry, index) => {
      const node = children![index]!
      if (gone.has(entry)) return removal(original, node)
      const sighting = confirmed.get(entry)
      const isNowLast = index === lastKept && index < entries.length - 1
      return [
        ...(sighting ? noteEdits(node, sighting) : []),
        ...(isNowLast ? commaRemoval(original, node) : []),
      ]
    }),
  )
  return edit(revised, (list) => insertions(list, kept, added))
}

/** Each new entry goes to its place in the order. */
function insertions(list: Node, entries: readonly Entry[], added: readonly Sighting[]): Edit[] {
  const orderOf = ({ package: name, call }: Sighting): string => `${name} ${keyOf(call)}`
  const known = entries.map(orderOf)
  const byOrder = new Map(added.map((sighting) => [orderOf(sighting), sighting]))
  return [...byOrder.keys()].toSorted().map((order, index) => {
    const stored = JSON.stringify(toStored(byOrder.get(order)!), null, 2)
    const printed = `\n${stored}`.replaceAll('\n', '\n    ')
    const previous = list.children![known.findLastIndex((other) => other < order)]
    if (previous) return insertion(previous.offset + previous.length, `,${printed}`)
    const isLast = !known.length && index === added.length - 1
    const end = list.length === '[]'.length ? '\n  ' : ''
    return insertion(list.offset + 1, printed + (isLast ? end : ','))
  })
}

function noteEdits(entry: Node, sighting: Sighting): Edit[] {
  const owner = findNodeAtLocation(entry, ['x-package'])!
  return Object.entries(notesOf(sighting)).flatMap(([key, value]) => {
    const text = JSON.stringify(value)
    const old = findNodeAtLocation(entry, [key])
    if (!old) return insertion(owner.offset + owner.length, `,\n      "${key}": ${text}`)
    const values = [old.children?.map((child) => child.value) ?? old.value].flat()
    const isSame = values.join() === [value].flat().join()
    return isSame ? [] : { start: old.offset, end: old.offset + old.length, text }
  })
}

function removal(text: string, node: Node): Edit[] {
  let start = node.offset
  while (/[ \t]/.test(text[start - 1]!)) start--
  const [comma] = commaRemoval(text, node)
  const end = comma?.start === node.offset + node.length ? comma.end : node.offset + node.length
  // The line break goes too, unless a comment needs it.
  const hasOwnLines = text[start - 1] === '\n' && /[\r\n]/.test(text[end] ?? '')
  const stop = hasOwnLines ? text.indexOf('\n', end) + 1 : end
  return [{ start, end: stop, text: '' }, ...(comma ? [comma] : [])]
}

function commaRemoval(text: string, { offset, length }: Node): Edit[] {
  const scanner = createScanner(text, true)
  scanner.setPosition(offset + length)
  scanner.scan()
  const start = scanner.getTokenOffset()
  return text[start] === ',' ? [{ start, end: start + 1, text: '' }] : []
}
