import { property, propertyKey, stringLiteral } from '@fnspec/syntax'
import type { Collection, CompiledDocument, CompiledMember } from '../model/collection.ts'
import { documentLiteral, tableOfRule } from './document.ts'
import { PURE } from './literal.ts'
import type { Unit } from './unit.ts'

/** By name, with `default` last. Each gives its expression once it has the unit. */
export type Exports = Map<string, (unit: Unit) => string>

/** What a spec file exports. */
export function exportsOf({ functions, isSingle, document, members }: Collection): Exports {
  if (document) return exportsOfDocument(document)
  const exported: Exports = new Map()
  if (members) return exported.set('default', (unit) => loadersOf(members, unit))
  for (const fn of functions) exported.set(fn.name, ({ linker }) => linker.function(fn))
  return exported.set(
    'default',
    isSingle ? exported.get(functions[0]!.name)! : (unit) => unit.table(),
  )
}

/** Some exports as the object that a module's namespace would be. */
export function namespaceOf(
  exported: Iterable<[string, (unit: Unit) => string]>,
  unit: Unit,
): string {
  return `{ ${Array.from(exported, ([name, print]) => property(name, print(unit))).join(', ')} }`
}

function exportsOfDocument(document: CompiledDocument): Exports {
  const exported: Exports = new Map()
  for (const [name, rule] of document.named) {
    exported.set(name, ({ linker }) => tableOfRule(rule, document, linker))
  }
  if (!document.exportsData) return exported
  return exported.set('default', ({ linker }) => documentLiteral(document, linker))
}

function loadersOf(members: readonly CompiledMember[], unit: Unit): string {
  const { linker, setting } = unit
  const lines = members.map(({ name, path, document }) => {
    const loader = document
      ? `${PURE}${linker.helper('loadOnce')}(() => (${namespaceOf(exportsOfDocument(document), unit)}))`
      : `() => import(${stringLiteral(setting.locate!(path))})`
    return `  ${propertyKey(name)}: ${loader},\n`
  })
  return `${PURE}${linker.global('Object')}.freeze({\n${lines.join('')}})`
}
