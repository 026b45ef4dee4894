/** Node's `isDeepStrictEqual`, which `fnspec test` uses, for an expected value that is plain data. */
export function isSameData(actual: unknown, expected: unknown): boolean {
  if (!isObject(actual) || !isObject(expected)) return Object.is(actual, expected)
  const keys = keysOf(expected)
  return (
    Object.getPrototypeOf(actual) === Object.getPrototypeOf(expected) &&
    (!Array.isArray(expected) || actual.length === expected.length) &&
    keysOf(actual).length === keys.length &&
    keys.every((key) => Object.hasOwn(actual, key) && isSameData(actual[key], expected[key]))
  )
}

function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null
}

function keysOf(object: object): PropertyKey[] {
  return Reflect.ownKeys({ ...object })
}
