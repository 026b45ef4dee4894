import { isIdentifierName, property, propertyKey, stringLiteral } from '@fnspec/syntax'
import { pinned, type Text } from '@fnspec/text'
import type { Import, ImportedModule } from '../model/imports.ts'

export type ModuleFormat = 'module' | 'commonjs'

export interface ImportStyle {
  readonly format: ModuleFormat
  /** For code that will live in another folder than its spec. */
  readonly rebase?: ((specifier: string) => string) | undefined
}

/** One statement for each declaration that the spec wrote, less the names that no function used. */
export function printImports(
  used: ReadonlyMap<Import, string>,
  effects: readonly ImportedModule[],
  { format, rebase }: ImportStyle,
): Text[] {
  if (!used.size && !effects.length) return []
  const modules = new Map(effects.map((module) => [module, new Map<string, string>()]))
  for (const [{ from, imported }, local] of used) {
    modules.set(from, (modules.get(from) ?? new Map<string, string>()).set(local, imported))
  }
  // Modules run in the order of their imports, which has to stay as written.
  const inOrder = [...modules].toSorted(([a], [b]) => a.order - b.order)

  return inOrder.map(([module, names]) => {
    const source = stringLiteral(rebase?.(module.specifier) ?? module.specifier)
    return pinned(
      format === 'module'
        ? importStatement(source, module, names)
        : requireStatement(source, names),
      module.place,
    )
  })
}

function importStatement(
  source: string,
  { attributes }: ImportedModule,
  names: ReadonlyMap<string, string>,
): string {
  const clauses: string[] = []
  const named: string[] = []
  for (const [local, imported] of names) {
    if (imported === '*') clauses.push(`* as ${local}`)
    else if (imported === 'default' && !clauses.some((clause) => !clause.startsWith('*'))) {
      clauses.unshift(local)
    } else if (imported === local) named.push(local)
    else {
      named.push(`${isIdentifierName(imported) ? imported : stringLiteral(imported)} as ${local}`)
    }
  }
  if (named.length) clauses.push(`{ ${named.join(', ')} }`)
  const pairs = attributes.map(([key, value]) => `${propertyKey(key)}: ${stringLiteral(value)}`)
  return `import ${clauses.length ? `${clauses.join(', ')} from ` : ''}${source}${pairs.length ? ` with { ${pairs.join(', ')} }` : ''};`
}

function requireStatement(source: string, names: ReadonlyMap<string, string>): string {
  const call = `require(${source})`
  const declarators = [...names].map(([local, imported]) => {
    if (imported === '*') return `${local} = ${call}`
    if (imported === 'default') {
      return `${local} = ((module) => module?.__esModule ? module.default : module)(${call})`
    }
    return `{ ${property(imported, local)} } = ${call}`
  })
  return declarators.length ? `const ${declarators.join(', ')};` : `${call};`
}
