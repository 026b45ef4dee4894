import type * as t from '@babel/types'
import {
  dottedName,
  isCall,
  isMember,
  lookUp,
  memberKey,
  withWrappers,
  type Path,
  type ScopedPath,
  type Variable,
} from '@fnspec/syntax'
import { functionsOf, lastOf } from './values.ts'

export type CallPath = ScopedPath<t.CallExpression | t.NewExpression>

/** Where a module passes a function constructor as an argument. */
export interface Passing {
  /** The variables that receive it, each with the call that first passed it on. */
  readonly receivers: Map<Variable, CallPath>
  /** The calls that give it to a function from elsewhere, as `construct(Function, args)` would. */
  readonly escapes: CallPath[]
}

/** These take a value and do not call it. */
const HARMLESS =
  /^(Object|Reflect|console|assert)\.|(^|\.)_*(is|has|check|assert|expect|instance[oO]f)([A-Z_]\w*)?$|\.(set|add|push|unshift|concat|includes|indexOf)$/

/** Follows a constructor from each of the places that name it, through variables and parameters. */
export function followConstructors(
  origins: readonly ScopedPath[],
  variables: readonly Variable[],
): Passing {
  const passing: Passing = { receivers: new Map(), escapes: [] }
  const seen = new Set<Variable>()
  const pending = origins.map((path) => ({ path, passedAt: undefined as CallPath | undefined }))
  let declared: Map<t.Node, Variable> | undefined

  function reach(variable: Variable | undefined, passedAt: CallPath | undefined): void {
    if (!variable || seen.has(variable)) return
    seen.add(variable)
    if (passedAt) passing.receivers.set(variable, passedAt)
    for (const path of variable.references) pending.push({ path, passedAt })
  }

  for (const { path, passedAt } of pending) {
    const { node, key, parent } = outermostValue(path)
    const owner = parent!.node
    const { id, left } = owner as { id?: t.Node; left?: t.Node }
    const isAssigned = key === 'init' || (key === 'right' && owner.type.startsWith('Assignment'))
    const target = isAssigned ? (id ?? left) : undefined
    if (target?.type === 'Identifier') reach(lookUp(path.scope, target.name), passedAt)
    if (key !== 'arguments') continue

    const call = parent as CallPath
    const callee = lastOf(call.node.callee)
    const isBorrowed = isMember(callee) && memberKey(callee) === 'call'
    const index = call.node.arguments.indexOf(node as t.Expression) - Number(isBorrowed)
    const functions = functionsOf(isBorrowed ? callee.object : callee, call.scope)
    for (const { params } of functions) {
      const parameter = params[index]
      declared ??= new Map(variables.flatMap((one) => one.declarations.map((at) => [at.node, one])))
      const name = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter
      reach(name && declared.get(name), passedAt ?? call)
    }
    const mayConstruct =
      !isBorrowed &&
      index === 0 &&
      call.node.arguments.length > 1 &&
      isCall(call.node) &&
      !HARMLESS.test(dottedName(callee) ?? '')
    if (!functions.length && !passedAt && mayConstruct) passing.escapes.push(call)
  }
  return passing
}

/** Steps out of the expressions that may give this value as their own. */
function outermostValue(path: Path): Path {
  const outer = withWrappers(path)
  const owner = outer.parent!.node
  const isPassedUp =
    owner.type === 'LogicalExpression' ||
    (owner.type === 'ConditionalExpression' && outer.key !== 'test') ||
    (owner.type === 'SequenceExpression' && owner.expressions.at(-1) === outer.node)
  return isPassedUp ? outermostValue(outer.parent!) : outer
}
