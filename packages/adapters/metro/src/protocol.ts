import type { Options } from '@fnspec/project'

export type MetroOptions = Omit<Options, 'recorded' | 'probes'>

/** What the wrapped configuration tells Metro's workers. It travels as JSON. */
export interface Settings {
  /** The transformer that ours stands in front of. */
  readonly transformerPath: string
  readonly options: string
}

/** Marks the result for a module that may come from more than its own text. */
export interface Marked {
  fnspec?: { readonly files: readonly string[] }
}

export function packOptions(options: MetroOptions): string {
  return JSON.stringify(options, (_key, value) =>
    value instanceof RegExp ? { source: value.source, flags: value.flags } : value,
  )
}

export function unpackOptions(packed: string): MetroOptions {
  return JSON.parse(packed, (_key, value) =>
    value?.source ? new RegExp(value.source, value.flags) : value,
  )
}
