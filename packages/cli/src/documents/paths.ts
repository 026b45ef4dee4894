import type { Path } from '@fnspec/core'

/** As a JSONPath, which can be copied into a rule. */
export function formatPath(path: Path): string {
  const steps = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`
    if (/^[\p{L}_][\p{L}\d_]*$/u.test(key)) return `.${key}`
    return `['${JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}']`
  })
  return `$${steps.join('')}`
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Record<typeof key, unknown>)[key], root)
}
