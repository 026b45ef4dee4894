import {
  isInStatementList,
  lookUp,
  variableScope,
  type Names,
  type Path,
  type Scope,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { strictName, type Rewriter } from './rewriter.ts'

/**
 * In sloppy code, a function that is declared in a block is also assigned to a `var` of the function
 * around it. This adds those variables to the scopes, so it has to run before names are lowered.
 */
export function hoistBlockFunctions({ variables, references }: Names, rewriter: Rewriter): void {
  const hoisted = variables.filter((variable) => isHoisted(variable, rewriter))
  if (!hoisted.length) return
  for (const { name, scope } of hoisted) {
    const home = variableScope(scope)
    home.bindings ??= new Map()
    if (!home.bindings.has(name)) {
      home.bindings.set(name, { name, kind: 'var', scope: home, declarations: [], references: [] })
    }
  }
  for (const reference of references) {
    reference.variable = lookUp(reference.scope, reference.node.name)
  }

  const used = new Set(references.map(({ variable }) => variable))
  for (const { name, scope, declarations } of hoisted) {
    const home = variableScope(scope)
    if (!used.has(home.bindings!.get(name))) continue
    // Inside the block the name means the function, so a closure from outside does the assigning.
    const [own, publish, value] = [
      strictName(name, rewriter),
      rewriter.freshName('publish'),
      rewriter.alias('value'),
    ]
    rewriter.prepend(home.node, `var ${own}; const ${publish} = (${value}) => ${own} = ${value};`)
    rewriter.close(declarations[0]!.parent!.node, ` ${publish}(${own});`)
  }
}

function isHoisted({ kind, scope, name, declarations }: Variable, rewriter: Rewriter): boolean {
  const declaration = declarations[0]!.parent as Path<t.Of<'FunctionDeclaration'>>
  if (kind !== 'function' || scope.kind !== 'block' || !isInStatementList(declaration)) return false
  if (
    declaration.node.async ||
    declaration.node.generator ||
    !rewriter.isSloppy(declaration.parent!)
  ) {
    return false
  }

  // It stays in its block if it is named like a parameter, or if a `var` would clash on the way out.
  const home = variableScope(scope)
  for (let at: Scope = scope.parent!; at !== home; at = at.parent!) {
    const isPlainCatch = at.node.type === 'CatchClause' && at.node.param?.type === 'Identifier'
    if (at.bindings?.has(name) && !isPlainCatch) return false
  }
  const rival = home.bindings?.get(name)?.kind
  return (
    !home.parent!.bindings?.has(name) &&
    (rival === undefined || rival === 'var' || rival === 'function')
  )
}
