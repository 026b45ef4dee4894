import { UnsafeEdit } from '@fnspec/layout'
import {
  closest,
  dottedName,
  isCall,
  isFunction,
  literalKey,
  unwrap,
  walk,
  type t,
} from '@fnspec/syntax'

/** Calls that give their argument back, or merge its lists with those of other configurations. */
const PASSES_ON = /(?:^|\.)(?:define\w*|merge(?:Config)?)$/

/** What a module exports as its default. */
export function exportedBy({ body }: t.Program): t.Node {
  const values = body.flatMap((node): t.Node[] => {
    if (node.type === 'ExportDefaultDeclaration') return [node.declaration]
    if (node.type === 'TSExportAssignment') return [node.expression]
    const value = node.type === 'ExpressionStatement' ? node.expression : undefined
    const isExport =
      value?.type === 'AssignmentExpression' && dottedName(value.left) === 'module.exports'
    return isExport ? [value.right] : []
  })
  if (values.length !== 1) throw new UnsafeEdit('it has no single default export', values[1]?.start)
  return values[0]!
}

/** Follows an expression to the object literals that it may come to. `wrappers` are more calls to look into. */
export function objectsOf(
  given: t.Node,
  program: t.Program,
  wrappers?: RegExp,
  depth: number = 0,
): t.ObjectExpression[] {
  const node = valueOf(given, program)
  const follow = (...nodes: (t.Node | null | undefined)[]): t.ObjectExpression[] => {
    if (!nodes.length || nodes.some((one) => !one) || depth > 20) throw unseen(node)
    return [...new Set(nodes.flatMap((one) => objectsOf(one!, program, wrappers, depth + 1)))]
  }

  if (node.type === 'ObjectExpression') return [node]
  if (node.type === 'ArrayExpression') return follow(...node.elements)
  if (node.type === 'ConditionalExpression') return follow(node.consequent, node.alternate)
  if (node.type === 'AwaitExpression') return follow(node.argument)
  if (isFunction(node)) return follow(...resultsOf(node))
  if (!isCall(node)) throw unseen(node)

  const callee = dottedName(isCall(node.callee) ? node.callee.callee : node.callee) ?? ''
  if (wrappers?.test(callee)) return follow(node.arguments[0])
  if (!PASSES_ON.test(callee)) throw unseen(node)
  return follow(
    node.arguments.findLast((one) => unwrap(one).type === 'ObjectExpression') ??
      node.arguments.at(-1),
  )
}

/** The value of a name that is declared once and never assigned. Anything else is given back. */
export function valueOf(given: t.Node, program: t.Program): t.Node {
  const node = unwrap(given)
  if (node.type !== 'Identifier') return node
  const values: (t.Node | null | undefined)[] = []
  walk(program, ({ node: other, key, parent }) => {
    const isNamed = (id: t.Node | null | undefined): boolean =>
      id?.type === 'Identifier' && id.name === node.name
    if (other.type === 'VariableDeclarator' && isNamed(other.id)) values.push(other.init)
    else if (other.type === 'FunctionDeclaration' && isNamed(other.id)) values.push(other)
    else if (other.type === 'AssignmentExpression' && isNamed(other.left)) values.push(undefined)
    else if (key === 'params' && isNamed(other) && encloses(parent!.node, node)) {
      values.push(undefined)
    }
  })
  return values.length === 1 && values[0] ? unwrap(values[0]) : node
}

/** The member that decides a key's value, or nothing if the object surely lacks the key. */
export function memberOf(
  object: t.ObjectExpression,
  key: string,
): t.ObjectProperty | t.Of<'ObjectMethod'> | undefined {
  for (const member of object.properties.toReversed()) {
    if (member.type === 'SpreadElement') {
      throw new UnsafeEdit(`this spread may bring a \`${key}\` of its own`, member.start)
    }
    if (literalKey(member.key, member.computed) === key) return member
  }
  return undefined
}

function resultsOf(fn: t.Function): (t.Node | null | undefined)[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body]
  const results: (t.Node | null | undefined)[] = []
  walk(fn.body, (path) => {
    if (path.node.type !== 'ReturnStatement') return
    if (!closest(path, ({ node }) => isFunction(node))) results.push(path.node.argument)
  })
  return results
}

function unseen(node: t.Node): UnsafeEdit {
  return new UnsafeEdit('this is not a configuration that is written out', node.start)
}

function encloses(outer: t.Node, inner: t.Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end
}
