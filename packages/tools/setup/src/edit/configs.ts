import { UnsafeEdit } from '@fnspec/layout'
import {
  closest,
  dottedName,
  isCall,
  isFunction,
  isMember,
  literalKey,
  literalString,
  memberKey,
  walk,
  type Call,
  type t,
} from '@fnspec/syntax'
import type { Bindings } from './bindings.ts'
import { GLOBAL_HELPER, HELPERS, type Helper } from './helpers.ts'
import { checkUses } from './uses.ts'

export type Member = t.ObjectProperty | t.Of<'ObjectMethod'>

/** One configuration. If it is a merge of several, `merged` has the others. */
export interface Config {
  readonly object: t.ObjectExpression
  readonly merged: readonly t.Node[]
  /** A use of fnspec elsewhere in its file says nothing about it. */
  readonly standsAlone?: boolean
}

/** Follows expressions to the objects and lists that are written out, and throws where that is in doubt. */
export class Configs {
  /** The keys that have been asked for, which nothing else may change. */
  private readonly keys = new Set<string>()
  /** The members that are being looked up, since one may be written in terms of itself. */
  private readonly pending = new Set<t.Node>()
  /** The lists that others may add to. */
  readonly openLists: Set<t.Node> = new Set()

  constructor(readonly bindings: Bindings) {}

  exported(): Config[] {
    const value = this.bindings.exportOf('default')
    if (!value) throw new UnsafeEdit('it has no single default export')
    return this.of(value)
  }

  of(given: t.Node): Config[] {
    return this.outcomesOf(given).map(({ node, merged }) => {
      if (node.type !== 'ObjectExpression') throw this.unseen(node)
      return { object: node, merged }
    })
  }

  /** All that an expression may come to, through branches, lists, functions and known helpers. */
  outcomesOf(
    given: t.Node,
    merged: readonly t.Node[] = [],
    depth: number = 0,
  ): { node: t.Node; merged: readonly t.Node[] }[] {
    const node = this.listIn(given)
    const follow = (
      nodes: readonly (t.Node | null | undefined)[],
      others = merged,
    ): ReturnType<Configs['outcomesOf']> => {
      if (nodes.some((one) => !one) || depth > 20) throw this.unseen(node)
      return nodes.flatMap((one) => this.outcomesOf(one!, others, depth + 1))
    }

    if (
      node.type === 'NullLiteral' ||
      node.type === 'BooleanLiteral' ||
      dottedName(node) === 'undefined'
    ) {
      return []
    }
    if (node.type === 'ArrayExpression') return follow(node.elements)
    if (node.type === 'ConditionalExpression') return follow([node.consequent, node.alternate])
    if (node.type === 'LogicalExpression') {
      return follow(node.operator === '&&' ? [node.right] : [node.left, node.right])
    }
    if (node.type === 'AwaitExpression' || node.type === 'SpreadElement') {
      return follow([node.argument])
    }
    if (isFunction(node)) return follow(resultsOf(node))
    if (!isCall(node)) return [{ node, merged }]

    const [first, helper] = [node.arguments[0], this.helperOf(node.callee)]
    if (helper === 'brings the plugin') return []
    if (
      helper === 'passes on' ||
      (/^(?:map|flatMap)$/.test(methodOf(node) ?? '') && first && isFunction(first))
    ) {
      return follow([first])
    }
    if (helper === 'merges') {
      const parts = node.arguments.filter((one) => one.type !== 'BooleanLiteral')
      const own =
        parts.findLast((one) =>
          this.attempt(() => this.of(one).every(({ object }) => this.bindings.isOwn(object))),
        ) ?? parts.at(-1)
      return follow([own], [...merged, ...parts.filter((one) => one !== own)])
    }
    const callee = this.bindings.valueOf(node.callee)
    return isFunction(callee) ? follow([callee]) : [{ node, merged }]
  }

  /** As `Bindings.valueOf`, and also into the members of objects that are written out. */
  valueOf(given: t.Node): t.Node {
    const node = this.bindings.valueOf(given)
    const key = isMember(node) && memberKey(node)
    if (!key || this.pending.has(node)) return node
    this.pending.add(node)
    try {
      const owner = this.valueOf(node.object)
      const member = owner.type === 'ObjectExpression' && this.memberOf(owner, key)
      if (!member) return node
      this.bindings.followed.add(node)
      return this.valueOf(contentOf(member))
    } finally {
      this.pending.delete(node)
    }
  }

  /** As `valueOf`, and also past the methods that keep a list's members. */
  listIn(given: t.Node): t.Node {
    const node = this.valueOf(given)
    if (!isCall(node) || !isMember(node.callee)) return node
    const method = methodOf(node)
    const keeps =
      method === 'flat' ||
      (method === 'filter' && dottedName(node.arguments[0] ?? node) === 'Boolean')
    return keeps ? this.listIn(node.callee.object) : node
  }

