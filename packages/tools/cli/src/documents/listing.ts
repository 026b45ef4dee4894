import { formatPath, stringOf, type CompiledDocument, type Data, type DataPath } from '@fnspec/core'
import { positionOf, type Place } from '@fnspec/text'
import { count, paint, shortPath, shortPlace } from '../terminal.ts'
import { looksLikeCode } from './looks-like-code.ts'
import { alsoAt, groupedBy } from './repeats.ts'

interface Line {
  readonly path: DataPath
  readonly place: Place
  readonly original: string
}

const WIDTH = 90

/** What the rules took from each document, and what they left that looks like code. */
export function listDocuments(documents: readonly CompiledDocument[]): string {
  const sections = documents.map(({ pieces, data }) => [
    `The rules took ${count(pieces.length, 'piece')} of ${shortPath(data.place.source.name)}${pieces.length ? ':' : '.'}`,
    ...pieces.map((piece) => entryFor(piece, lineAndColumn(piece.place))),
  ])
  const left = documents.flatMap(leftovers)
  if (left.length) {
    sections.push([
      `They left ${count(left.length, 'string')} that ${left.length === 1 ? 'looks' : 'look'} like code:`,
      ...(documents.length > 1
        ? groupedBy(left, ({ original }) => original).map(entryForAll)
        : left.map((line) => entryFor(line, lineAndColumn(line.place)))),
    ])
  }
  return sections.map((lines) => lines.join('\n')).join('\n\n')
}

function entryFor({ path, original }: Line, where: string): string {
  // Control characters could drive the terminal.
  const text = original.trim().replace(/[\s\p{Cc}]+/gu, ' ')
  const shown = text.length > WIDTH ? `${text.slice(0, WIDTH)}…` : text
  return `  ${paint('bold', formatPath(path))}  (${where})\n    ${shown}`
}

function entryForAll([first, ...others]: [Line, ...Line[]]): string {
  const entry = entryFor(first, shortPlace(first.place))
  return others.length
    ? `${entry}\n    ${alsoAt(others.map(({ place }) => shortPlace(place)))}`
    : entry
}

function lineAndColumn(place: Place): string {
  const { line, column } = positionOf(place)
  return `${line + 1}:${column + 1}`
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
