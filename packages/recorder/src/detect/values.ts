import {
  isCall,
  isFunction,
  isMember,
  memberAround,
  memberKey,
  unwrap,
  withWrappers,
  type Path,
  type Scope,
  type ScopedPath,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { needsAt, variableNamed } from './needs.ts'

export interface Value<Node = t.Node> {
  readonly node: Node
  readonly scope: Scope
}

/** One of the values that an expression may give. */
export interface Candidate extends Value {
  /** The variable that `node` names, if it names one. */
  readonly variable: Variable | undefined
}

const values = new WeakMap<Variable, Value[]>()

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

/** What a parameter is given where its function is called at once, or by its name. */
export function argumentsFor({ kind, declarations: [declaration] }: Variable): Value[] {
  const fn = declaration!.parent as ScopedPath<t.Function>
  if (kind !== 'parameter' || declaration!.key !== 'params') return []
  const index = fn.node.params.indexOf(declaration!.node)
  const { id } = (fn.key === 'init' ? fn.parent!.node : fn.node) as { id?: t.Identifier }
  const uses: Path[] = [fn, ...((id && variableNamed(id.name, fn.scope)?.references) ?? [])]
  return uses.flatMap((use) => {
    const member = memberAround(use)
    const isBorrowed = isMember(member?.node) && memberKey(member.node) === 'call'
    const { key, parent } = withWrappers(isBorrowed ? member! : use)
    const node =
      key === 'callee' && isCall(parent!.node) && parent!.node.arguments[index + Number(isBorrowed)]
    return node ? { node, scope: (parent as ScopedPath).scope } : []
  })
}

/** The operands that an expression may give as its own value. The left of `&&` does so only if it is falsy. */
export function branchesOf(node: t.Node): t.Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
    case 'SequenceExpression':
      return node.expressions.slice(-1)
    case 'CallExpression':
      return onlyResultOf(unwrap(node.callee))
    case 'LogicalExpression':
    case 'AssignmentExpression':
      if (/^(\|\||\?\?)=?$/.test(node.operator)) return [node.left, node.right]
      return /^(&&=?|=)$/.test(node.operator) ? [node.right] : []
    default:
      return []
  }
}

/** The `x` of `function () { return x }`, in which Emscripten wraps the constructor. */
function onlyResultOf(fn: t.Node): t.Node[] {
  const isPlain = isFunction(fn) && !fn.params.length && !fn.async && !fn.generator
  if (!isPlain || (fn as t.FunctionExpression).id) return []
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  const [only, ...others] = fn.body.body
  const result = only?.type === 'ReturnStatement' && !others.length ? only.argument : undefined
  return result && result.type !== 'ThisExpression' ? [result] : []
}

/** All that an expression may give, through branches and variables, and each variable on the way. */
export function candidatesOf(expression: t.Node, from: Scope): Candidate[] {
  const candidates: Candidate[] = []
  const seen = new Set<Variable>()
  const pending: Value[] = [{ node: expression, scope: from }]
  for (const { node: wrapped, scope } of pending) {
    const node = unwrap(wrapped)
    if (isCall(node) && isFunction(unwrap(node.callee))) needsAt(scope)?.whole(node.callee)
    const branches = branchesOf(node)
    for (const branch of branches) pending.push({ node: branch, scope })
    const variable = node.type === 'Identifier' ? variableNamed(node.name, scope) : undefined
    if (branches.length || (variable && seen.has(variable))) continue
    candidates.push({ node, scope, variable })
    if (!variable) continue
    seen.add(variable)
    for (const value of valuesOf(variable)) pending.push(value)
  }
  return candidates
}

/** The functions of this module that an expression may give. */
export function functionsOf(expression: t.Node, scope: Scope): t.Function[] {
  return definitionsOf(expression, scope).map(({ node }) => node)
}

/** The same, each with the scope around it. */
export function definitionsOf(expression: t.Node, from: Scope): Value<t.Function>[] {
  return candidatesOf(expression, from)
    .flatMap((candidate): Value | Value[] => {
      const named = candidate.variable?.declarations.filter(({ key }) => key === 'id')
      return named?.map(({ parent, scope }) => ({ node: parent!.node, scope })) ?? candidate
    })
    .filter((value): value is Value<t.Function> => isFunction(value.node))
}
