import type { Collection } from '../model/collection.ts'
import { documentLiteral, tableOfRule } from './document.ts'
import type { Unit } from './unit.ts'

/** What a spec file exports, `default` last. Each gives its expression once it has the unit. */
export function exportsOf(collection: Collection): Map<string, (unit: Unit) => string> {
  const { functions, isSingle, document } = collection
  const exported = new Map<string, (unit: Unit) => string>()
  if (document) {
    for (const [name, rule] of document.named) {
      exported.set(name, ({ linker }) => tableOfRule(rule, document, linker))
    }
    return exported.set('default', ({ linker }) => documentLiteral(document, linker))
  }
  for (const fn of functions) exported.set(fn.name, ({ linker }) => linker.function(fn))
  return exported.set(
    'default',
    isSingle ? exported.get(functions[0]!.name)! : (unit) => unit.table(),
  )
}
