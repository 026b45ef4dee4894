import type * as t from '../ast.ts'
import { StatementParser } from './statements.ts'
import { demand } from './tokenizer.ts'

export class ModuleParser extends StatementParser {
  wholeModule(mayHaveTypes: boolean): t.Program {
    this.mayHaveTypes = mayHaveTypes
    const body = this.statements(this.moduleItem)
    demand(this.kind === 'end')
    const { end } = this
    return { type: 'Program', start: 0, end, sourceType: 'module', body, directives: [] }
  }

  private moduleItem(): t.Statement {
    const { start } = this
    if (this.eat('import')) return this.import(start)
    return this.eat('export') ? this.export(start) : this.statementOrDeclaration()
  }

  private import(start: number): t.ImportDeclaration {
    const specifiers = this.kind === 'string' ? [] : this.importClause()
    const source = this.string()
    const type = 'ImportDeclaration'
    return this.terminated({ type, start, end: this.lastEnd, specifiers, source, attributes: [] })
  }

  private importClause(): t.ImportDeclaration['specifiers'] {
    let specifiers: t.ImportDeclaration['specifiers'] = []
    const hasDefault = this.kind === 'name'
    if (hasDefault) specifiers.push(this.importOfAll('ImportDefaultSpecifier'))
    if (!hasDefault || this.eat(',')) {
      specifiers = specifiers.concat(
        this.eat('{')
          ? this.list('}', this.importOfOne)
          : this.importOfAll('ImportNamespaceSpecifier'),
      )
    }
    demand(this.eatName('from'))
    return specifiers
  }

  private importOfAll(
    type: 'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier',
  ): t.Of<'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier'> {
    const { start } = this
    if (type === 'ImportNamespaceSpecifier') demand(this.eat('*') && this.eatName('as'))
    const local = this.identifier()
    return { type, start, end: this.lastEnd, local }
  }

  private importOfOne(): t.Of<'ImportSpecifier'> {
    const { start } = this
    const imported = this.identifier()
    const local = this.eatName('as') ? this.identifier() : { ...imported }
    return { type: 'ImportSpecifier', start, end: this.lastEnd, imported, local }
  }

  private export(start: number): t.ExportDeclaration {
    if (this.eat('default')) return this.exportDefault(start)
    if (this.eat('*')) {
      demand(this.eatName('from'))
      const source = this.string()
      const type = 'ExportAllDeclaration'
      return this.terminated({ type, start, end: this.lastEnd, source, attributes: [] })
    }
    const isList = this.eat('{')
    const specifiers = isList ? this.list('}', this.exportOfOne) : []
    const source = isList && this.eatName('from') ? this.string() : null
    const declaration = isList ? null : this.statementOrDeclaration()
    demand(isList || declaration!.type.endsWith('Declaration'))
    const node: t.Of<'ExportNamedDeclaration'> = {
      type: 'ExportNamedDeclaration',
      start,
      end: this.lastEnd,
      specifiers,
      source,
      attributes: [],
      declaration: declaration as t.Declaration | null,
    }
    return isList ? this.terminated(node) : node
  }

  private exportDefault(start: number): t.Of<'ExportDefaultDeclaration'> {
    const type = 'ExportDefaultDeclaration'
    const isFunction = this.kind === 'function' || this.kind === 'async'
    const declaration = isFunction ? this.function('FunctionDeclaration') : this.assignment()
    const node: t.Of<'ExportDefaultDeclaration'> = { type, start, end: this.lastEnd, declaration }
    return isFunction ? node : this.terminated(node)
  }

  private exportOfOne(): t.Of<'ExportSpecifier'> {
    const { start } = this
    const local = this.identifier()
    const exported = this.eatName('as') ? this.word() : { ...local }
    return { type: 'ExportSpecifier', start, end: this.lastEnd, local, exported }
  }
}
