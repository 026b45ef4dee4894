import type * as t from '../ast.ts'
import { FunctionParser } from './functions.ts'
import { UNSURE, demand } from './tokenizer.ts'

const PRECEDENCE = new Map(
  '??,||,&&,|,^,&,== != === !==,< > <= >= in instanceof,<< >> >>>,+ -,* / %,**'
    .split(',')
    .flatMap((operators, index) => operators.split(' ').map((one) => [one, index + 1] as const)),
)
const LAST_LOGICAL = PRECEDENCE.get('&&')!
const ASSIGNMENTS = new Set('= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??='.split(' '))
const PREFIXES = new Set('! - + ~ typeof void delete await ++ --'.split(' '))
const SUFFIXES = new Set('. ?. ( [ ` ++ --'.split(' '))
/** Only a hint: what follows is still parsed. */
const ARROW_HEAD = /(?:async *)?\([^()]*\)\s*=>/y

export abstract class ExpressionParser extends FunctionParser {
  protected mayHaveTypes: boolean = false

  /** How many `in` operators there have been. The head of a `for` may have none. */
  protected ins: number = 0

  protected expression(): t.Expression {
    const { start } = this
    const first = this.assignment()
    if (this.kind !== ',') return first
    const expressions = [first]
    while (this.eat(',')) expressions.push(this.assignment())
    return { type: 'SequenceExpression', start, end: this.lastEnd, expressions }
  }

  protected assignment(): t.Expression {
    const { start, kind } = this
    if ((kind === '(' || kind === 'async') && this.isAhead(ARROW_HEAD)) return this.arrow()
    const operand = this.unary()
    if (this.kind === ',' || this.kind === ')' || this.kind === ']') return operand
    const left = this.binary(start, operand, 0)
    const operator = this.kind
    if (operator === '=>' && left.type === 'Identifier' && !left.extra) return this.arrow(left)
    if (operator === '?') return this.conditional(start, left)
    if (!ASSIGNMENTS.has(operator)) return left
    demand(isAssignable(left))
    this.next()
    const right = this.assignment()
    return { type: 'AssignmentExpression', start, end: this.lastEnd, operator, left, right }
  }

  private conditional(start: number, test: t.Expression): t.Of<'ConditionalExpression'> {
    this.next()
    const consequent = this.assignment()
    this.expect(':')
    const alternate = this.assignment()
    return { type: 'ConditionalExpression', start, end: this.lastEnd, test, consequent, alternate }
  }

  /** Takes the operators that bind more tightly than `least`. */
  private binary(start: number, left: t.Expression, least: number): t.Expression {
    const operator = this.kind
    const precedence = PRECEDENCE.get(operator)
    if (!precedence || precedence <= least) return left
    if (operator === 'in') this.ins++
    // With types, `a < b > (c)` is a call.
    else if (this.mayHaveTypes) demand(operator !== '<' && operator !== '<<')
    this.next()
    const right = this.binary(this.start, this.unary(), precedence - Number(operator === '**'))
    if (operator === '??') demand(!isBareAndOr(left) && !isBareAndOr(right))
    const type = precedence > LAST_LOGICAL ? 'BinaryExpression' : 'LogicalExpression'
    const node = { type, start, end: this.lastEnd, left, operator, right }
    return this.binary(start, node as t.Of<'BinaryExpression'>, least)
  }

  private unary(): t.Expression {
    const { start, kind } = this
    if (kind !== 'name' && PREFIXES.has(kind)) return this.prefixed(start, kind)
    const atom = kind === 'name' ? this.identifier() : this.atom()
    if (!SUFFIXES.has(this.kind)) return atom
    const argument = this.accesses(start, atom, true)
    const operator = this.kind
    if ((operator !== '++' && operator !== '--') || this.startsLine) return argument
    demand(isAssignable(argument))
    const end = this.expect(operator)
    return { type: 'UpdateExpression', start, end, operator, prefix: false, argument }
  }

