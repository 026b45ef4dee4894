import type * as t from '../ast.ts'
import { ExpressionParser } from './expressions.ts'
import { demand } from './tokenizer.ts'

const ENDS_STATEMENTS = new Set(['}', 'case', 'default', 'end'])

export class StatementParser extends ExpressionParser {
  /** Nothing may follow it. */
  wholeFunction(): t.FunctionExpression {
    const node = this.function('FunctionExpression')
    demand(this.kind === 'end')
    return node
  }

  protected braces(): t.BlockStatement {
    const { start } = this
    this.expect('{')
    const body = this.statements(this.statementOrDeclaration)
    return { type: 'BlockStatement', start, end: this.expect('}'), body, directives: [] }
  }

  protected statements(statement: (this: this) => t.Statement): t.Statement[] {
    const { depth } = this
    const body: t.Statement[] = []
    while (!ENDS_STATEMENTS.has(this.kind)) {
      body.push(statement.call(this))
      this.depth = depth
    }
    return body
  }

  protected statementOrDeclaration(): t.Statement {
    switch (this.kind) {
      case 'const':
      case 'let':
        return this.terminated(this.variables())
      case 'function':
      case 'async':
        return this.function('FunctionDeclaration')
      default:
        return this.statement()
    }
  }

  /** Reads the semicolon, if it may not be left out, and makes it part of the node. */
  protected terminated<Node extends t.Statement>(node: Node): Node {
    demand(this.eat(';') || this.mayEnd())
    node.end = this.lastEnd
    return node
  }

  private mayEnd(): boolean {
    return this.startsLine || this.kind === '}' || this.kind === 'end' || this.kind === ';'
  }

  private statement(): t.Statement {
    const { start, end, kind } = this
    switch (kind) {
      case 'return': {
        this.next()
        const argument = this.mayEnd() ? null : this.expression()
        return this.terminated({ type: 'ReturnStatement', start, end, argument })
      }
      case 'if':
        return this.if(start)
      case 'var':
        return this.terminated(this.variables())
      case '{':
        return this.ownBlock()
      case 'throw':
        this.next()
        demand(!this.startsLine)
        return this.terminated({ type: 'ThrowStatement', start, end, argument: this.expression() })
      case 'for':
      case 'while': {
        this.enter('loop')
        const loop = kind === 'for' ? this.for(start) : this.while(start)
        this.leave()
        return loop
      }
      case 'break':
      case 'continue': {
        demand(this.block.isWithin('loop') || (kind === 'break' && this.block.isWithin('switch')))
        this.next()
        const type = kind === 'break' ? 'BreakStatement' : 'ContinueStatement'
        return this.terminated({ type, start, end, label: null })
      }
      case 'switch':
        return this.switch(start)
      case 'try':
        return this.try(start)
      case ';':
        return { type: 'EmptyStatement', start, end: this.expect(kind) }
      default: {
        // A string may be a directive, and a function may not be declared here.
        demand(kind !== 'string' && kind !== 'function' && kind !== 'async')
        const expression = this.expression()
        return this.terminated({ type: 'ExpressionStatement', start, end, expression })
      }
    }
  }

  private ownBlock(): t.BlockStatement {
    this.enter('plain')
    const block = this.braces()
    this.leave()
    return block
  }

  /** A keyword and an expression in parentheses. */
  private head(): t.Expression {
    this.next()
    this.expect('(')
    const node = this.expression()
    this.expect(')')
    return node
  }

  private variables(mayBeLoopTarget: boolean = false): t.VariableDeclaration {
    const { start } = this
    const kind = this.kind as 'var' | 'let' | 'const'
    const declarations: t.Of<'VariableDeclarator'>[] = []
    do {
      this.next()
      const id = this.target(kind === 'var' ? kind : 'lexical')
      const init = this.eat('=') ? this.assignment() : null
      const mayBeBare = kind !== 'const' && id.type === 'Identifier'
      demand(init || mayBeBare || (mayBeLoopTarget && !declarations.length && this.isInOrOf()))
      declarations.push({
        type: 'VariableDeclarator',
        start: id.start,
        end: this.lastEnd,
        id,
        init,
      })
    } while (this.kind === ',')
    return { type: 'VariableDeclaration', start, end: this.lastEnd, declarations, kind }
  }

  private if(start: number): t.Of<'IfStatement'> {
    const test = this.head()
    const consequent = this.statement()
    const alternate = this.eat('else') ? this.statement() : null
    return { type: 'IfStatement', start, end: this.lastEnd, test, consequent, alternate }
  }

  private while(start: number): t.Of<'WhileStatement'> {
    const test = this.head()
    const body = this.statement()
    return { type: 'WhileStatement', start, end: this.lastEnd, test, body }
  }

  private for(start: number): t.For {
    this.next()
    this.expect('(')
    const { ins, kind } = this
    const variables =
      kind === 'const' || kind === 'let' || kind === 'var' ? this.variables(true) : undefined
    if (variables && this.isInOrOf()) return this.forEach(start, variables)
    const init = variables ?? (kind === ';' ? null : this.expression())
    demand(this.ins === ins)
    this.expect(';')
    const test = this.kind === ';' ? null : this.expression()
    this.expect(';')
    const update = this.kind === ')' ? null : this.expression()
    this.expect(')')
    const body = this.statement()
    return { type: 'ForStatement', start, end: this.lastEnd, init, test, update, body }
  }

  private isInOrOf(): boolean {
    return this.kind === 'in' || (this.kind === 'name' && this.text === 'of')
  }

  private forEach(start: number, left: t.VariableDeclaration): t.ForXStatement {
    demand(left.declarations.length === 1 && !left.declarations[0]!.init)
    const isIn = this.kind === 'in'
    this.next()
    const right = this.assignment()
    this.expect(')')
    const body = this.statement()
    return isIn
      ? { type: 'ForInStatement', start, end: this.lastEnd, left, right, body }
      : { type: 'ForOfStatement', start, end: this.lastEnd, await: false, left, right, body }
  }

  private switch(start: number): t.Of<'SwitchStatement'> {
    const discriminant = this.head()
    this.expect('{')
    this.enter('switch')
    const { depth } = this
    const cases: t.Of<'SwitchCase'>[] = []
    for (; this.kind !== '}'; this.depth = depth) cases.push(this.case(this.start))
    demand(cases.filter(({ test }) => !test).length <= 1)
    this.leave()
    return { type: 'SwitchStatement', start, end: this.expect('}'), discriminant, cases }
  }

  private case(start: number): t.Of<'SwitchCase'> {
    const test = this.eat('case') ? this.expression() : null
    if (!test) this.expect('default')
    this.expect(':')
    const consequent = this.statements(this.statementOrDeclaration)
    return { type: 'SwitchCase', start, end: this.lastEnd, consequent, test }
  }

  private try(start: number): t.Of<'TryStatement'> {
    this.next()
    const block = this.ownBlock()
    const handler = this.kind === 'catch' ? this.catch(this.start) : null
    const finalizer = this.eat('finally') ? this.ownBlock() : null
    demand(handler ?? finalizer)
    return { type: 'TryStatement', start, end: this.lastEnd, block, handler, finalizer }
  }

  private catch(start: number): t.Of<'CatchClause'> {
    this.next()
    this.enter('plain')
    const param = this.eat('(') ? this.target('lexical') : null
    if (param) this.expect(')')
    const body = this.braces()
    this.leave()
    return { type: 'CatchClause', start, end: this.lastEnd, param, body }
  }
}
