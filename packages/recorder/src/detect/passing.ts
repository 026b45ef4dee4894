import {
  closest,
  dottedName,
  isCall,
  isFunction,
  isMember,
  lookUp,
  memberKey,
  withWrappers,
  lastOf,
  type Path,
  type ScopedPath,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { branchesOf, functionsOf } from './values.ts'

export type CallPath = ScopedPath<t.CallExpression | t.NewExpression>

/** Where a module passes a function constructor on. */
export interface Passing {
  /** The expressions that may give it, each with the call that first had it as an argument, if one did. */
  readonly carriers: Map<t.Node, CallPath | undefined>
  /** The calls that give it to a function from elsewhere, as `construct(Function, args)` would. */
  readonly escapes: CallPath[]
}

/** These take a value and do not call it. */
const HARMLESS =
  /^(Object|Reflect|console|assert)\.|(^|\.)_*(is|has|check|assert|expect|instance[oO]f)([A-Z_]\w*)?$|\.(set|add|push|unshift|concat|includes|indexOf)$/

/** Follows a constructor from each of the places that name it, through variables, parameters and results. */
export function followConstructors(
  origins: readonly ScopedPath[],
  variables: readonly Variable[],
  calls: readonly CallPath[],
): Passing {
  const passing: Passing = { carriers: new Map(), escapes: [] }
  const seen = new Set<Variable>()
  const pending = origins.map((path) => ({ path, passedAt: undefined as CallPath | undefined }))
  let declared: Map<t.Node, Variable> | undefined

  function reach(variable: Variable | undefined, passedAt: CallPath | undefined): void {
    if (!variable || seen.has(variable)) return
    seen.add(variable)
    for (const path of variable.references) pending.push({ path, passedAt })
  }

  for (const { path, passedAt } of pending) {
    const outer = withWrappers(path)
    const { node, key, parent } = outer
    if (passing.carriers.has(node)) continue
    passing.carriers.set(node, passedAt)
    const owner = parent!.node
    if (branchesOf(owner).includes(node)) pending.push({ path: parent as ScopedPath, passedAt })
    // What a function returns of its arguments differs from call to call.
    const giver = passedAt ? undefined : functionThatReturns(outer)
    for (const call of giver ? callsOf(giver, calls) : []) pending.push({ path: call, passedAt })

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

function functionThatReturns({ key, parent }: Path): t.Function | undefined {
  const { type } = parent!.node
  if (type !== 'ReturnStatement' && (type !== 'ArrowFunctionExpression' || key !== 'body')) {
    return undefined
  }
  const fn = closest(parent, ({ node }) => isFunction(node))?.node as t.Function | undefined
  return fn?.async || fn?.generator ? undefined : fn
}

function callsOf(fn: t.Function, calls: readonly CallPath[]): CallPath[] {
  return calls.filter(({ node, scope }) => functionsOf(node.callee, scope).includes(fn))
}
