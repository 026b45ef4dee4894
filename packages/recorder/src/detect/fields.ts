import {
  closest,
  dottedName,
  isMember,
  isWritten,
  literalKey,
  lookUp,
  memberKey,
  unwrap,
  withWrappers,
  type Path,
  type Scope,
  type ScopedPath,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { needsAt } from './needs.ts'

/** What stands for the object that has a field: a variable, a global's name, a class or a literal. */
type Holder = Variable | string | t.Node

/** A place where a value is put into a field or a property, or taken out of one. */
export interface Access {
  /** The member expression, the property, or the array. */
  readonly path: ScopedPath
  /** Nothing if it is computed. */
  readonly key: string | undefined
  readonly holders: readonly Holder[]
}

type Read = { read: ScopedPath; isCertain: boolean }

/** So many objects have these that the key alone says nothing. */
const COMMON_KEY = /^(type|value|exports|default|constructor|name|get|set|call|apply|\w{1,2})$/

const COMPUTED_OF_THIS = /(?:this|prototype)[\s)?.]*\[/g

export function isField({ type }: t.Node): boolean {
  return /^(Object(Property|Method)|Class(Private|Accessor)?(Property|Method))$/.test(type)
}

/** The field that the value at `path` is put into. */
export function storeOf({ parent, key }: Path): Access | undefined {
  const path = parent as ScopedPath
  const { node, scope } = path
  if (node.type === 'ArrayExpression') {
    return { path, key: undefined, holders: holdersOfLiteral(path) }
  }
  if (key === 'value' && isField(node)) return accessOf(path)
  if (key !== 'right' || node.type !== 'AssignmentExpression') return undefined
  const left = unwrap(node.left)
  return isMember(left) ? accessOf({ node: left, parent, key: 'left', scope }) : undefined
}

/** Finds where a module reads a field again. */
export class Fields {
  private byKey: Map<string | undefined, ScopedPath[]> | undefined
  private readonly accesses = new Map<string, Access[]>()
  private computedReads: Map<Holder, ScopedPath[]> | undefined

  /** `paths` are all the members and fields of the module. */
  constructor(private readonly paths: readonly ScopedPath[]) {}

  /** A read is certain if it is of the same object, or if nothing else in the module has that key. */
  readsOf(store: Access, onlyCertain: boolean): Read[] {
    needReads(store, onlyCertain)
    return this.allReadsOf(store).filter(({ isCertain }) => isCertain || !onlyCertain)
  }

  private allReadsOf({ path, key, holders }: Access): Read[] {
    this.computedReads ??= groupBy(
      this.paths.filter((one) => isMember(one.node) && one.node.computed && isRead(one)),
      (one) => accessOf(one).holders,
    )
    const computed = holders
      .flatMap((holder) => this.computedReads!.get(holder) ?? [])
      .filter(({ node }) => key === undefined || keyOf(node) === undefined)
      .map((read) => ({ read, isCertain: false }))
    if (key === undefined) return computed

    const named = this.withKey(key)
    const isPrivate = key.startsWith('#')
    const isUnique =
      !isPrivate &&
      !COMMON_KEY.test(key) &&
      named.every((one) => isRead(one.path) || one.path.node === path.node)
    const reads = named.flatMap((one) => {
      const isCertain = isUnique || one.holders.some((holder) => holders.includes(holder))
      return (isCertain || !isPrivate) && isRead(one.path) ? { read: one.path, isCertain } : []
    })
    return [...reads, ...computed]
  }

  private withKey(key: string): Access[] {
    this.byKey ??= groupBy(this.paths, ({ node }) => [keyOf(node)])
    if (!this.accesses.has(key)) this.accesses.set(key, this.byKey.get(key)?.map(accessOf) ?? [])
    return this.accesses.get(key)!
  }
}

/** An excerpt needs each place that has the key, or one of the holders. */
function needReads({ path, key, holders }: Access, onlyCertain: boolean): void {
  const needs = needsAt(path.scope)
  if (!needs) return
  if (key !== undefined && !(onlyCertain && COMMON_KEY.test(key))) needs.word(key)
  for (const holder of holders) {
    if (typeof holder !== 'string') {
      if ('type' in holder) needs.whole(holder)
      else needs.name(holder.name, path.scope)
    } else if (holder === 'this') needs.matches(COMPUTED_OF_THIS)
    else needs.word(holder.split('.').at(-1)!)
  }
}

function groupBy<Key>(
  paths: readonly ScopedPath[],
  keysOf: (path: ScopedPath) => readonly Key[],
): Map<Key, ScopedPath[]> {
  const groups = new Map<Key, ScopedPath[]>()
  for (const path of paths) {
    for (const key of keysOf(path)) {
      if (!groups.has(key)) groups.set(key, [])
      groups.get(key)!.push(path)
    }
  }
  return groups
}

function isRead(path: Path): boolean {
  return isMember(path.node) ? !isWritten(path) : path.parent!.node.type === 'ObjectPattern'
}

function keyOf(node: t.Node): string | undefined {
  const { key, computed } = node as t.ObjectProperty
  const property = isMember(node) ? node.property : key
  return property.type === 'PrivateName' ? `#${property.id.name}` : literalKey(property, computed)
}

function accessOf(path: ScopedPath): Access {
  const { node, scope } = path
  const parent = path.parent as ScopedPath
  const key = keyOf(node)
  const declaresKey = ({ node: body }: Path): boolean =>
    body.type === 'ClassBody' && body.body.some((one) => isField(one) && keyOf(one) === key)
  const { init } = (parent.parent?.node ?? {}) as t.Of<'VariableDeclarator'>

  let holders: Holder[]
  if (key?.[0] === '#') holders = [closest(path, declaresKey)?.node ?? key]
  else if (isMember(node)) holders = holdersOf(node.object, path, scope)
  else if (parent.node.type === 'ObjectPattern') holders = init ? holdersOf(init, path, scope) : []
  else if (parent.node.type === 'ObjectExpression') holders = holdersOfLiteral(parent)
  else holders = [parent.node, ...namesOf(parent.parent as ScopedPath)]
  return { path, key, holders }
}

function holdersOf(expression: t.Node, at: Path, scope: Scope): Holder[] {
  const node = unwrap(expression)
  if (node.type === 'Identifier') return [lookUp(scope, node.name) ?? node.name]
  // Outside of a class or a literal, the module does not show which methods belong together.
  if (isMember(node) && memberKey(node) === 'prototype') return ['this']
  if (node.type !== 'ThisExpression') return [dottedName(node) ?? node]
  const owner = closest(at, (path) => /^(ClassBody|ObjectExpression)$/.test(path.node.type))?.node
  return owner?.type === 'ClassBody' ? [owner] : ['this', ...(owner ? [owner] : [])]
}

function holdersOfLiteral(path: ScopedPath): Holder[] {
  return [path.node, ...namesOf(path)]
}

/** What a class or a literal is called. */
function namesOf(path: ScopedPath): Holder[] {
  const { parent, key } = withWrappers(path)
  const { id, left } = parent!.node as { id?: t.Node; left?: t.Node }
  const names = [(path.node as t.Class).id, key === 'init' && id, key === 'right' && left]
  return names.flatMap((name) => (name ? holdersOf(name, path, path.scope) : []))
}
