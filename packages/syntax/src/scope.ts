import type * as t from '@babel/types'
import { isFunction, isTypeOnly } from './nodes.ts'
import { outermostPattern } from './position.ts'
import { walk, type Path } from './walk.ts'

export interface Scope {
  readonly parent: Scope | undefined
  /** A function has two scopes, since its default values can't see the variables of its body. */
  readonly kind: 'parameters' | 'body' | 'block' | 'with'
  readonly node: t.Node
  bindings?: Map<string, Variable>
}

export interface Variable {
  readonly name: string
  readonly kind: 'var' | 'let' | 'const' | 'parameter' | 'function' | 'import' | 'other'
  readonly scope: Scope
  readonly declarations: ScopedPath<t.Identifier>[]
  readonly references: Reference[]
}

export interface ScopedPath<N extends t.Node = t.Node> extends Path<N> {
  readonly scope: Scope
}

export interface Reference extends ScopedPath<t.Identifier | t.JSXIdentifier> {
  /** Absent for a free name. */
  variable?: Variable | undefined
}

export interface Names {
  readonly variables: Variable[]
  readonly references: Reference[]
  /** The annotations and type declarations, which were passed over. */
  readonly types: t.Node[]
}

export function lookUp(scope: Scope | undefined, name: string): Variable | undefined {
  for (; scope; scope = scope.parent) {
    const variable = scope.bindings?.get(name)
    if (variable) return variable
  }
  return undefined
}

/** The scope that a `var` in this one belongs to. */
export function variableScope(scope: Scope): Scope {
  while (scope.kind !== 'body' && scope.parent) scope = scope.parent
  return scope
}

/** Finds what each name refers to, in one walk that `visit` may share. Types are passed over. */
export function resolveNames(root: t.Node, visit?: (path: ScopedPath) => void): Names {
  const variables: Variable[] = []
  const references: Reference[] = []
  const types: t.Node[] = []
  const opened = new Map<t.Node, Scope>()
  const hoisted: ScopedPath<t.Identifier>[] = []
  const top: Scope = { parent: undefined, kind: 'body', node: root }

  function open(node: t.Node, parent: Scope, kind: Scope['kind']): void {
    opened.set(node, { parent, kind, node })
  }

  function declare(path: ScopedPath<t.Identifier>, scope: Scope, kind: Variable['kind']): void {
    const { name } = path.node
    // `var a` and `function a() {}` beside a parameter `a` are that parameter again.
    const repeatsParameter = scope.kind === 'body' && scope.parent?.kind === 'parameters'
    let variable =
      scope.bindings?.get(name) ??
      (repeatsParameter ? scope.parent!.bindings?.get(name) : undefined)
    if (!variable) {
      variable = { name, kind, scope, declarations: [], references: [] }
      ;(scope.bindings ??= new Map()).set(name, variable)
      variables.push(variable)
    }
    variable.declarations.push(path)
  }

  function classify(path: ScopedPath<t.Identifier>): void {
    const { parent, key } = outermostPattern(path)
    const owner = parent!.node
    if (key === 'params') declare(path, path.scope, 'parameter')
    else if (key === 'param') declare(path, path.scope, 'let')
    else if (key === 'local' && owner.type !== 'ExportSpecifier') {
      declare(path, path.scope, 'import')
    } else if (key !== 'id') {
      if (isReference(path)) references.push(path)
    } else if (owner.type === 'VariableDeclarator') {
      const { kind } = parent!.parent!.node as t.VariableDeclaration
      if (kind === 'var') hoisted.push(path)
      else declare(path, path.scope, kind === 'let' || kind === 'const' ? kind : 'other')
    } else if (owner.type === 'FunctionDeclaration') hoisted.push(path)
    else if (owner.type !== 'PrivateName' && owner.type !== 'TSEnumMember') {
      declare(path, path.scope, 'other')
    }
  }

  walk(root, (plain) => {
    const { node, parent } = plain
    if (isTypeSyntax(plain)) {
      types.push(node)
      return false
    }
    const path = plain as Path & { scope: Scope }
    path.scope = parent ? scopeOfChild(parent as ScopedPath, plain.key, opened) : top
    visit?.(path)

    switch (node.type) {
      case 'Identifier':
        classify(path as ScopedPath<t.Identifier>)
        break
      case 'JSXIdentifier':
        if (isReference(path)) references.push(path as Reference)
        break
      case 'BlockStatement':
        open(node, path.scope, isFunction(parent!.node) ? 'body' : 'block')
        break
      case 'StaticBlock':
      case 'TSModuleBlock':
        open(node, path.scope, 'body')
        break
      case 'WithStatement':
        open(node, path.scope, 'with')
        break
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'SwitchStatement':
      case 'CatchClause':
      case 'ClassExpression':
        open(node, path.scope, 'block')
        break
      case 'FunctionExpression':
        open(node, node.id ? { parent: path.scope, kind: 'block', node } : path.scope, 'parameters')
        break
      default:
        if (isFunction(node)) open(node, path.scope, 'parameters')
    }
    return true
  })

  // These wait until all parameters are known.
  for (const path of hoisted) {
    if (path.parent!.node.type === 'FunctionDeclaration') declare(path, path.scope, 'function')
    else declare(path, variableScope(path.scope), 'var')
  }
  for (const reference of references) {
    reference.variable = lookUp(reference.scope, reference.node.name)
    reference.variable?.references.push(reference)
  }
  return { variables, references, types }
}

function scopeOfChild(parent: ScopedPath, key: string, opened: Map<t.Node, Scope>): Scope {
  const { node, scope } = parent
  // A parameter's decorator runs outside of the method, and can't see the parameters.
  if (key === 'decorators' && outermostPattern(parent).key === 'params') return scope.parent!
  const inner = opened.get(node)
  if (
    !inner ||
    key === 'key' ||
    key === 'decorators' ||
    key === 'discriminant' ||
    key === 'object'
  ) {
    return scope
  }
  if (key !== 'id' || node.type === 'ClassExpression') return inner
  return inner.parent!
}

function isReference({ node, parent, key }: Path): boolean {
  const owner = parent!.node
  if (node.type === 'JSXIdentifier') {
    return key === 'object' || (owner.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name))
  }
  switch (key) {
    case 'property':
    case 'key':
      return (owner as t.MemberExpression).computed === true
    case 'local':
      return !(parent!.parent!.node as t.ExportNamedDeclaration).source
    case 'right':
      return owner.type !== 'TSQualifiedName'
    default:
      return key !== 'label' && key !== 'meta' && key !== 'imported' && key !== 'exported'
  }
}

function isTypeSyntax({ node, key }: Path): boolean {
  switch (key) {
    case 'typeAnnotation':
    case 'returnType':
    case 'typeParameters':
    case 'typeArguments':
    case 'superTypeParameters':
    case 'superTypeArguments':
    case 'implements':
      return true
    case 'body':
    case 'declaration':
    case 'specifiers':
      return (
        // The decorators of a `declare` field still run.
        ((node as t.ClassProperty).declare === true && !(node as t.ClassProperty).decorators) ||
        node.type.startsWith('Declare') ||
        isTypeOnly(node) ||
        TYPE_DECLARATIONS.has(node.type)
      )
    default:
      return false
  }
}

export const TYPE_DECLARATIONS: ReadonlySet<string> = new Set([
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSDeclareFunction',
  'TSDeclareMethod',
  'TSIndexSignature',
  'TypeAlias',
  'OpaqueType',
  'InterfaceDeclaration',
])
