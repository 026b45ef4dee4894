import { formatPath, stringOf, type CompiledDocument, type Data, type DataPath } from '@fnspec/core'
import { positionOf, type Place } from '@fnspec/text'
import { count, paint, shortPath } from '../terminal.ts'
import { looksLikeCode } from './looks-like-code.ts'

interface Line {
  readonly path: DataPath
  readonly place: Place
  readonly original: string
}

const WIDTH = 90

/** What the rules took, and what they left that looks like code. */
export function listDocument(document: CompiledDocument): string {
  const { pieces, data } = document
  const left = leftovers(document)
  const file = shortPath(data.place.source.name)
  const sections = [
    [
      `The rules took ${count(pieces.length, 'piece')} of ${file}${pieces.length ? ':' : '.'}`,
      pieces,
    ],
    [
      `They left ${count(left.length, 'string')} that ${left.length === 1 ? 'looks' : 'look'} like code:`,
      left,
    ],
  ] as const
  return sections
    .filter(([, lines], index) => !index || lines.length)
    .map(([heading, lines]) => [heading, ...lines.map(entryFor)].join('\n'))
    .join('\n\n')
}

function entryFor({ path, place, original }: Line): string {
  const { line, column } = positionOf(place)
  // Control characters could drive the terminal.
  const text = original.trim().replace(/[\s\p{Cc}]+/gu, ' ')
  const shown = text.length > WIDTH ? `${text.slice(0, WIDTH)}…` : text
  return `  ${paint('bold', formatPath(path))}  (${line + 1}:${column + 1})\n    ${shown}`
}

function leftovers({ data: root, pieces }: CompiledDocument): Line[] {
  const taken = new Set(pieces.map(({ path }) => formatPath(path)))
  const verdicts = new Map<string, boolean>()
  const lines: Line[] = []
  function visit(data: Data, path: DataPath): void {
    if (data.kind === 'primitive' || taken.has(formatPath(path))) return
    if (data.kind === 'array') data.items.forEach((item, at) => visit(item, [...path, at]))
    else if (data.kind === 'object') {
      data.entries.forEach((entry, key) => visit(entry.data, [...path, key]))
    } else {
      const original = stringOf(data)
      if (!verdicts.has(original)) verdicts.set(original, looksLikeCode(original))
      if (verdicts.get(original)) lines.push({ path, place: data.place, original })
    }
  }
  visit(root, [])
  return lines
}
