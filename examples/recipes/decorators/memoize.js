export function memoize(fn) {
  const cache = new Map()
  function memoized(key) {
    if (!cache.has(key)) cache.set(key, fn(key))
    return cache.get(key)
  }
  return Object.assign(memoized, { cache })
}
