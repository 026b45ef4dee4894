import type * as t from '../ast.ts'
import { REGEXP, TEMPLATE_TEXT, Tokenizer, cook, demand } from './tokenizer.ts'

type Key = t.Identifier | t.StringLiteral | t.NumericLiteral

/** Names, and the values that are written out. */
export abstract class LiteralParser extends Tokenizer {
  protected abstract expression(): t.Expression
  protected abstract assignment(): t.Expression

  protected identifier(): t.Identifier {
    const { start, text: name } = this
    return { type: 'Identifier', start, end: this.expect('name'), name }
  }

  /** After a dot, and as a key, a keyword is a name like any other. */
  protected word(): t.Identifier {
    const { start, text: name } = this
    demand(this.isWord())
    return { type: 'Identifier', start, end: this.expect(this.kind), name }
  }

  protected string(): t.StringLiteral {
    const { start, text } = this
    const end = this.expect('string')
    return { type: 'StringLiteral', start, end, value: cook(text.slice(1, -1)) }
  }

  protected number(): t.NumericLiteral {
    const { start, text } = this
    return { type: 'NumericLiteral', start, end: this.expect('number'), value: Number(text) }
  }

  protected regExp(): t.Of<'RegExpLiteral'> {
    this.read('pattern', REGEXP, this.start)
    const { start, text } = this
    const slash = text.lastIndexOf('/')
    const [pattern, flags] = [text.slice(1, slash), text.slice(slash + 1)]
    return { type: 'RegExpLiteral', start, end: this.expect('pattern'), pattern, flags }
  }

  protected template(): t.TemplateLiteral {
    const { start } = this
    const expressions: t.Expression[] = []
    const quasis: t.Of<'TemplateElement'>[] = []
    for (;;) {
      const from = this.end
      this.read('text', TEMPLATE_TEXT, from)
      const tail = this.text.endsWith('`')
      const raw = this.text.slice(0, tail ? -1 : -2)
      const value = { raw, cooked: cook(raw) }
      quasis.push({ type: 'TemplateElement', start: from, end: from + raw.length, value, tail })
      this.next()
      if (tail) return { type: 'TemplateLiteral', start, end: this.lastEnd, expressions, quasis }
      expressions.push(this.expression())
      demand(this.kind === '}')
    }
  }

  protected array(): t.Of<'ArrayExpression'> {
    const { start } = this
    this.next()
    const elements = this.list(']', this.item)
    return { type: 'ArrayExpression', start, end: this.lastEnd, elements }
  }

  protected object(): t.ObjectExpression {
    const { start } = this
    this.next()
    const properties = this.list('}', this.member)
    return { type: 'ObjectExpression', start, end: this.lastEnd, properties }
  }

  /** Of an array, or of the arguments of a call. */
  protected item(): t.Expression | t.SpreadElement {
    return this.kind === '...' ? this.spread() : this.assignment()
  }

  /** `value` reads what follows a colon, and `shorthand` a name that stands alone. */
  protected property(
    value: (this: this) => t.ObjectProperty['value'],
    shorthand: (this: this, name: t.Identifier) => t.ObjectProperty['value'],
  ): t.ObjectProperty {
    const { start, kind } = this
    const computed = this.eat('[')
    const key = computed ? this.assignment() : this.key()
    if (computed) this.expect(']')
    const isShorthand = !this.eat(':')
    demand(!isShorthand || kind === 'name')
    const given = isShorthand
      ? shorthand.call(this, { ...(key as t.Identifier) })
      : value.call(this)
    return {
      type: 'ObjectProperty',
      start,
      end: this.lastEnd,
      key,
      computed,
      shorthand: isShorthand,
      value: given,
    }
  }

  private member(): t.ObjectProperty | t.SpreadElement {
    return this.kind === '...' ? this.spread() : this.property(this.assignment, itself)
  }

  private key(): Key {
    if (this.kind === 'number') return this.number()
    const key = this.kind === 'string' ? this.string() : this.word()
    // It may stand only once in an object.
    demand((key.type === 'Identifier' ? key.name : key.value) !== '__proto__')
    return key
  }

  private spread(): t.SpreadElement {
    const { start } = this
    this.next()
    const argument = this.assignment()
    return { type: 'SpreadElement', start, end: this.lastEnd, argument }
  }
}

function itself(name: t.Identifier): t.Identifier {
  return name
}
