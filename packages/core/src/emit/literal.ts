import { propertyKey, stringLiteral } from '@fnspec/syntax'
import type { Data, PrimitiveData } from '../model/data.ts'

export const PURE = '/* @__PURE__ */ '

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
