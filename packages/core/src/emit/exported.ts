import {
  exportedPieces,
  type Collection,
  type CompiledDocument,
  type SpecFunction,
} from '../model/collection.ts'
import type { DataPath } from '../model/document.ts'

/** A function, with the way to it from the exports of its file. */
export interface Exported {
  readonly name: string
  readonly fn: SpecFunction
  /** In a `Map`, a step is the key. */
  readonly path: DataPath
  /** In a folder, the document from whose module the way starts. */
  readonly member?: string
}

/** The functions of a document go by their paths. */
export function exportedBy({ functions, document, members }: Collection): Exported[] {
  if (!members) {
    return document
      ? piecesOf(document)
      : functions.map((fn) => ({ name: fn.name, fn, path: [fn.name] }))
  }
  return members.flatMap(({ name: member, document: own }) =>
    (own ? piecesOf(own) : []).map((one) => ({ ...one, name: `${member}:${one.name}`, member })),
  )
}

function piecesOf(document: CompiledDocument): Exported[] {
  return exportedPieces(document).map((piece) => ({
    name: formatPath(piece.path),
    fn: document.functionOf(piece),
    path: document.exportsData
      ? ['default', ...piece.path]
      : [piece.rule.name!.value, piece.original],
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
