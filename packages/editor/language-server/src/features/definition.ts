import { spanOfWord, tokenAt } from '@fnspec/embedded'
import ts from 'typescript'
import type { Location } from 'vscode-languageserver/node'
import type { Cursor } from '../cursor.ts'
import { keyOf } from '../names/meaning.ts'
import type { Found } from '../names/search.ts'
import { rangeOf } from '../ranges.ts'
import { placeOf } from '../typescript/origins.ts'
import type { Files } from '../workspace/files.ts'

export function definitionsAt(cursor: Cursor, files: Files): Location[] | undefined {
  const { language, path, offset, service } = cursor
  const locations = language
    .getDefinitionAtPosition(path, offset)
    ?.flatMap(({ fileName, textSpan, kind }) => {
      const tree = language.getProgram()!.getSourceFile(fileName)
      if (!tree) return []
      const isFile = /^(?:module|script)$/.test(kind) && !textSpan.start
      const typed = !isFile && cursor.typedSpanOf(textSpan, fileName)
      if (typed) return { uri: files.uriOf(typed.source.name), range: rangeOf(typed) }
      const place = placeOf(tree, textSpan.start, service)
      const word = tree.text.slice(textSpan.start, ts.textSpanEnd(textSpan))
      const whole = { source: place.source, start: 0, end: 0 }
      return files.locationOf(isFile ? whole : (spanOfWord(place, word) ?? tokenAt(place)))
    })
  // A sibling with a docstring is declared twice, as a function and as the owner of that.
  return locations && [...new Map(locations.map((one) => [JSON.stringify(one), one])).values()]
}

/** For a name outside of code, such as in a module that imports a spec. An import is not the end of the way. */
export function definitionsOf({ meanings, given }: Found, files: Files): Location[] | undefined {
  const [declaration] =
    meanings.find(({ kind }) => kind === 'function' || kind === 'constant')?.mentions ?? []
  return declaration && keyOf(declaration) !== keyOf(given)
    ? [files.locationOf(declaration)]
    : undefined
}
