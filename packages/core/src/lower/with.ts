import { variableScope, type Reference, type Scope, type ScopedPath, type t } from '@fnspec/syntax'
import type { Rewriter } from './rewriter.ts'

/** `with (object) body` becomes a block that holds the object. Each name inside then asks it first. */
export function lowerWith(node: t.Of<'WithStatement'>, rewriter: Rewriter): void {
  const opening = `{ const ${objectName(node, rewriter)} = ${rewriter.helper('withObject')}(`
  rewriter.replace(node.start, node.start + 'with'.length, opening)
  rewriter.close(node, ' }')
  rewriter.close(node, '); ', node.body.start)
}

/** The `with` objects that a name passes on its way out to `home`, innermost first. */
export function objectsBetween(
  scope: Scope,
  home: Scope | undefined,
  rewriter: Rewriter,
): string[] {
  const objects: string[] = []
  for (let at: Scope | undefined = scope; at && at !== home; at = at.parent) {
    if (at.kind === 'with') objects.push(objectName(at.node, rewriter))
  }
  return objects
}

/** All the objects that are asked for a name. The context comes last, and is asked only for free ones. */
export function objectsAskedFor(
  { node, scope, variable }: Reference,
  rewriter: Rewriter,
): string[] {
  const objects = objectsBetween(scope, variable?.scope, rewriter)
  const isFree = !variable && node.name !== 'arguments' && node.name !== 'eval'
  return isFree && rewriter.contextName ? [...objects, rewriter.contextName] : objects
}

/** A page may have hundreds of recorded expressions up to this length, and runs each seldom. */
const LONGEST_EXPRESSION = 500

/** A conditional that gives `found` of the first object with this name. */
export function askInTurn(
  objects: readonly string[],
  name: string,
  found: (object: string) => string,
  otherwise: string,
  rewriter: Rewriter,
): string {
  const savesBytes = rewriter.outer.isGenerated && rewriter.text.value.length <= LONGEST_EXPRESSION
  // The engine learns each `in` apart, so it is quicker in place than in a helper.
  const has = (object: string): string =>
    savesBytes
      ? `${rewriter.helper('withHas')}(${object}, "${name}")`
      : `"${name}" in ${object} && ${rewriter.helper('withShows')}(${object}, "${name}")`
  return objects.map((object) => `${has(object)} ? ${found(object)} : `).join('') + otherwise
}

/** Inside `with`, `var a = 1` may assign to the object. So it is split: declare above, assign here. */
export function lowerVarInWith(path: ScopedPath, rewriter: Rewriter): void {
  const node = path.node as t.VariableDeclaration
  if (
    node.kind !== 'var' ||
    !objectsBetween(path.scope, variableScope(path.scope), rewriter).length
  ) {
    return
  }

  const isLoopTarget = path.key === 'left'
  rewriter.replace(node.start, node.start + 'var'.length, isLoopTarget ? '' : 'void (')
  if (isLoopTarget) return
  const end = node.declarations.at(-1)!.end
  rewriter.close(node, end === node.end && path.key !== 'init' ? ');' : ')', end)
}

function objectName(statement: t.Node, rewriter: Rewriter): string {
  return rewriter.alias(`scope${statement.start}`)
}
