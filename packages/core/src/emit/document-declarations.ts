import { TextWriter, placeAt, type Text } from '@fnspec/text'
import type { CompiledDocument } from '../model/collection.ts'
import type { Piece } from '../model/document.ts'
import { documentType } from './data-type.ts'
import { signatureTypeOf } from './signature.ts'
import type { StatementStyle, TypeNames } from './type-names.ts'

/** Declares a document's named rules, and the document itself as `local`. */
export function declareDocument(
  document: CompiledDocument,
  local: string,
  types: TypeNames,
  claim: (stem: string) => string,
  { before, end }: StatementStyle,
): Text {
  const body = new TextWriter()
  const aliases = new Map<string, string>()
  function typeOf(piece: Piece): string {
    const fn = document.functionOf(piece)
    const signature = types.adopt(signatureTypeOf(fn, ' =>'), fn)
    if (!aliases.has(signature)) {
      const stem = fn.name.replace(/_\d+$/, '').replace(/^./, (first) => first.toUpperCase())
      aliases.set(signature, claim(`${stem}Function`))
      body
        .write(before)
        .write(`type ${aliases.get(signature)} = ${signature}${end}`, piece.rule.spec.place)
    }
    return aliases.get(signature)!
  }

  const type = documentType(document, typeOf)
  body.write(aliases.size ? '\n' : '')
  for (const [name, rule] of document.named) {
    const taken = new Set(document.pieces.filter((piece) => piece.rule === rule).map(typeOf))
    const table = claim(`${name}Table`)
    const declared = `Map<string, ${[...taken].join(' | ') || '(...args: any[]) => any'}>`
    body.write(before).write(`declare const ${table}: ${declared}${end}`, placeAt(rule.name!, 0))
    body.write(`${before}export { ${table} as ${name} }${end}\n`)
  }
  return body.write(before).write(`declare const ${local}: ${type}${end}`, document.data.place)
}
