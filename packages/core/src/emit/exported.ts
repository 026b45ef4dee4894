import type { Collection, SpecFunction } from '../model/collection.ts'
import type { DataPath } from '../model/document.ts'

/** A function, with the way to it from the exports of its file. */
export interface Exported {
  readonly name: string
  readonly fn: SpecFunction
  readonly path: DataPath
}

/** The functions of a document go by their paths. */
export function exportedBy({ functions, document }: Collection): Exported[] {
  if (!document) return functions.map((fn) => ({ name: fn.name, fn, path: [fn.name] }))
  return document.pieces.map((piece) => ({
    name: formatPath(piece.path),
    fn: document.functionOf(piece),
    path: ['default', ...piece.path],
  }))
}

/** As a JSONPath, which can be copied into a rule. */
export function formatPath(path: DataPath): string {
  const steps = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`
    if (/^[\p{L}_][\p{L}\d_]*$/u.test(key)) return `.${key}`
    return `['${JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}']`
  })
  return `$${steps.join('')}`
}
