import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  memberKey,
  unwrap,
  withWrappers,
  type Path,
  type t,
} from '@fnspec/syntax'
import type { Bindings } from './bindings.ts'

/**
 * Throws at a use of a followed variable that might replace one of `keys`, act on what is there, or hand the
 * value to something else, which would then get the plugin too.
 */
export function checkUses(
  bindings: Bindings,
  keys: ReadonlySet<string>,
  openLists: ReadonlySet<t.Node>,
): void {
  const doubt = (name: string, { node }: Path): Error =>
    bindings.doubt(
      `\`${name}\` is used here too, in a way that may undo the edit or be changed by it`,
      node,
    )
  const later = bindings.laterExports.find((path) => !isHarmless(path, 'object'))
  if (later) throw doubt('module.exports', later)
  for (const [{ name, references }, value] of bindings.relied) {
    if (!/^(?:Object|Array|Call|Conditional)Expression$/.test(value.type) && !isFunction(value)) {
      continue
    }
    const kind = openLists.has(value)
      ? 'open list'
      : value.type === 'ArrayExpression'
        ? 'list'
        : 'object'
    const use = references.find(
      (path) => !bindings.followed.has(path.node) && !isHarmless(path, kind),
    )
    if (use) throw doubt(name, use)
  }

  function isHarmless(given: Path, kind: 'object' | 'list' | 'open list'): boolean {
    const path = withWrappers(given)
    const owner = path.parent!.node
    if (isMember(owner) && path.key === 'object') {
      const key = memberKey(owner)
      if (key === undefined || /^\d|^(?:pop|shift|splice|length)$/.test(key)) return false
      if (/^(?:push|unshift)$/.test(key)) return kind !== 'list' && !keys.has('projects')
      return kind === 'object'
        ? !keys.has(key) || isHarmless(path.parent!, kind)
        : /^(?:concat|includes)$/.test(key)
    }
    if (owner.type === 'AssignmentExpression') {
      if (path.key === 'right') return dottedName(owner.left) === 'module.exports'
      return owner.operator === '='
        ? keeps(owner.right, dottedName(path.node))
        : isEmpty(owner.right)
    }
    if (isCall(owner) && dottedName(owner.callee)?.startsWith('console.')) return true
    // The right side of an assignment that `keeps` the value.
    for (
      let outer = path.parent;
      outer && !outer.node.type.endsWith('Statement');
      outer = outer.parent
    ) {
      const { node } = outer
      if (node.type === 'AssignmentExpression') {
        return dottedName(node.left) === dottedName(path.node)
      }
    }
    return owner.type.startsWith('Export')
  }
}

/** Whether an expression gives all that is in the list `name`, whether that exists or not. */
function keeps(given: t.Node, name: string | undefined): boolean {
  const node = unwrap(given)
  if (node.type === 'LogicalExpression') {
    return node.operator !== '&&' && keeps(node.left, name) && isEmpty(node.right)
  }
  if (node.type === 'ArrayExpression') {
    return node.elements.some((one) => one?.type === 'SpreadElement' && keeps(one.argument, name))
  }
  if (isCall(node) && isMember(node.callee)) {
    return memberKey(node.callee) === 'concat' && keeps(node.callee.object, name)
  }
  return !!name && dottedName(node) === name
}

function isEmpty(node: t.Node): boolean {
  return node.type === 'ArrayExpression'
    ? !node.elements.length
    : node.type === 'ObjectExpression' && !node.properties.length
}
