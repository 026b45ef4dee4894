import type * as t from '../ast.ts'
import { Block } from './block.ts'
import { LiteralParser } from './literals.ts'
import { demand } from './tokenizer.ts'

type Target = t.Identifier | t.Of<'ObjectPattern' | 'ArrayPattern'>
type Declaring = Parameters<Block['declare']>[1]

/** Functions, and the patterns that declare names. */
export abstract class FunctionParser extends LiteralParser {
  /** A module may await at its top. */
  protected block: Block = new Block('async function')

  /** The statements between braces, which declare their names in the current block. */
  protected abstract braces(): t.BlockStatement

  protected function<Type extends 'FunctionExpression' | 'FunctionDeclaration'>(
    type: Type,
  ): Extract<t.Node, { type: Type }> {
    const { start } = this
    const async = this.eatAsync()
    this.expect('function')
    let id: t.Identifier | null = null
    if (type === 'FunctionDeclaration') id = this.declared(this.identifier(), 'lexical')
    else if (this.kind === 'name') id = this.identifier()
    const params = this.enterFunction(async)
    const body = this.braces()
    this.leave()
    const node = { type, start, end: this.lastEnd, id, generator: false, async, params, body }
    return node as Extract<t.Node, { type: Type }>
  }

  /** `only` is a parameter without parentheses, which has been read already. */
  protected arrow(only?: t.Identifier): t.ArrowFunctionExpression {
    const start = only?.start ?? this.start
    const async = !only && this.eatAsync()
    const params = this.enterFunction(async, only)
    demand(!this.startsLine)
    this.expect('=>')
    const body = this.kind === '{' ? this.braces() : this.assignment()
    this.leave()
    const type = 'ArrowFunctionExpression'
    const node = { type, start, end: this.lastEnd, generator: false, async, params, body }
    return node as t.ArrowFunctionExpression
  }

  protected enter(kind: Block['kind']): void {
    this.block = new Block(kind, this.block)
  }

  protected leave(): void {
    this.block = this.block.parent!
  }

  protected target(as: Declaring): Target {
    const { start } = this
    if (this.eat('[')) {
      const elements = this.list(']', () => this.element(as, ']'))
      return { type: 'ArrayPattern', start, end: this.lastEnd, elements }
    }
    if (!this.eat('{')) return this.declared(this.identifier(), as)
    const properties = this.list('}', () =>
      this.kind === '...'
        ? this.rest(as, '}')
        : this.property(
            () => this.withDefault(this.target(as)),
            (name) => this.withDefault(this.declared(name, as)),
          ),
    )
    return { type: 'ObjectPattern', start, end: this.lastEnd, properties }
  }

  protected declared(identifier: t.Identifier, as: Declaring): t.Identifier {
    this.block.declare(identifier.name, as)
    return identifier
  }

  private eatAsync(): boolean {
    const async = this.eat('async')
    demand(!async || !this.startsLine)
    return async
  }

  private enterFunction(async: boolean, only?: t.Identifier): t.Function['params'] {
    this.enter('function')
    if (only) return [this.declared(only, 'parameter')]
    this.expect('(')
    const params = this.list(')', this.parameter)
    // Only now, since a default value may not await.
    if (async) this.block.kind = 'async function'
    return params
  }

  private parameter(): Target | t.AssignmentPattern | t.RestElement {
    return this.element('parameter', ')')
  }

  private element(as: Declaring, closing: string): Target | t.AssignmentPattern | t.RestElement {
    return this.kind === '...' ? this.rest(as, closing) : this.withDefault(this.target(as))
  }

  private rest(as: Declaring, closing: string): t.RestElement {
    const { start } = this
    this.next()
    const argument = this.declared(this.identifier(), as)
    demand(this.kind === closing)
    return { type: 'RestElement', start, end: this.lastEnd, argument }
  }

  private withDefault(left: Target): Target | t.AssignmentPattern {
    if (!this.eat('=')) return left
    const right = this.assignment()
    return { type: 'AssignmentPattern', start: left.start, end: this.lastEnd, left, right }
  }
}
