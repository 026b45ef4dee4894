import type { Place } from '@fnspec/text'

export interface ImportedModule {
  readonly specifier: string
  /** As in `with { type: 'json' }`. */
  readonly attributes: readonly (readonly [string, string])[]
  /** Its position among the declarations of its file, shared ones first. */
  readonly order: number
  readonly place: Place
}

export interface Import {
  readonly from: ImportedModule
  /** The name of an export, or `*` for the namespace. */
  readonly imported: string
  readonly local: string
  readonly typeOnly: boolean
  readonly place: Place
}

export interface Imports {
  readonly byName: ReadonlyMap<string, Import>
  /** Modules that are imported only to be run. */
  readonly effects: readonly ImportedModule[]
}
