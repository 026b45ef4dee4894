import type { Hover, MarkupKind } from 'vscode-languageserver/node'
import type { Cursor } from '../cursor.ts'
import { rangeOf } from '../ranges.ts'
import { declarationOf, markupOf } from '../typescript/markdown.ts'

export function hoverAt(cursor: Cursor, formats: MarkupKind[] | undefined): Hover | undefined {
  const info = cursor.language.getQuickInfoAtPosition(cursor.path, cursor.offset)
  const declaration = declarationOf(info?.displayParts)
  // TypeScript says only `any` of a word that it doesn't know, such as the `n` of `\n`.
  if (!info || declaration === 'any') return undefined
  return {
    contents: markupOf(formats, info, declaration),
    range: rangeOf(cursor.typedSpanOf(info.textSpan)!),
  }
}
