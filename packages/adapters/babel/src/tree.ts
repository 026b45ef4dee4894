import type * as BabelCore from '@babel/core'
import type { NodePath, types as t } from '@babel/core'
import { isTypeOnly, walk, type t as parsed } from '@fnspec/syntax'
import {
  concat,
  hasPlace,
  mapLineStartsOf,
  placeAt,
  positionOf,
  type Place,
  type Source,
  type Text,
} from '@fnspec/text'

export type Babel = Pick<typeof BabelCore, 'parseSync' | 'types'>

/** For the helpers that read a tree, since the host's Babel types offsets as optional. */
export function asParsed<Node extends parsed.Node = parsed.Node>(node: object): Node {
  return node as Node
}

/** A module as Babel holds it. */
export class Tree {
  constructor(
    readonly babel: Babel,
    readonly program: NodePath<t.Program>,
    readonly source: Source,
  ) {}

  /** Parses with the host's own Babel, whose nodes differ between versions. They point at the spec. */
  statements(text: Text): t.Statement[] {
    const file = this.babel.parseSync(text.value, {
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      sourceType: 'module',
    })!
    const hasPlaces = hasPlace(text)
    walk(asParsed(file.program), ({ node }) => {
      const loc = hasPlaces ? this.locationOf(placeAt(text, node.start)) : null
      // Offsets into the generated text would mislead plugins that slice the module's own.
      Object.assign(node, { loc, start: undefined, end: undefined })
    })
    return file.program.body
  }

  expression(text: Text): t.Expression {
    const [statement] = this.statements(concat('(', text, '\n)')) as [t.ExpressionStatement]
    const { expression } = statement
    expression.leadingComments ??= statement.leadingComments
    delete expression.extra?.parenthesized
    return expression
  }

  pure(call: t.Expression): t.Expression {
    return this.babel.types.addComment(call, 'leading', ' @__PURE__ ')
  }

  get hasModuleSyntax(): boolean {
    return this.program.node.body.some(
      (node) => /^(Import|Export)/.test(node.type) && !isTypeOnly(asParsed(node)),
    )
  }

  /** For an ES module that has lost its last import, which whoever reads the output would run as sloppy code. */
  keepStrict(): void {
    const { types } = this.babel
    const { directives } = this.program.node
    if (directives.some(({ value }) => value.value === 'use strict')) return
    directives.push(types.directive(types.directiveLiteral('use strict')))
  }

  constant(name: string, value: t.Expression): t.Statement {
    const { types } = this.babel
    return types.variableDeclaration('const', [
      types.variableDeclarator(types.identifier(name), value),
    ])
  }

  pathsOf(nodes: readonly object[]): Map<object, NodePath> {
    const wanted = new Set(nodes)
    const paths = new Map<object, NodePath>()
    this.program.traverse({
      enter: (path) => void (wanted.has(path.node) && paths.set(path.node, path)),
    })
    return paths
  }

  /** Lets the plugins that follow see the new names, or they would drop imports as unused. */
  refreshScope(): void {
    this.program.scope.crawl()
  }

  private locationOf(place: Place): object {
    const { line, column } = positionOf(place, mapLineStartsOf(place.source))
    const start = { line: line + 1, column, index: place.offset }
    const filename = place.source === this.source ? undefined : place.source.name
    return { start, end: start, filename, identifierName: undefined }
  }
}
