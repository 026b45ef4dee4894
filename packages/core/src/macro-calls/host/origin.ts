import {
  dottedName,
  importTypeOf,
  importedName,
  isCall,
  isMember,
  isTypeOnly,
  literalKey,
  literalString,
  lookUp,
  memberKey,
  outermostPattern,
  unwrap,
  type Path,
  type Scope,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { memberOf, type Data } from '../../model/data.ts'

/** What a name or an expression was imported as. */
export interface Origin {
  readonly specifier: string
  /** The name of an export, or `*` for the whole module. */
  readonly imported: string
  readonly isRequired: boolean
  /** It was an import before a compiler made it a `require`, and still has a default. */
  readonly hasInterop?: boolean
  /** As in `with { type: 'json' }`. */
  readonly type?: string | undefined
}

export function originOfVariable({
  declarations: [declaration],
  kind,
}: Variable): Origin | undefined {
  const owner = declaration!.parent!.node
  if (kind === 'import') {
    const statement = declaration!.parent!.parent!.node as t.ImportDeclaration
    const imported = importedName(owner)
    return isTypeOnly(statement)
      ? undefined
      : {
          specifier: statement.source.value,
          imported,
          isRequired: false,
          type: importTypeOf(statement),
        }
  }
  if (
    owner.type === 'TSImportEqualsDeclaration' &&
    owner.moduleReference.type === 'TSExternalModuleReference'
  ) {
    return { specifier: owner.moduleReference.expression.value, imported: '*', isRequired: true }
  }

  const pattern = outermostPattern(declaration!)
  const declarator = pattern.parent!.node
  const origin =
    declarator.type === 'VariableDeclarator' && declarator.init
      ? originOfRequire(declarator.init, declaration!.scope)
      : undefined
  if (!origin || pattern === declaration) return origin
  const isDirectMember = owner.type === 'ObjectProperty' && declaration!.parent!.parent === pattern
  const imported =
    isDirectMember && origin.imported === '*' ? literalKey(owner.key, owner.computed) : undefined
  return imported === undefined ? undefined : { ...origin, imported }
}

/** For `require('x')` and `require('x').name`. */
function originOfRequire(expression: t.Node, scope: Scope): Origin | undefined {
  const node = unwrap(expression)
  const module = isMember(node) ? unwrap(node.object) : node
  const call = withoutInterop(module)
  if (
    !isCall(call) ||
    call.callee.type !== 'Identifier' ||
    call.callee.name !== 'require' ||
    lookUp(scope, 'require')
  ) {
    return undefined
  }
  const specifier = literalString(call.arguments[0])
  const imported = isMember(node) ? memberKey(node) : '*'
  return specifier === undefined || imported === undefined
    ? undefined
    : { specifier, imported, isRequired: true, hasInterop: call !== module }
}

/** What esbuild, TypeScript and Babel put around a `require` that was an import. */
const INTEROP = /^(?:__toESM|__import(?:Default|Star)|_interopRequire(?:Default|Wildcard))$/

function withoutInterop(node: t.Node): t.Node {
  const isInterop = isCall(node) && INTEROP.test(dottedName(node.callee) ?? '')
  return (isInterop && node.arguments[0]) || node
}

/** Compilers to CommonJS write a call of an import as `(0, module.name)(...)`. This gives the member. */
export function undetached(expression: t.Node): t.Node {
  const node = unwrap(expression)
  const [zero, member, extra] = node.type === 'SequenceExpression' ? node.expressions : []
  return zero?.type === 'NumericLiteral' && member && !extra ? unwrap(member) : node
}

export function originOf(expression: t.Node, scope: Scope): Origin | undefined {
  const node = undetached(expression)
  if (node.type === 'Identifier') {
    const variable = lookUp(scope, node.name)
    return variable && originOfVariable(variable)
  }
  if (!isMember(node)) return originOfRequire(node, scope)
  const origin = originOf(node.object, scope)
  const imported = memberKey(node)
  return origin?.imported === '*' && imported !== undefined ? { ...origin, imported } : undefined
}

export function isBuilder({ specifier }: Origin): boolean {
  return /\.fnspec(\.m?[jt]s)?$/.test(specifier)
}

/** The import declaration or declarator that makes a variable. */
export function declaringNode({ declarations: [declaration], kind }: Variable): Path {
  return kind === 'import' ? declaration!.parent!.parent! : outermostPattern(declaration!).parent!
}

/** `Object.freeze` for those words, unless the module has an `Object` of its own. */
export function globalName(node: t.Node, scope: Scope): string | undefined {
  const name = dottedName(unwrap(node))
  return name && !lookUp(scope, name.split('.')[0]!) ? name : undefined
}

/** What an import of a JSON file gives. */
export function exportOf(
  file: Data,
  { imported, isRequired, hasInterop }: Origin,
): Data | undefined {
  if (imported === (isRequired && !hasInterop ? '*' : 'default')) return file
  if (imported !== '*') {
    return memberOf(file, imported) ?? (imported === 'default' ? file : undefined)
  }
  const entries = new Map(file.kind === 'object' ? file.entries : [])
  entries.set('default', { keyPlace: file.place, data: file })
  return { kind: 'object', place: file.place, entries }
}
