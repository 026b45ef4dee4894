import { yaml } from '@fnspec/libraries'
import { isExact } from '../numbers.ts'

const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/

/** What a scalar without quotes means. The library takes a number that overflows for text. */
export function plainValueOf(written: string): unknown {
  const { value } = yaml().CORE_SCHEMA.resolveImplicitScalarTag(written)
  return typeof value === 'string' && NUMBER.test(written) ? Number(written) : value
}

export function isExactScalar(written: string, value: number): boolean {
  if (/^[-+]?\.[in]/i.test(written)) return true
  if (/^[-+]?0[xob]/.test(written)) return Number.isSafeInteger(value)
  return isExact(written.replace(/^\+/, ''), value)
}
