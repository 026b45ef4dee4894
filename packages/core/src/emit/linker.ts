import { isBindable } from '@fnspec/syntax'
import type { Helper } from '../model/code.ts'
import type { Binding, SpecFunction, Surroundings } from '../model/collection.ts'
import type { Data } from '../model/data.ts'
import type { Import } from '../model/imports.ts'
import { INTRINSICS, type Intrinsic } from './helpers.ts'

/**
 * Gives names to all that the emitted functions share one scope with, and notes what they used. A
 * thing keeps the name that the user gave it unless another function means something else by it.
 */
export class Linker {
  readonly imports: Map<Import, string> = new Map()
  readonly constants: Map<Data, string> = new Map()
  readonly helpers: Map<Helper, string> = new Map()
  readonly scope: Map<string, string> = new Map()
  private readonly functions = new Map<SpecFunction, string>()
  private readonly importsByTarget = new Map<string, string>()
  private readonly taken = new Set<string>()
  private readonly all: readonly SpecFunction[]
  private locals: Set<string> | undefined
  private count = 0

  /** `nameImport` is for imports that will live in the user's own module. */
  constructor(
    functions: readonly SpecFunction[],
    private readonly surroundings: Surroundings,
    private readonly nameImport?: (stem: string) => string,
  ) {
    this.all = functions
    const takeIfGlobal = ({ kind }: Binding, name: string): void => {
      if (kind === 'global') this.taken.add(name)
    }
    for (const { bindings } of functions) bindings.forEach(takeIfGlobal)
    for (const fn of functions) this.functions.set(fn, this.claim(fn.name))
  }

  /** The name that stands for what the user called `name`. */
  nameOf(name: string, binding: Binding): string {
    switch (binding.kind) {
      case 'global':
      case 'unparsed':
        return this.surroundings.isBound(name) ? `${this.helper('globalObject')}.${name}` : name
      case 'sibling':
        return this.function(binding.function)
      case 'helper':
        return this.helper(binding.helper)
      case 'scope':
        return remember(this.scope, name, () => this.claim(name))
      case 'constant':
        return remember(this.constants, binding.data, () => this.claimUnshadowed(name))
      case 'import':
        return this.import(name, binding.import)
    }
  }

  function(fn: SpecFunction): string {
    return this.functions.get(fn)!
  }

  helper(helper: Helper): string {
    return remember(this.helpers, helper, () => this.claimUnshadowed(helper))
  }

  /** Reaches a built-in even where the module around a macro call hides it. */
  readonly global = (name: Intrinsic): string => {
    if (!this.surroundings.isBound(name)) return name
    return name === 'Object' ? '({}).constructor' : `globalThis.${name}`
  }

  /** For a name that is written where a local variable could hide it. */
  claimUnshadowed(name: string): string {
    return this.isLocal(name) ? this.fresh(name) : this.claim(name)
  }

  private import(name: string, entry: Import): string {
    const { specifier, attributes } = entry.from
    return remember(
      this.importsByTarget,
      JSON.stringify([name, entry.imported, specifier, attributes]),
      () => {
        let local = this.nameImport?.(name) ?? this.claim(name)
        while (this.nameImport && (this.isTaken(local) || this.isLocal(local))) {
          local = this.nameImport(name)
        }
        this.taken.add(local)
        this.imports.set(entry, local)
        return local
      },
    )
  }

  private claim(name: string): string {
    if (this.isTaken(name) || !isBindable(name)) return this.fresh(name)
    this.taken.add(name)
    return name
  }

  private fresh(stem: string): string {
    let name: string
    do name = `${stem}_${++this.count}`
    while (this.isTaken(name) || this.isLocal(name))
    this.taken.add(name)
    return name
  }

  private isTaken(name: string): boolean {
    return this.taken.has(name) || INTRINSICS.includes(name as Intrinsic)
  }

  private isLocal(name: string): boolean {
    if (!this.locals) {
      this.locals = new Set()
      for (const { code, decorators } of new Set(this.all.map((fn) => fn.template))) {
        for (const parsed of [code, ...decorators]) {
          for (const local of parsed.locals) this.locals.add(local)
        }
      }
    }
    return this.locals.has(name)
  }
}

function remember<Key>(names: Map<Key, string>, key: Key, create: () => string): string {
  if (!names.has(key)) names.set(key, create())
  return names.get(key)!
}
