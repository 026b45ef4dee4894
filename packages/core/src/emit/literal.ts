import { propertyKey, stringLiteral } from '@fnspec/syntax'
import { Chunks } from '@fnspec/text'
import { isContainer, type Data, type PrimitiveData, type StringData } from '../model/data.ts'

export const PURE = '/* @__PURE__ */ '
export const USE_STRICT = '"use strict";'

/** Beyond this, indentation would grow with the square of the depth, and help nobody. */
const DEEPEST_INDENT = 24

/** A line break, and the indentation of this depth. */
export function indented(depth: number): string {
  return `\n${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}`
}

/** `object` is the expression that reaches the global `Object`. */
export function dataLiteral(data: Data, object: string): string {
  if (!isContainer(data)) return scalarLiteral(data)
  const [openList, openRecord] = [`${PURE}${object}.freeze([`, `${PURE}${object}.freeze({ `]
  let literal = ''
  const output = new Chunks((chunk) => (literal += chunk))

  function write(part: Data): void {
    if (!isContainer(part)) return output.write(scalarLiteral(part))
    if (part.kind === 'array') {
      output.write(openList)
      part.items.forEach((item, index) => {
        if (index) output.write(', ')
        write(item)
      })
      return output.write('])')
    }
    output.write(part.hasNullPrototype ? `${openRecord}__proto__: null` : openRecord)
    let separator = part.hasNullPrototype ? ', ' : ''
    for (const [key, entry] of part.entries) {
      output.write(`${separator}${propertyKey(key)}: `)
      write(entry.data)
      separator = ', '
    }
    output.write(' })')
  }

  write(data)
  output.flush()
  return literal
}

function scalarLiteral(data: StringData | PrimitiveData): string {
  return data.kind === 'string' ? stringLiteral(data.text.value) : primitiveLiteral(data.value)
}

/** Spelt without `undefined`, `NaN` and `Infinity`, which a body may shadow. */
export function primitiveLiteral(value: PrimitiveData['value']): string {
  if (value === undefined) return 'void 0'
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'number' && !Number.isFinite(value)) return `${Math.sign(value) || 0} / 0`
  return Object.is(value, -0) ? '-0' : String(value)
}
