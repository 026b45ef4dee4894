import type { Location } from 'vscode-languageserver/node'
import type { Cursor } from '../cursor.ts'
import { rangeOf } from '../ranges.ts'
import type { Files } from '../workspace/files.ts'

export function definitionsAt(cursor: Cursor, files: Files): Location[] | undefined {
  const { language, path, offset } = cursor
  const locations = language
    .getDefinitionAtPosition(path, offset)
    ?.map(({ fileName, textSpan }) => {
      const { start, length } = textSpan
      const text = (): string => language.getProgram()!.getSourceFile(fileName)?.text ?? ''
      const span = cursor.typedSpanOf(textSpan, fileName) ?? {
        source: { name: fileName, text: text() },
        start,
        end: start + length,
      }
      return { uri: files.uriOf(span.source.name), range: rangeOf(span) }
    })
  // A sibling with a docstring is declared twice, as a function and as the owner of that.
  return locations && [...new Map(locations.map((one) => [JSON.stringify(one), one])).values()]
}
