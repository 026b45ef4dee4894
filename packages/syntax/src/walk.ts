import type { Range } from '@fnspec/text'
import type { Node } from './ast.ts'

/** A node, and how it was reached. */
export interface Path<N extends Node = Node> {
  readonly node: N
  readonly parent: Path | undefined
  /** The field of the parent that holds the node. */
  readonly key: string
}

const FUNCTION_FIELDS = ['id', 'typeParameters', 'params', 'predicate', 'returnType', 'body']

/** Where the most common nodes have their children. Any other is searched field by field, more slowly. */
const CHILD_FIELDS = new Map<string, readonly string[]>(
  Object.entries({
    BinaryExpression: ['left', 'right'],
    LogicalExpression: ['left', 'right'],
    AssignmentExpression: ['left', 'right'],
    ConditionalExpression: ['test', 'consequent', 'alternate'],
    MemberExpression: ['object', 'property'],
    CallExpression: ['callee', 'arguments', 'typeParameters', 'typeArguments'],
    NewExpression: ['callee', 'typeParameters', 'typeArguments', 'arguments'],
    FunctionExpression: FUNCTION_FIELDS,
    FunctionDeclaration: FUNCTION_FIELDS,
    ExportNamedDeclaration: ['specifiers', 'source', 'attributes', 'declaration'],
    ThrowStatement: ['argument'],
    ArrayExpression: ['elements'],
    ObjectExpression: ['properties'],
    ObjectProperty: ['key', 'value', 'decorators'],
    BlockStatement: ['body', 'directives'],
    ExpressionStatement: ['expression'],
    IfStatement: ['test', 'consequent', 'alternate'],
    ReturnStatement: ['argument'],
    VariableDeclaration: ['declarations'],
    VariableDeclarator: ['id', 'init'],
  }),
)

/**
 * Visits parents before their children, and siblings in no set order. Returning false skips the
 * children. @babel/traverse would cost more to load and run than the rest of the compiler together.
 * The stack is explicit, so whatever the parser accepts can be walked.
 */
export function walk(root: Node, visit: (path: Path) => boolean | void): void {
  const pending = [step(root, undefined, '')]
  for (let path = pending.pop(); path; path = pending.pop()) {
    const { node } = path
    const { type } = node
    if (visit(path) === false || type === 'NumericLiteral' || type === 'StringLiteral') continue
    if (type === 'Identifier' && !node.typeAnnotation && !node.decorators) continue
    const keys = CHILD_FIELDS.get(type) ?? Object.keys(node)
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at]!
      const value = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key]
      if (typeof value !== 'object' || value === null || key === 'loc' || key === 'extra') continue
      if (!Array.isArray(value)) {
        if (value.type) pending.push(step(value, path, key))
        continue
      }
      for (let index = value.length - 1; index >= 0; index--) {
        const child = value[index]
        if (child?.type) pending.push(step(child, path, key))
      }
    }
  }
}

/** With room for what `resolveNames` notes on it. Adding fields later is much slower. */
function step(node: Node, parent: Path | undefined, key: string): Path {
  const path = { node, parent, key, scope: undefined, opened: undefined, variable: undefined }
  return path
}

export function rangeOf({ start, end }: Range): Range {
  return { start, end }
}

export function closest(path: Path | undefined, test: (path: Path) => boolean): Path | undefined {
  while (path && !test(path)) path = path.parent
  return path
}
