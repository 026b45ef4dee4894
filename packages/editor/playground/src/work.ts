/** All that the user has typed. A link holds the same. */
export interface Work {
  readonly spec: string
  /** The documents and the files of rows, by the names that the spec has for them. */
  readonly files: readonly (readonly [name: string, text: string])[]
  /** The function to call besides the examples, and its arguments as JSON. */
  readonly callee: string
  readonly args: string
}

/** There is no file name to tell the format. YAML may begin with brackets too, but seldom quotes its first key. */
export function endingOf(text: string): 'json' | 'yaml' {
  return /^\s*(?:\/[/*]|[[{][\s[{]*(?:["\]}]|\/[/*]|$))/.test(text) ? 'json' : 'yaml'
}

export function specNameOf(spec: string): string {
  return `playground.fnspec.${endingOf(spec)}`
}
