import {
  closest,
  dottedName,
  isFunction,
  isMember,
  memberKey,
  withWrappers,
  lastOf,
  type Path,
  type ScopedPath,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { storeOf, type Access, type Fields } from './fields.ts'
import { needsAt, variableNamed } from './needs.ts'
import { isRedirect, mayConstruct, namesType, onlyLooksAt } from './uses.ts'
import { branchesOf, functionsOf } from './values.ts'

export type CallPath = ScopedPath<t.CallExpression | t.NewExpression>

/** How an expression may come to give a built-in. */
export interface Route {
  /** The call that first had it as an argument, if one did. */
  readonly passedAt?: CallPath | undefined
  /** The last field that it was kept in. */
  readonly store?: Access | undefined
  /** False if it is read from a field that only may be that one. */
  readonly isCertain: boolean
}

/** The parts of a module that a value is followed through. */
export interface Parts {
  readonly variables: readonly Variable[]
  readonly calls: readonly CallPath[]
  readonly fields: Fields
}

const SHARED = /^(exports|module(\.exports)?|globalThis|window|self|global)$/

/** Follows a built-in from the places that name it, through variables, fields, parameters and results. */
export class Passing {
  /** The expressions that may give it. */
  readonly carriers: Map<t.Node, Route> = new Map()
  /** The calls that give it to a function from elsewhere, as `construct(Function, args)` would. */
  readonly handOvers: CallPath[] = []
  /** The other places from which it can't be followed. */
  readonly escapes: Set<t.Node> = new Set()
  private readonly certain: [ScopedPath, Route][] = []
  private readonly doubtful: [ScopedPath, Route][] = []
  private readonly reached = new Map<Variable, boolean>()
  /** The fields that nothing is yet known to call, each with the place to show for it. */
  private readonly unexplained = new Map<string | t.Node, t.Node>()
  private readonly explained = new Set<string | t.Node>()
  private declared: Map<t.Node, Variable> | undefined

  constructor(
    origins: readonly ScopedPath[],
    private readonly parts: Parts,
  ) {
    for (const path of origins) this.enqueue(path, { isCertain: true })
    for (const queue of [this.certain, this.doubtful]) {
      for (const [path, route] of queue) this.follow(withWrappers(path) as ScopedPath, route)
    }
    for (const [field, place] of this.unexplained) {
      if (!this.explained.has(field)) this.escapes.add(place)
    }
  }

  private enqueue(path: ScopedPath, route: Route): void {
    ;(route.isCertain ? this.certain : this.doubtful).push([path, route])
  }

  private follow(path: ScopedPath, route: Route): void {
    const { node, key, scope } = path
    if (this.carriers.has(node)) return
    this.carriers.set(node, route)
    const parent = path.parent as ScopedPath
    const owner = parent.node
    const isRedirected = isRedirect(owner) || (key === 'body' && isRedirect(parent.parent!.node))
    if (route.store && (isRedirected || (route.isCertain && key === 'callee'))) {
      this.explained.add(nameOf(route.store))
    }
    if (isRedirected) return
    if (branchesOf(owner).includes(node)) this.enqueue(parent, route)

    const { id, left } = owner as { id?: t.Node; left?: t.Node }
    const isAssigned = key === 'init' || (key === 'right' && owner.type.startsWith('Assignment'))
    const target = isAssigned ? (id ?? left) : undefined
    const variable = target?.type === 'Identifier' ? variableNamed(target.name, scope) : undefined
    this.reach(variable, route)
    // A guess that is followed further would soon take in the whole module.
    if (!route.isCertain) return

    const store = storeOf(path)
    const isExported =
      (target?.type === 'Identifier' && !variable) ||
      owner.type.startsWith('Export') ||
      (key === 'init' && parent.parent!.parent!.node.type.startsWith('Export'))
    if (isExported) this.escape(owner, route)
    else if (store) this.keep(path, store, route)
    else if (key === 'arguments') this.pass(node, parent as CallPath, route)
    // What a function returns of its arguments differs from call to call.
    else if (!route.passedAt) this.giveBack(path, route)
  }

  private reach(variable: Variable | undefined, route: Route): void {
    if (!variable || this.reached.get(variable) || this.reached.get(variable) === route.isCertain) {
      return
    }
    this.reached.set(variable, route.isCertain)
    needsAt(variable.scope)?.variable(variable)
    for (const path of variable.references) this.enqueue(path, route)
  }

  private declaredAt(pattern: t.Node | undefined): Variable | undefined {
    this.declared ??= new Map(
      this.parts.variables.flatMap((one) => one.declarations.map((at) => [at.node, one])),
    )
    return (
      pattern && this.declared.get(pattern.type === 'AssignmentPattern' ? pattern.left : pattern)
    )
  }

  private escape(place: t.Node, { passedAt }: Route): void {
    this.escapes.add(passedAt?.node ?? place)
  }

  private keep(value: Path, store: Access, route: Route): void {
    const isType = namesType(value)
    const isPrivate = store.key?.startsWith('#')
    const place = value.parent!.node
    const { node } = store.path
    if (isMember(node) && SHARED.test(dottedName(node.object) ?? '')) this.escape(place, route)
    else if (!isType && !isPrivate) {
      this.unexplained.set(nameOf(store), route.passedAt?.node ?? place)
    }

    for (const { read, isCertain } of this.parts.fields.readsOf(store, isType)) {
      // The call that passed it is not the one that makes code.
      const next = { store, isCertain }
      if (isMember(read.node)) this.enqueue(read, next)
      else this.reach(this.declaredAt((read.node as t.ObjectProperty).value), next)
    }
  }

  private pass(argument: t.Node, call: CallPath, route: Route): void {
    const callee = lastOf(call.node.callee)
    const isBorrowed = isMember(callee) && memberKey(callee) === 'call'
    const position = call.node.arguments.indexOf(argument as t.Expression)
    const index = position - Number(isBorrowed)
    const functions = functionsOf(isBorrowed ? callee.object : callee, call.scope)
    const parameters = functions.map(({ params }) => this.declaredAt(params[index]))
    for (const parameter of parameters) {
      this.reach(parameter, { ...route, passedAt: route.passedAt ?? call })
    }
    if (parameters.some(Boolean) || onlyLooksAt(call.node, position)) return
    const isHandedOver =
      !functions.length && !route.passedAt && !route.store && !isBorrowed && index === 0
    if (isHandedOver && mayConstruct(call.node, call.scope)) this.handOvers.push(call)
    else this.escape(call.node, route)
  }

  private giveBack({ key, parent, scope: from }: ScopedPath, route: Route): void {
    const { type } = parent!.node
    if (type !== 'ReturnStatement' && (type !== 'ArrowFunctionExpression' || key !== 'body')) return
    // Any call may be one of this function, under any name.
    needsAt(from)?.all()
    const fn = closest(parent, ({ node }) => isFunction(node))?.node as t.Function | undefined
    const callers =
      fn && !fn.async && !fn.generator
        ? this.parts.calls.filter(({ node, scope }) => functionsOf(node.callee, scope).includes(fn))
        : []
    for (const call of callers) this.enqueue(call, route)
    if (!callers.length) this.escape(parent!.node, route)
  }
}

function nameOf({ key, path }: Access): string | t.Node {
  return key ?? path.node
}
