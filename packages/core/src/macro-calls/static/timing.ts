import { closest, isFunction, type Path, type Scope, type Variable } from '@fnspec/syntax'
import { variableOfFunction } from './local-functions.ts'

/** Code in these may run later than its place in the module suggests, or more than once. */
const REPEATED = /^(For\w*|While|DoWhile|Labeled)Statement$|^(ClassBody|StaticBlock)$/

/** Whether the code at `path` runs at most once each time that `scope` is entered, in its turn. */
export function runsInTurn(path: Path, scope: Scope): boolean {
  const barrier = closest(
    path,
    ({ node }) => node === scope.node || isFunction(node) || REPEATED.test(node.type),
  )
  return barrier?.node === scope.node
}

/** Whether the code at `path` can only run once the code of `scope` has passed `position`. */
export function runsAfter(
  path: Path,
  position: number,
  scope: Scope,
  seen: Set<Variable> = new Set(),
): boolean {
  let outermost: Path | undefined
  for (let at: Path | undefined = path; at && at.node !== scope.node; at = at.parent) {
    if (isFunction(at.node)) outermost = at
  }
  const isHoisted = outermost?.node.type === 'FunctionDeclaration'
  if (!isHoisted && path.node.start >= position) return true

  const variable = outermost && variableOfFunction(outermost)
  if (!variable) return isHoisted
  if (seen.has(variable)) return true
  seen.add(variable)
  return variable.references.every(
    (use) => use.parent!.node.type === 'ExportSpecifier' || runsAfter(use, position, scope, seen),
  )
}
