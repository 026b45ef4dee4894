import { stringLiteral } from '@fnspec/syntax'
import type { Data } from '../model/data.ts'

/** Widened, so that comparing a constant with another value is no error. */
export function unionOf(values: readonly (Data | undefined)[]): string {
  const types = new Set(values.map(typeOf))
  return !types.size || types.size > 8 ? 'any' : [...types].join(' | ')
}

function typeOf(data: Data | undefined): string {
  switch (data?.kind) {
    case 'string':
      return 'string'
    case 'primitive':
      return data.value === null || data.value === undefined ? 'any' : typeof data.value
    case 'array':
      return `ReadonlyArray<${unionOf(data.items)}>`
    case 'object':
      return `{ ${[...data.entries].map(([key, entry]) => `${stringLiteral(key)}: ${typeOf(entry.data)}; `).join('')}}`
    default:
      return 'any'
  }
}
