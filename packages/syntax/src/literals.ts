import { isIdentifierName } from './identifiers.ts'

/** Safe in an inline `<script>` too, and for tools that take U+2028 for a line break. */
export function stringLiteral(value: string): string {
  return JSON.stringify(value).replace(/<(?=\/script|!--)|[\u2028\u2029]/gi, unicodeEscape)
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Half of a surrogate pair, which UTF-8 can't hold. */
export const LONE_SURROGATE: RegExp = /\p{Surrogate}/u

/** A plain `__proto__: value` would set the prototype. */
export function propertyKey(key: string): string {
  if (key === '__proto__') return '["__proto__"]'
  return isIdentifierName(key) ? key : stringLiteral(key)
}

export function property(key: string, value: string): string {
  return key === value && key !== '__proto__' ? key : `${propertyKey(key)}: ${value}`
}
