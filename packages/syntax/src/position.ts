import type * as t from './ast.ts'
import { isCall, isMember, withWrappers } from './nodes.ts'
import type { Path } from './walk.ts'

/** The outermost destructuring pattern that `path` is a target of, or `path` itself. */
export function outermostPattern(path: Path): Path {
  for (;;) {
    const { parent, key } = path
    const type = parent?.node.type
    const isTarget =
      type === 'ArrayPattern' ||
      type === 'ObjectPattern' ||
      type === 'RestElement' ||
      type === 'TSParameterProperty' ||
      (type === 'AssignmentPattern' && key === 'left') ||
      (type === 'ObjectProperty' &&
        key === 'value' &&
        parent!.parent!.node.type === 'ObjectPattern')
    if (!isTarget || key === 'decorators') return path
    path = parent!
  }
}

/** Whether the expression is assigned to, updated or deleted. */
export function isWritten(path: Path): boolean {
  const { parent, key } = outermostPattern(withWrappers(path))
  switch (parent?.node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return key === 'left'
    case 'UpdateExpression':
      return true
    case 'UnaryExpression':
      return parent.node.operator === 'delete'
    default:
      return false
  }
}

export function isCallee({ parent, key }: Path): boolean {
  return (key === 'callee' && isCall(parent!.node)) || key === 'tag'
}

/** The `a.b` around `a`. */
export function memberAround(path: Path): Path | undefined {
  const { parent, key } = withWrappers(path)
  return key === 'object' && isMember(parent!.node) ? parent : undefined
}

/** Whether the name stands for both key and value, as in `{ a }` and `{ a = 1 }`. */
export function isShorthand(path: Path): boolean {
  const value =
    path.key === 'left' && path.parent!.node.type === 'AssignmentPattern' ? path.parent! : path
  return (
    value.key === 'value' &&
    value.parent!.node.type === 'ObjectProperty' &&
    value.parent!.node.shorthand
  )
}

/** A field's value or a static block. A computed key has the `this` of the code around the class. */
export function hasThisOfClass({ node, parent, key }: Path): boolean {
  return (
    node.type === 'StaticBlock' || (key === 'value' && parent!.parent?.node.type === 'ClassBody')
  )
}

export function isInStatementList({ parent }: Path): boolean {
  const type = parent?.node.type
  return (
    type === 'Program' ||
    type === 'BlockStatement' ||
    type === 'SwitchCase' ||
    type === 'StaticBlock' ||
    type === 'TSModuleBlock'
  )
}

/** The statement, or `export default`, whose expression begins with this node's first token. */
export function statementStartedBy(path: Path): Path | undefined {
  const { start } = path.node
  for (let at: Path | undefined = path; at && at.node.start === start; at = at.parent) {
    if (at.node.type === 'ExpressionStatement') return at
    if (at.parent?.node.type === 'ExportDefaultDeclaration') return at.parent
  }
  return undefined
}

/** What to put before a new `(` or backtick at this node, lest it continue a line without semicolon. */
export function semicolonBefore(path: Path): '' | ';' {
  const statement = statementStartedBy(path)
  return statement?.node.type === 'ExpressionStatement' && isInStatementList(statement) ? ';' : ''
}

/** The expression that begins with this one, as `a.b`, `a()` and `a + b` begin with `a`. */
export function continuationOf(path: Path): Path | undefined {
  const { node, parent, key } = withWrappers(path)
  const owner = parent?.node
  const isFirst =
    owner?.type === 'SequenceExpression'
      ? owner.expressions[0] === node
      : /^(object|callee|tag|left|test)$/.test(key) && owner!.type.endsWith('Expression')
  return isFirst ? parent : undefined
}

/** The outermost expression that begins with this one, or else this one. */
export function outermostContinuation(path: Path): Path {
  for (let next = continuationOf(path); next; next = continuationOf(path)) path = next
  return withWrappers(path)
}

/** The anonymous function or class that takes its `name` from the variable at this place. */
export function anonymousValueOf({ parent, key }: Path): t.Node | undefined {
  const owner = parent!.node
  const isAssigned =
    owner.type === 'AssignmentPattern' ||
    (owner.type === 'AssignmentExpression' && /^(|&&|\|\||\?\?)=$/.test(owner.operator))
  const value =
    owner.type === 'VariableDeclarator' && key === 'id'
      ? owner.init
      : isAssigned && key === 'left' && owner.right
  const isAnonymous =
    value &&
    /^((Arrow)?Function|Class)Expression$/.test(value.type) &&
    !(value as t.Of<'ClassExpression'>).id
  return isAnonymous ? value : undefined
}
