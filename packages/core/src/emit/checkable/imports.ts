import { stringLiteral } from '@fnspec/syntax'
import { pinned, replaceAll, type Text } from '@fnspec/text'
import type { Imports } from '../../model/imports.ts'
import { importClause } from '../type-names.ts'
import type { CheckableWriter, Traits } from './writer.ts'

export type Rebase = (specifier: string) => string

const SPECIFIER = /(?<=\b(?:from|import)\s*["'])[^"'\n]+/g

/**
 * As they were written, be it within a function. TypeScript objects to that, but still gives the names
 * their meaning there, which is the one way to keep an imported type to a part of a module.
 */
export function writeImports(
  module: CheckableWriter,
  declarations: readonly Text[],
  rebase: Rebase,
  traits: Traits,
): void {
  for (const text of declarations) {
    module.check(traits, replaceAll(text, SPECIFIER, rebase)).write('\n;\n')
  }
}

/** Only at the top does TypeScript load an import, and check it. So those within functions are repeated there. */
export function repeatImports(
  module: CheckableWriter,
  tables: Iterable<Imports>,
  rebase: Rebase,
): void {
  for (const { byName, effects } of tables) {
    const write = (clause: Text | string, from: Imports['effects'][number]): void => {
      const pairs = from.attributes.map((pair) => pair.map(stringLiteral).join(': '))
      const source = stringLiteral(rebase(from.specifier))
      module.check(
        { mayBeUnused: true },
        pinned('import ', from.place),
        clause,
        pinned(source, from.place),
      )
      module.write(pairs.length ? ` with { ${pairs.join(', ')} };\n` : ';\n')
    }
    for (const from of effects) write('', from)
    for (const [name, entry] of byName) {
      const clause = importClause(entry, module.freshName(name))
      write(pinned(`${entry.typeOnly ? 'type ' : ''}${clause} from `, entry.place), entry.from)
    }
  }
}
