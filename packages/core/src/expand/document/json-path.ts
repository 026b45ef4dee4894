import { jsonPath } from '@fnspec/libraries'
import type * as P3 from 'json-p3'
import type { Platform } from '../../context.ts'

type Node = P3.JSONPathNode

/** An RFC 9535 JSONPath. The library interprets its filters, and evaluates no code. */
export function compilePath(path: string): ReturnType<Platform['compilePath']> {
  let query: P3.JSONPathQuery
  try {
    // The readers have limited the depth already.
    query = new (jsonPath().JSONPathEnvironment)({ maxRecursionDepth: Infinity }).compile(
      path.trimEnd(),
    )
  } catch (error) {
    if (error instanceof RangeError) return { index: 0, reason: 'it is nested too deeply' }
    if (!(error instanceof jsonPath().JSONPathError)) throw error
    return { index: Math.max(error.token.index, 0), reason: error.message.replace(/ \('[^]*$/, '') }
  }

  return (root) => {
    pinRoot(query, root as P3.JSONValue)
    let nodes = [new (jsonPath().JSONPathNode)(root as P3.JSONValue, [], root as P3.JSONValue)]
    for (const { token, selectors } of query.segments) {
      const selected: Node[] = []
      visitContainers(nodes, token.kind === jsonPath().TokenKind.DDOT, (container) => {
        for (const selector of selectors) {
          for (const node of selector.resolve(container)) selected.push(node)
        }
      })
      nodes = selected
    }
    return nodes
  }
}

/**
 * The lists and objects among `nodes`, or below them too, each once. The library's own walk visits every
 * string as well, and each node once for every way to it, which takes ten times as long.
 */
function visitContainers(
  nodes: readonly Node[],
  descends: boolean,
  take: (node: Node) => void,
): void {
  const seen = new Set<object>()
  function visit(node: Node): void {
    const value = node.value as Record<string | number, P3.JSONValue>
    if (nodes.length > 1 && seen.size === seen.add(value).size) return
    take(node)
    if (!descends) return
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const member = value[key]
      if (isContainer(member)) {
        visit(new (jsonPath().JSONPathNode)(member, [...node.location, key], node.root))
      }
    }
  }
  for (const node of nodes) if (isContainer(node.value)) visit(node)
}

function isContainer(value: unknown): boolean {
  return typeof value === 'object' && value !== null
}

/** In a filter within a filter, the library takes `$` for the outer filter's `@`. */
function pinRoot(part: object, root: P3.JSONValue): void {
  if (part instanceof jsonPath().jsonpath.expressions.RootQuery) {
    let nodes: P3.JSONPathNodeList | undefined
    part.evaluate = () => (nodes ??= part.path.query(root))
  }
  for (const [key, child] of Object.entries(part)) {
    if (key !== 'environment' && key !== 'func' && isContainer(child)) pinRoot(child, root)
  }
}
