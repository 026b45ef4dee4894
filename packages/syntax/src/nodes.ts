import type * as t from './ast.ts'
import type { Path } from './walk.ts'

export type Member = t.MemberExpression | t.Of<'OptionalMemberExpression'>
export type Call = t.CallExpression | t.Of<'OptionalCallExpression'>

export function isMember(node: t.Node | undefined): node is Member {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression'
}

export function isCall(node: t.Node | undefined): node is Call {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression'
}

export function isFunction(node: t.Node): node is t.Function {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return true
    default:
      return false
  }
}

function isWrapper(node: t.Node): node is t.Node & { expression: t.Expression } {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TypeCastExpression':
    case 'ParenthesizedExpression':
      return true
    default:
      return false
  }
}

/** Looks inside casts and parentheses. */
export function unwrap(node: t.Node): t.Node {
  while (isWrapper(node)) node = node.expression
  return node
}

/** Looks through parentheses and `(0, value)`. */
export function lastOf(expression: t.Node): t.Node {
  const node = unwrap(expression)
  return node.type === 'SequenceExpression' ? lastOf(node.expressions.at(-1)!) : node
}

/** Steps out of casts and parentheses. */
export function withWrappers(path: Path): Path {
  while (path.parent && isWrapper(path.parent.node)) path = path.parent
  return path
}

/** The key of `a.key`, `a['key']` or `a[0]`. */
/** Where an expression begins, with any parentheses around it. */
export function outerStartOf(node: t.Node): number {
  return (node.extra?.parenStart as number | undefined) ?? node.start
}

export function memberKey({ property, computed }: Member): string | undefined {
  return literalKey(property, computed)
}

export function literalKey(key: t.Node, computed: boolean): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name
  return key.type === 'StringLiteral' || key.type === 'NumericLiteral'
    ? String(key.value)
    : undefined
}

/** `a.b.c` for a chain of plain names. */
export function dottedName(node: t.Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (!isMember(node)) return undefined
  const [object, key] = [dottedName(node.object), memberKey(node)]
  return object && key && `${object}.${key}`
}

/** The string of a literal, or of a template without values. */
export function literalString(node: t.Node | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  if (node?.type !== 'TemplateLiteral' || node.expressions.length) return undefined
  return node.quasis[0]!.value.cooked ?? undefined
}

/** The export that an import or a re-export takes from the other module. `*` is all of them. */
export function importedName(specifier: t.Node): string {
  if (specifier.type === 'ImportSpecifier') return literalKey(specifier.imported, false)!
  if (specifier.type === 'ExportSpecifier') return literalKey(specifier.local, false)!
  return specifier.type.endsWith('DefaultSpecifier') ? 'default' : '*'
}

export function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string }
  return importKind === 'type' || importKind === 'typeof' || exportKind === 'type'
}

/** The `type` among the attributes of an import, a re-export or an `import()`. */
export function importTypeOf(node: t.Node): string | undefined {
  const valueOf = (owner: t.Node | null | undefined, ...keys: string[]): t.Node | undefined => {
    const members = owner?.type === 'ObjectExpression' ? owner.properties : []
    return members
      .filter((member) => member.type === 'ObjectProperty')
      .find(({ key, computed }) => keys.includes(literalKey(key, computed)!))?.value
  }
  if (node.type === 'ImportExpression' || node.type === 'CallExpression') {
    const options = node.type === 'ImportExpression' ? node.options : node.arguments[1]
    return literalString(valueOf(valueOf(options, 'with', 'assert'), 'type'))
  }
  const { attributes, assertions } = node as t.ImportDeclaration
  return (attributes ?? assertions)?.find(({ key }) => literalKey(key, false) === 'type')?.value
    .value
}
