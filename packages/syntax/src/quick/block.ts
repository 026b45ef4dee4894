import { demand } from './tokenizer.ts'

type Kind = 'function' | 'async function' | 'loop' | 'switch' | 'plain'

/** What a place in the code allows: which names are still free, and whether it may jump or await. */
export class Block {
  kind: Kind
  /** For each name, whether it may be declared again, as a `var` or a parameter may. */
  private names: Map<string, boolean> | undefined

  constructor(
    kind: Kind,
    readonly parent?: Block,
  ) {
    this.kind = kind
  }

  declare(name: string, as: 'var' | 'parameter' | 'lexical'): void {
    const names = (this.names ??= new Map())
    const mayRepeat = names.get(name)
    demand(mayRepeat === undefined || (mayRepeat && as === 'var'))
    names.set(name, as !== 'lexical')
    if (as === 'var' && !this.isFunction()) this.parent!.declare(name, as)
  }

  /** Looks no further than the nearest function. */
  isWithin(kind: Kind): boolean {
    return this.kind === kind || (!this.isFunction() && this.parent!.isWithin(kind))
  }

  private isFunction(): boolean {
    return this.kind === 'function' || this.kind === 'async function'
  }
}
