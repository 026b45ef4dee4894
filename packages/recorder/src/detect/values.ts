import type * as t from '@babel/types'
import { isFunction, lookUp, unwrap, type Scope, type Variable } from '@fnspec/syntax'

export interface Value {
  readonly node: t.Node
  readonly scope: Scope
}

/** How many variables a value is followed through. */
export const MOST_ALIASES = 8

const values = new WeakMap<Variable, Value[]>()

/** Looks through parentheses and `(0, value)`. */
export function lastOf(expression: t.Node): t.Node {
  const node = unwrap(expression)
  return node.type === 'SequenceExpression' ? lastOf(node.expressions.at(-1)!) : node
}

/** What a variable is initialised with or assigned. */
export function valuesOf(variable: Variable): Value[] {
  if (!values.has(variable)) {
    const found = [...variable.declarations, ...variable.references].flatMap(
      ({ parent, key, scope }): Value | [] => {
        const owner = parent!.node
        if (owner.type === 'VariableDeclarator' && key === 'id' && owner.init) {
          return { node: owner.init, scope }
        }
        if (
          (owner.type === 'AssignmentExpression' || owner.type === 'AssignmentPattern') &&
          key === 'left'
        ) {
          return { node: owner.right, scope }
        }
        // `const { constructor: AsyncFunction } = async () => {}` reads a member, too.
        const declarator = parent!.parent?.parent?.node
        if (
          owner.type !== 'ObjectProperty' ||
          declarator?.type !== 'VariableDeclarator' ||
          !declarator.init ||
          declarator.id !== parent!.parent!.node
        ) {
          return []
        }
        return {
          node: {
            type: 'MemberExpression',
            object: declarator.init,
            property: owner.key,
            computed: owner.computed,
          } as t.Node,
          scope,
        }
      },
    )
    values.set(variable, found)
  }
  return values.get(variable)!
}

/** The functions of this module that an expression may give. */
export function functionsOf(
  expression: t.Node,
  scope: Scope,
  seen: Set<Variable> = new Set(),
): t.Function[] {
  const node = lastOf(expression)
  if (isFunction(node)) return [node]
  const variable = node.type === 'Identifier' ? lookUp(scope, node.name) : undefined
  if (!variable || seen.has(variable) || seen.size > MOST_ALIASES) return []
  seen.add(variable)
  return [
    ...variable.declarations.flatMap(({ key, parent }) =>
      key === 'id' && isFunction(parent!.node) ? [parent!.node] : [],
    ),
    ...valuesOf(variable).flatMap((value) => functionsOf(value.node, value.scope, seen)),
  ]
}
