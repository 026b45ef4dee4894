/**
 * The strongly connected components that `roots` reach, each after all that it depends on. This is
 * Tarjan's algorithm with an explicit stack, since a chain of siblings may be 200,000 long.
 */
export function components<Node>(
  roots: Iterable<Node>,
  successorsOf: (node: Node) => readonly Node[],
): Node[][] {
  const order = new Map<Node, number>()
  const unassigned: Node[] = []
  const result: Node[][] = []
  const frames: { successors: readonly Node[]; next: number; position: number; lowest: number }[] =
    []

  function enter(node: Node): void {
    const position = unassigned.push(node) - 1
    order.set(node, position)
    frames.push({ successors: successorsOf(node), next: 0, position, lowest: position })
  }

  for (const root of roots) {
    if (!order.has(root)) enter(root)
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      if (frame.next < frame.successors.length) {
        const successor = frame.successors[frame.next++]!
        if (order.has(successor)) frame.lowest = Math.min(frame.lowest, order.get(successor)!)
        else enter(successor)
        continue
      }
      frames.pop()
      if (frame.lowest < frame.position) {
        const caller = frames.at(-1)!
        caller.lowest = Math.min(caller.lowest, frame.lowest)
        continue
      }
      const component = unassigned.splice(frame.position)
      for (const node of component) order.set(node, Infinity)
      result.push(component)
    }
  }
  return result
}
