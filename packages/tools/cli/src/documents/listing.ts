import { formatPath, leftoversIn, type CompiledDocument, type Leftover } from '@fnspec/core'
import { positionOf, type Place } from '@fnspec/text'
import { count, paint, shortPath, shortPlace } from '../terminal.ts'
import { alsoAt, groupedBy } from './repeats.ts'

const WIDTH = 90

/** What the rules took from each document, and what they left that looks like code. */
export function listDocuments(documents: readonly CompiledDocument[]): string {
  const sections = documents.map(({ pieces, data }) => [
    `The rules took ${count(pieces.length, 'piece')} of ${shortPath(data.place.source.name)}${pieces.length ? ':' : '.'}`,
    ...pieces.map((piece) => entryFor(piece, lineAndColumn(piece.place))),
  ])
  const left = documents.flatMap(({ data, pieces }) => leftoversIn(data, pieces))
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

function entryFor({ path, original }: Leftover, where: string): string {
  // Control characters could drive the terminal.
  const text = original.trim().replace(/[\s\p{Cc}]+/gu, ' ')
  const shown = text.length > WIDTH ? `${text.slice(0, WIDTH)}…` : text
  return `  ${paint('bold', formatPath(path))}  (${where})\n    ${shown}`
}

function entryForAll([first, ...others]: [Leftover, ...Leftover[]]): string {
  const entry = entryFor(first, shortPlace(first.place))
  return others.length
    ? `${entry}\n    ${alsoAt(others.map(({ place }) => shortPlace(place)))}`
    : entry
}

function lineAndColumn(place: Place): string {
  const { line, column } = positionOf(place)
  return `${line + 1}:${column + 1}`
}