  /** The member that decides a key's value, or nothing if the object surely lacks the key. */
  memberOf(object: t.ObjectExpression, key: string, depth: number = 0): Member | undefined {
    this.keys.add(key)
    for (const member of object.properties.toReversed()) {
      if (member.type !== 'SpreadElement') {
        if (literalKey(member.key, member.computed) === key) return member
        continue
      }
      const sources = depth < 20 ? this.attempt(() => this.of(member.argument), false) : undefined
      const found = sources?.map((source) => this.memberOf(source.object, key, depth + 1))
      const isSure =
        found?.length === 1 && !/^(?:Conditional|Logical)/.test(this.valueOf(member.argument).type)
      if (
        !found ||
        sources!.some(({ merged }) => merged.length) ||
        (found.some(Boolean) && !isSure)
      ) {
        throw this.bindings.doubt(`this spread may bring a \`${key}\` of its own`, member)
      }
      if (found[0]) return found[0]
    }
    return undefined
  }

  /** The value at the end of these keys, or nothing if one of them is surely missing. */
  at(object: t.Node, [key, ...rest]: readonly string[]): t.Node | undefined {
    const node = this.valueOf(object)
    if (key === undefined) return node
    if (node.type !== 'ObjectExpression') throw this.unseen(node)
    const member = this.memberOf(node, key)
    return member && this.at(contentOf(member), rest)
  }

  /** Whether a configuration surely has fnspec in the list at `path`, be it from another that it is merged with. */
  hasPlugin({ object, merged }: Config, path: readonly string[]): boolean {
    const inherits = (part: t.Node): boolean =>
      this.of(part).every((one) => this.hasPlugin(one, path))
    return (
      merged.some((part) => this.attempt(() => inherits(part))) ||
      this.holdsPlugin(this.at(object, path))
    )
  }

  isPlugin(node: t.Node): boolean {
    const name = isCall(node) ? this.bindings.originOf(node.callee)?.from : literalString(node)
    return !!name?.startsWith('fnspec/')
  }

  /** Throws if other code may change or share what has been followed. */
  checkUses(): void {
    checkUses(this.bindings, this.keys, this.openLists)
  }

  private holdsPlugin(given: t.Node | null | undefined, depth: number = 0): boolean {
    if (!given || depth > 20) return false
    const holds = (inner: t.Node | null | undefined): boolean => this.holdsPlugin(inner, depth + 1)
    return !!this.attempt(() => {
      const node = this.listIn(given)
      if (node.type === 'ArrayExpression') {
        return this.openLists.add(node) && node.elements.some(holds)
      }
      if (node.type === 'SpreadElement') return holds(node.argument)
      if (node.type === 'ConditionalExpression') {
        return [node.consequent, node.alternate].every(holds)
      }
      if (node.type === 'LogicalExpression') return node.operator !== '&&' && holds(node.left)
      if (this.isPlugin(node) || !isCall(node)) return this.isPlugin(node)
      if (methodOf(node) === 'concat') {
        return [(node.callee as t.MemberExpression).object, ...node.arguments].some(holds)
      }
      const callee = this.valueOf(node.callee)
      return isFunction(callee) && resultsOf(callee).every(holds)
    })
  }

  private helperOf(given: t.Node): Helper | undefined {
    const { from, name } = this.bindings.originOf(given) ?? {}
    if (from) return HELPERS.get(`${from} ${name}`)
    if (GLOBAL_HELPER.test(this.bindings.globalOf(given) ?? '')) return 'passes on'
    const made = this.bindings.glance(() => this.bindings.valueOf(given))
    return isCall(made) && this.helperOf(made.callee) === 'makes a wrapper'
      ? 'passes on'
      : undefined
  }

  /** Gives nothing where `look` is in doubt. */
  attempt<Result>(look: () => Result, isGlance: boolean = true): Result | undefined {
    try {
      return isGlance ? this.bindings.glance(look) : look()
    } catch (error) {
      if (error instanceof UnsafeEdit) return undefined
      throw error
    }
  }

  private unseen(node: t.Node): UnsafeEdit {
    return this.bindings.doubt('this is not a configuration that is written out', node)
  }
}

export function contentOf(member: Member): t.Node {
  return member.type === 'ObjectMethod' ? member : member.value
}

export function methodOf({ callee }: Call): string | undefined {
  return isMember(callee) ? memberKey(callee) : undefined
}

function resultsOf(fn: t.Function): (t.Node | null | undefined)[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  const results: (t.Node | null | undefined)[] = []
  walk(fn.body, (path) => {
    if (path.node.type !== 'ReturnStatement') return
    if (!closest(path, ({ node }) => isFunction(node))) results.push(path.node.argument)
  })
  return results.length ? results : [undefined]
}
