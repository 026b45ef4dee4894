import { isIdentifierName, stringLiteral } from '@fnspec/syntax'
import { constantEntryOf, type Collection, type SpecFunction } from '../model/collection.ts'
import { isContainer, type Data } from '../model/data.ts'
import type { Import } from '../model/imports.ts'
import { constantType } from './data-type.ts'
import { dataLiteral } from './literal.ts'

/** What stands before each top-level statement of a declaration file, and what ends it. */
export type StatementStyle = { readonly before: string; readonly end: string }

/** Strings, members and `label:` are matched only to be passed over. */
const WORD =
  /(["'])(?:\\.|.)*?\1|(?<!\.)\.[\w$]+|(?<=[(,{;]\s*(?:\.{3}|readonly\s+)?)[\w$]+\??:|(\btypeof\s+)?([\p{ID_Continue}$]+)/gu

const INLINE_IMPORT = /(?<=\bimport\(\s*["'])[^"']+/g

/** Gives other spellings to the imports and the constants that a function's signature mentions. */
export function respell(
  signature: string,
  fn: SpecFunction,
  { shared }: Collection,
  spell: (name: string, meaning: Import | Data) => string,
): string {
  const { imports, parameters } = fn.template
  if (!imports.byName.size && !shared.imports.byName.size && !signature.includes('typeof')) {
    return signature
  }
  const isArgument = (name: string): boolean =>
    !fn.fixed?.has(name) && parameters.some((parameter) => parameter.name === name)
  return signature.replace(WORD, (all, _, query: string = '', name?: string) => {
    if (!name || (query && isArgument(name))) return all
    const constant = query ? constantEntryOf(name, fn, shared.constants)?.data : undefined
    const meaning = imports.byName.get(name) ?? constant ?? shared.imports.byName.get(name)
    return meaning ? query + spell(name, meaning) : all
  })
}

/** The names that the signatures of a declaration file need. Two functions may mean different things by one. */
export class TypeNames {
  private readonly locals = new Map<string | Data, { meaning: Import | Data; local: string }>()

  constructor(
    private readonly collection: Collection,
    private readonly claim: (stem: string) => string,
    private readonly rebase: (specifier: string) => string = (specifier) => specifier,
  ) {}

  adopt(signature: string, fn: SpecFunction): string {
    const moved = signature.replace(INLINE_IMPORT, this.rebase)
    return respell(moved, fn, this.collection, (name, meaning) => {
      const target =
        'from' in meaning
          ? JSON.stringify([name, meaning.imported, meaning.from.specifier])
          : meaning
      if (!this.locals.has(target)) this.locals.set(target, { meaning, local: this.claim(name) })
      return this.locals.get(target)!.local
    })
  }

  print({ before, end }: StatementStyle): string {
    const [imports, constants]: [string[], string[]] = [[], []]
    for (const { meaning, local } of this.locals.values()) {
      if ('from' in meaning) {
        const { specifier } = meaning.from
        const source = stringLiteral(this.rebase(specifier))
        imports.push(`import type ${importClause(meaning, local)} from ${source}`)
      } else constants.push(`declare const ${local}: ${exactType(meaning)}`)
    }
    const lines = [...imports, ...constants].map((line) => before + line + end)
    return lines.length ? `${lines.join('')}\n` : ''
  }
}

/** As of a `const` with this value. */
function exactType(data: Data): string {
  const literal = isContainer(data) ? '' : dataLiteral(data, '')
  return /^"|^\S+$/.test(literal) ? literal : constantType([data])
}

export function importClause({ imported }: Pick<Import, 'imported'>, local: string): string {
  if (imported === '*') return `* as ${local}`
  if (imported === 'default') return local
  return imported === local
    ? `{ ${local} }`
    : `{ ${isIdentifierName(imported) ? imported : stringLiteral(imported)} as ${local} }`
}
