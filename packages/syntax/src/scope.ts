import type * as t from './ast.ts'
import { isFunction, isTypeOnly } from './nodes.ts'
import { outermostPattern } from './position.ts'
import { walk, type Path } from './walk.ts'

export interface Scope {
  readonly parent: Scope | undefined
  /** A function has two scopes, since its default values can't see the variables of its body. */
  readonly kind: 'parameters' | 'body' | 'block' | 'with'
  readonly node: t.Node
  bindings: Map<string, Variable> | undefined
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

export interface Reference extends ScopedPath<t.Identifier | t.Of<'JSXIdentifier'>> {
  /** Absent for a free name. */
  variable?: Variable | undefined
}

/** A path while it is being visited. */
interface Visited extends Path {
  scope: Scope
  /** The scope that the node makes for its children. */
  opened: Scope | undefined
}

export interface Names {
  readonly variables: Variable[]
  readonly references: Reference[]
  /** The annotations and type declarations, which were passed over. */
  readonly types: t.Node[]
}

/** Besides functions. */
const KIND_OF_SCOPE = new Map<string, Scope['kind']>([
  ['BlockStatement', 'block'],
  ['ForStatement', 'block'],
  ['ForInStatement', 'block'],
  ['ForOfStatement', 'block'],
  ['SwitchStatement', 'block'],
  ['CatchClause', 'block'],
  ['ClassExpression', 'block'],
  ['StaticBlock', 'body'],
  ['TSModuleBlock', 'body'],
  ['WithStatement', 'with'],
])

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
  const hoisted: ScopedPath<t.Identifier>[] = []
  const top = newScope(undefined, 'body', root)

  function declare(path: ScopedPath<t.Identifier>, scope: Scope, kind: Variable['kind']): void {
    const { name } = path.node
    // `var a` and `function a() {}` beside a parameter `a` are that parameter again.
    const repeatsParameter = scope.kind === 'body' && scope.parent?.kind === 'parameters'
    const known =
      scope.bindings?.get(name) ??
      (repeatsParameter ? scope.parent!.bindings?.get(name) : undefined)
    if (known) return void known.declarations.push(path)
    const variable = { name, kind, scope, declarations: [path], references: [] }
    ;(scope.bindings ??= new Map()).set(name, variable)
    variables.push(variable)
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
    const path = plain as Visited
    path.scope = parent ? scopeOfChild(parent as Visited, plain.key) : top
    visit?.(path)

    const { type } = node
    if (type === 'Identifier') classify(path as ScopedPath as ScopedPath<t.Identifier>)
    else if (type !== 'JSXIdentifier') path.opened = scopeOpenedBy(path, type)
    else if (isReference(path)) references.push(path as ScopedPath as Reference)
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

/** The variable that a module declares under this name, for all of itself. */
export function topLevelVariable(program: t.Program, name: string): Variable | undefined {
  return resolveNames(program).variables.find((one) => one.name === name && !one.scope.parent)
}

function newScope(parent: Scope | undefined, kind: Scope['kind'], node: t.Node): Scope {
  return { parent, kind, node, bindings: undefined }
}

function scopeOpenedBy({ node, parent, scope }: Visited, type: string): Scope | undefined {
  const kind = isFunction(node) ? 'parameters' : KIND_OF_SCOPE.get(type)
  if (!kind) return undefined
  const isBody = type === 'BlockStatement' && isFunction(parent!.node)
  const hasOwnName = node.type === 'FunctionExpression' && node.id
  return newScope(hasOwnName ? newScope(scope, 'block', node) : scope, isBody ? 'body' : kind, node)
}

function scopeOfChild(parent: Visited, key: string): Scope {
  const { node, scope, opened: inner } = parent
  // A parameter's decorator runs outside of the method, and can't see the parameters.
  if (key === 'decorators' && outermostPattern(parent).key === 'params') return scope.parent!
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
      return !(parent!.parent!.node as t.Of<'ExportNamedDeclaration'>).source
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
