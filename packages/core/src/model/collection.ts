import type { Place, Text } from '@fnspec/text'
import type { Helper, Parameter, ParsedFunction } from './code.ts'
import type { Data, Entry, ObjectData } from './data.ts'
import type { Harvest, Member, Piece } from './document.ts'
import type { Import, ImportedModule, Imports } from './imports.ts'
import { isExampleFor, type Constants, type Spec } from './spec.ts'

/** The parsed code of a spec, which all the rows of a family share. */
export interface Template {
  readonly spec: Spec
  /** The context is among them, if there is one. */
  readonly parameters: readonly Parameter[]
  readonly returns: Text | undefined
  readonly imports: Imports
  /** In a family, the keys of all its rows. */
  readonly columns: ReadonlySet<string> | undefined
  readonly code: ParsedFunction
  readonly decorators: readonly ParsedFunction[]
}

/** What a free name means. */
export type Binding =
  | { readonly kind: 'constant'; readonly data: Data }
  | { readonly kind: 'import'; readonly import: Import }
  | { readonly kind: 'sibling'; readonly function: SpecFunction }
  | { readonly kind: 'helper'; readonly helper: Helper }
  | { readonly kind: 'scope' | 'global' }
  /** A sibling whose code has errors. */
  | { readonly kind: 'unparsed' }

export interface SpecFunction {
  readonly name: string
  readonly place: Place
  readonly docstring: string | undefined
  readonly template: Template
  readonly row: ObjectData | undefined
  /** The free names of the body and of the decorators. */
  readonly bindings: Map<string, Binding>
  /** The arguments that constants took out of the signature. */
  fixed: ReadonlyMap<string, Data> | undefined
}

export interface CompiledDocument extends Harvest {
  functionOf(piece: Piece): SpecFunction
}

export interface CompiledMember extends Member {
  /** Absent if it is left to a module of its own. */
  readonly document: CompiledDocument | undefined
}

/** The functions of one file or one macro call, with every name resolved. */
export interface Collection {
  readonly place: Place
  readonly functions: readonly SpecFunction[]
  /** The specs whose code did not parse. */
  readonly leftOut: readonly Spec[]
  readonly isSingle: boolean
  /** If there is one, it is exported, and the functions are not. */
  readonly document: CompiledDocument | undefined
  /** The same for the files of `documents`. */
  readonly members: readonly CompiledMember[] | undefined
  /** Those of pieces that repeat an earlier one, or that no export has. They are checked, but not emitted. */
  readonly spare: readonly SpecFunction[]
  readonly shared: Shared
  readonly effects: readonly ImportedModule[]
  /** It can be type-checked: any errors are those of `strict`, or lie in code that was left out. */
  readonly isSound: boolean
}

/** The world around a macro call or a run-time call. A file has none. */
export interface Surroundings {
  readonly scopeKeys: ReadonlyMap<string, Place>
  /** Whether the code around the call binds this name. */
  isBound(name: string): boolean
  /**
   * The code was given to `Function`, so every free name means the global, even one that is bound. The keys
   * of the scope stand for literals, so no `with` object is asked for them.
   */
  readonly isGenerated?: boolean
}

export const NO_SURROUNDINGS: Surroundings = { scopeKeys: new Map(), isBound: () => false }

/** Whether its functions are the pieces of one document, or of several. */
export function hasDocuments({ document, members }: Collection): boolean {
  return !!(document ?? members)
}

/** Those that a module exports. */
export function exportedPieces({ pieces, exportsData }: Harvest): readonly Piece[] {
  return exportsData ? pieces : pieces.filter(({ rule }) => rule.name)
}

export function siblingsOf({ bindings }: SpecFunction): SpecFunction[] {
  const siblings: SpecFunction[] = []
  for (const binding of bindings.values()) {
    if (binding.kind === 'sibling') siblings.push(binding.function)
  }
  return siblings
}

/** A row wins over the spec's own constants, and those over the shared ones. */
export function constantEntryOf(
  name: string,
  { row, template }: SpecFunction,
  shared: Constants,
): Entry | undefined {
  return row?.entries.get(name) ?? template.spec.constants.get(name) ?? shared.get(name)
}

/** Every name that the specs import, whether a function uses it or not. */
export function importsOf({ functions, shared }: Collection): Import[] {
  const tables = new Set([shared.imports, ...functions.map((fn) => fn.template.imports)])
  return [...tables].flatMap(({ byName }) => [...byName.values()])
}

export function examplesOf({ template, row }: SpecFunction): ObjectData[] {
  return template.spec.examples.filter((example) => isExampleFor(example, row))
}

/** The parameters that callers see. */
export function openParameters({ template, fixed }: SpecFunction): readonly Parameter[] {
  return fixed ? template.parameters.filter(({ name }) => !fixed.has(name!)) : template.parameters
}

/** The arguments and the names of a context that callers see as `any`, for want of a type. */
export function untypedParameters(fn: SpecFunction): Parameter[] {
  return openParameters(fn)
    .flatMap((parameter) => parameter.members ?? parameter)
    .filter(({ type, defaultType }) => !type && !defaultType)
}

/** What all the functions of a collection can see. */
export interface Shared {
  readonly constants: Constants
  readonly imports: Imports
  /** Those imports, as they were written. */
  readonly declarations: readonly Text[]
  readonly siblings: ReadonlyMap<string, SpecFunction | undefined>
  readonly surroundings: Surroundings
}
