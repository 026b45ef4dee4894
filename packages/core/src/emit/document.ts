import { propertyKey, stringLiteral } from '@fnspec/syntax'
import { Chunks } from '@fnspec/text'
import type { CompiledDocument } from '../model/collection.ts'
import { Piece, type Rule, type Value } from '../model/document.ts'
import type { Linker } from './linker.ts'
import { PURE, indented, primitiveLiteral } from './literal.ts'

/** Not frozen, since form libraries write to their documents. Only the way to a function is laid out in lines. */
export function documentLiteral(
  { root, holders, functionOf }: CompiledDocument,
  linker: Linker,
): string {
  let literal = ''
  const output = new Chunks((chunk) => (literal += chunk))
  /** The same few keys come up again and again. */
  const keys = new Map<string, string>()

  function write(value: Value, depth: number): void {
    if (typeof value === 'string') return output.write(stringLiteral(value))
    if (typeof value !== 'object' || !value) return output.write(primitiveLiteral(value))
    if (value instanceof Piece) return output.write(linker.function(functionOf(value)))

    const isLaidOut = holders.has(value)
    const between = isLaidOut ? `,${indented(depth + 1)}` : ', '
    let separator = isLaidOut ? indented(depth + 1) : ''
    const isList = Array.isArray(value)
    output.write(isList ? '[' : '{')
    if (isList) {
      for (const item of value) {
        output.write(separator)
        write(item, depth + 1)
        separator = between
      }
    } else {
      for (const key of Object.keys(value)) {
        if (!keys.has(key)) keys.set(key, `${propertyKey(key)}: `)
        output.write(separator + keys.get(key))
        write(value[key] as Value, depth + 1)
        separator = between
      }
    }
    output.write((isLaidOut ? indented(depth) : '') + (isList ? ']' : '}'))
  }

  write(root, 0)
  output.flush()
  return literal
}

/** A `Map` from each string that a rule took to its function. */
export function tableOfRule(
  rule: Rule,
  { pieces, functionOf }: CompiledDocument,
  linker: Linker,
): string {
  const byText = new Map(
    pieces.filter((piece) => piece.rule === rule).map((piece) => [piece.original, piece]),
  )
  const pairs = Array.from(
    byText,
    ([text, piece]) => `  [${stringLiteral(text)}, ${linker.function(functionOf(piece))}],\n`,
  )
  return `${PURE}new ${linker.global('Map')}([\n${pairs.join('')}])`
}
