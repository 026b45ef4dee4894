import { importedName, isTypeOnly, literalKey, parseProgram } from '@fnspec/syntax'
import { placeAt } from '@fnspec/text'
import type { Context } from '../context.ts'
import type { Import, ImportedModule, Imports } from '../model/imports.ts'
import type { Spec } from '../model/spec.ts'
import { hasRoomToParse } from './room.ts'

const NO_IMPORTS: Imports = { byName: new Map(), effects: [] }

export function parseImports(
  { imports: declarations, rebase }: Pick<Spec, 'imports' | 'rebase'>,
  nextOrder: () => number,
  context: Context,
): Imports {
  const { report } = context
  if (!declarations.length) return NO_IMPORTS
  const byName = new Map<string, Import>()
  const effects: ImportedModule[] = []

  for (const text of declarations) {
    if (!hasRoomToParse(text, placeAt(text, 0), context)) continue
    const { node, faults } = parseProgram(text.value, { plugins: ['typescript'] })
    for (const { index, message, reason } of faults) {
      if (reason === 'TooDeep') report.add('code-too-deep', placeAt(text, index))
      else {
        report.add(
          'syntax-error',
          placeAt(text, index),
          message,
          "Write it as in a module: `import { query } from './db.js'`.",
        )
      }
    }
    if (!node || faults.length) continue
    if (!node.body.length || node.directives.length) report.add('invalid-import', placeAt(text, 0))

    for (const statement of node.body) {
      if (statement.type !== 'ImportDeclaration') {
        report.add('invalid-import', placeAt(text, statement.start))
        continue
      }
      const from: ImportedModule = {
        specifier: rebase?.(statement.source.value) ?? statement.source.value,
        order: nextOrder(),
        attributes: (statement.attributes ?? []).map(({ key, value }) => [
          literalKey(key, false)!,
          value.value,
        ]),
        place: placeAt(text, statement.source.start),
      }
      if (!statement.specifiers.length && !isTypeOnly(statement)) effects.push(from)
      for (const specifier of statement.specifiers) {
        const { name } = specifier.local
        const place = placeAt(text, specifier.local.start)
        if (byName.has(name)) report.add('duplicate-name', place, name, 'another import')
        const typeOnly = isTypeOnly(statement) || isTypeOnly(specifier)
        byName.set(name, { from, imported: importedName(specifier), local: name, typeOnly, place })
      }
    }
  }
  return { byName, effects }
}