  private prefixed(start: number, operator: string): t.Expression {
    this.next()
    const argument = this.unary()
    const end = this.lastEnd
    if (operator === '++' || operator === '--') {
      demand(isAssignable(argument))
      return { type: 'UpdateExpression', start, end, operator, prefix: true, argument }
    }
    demand(this.kind !== '**' && (operator !== 'delete' || argument.type !== 'Identifier'))
    if (operator === 'await') {
      demand(this.block.isWithin('async function'))
      return { type: 'AwaitExpression', start, end, argument }
    }
    const node = { type: 'UnaryExpression', start, end, operator, prefix: true, argument }
    return node as t.Of<'UnaryExpression'>
  }

  /** The members, calls and templates that follow `node`. After `new`, a call is not among them. */
  private accesses(start: number, node: t.Expression, mayCall: boolean): t.Expression {
    for (let isChain = false; ;) {
      const optional = mayCall && this.eat('?.')
      isChain ||= optional
      let link: t.CallExpression | t.MemberExpression
      if (this.kind === '(' && mayCall) link = this.call(start, node)
      else if (this.kind === '[' || optional || this.kind === '.') {
        link = this.memberOf(start, node, optional)
      } else if (this.kind === '`' && !isChain) {
        const quasi = this.template()
        node = { type: 'TaggedTemplateExpression', start, end: this.lastEnd, tag: node, quasi }
        continue
      } else {
        demand(this.kind !== '`' && this.kind !== '?.')
        return node
      }
      node = isChain ? inChain(link, optional) : link
    }
  }

  private call(start: number, callee: t.Expression): t.CallExpression {
    this.next()
    const given = this.list(')', this.item)
    return { type: 'CallExpression', start, end: this.lastEnd, callee, arguments: given }
  }

  private memberOf(start: number, object: t.Expression, hasDot: boolean): t.MemberExpression {
    const computed = this.eat('[')
    if (!computed && !hasDot) this.next()
    const property = computed ? this.expression() : this.word()
    if (computed) this.expect(']')
    return { type: 'MemberExpression', start, end: this.lastEnd, object, computed, property }
  }

  private atom(): t.Expression {
    const { start, kind } = this
    switch (kind) {
      case 'name':
        return this.identifier()
      case 'number':
        return this.number()
      case 'string':
        return this.string()
      case '(':
        return this.parenthesised(start)
      case '[':
        return this.array()
      case '{':
        return this.object()
      case '`':
        return this.template()
      case '/':
      case '/=':
        return this.regExp()
      case 'function':
      case 'async':
        return this.function('FunctionExpression')
      case 'new':
        return this.construction(start)
      case 'true':
      case 'false':
        return { type: 'BooleanLiteral', start, end: this.expect(kind), value: kind === 'true' }
      case 'null':
        return { type: 'NullLiteral', start, end: this.expect(kind) }
      case 'this':
        return { type: 'ThisExpression', start, end: this.expect(kind) }
      default:
        throw UNSURE
    }
  }

  private parenthesised(parenStart: number): t.Expression {
    const { depth } = this
    this.next()
    const node = this.expression()
    this.depth = depth
    this.expect(')')
    node.extra = { parenthesized: true, parenStart }
    return node
  }

  private construction(start: number): t.NewExpression {
    this.next()
    const callee = this.accesses(this.start, this.atom(), false)
    const given = this.eat('(') ? this.list(')', this.item) : []
    const node = { type: 'NewExpression', start, end: this.lastEnd, callee, arguments: given }
    return node as t.NewExpression
  }
}

function isAssignable(node: t.Node): node is t.Identifier | t.MemberExpression {
  return node.type === 'Identifier' || node.type === 'MemberExpression'
}

/** `??` does not mix with these, unless there are parentheses. */
function isBareAndOr(node: t.Expression): boolean {
  return node.type === 'LogicalExpression' && node.operator !== '??' && !node.extra
}

function inChain(link: t.CallExpression | t.MemberExpression, optional: boolean): t.Expression {
  return { ...link, type: `Optional${link.type}`, optional } as t.Expression
}
