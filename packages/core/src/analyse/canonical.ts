import { literalKey, parseLeanWithBabel, type t } from '@fnspec/syntax'

/**
 * The fields that give each kind of node its meaning. This table is part of the hash format: it is
 * spelt out so that a new parser version can't change a hash. Add kinds to it, but never edit one.
 */
const FIELDS = new Map(
  `ArrayExpression elements|ArrayPattern elements|ArrowFunctionExpression async params body
  AssignmentExpression operator left right|AssignmentPattern left right|AwaitExpression argument
  BigIntLiteral value|BinaryExpression operator left right|BlockStatement directives body
  BooleanLiteral value|BreakStatement label|CallExpression callee arguments|CatchClause param body
  ClassBody body|ClassDeclaration id superClass body|ClassExpression id superClass body
  ClassMethod static kind async generator computed key params body
  ClassPrivateMethod static kind async generator key params body|ClassPrivateProperty static key value
  ClassProperty static computed key value|ConditionalExpression test consequent alternate
  ContinueStatement label|DebuggerStatement|Directive value|DirectiveLiteral value
  DoWhileStatement body test|EmptyStatement|ExpressionStatement expression
  ForInStatement left right body|ForOfStatement await left right body|ForStatement init test update body
  FunctionDeclaration async generator id params body|FunctionExpression async generator id params body
  Identifier name|IfStatement test consequent alternate|Import|LabeledStatement label body
  LogicalExpression operator left right|MemberExpression computed object property
  MetaProperty meta property|NewExpression callee arguments|NullLiteral|NumericLiteral value
  ObjectExpression properties|ObjectMethod kind async generator computed key params body
  ObjectPattern properties|ObjectProperty shorthand computed key value
  OptionalCallExpression optional callee arguments
  OptionalMemberExpression optional computed object property|PrivateName id|RegExpLiteral pattern flags
  RestElement argument|ReturnStatement argument|SequenceExpression expressions|SpreadElement argument
  StaticBlock body|StringLiteral value|Super|SwitchCase test consequent|SwitchStatement discriminant cases
  TaggedTemplateExpression tag quasi|TemplateElement value|TemplateLiteral quasis expressions
  ThisExpression|ThrowStatement argument|TryStatement block handler finalizer
  UnaryExpression operator argument|UpdateExpression operator prefix argument
  VariableDeclaration kind declarations|VariableDeclarator id init|WhileStatement test body
  WithStatement object body|YieldExpression delegate argument`
    .split(/\||\n\s*/)
    .map((entry) => entry.split(' '))
    .map(([type, ...fields]) => [type!, fields]),
)

/** A function in prefix notation, without comments, spacing, quotes, parentheses or semicolons. */
export function canonicalForm(code: string): string {
  const tokens: string[] = []
  // Never by the short cut, so that a stored hash rests on one parser alone.
  const pending: unknown[] = [parseLeanWithBabel(code, { typescript: false, strict: false }).node]

  while (pending.length) {
    const item = pending.pop()
    if (Array.isArray(item)) {
      const items = (item as (t.Node | null)[]).filter((node) => node?.type !== 'EmptyStatement')
      tokens.push(`[${items.length}`)
      for (const node of items.toReversed()) pending.push(node)
    } else if (typeof item === 'object' && item !== null) {
      const node = item as t.Node
      const fields = FIELDS.get(node.type)
      if (!fields) throw new Error(`fnspec can't hash a ${node.type}. This is a bug in fnspec.`)
      tokens.push(node.type)
      for (const field of fields.toReversed()) pending.push(fieldOf(node, field))
    } else {
      tokens.push(typeof item === 'string' ? JSON.stringify(item) : String(item ?? false))
    }
  }
  return tokens.join(' ')
}

function fieldOf(node: t.Node, field: string): unknown {
  if (node.type === 'TemplateElement') return node.value.raw
  if (node.type === 'BigIntLiteral') return BigInt(node.value)
  const value = (node as unknown as Record<string, unknown>)[field]
  // `{ a: 1 }` and `{ 'a': 1 }` differ only in quote style.
  return field === 'key'
    ? (literalKey(value as t.Node, (node as t.ObjectProperty).computed) ?? value)
    : value
}
