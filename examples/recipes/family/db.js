/** A real one would send this to a database. */
export function query(code, start, end) {
  return `/series/${code}?from=${start}&to=${end}`
}
