import {
  isFunction,
  isWritten,
  lookUp,
  unwrap,
  withWrappers,
  type Names,
  type Path,
  type Scope,
  type ScopedPath,
  type Variable,
  type t,
} from '@fnspec/syntax'

export interface LocalFunction {
  readonly node: t.Function
  /** Where its parameters are found. */
  readonly scope: Scope
  readonly usesArguments: boolean
}

/** The functions that a module writes out, so that what they do with an argument can be seen. */
export class LocalFunctions {
  private readonly scopes = new Map<t.Node, Scope>()
  private readonly usingArguments = new Set<t.Node>()

  constructor({ variables, references }: Names) {
    for (const { kind, scope } of variables) {
      if (kind === 'parameter') this.scopes.set(scope.node, scope)
    }
    for (const { node, scope } of references) {
      if (node.name !== 'arguments') continue
      let at: Scope | undefined = scope
      while (at && (at.kind !== 'parameters' || at.node.type === 'ArrowFunctionExpression')) {
        at = at.parent
      }
      if (at) this.usingArguments.add(at.node)
    }
  }

  /** The function that `expression` spells out, or names for good. */
  find(expression: t.Node, scope: Scope): LocalFunction | undefined {
    let node: t.Node | undefined = unwrap(expression)
    if (node.type === 'Identifier') node = definitionOf(lookUp(scope, node.name))
    if (!node || !isFunction(node)) return undefined
    return {
      node,
      scope: this.scopes.get(node) ?? scope,
      usesArguments: this.usingArguments.has(node),
    }
  }

  /** The expressions that stand for a function, if it gives its result straight to their callers. */
  usesOf(fn: Path<t.Function>): readonly Path[] | undefined {
    const { node } = fn
    if (node.async || node.generator || node.type.endsWith('Method')) return undefined
    if (node.type === 'FunctionExpression' && node.id) return undefined
    return variableOfFunction(fn)?.references ?? [fn]
  }
}

function definitionOf(variable: Variable | undefined): t.Node | undefined {
  if (variable?.declarations.length !== 1 || variable.references.some(isWritten)) return undefined
  const { parent, key } = variable.declarations[0]!
  const owner = parent!.node
  if (key !== 'id') return undefined
  return owner.type === 'VariableDeclarator' ? (owner.init ? unwrap(owner.init) : undefined) : owner
}

/** The variable that a function is declared as, or initialises. */
export function variableOfFunction(fn: Path): Variable | undefined {
  const { parent } = withWrappers(fn)
  const owner = fn.node.type === 'FunctionDeclaration' ? fn.node : parent!.node
  const isNamed = owner.type === 'FunctionDeclaration' || owner.type === 'VariableDeclarator'
  return isNamed && owner.id?.type === 'Identifier'
    ? lookUp((fn as ScopedPath).scope, owner.id.name)
    : undefined
}
