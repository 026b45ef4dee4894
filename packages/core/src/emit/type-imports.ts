import { isIdentifierName, stringLiteral } from '@fnspec/syntax'
import type { Collection, Template } from '../model/collection.ts'
import type { Import } from '../model/imports.ts'

/** What stands before each top-level statement of a declaration file, and what ends it. */
export type StatementStyle = { readonly before: string; readonly end: string }

/** The imports that signatures mention. Two functions may mean different types by one name. */
export class TypeImports {
  private readonly locals = new Map<string, { entry: Import; local: string }>()

  constructor(
    private readonly collection: Collection,
    private readonly claim: (stem: string) => string,
  ) {}

  adopt(signature: string, { imports }: Template): string {
    const shared = this.collection.shared.imports.byName
    if (!imports.byName.size && !shared.size) return signature
    // Strings, members and `label:` are matched only to be passed over.
    return signature.replace(
      /(["'])(?:\\.|.)*?\1|(?<!\.)\.[\w$]+|(?<=[(,{;]\s*(?:\.{3})?)[\w$]+\??:|[\p{ID_Continue}$]+/gu,
      (word) => {
        const entry = imports.byName.get(word) ?? shared.get(word)
        if (!entry) return word
        const target = JSON.stringify([word, entry.imported, entry.from.specifier])
        if (!this.locals.has(target)) this.locals.set(target, { entry, local: this.claim(word) })
        return this.locals.get(target)!.local
      },
    )
  }

  print(
    rebase: ((specifier: string) => string) | undefined,
    { before, end }: StatementStyle,
  ): string {
    const lines = [...this.locals.values()].map(
      ({ entry, local }) =>
        `${before}import type ${importClause(entry, local)} from ${stringLiteral(rebase?.(entry.from.specifier) ?? entry.from.specifier)}${end}`,
    )
    return lines.length ? `${lines.join('')}\n` : ''
  }
}

export function importClause({ imported }: Pick<Import, 'imported'>, local: string): string {
  if (imported === '*') return `* as ${local}`
  if (imported === 'default') return local
  return imported === local
    ? `{ ${local} }`
    : `{ ${isIdentifierName(imported) ? imported : stringLiteral(imported)} as ${local} }`
}
