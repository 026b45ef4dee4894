import type { Hover } from 'vscode-languageserver/node'
import type { Cursor } from '../cursor.ts'
import { rangeOf } from '../spans.ts'
import { declarationOf, markdownOf } from '../typescript/markdown.ts'

export function hoverAt(cursor: Cursor): Hover | undefined {
  const info = cursor.language.getQuickInfoAtPosition(cursor.path, cursor.offset)
  return (
    info && {
      contents: markdownOf(info, declarationOf(info.displayParts)),
      range: rangeOf(cursor.typedSpanOf(info.textSpan)!),
    }
  )
}
