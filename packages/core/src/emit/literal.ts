import type { Data, PrimitiveData } from '../read/data.ts'
import { isIdentifierName } from '../syntax/identifiers.ts'

export const PURE = '/* @__PURE__ */ '

/** Safe in an inline `<script>` too, and for tools that take U+2028 for a line break. */
export function stringLiteral(value: string): string {
  return JSON.stringify(value).replace(
    /<(?=\/script|!--)|[\u2028\u2029]/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** A plain `__proto__: value` would set the prototype. */
export function propertyKey(key: string): string {
  if (key === '__proto__') return '["__proto__"]'
  return isIdentifierName(key) ? key : stringLiteral(key)
}

export function property(key: string, value: string): string {
  return key === value && key !== '__proto__' ? key : `${propertyKey(key)}: ${value}`
}

/** `object` is the expression that reaches the global `Object`. */
export function dataLiteral(data: Data, object: string): string {
  switch (data.kind) {
    case 'string':
      return stringLiteral(data.text.value)
    case 'primitive':
      return primitiveLiteral(data.value)
    case 'array':
      return `${PURE}${object}.freeze([${data.items.map((item) => dataLiteral(item, object)).join(', ')}])`
    case 'object': {
      const members = [...data.entries].map(
        ([key, entry]) => `${propertyKey(key)}: ${dataLiteral(entry.data, object)}`,
      )
      return `${PURE}${object}.freeze({ ${members.join(', ')} })`
    }
  }
}

/** Spelt without `undefined`, `NaN` and `Infinity`, which a body may shadow. */
function primitiveLiteral(value: PrimitiveData['value']): string {
  if (value === undefined) return 'void 0'
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'number' && !Number.isFinite(value)) return `${Math.sign(value) || 0} / 0`
  return Object.is(value, -0) ? '-0' : String(value)
}
