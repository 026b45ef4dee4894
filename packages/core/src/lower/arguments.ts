import {
  dottedName,
  isCall,
  isCallee,
  isMember,
  isWritten,
  literalKey,
  lookUp,
  memberAround,
  memberKey,
  type Member,
  type Names,
  type Path,
  type Reference,
  type Variable,
  type t,
} from '@fnspec/syntax'
import { strictName, thisOwner, type Rewriter } from './rewriter.ts'

/** These copy the items of `arguments`, and leave the object alone. */
const COPIERS = /(^|\.)slice\.call$|^Array\.from$/

/** A variable called `arguments` is renamed. Each function inside its scope still has its own object. */
export function separateOwnArguments({ variables }: Names, rewriter: Rewriter): void {
  for (const variable of variables.filter(({ name }) => name === 'arguments')) {
    const { kind, scope, declarations, references } = variable
    for (const reference of references.splice(0)) {
      const owner = thisOwner(reference).node
      const isInside = scope.node.start >= owner.start && scope.kind !== 'with'
      const isOwnName = scope.node === owner && scope.kind === 'block'
      if (isInside && !isOwnName) references.push(reference)
      else reference.variable = undefined
    }
    // Until it is assigned, such a `var` holds the object.
    const declarator = declarations[0]!.parent!
    const isAssignedFirst =
      (declarator.node as t.Of<'VariableDeclarator'>).init &&
      declarator.parent!.parent!.node === scope.node &&
      references.every(({ node }) => node.start > declarator.node.end)
    if (kind === 'var' && !isAssignedFirst) {
      const hint = 'Give the variable another name.'
      rewriter.refuse(declarations[0]!.node, 'A `var` that starts as the `arguments` object', hint)
    }
  }
}

/**
 * In a sloppy function, each item of `arguments` is the parameter itself. Where the object is handed to
 * other code, accessors keep up that link. Code that plainly relies on it is refused.
 */
export function lowerArguments({ references, variables }: Names, rewriter: Rewriter): void {
  const parameters = new Map<t.Node, Variable[]>()
  for (const variable of variables.filter(({ kind }) => kind === 'parameter')) {
    const { node } = variable.scope
    if (!parameters.has(node)) parameters.set(node, [])
    parameters.get(node)!.push(variable)
  }

  const { outer } = rewriter
  const linked = new Set<t.Node>()
  for (const reference of references) {
    if (reference.variable || reference.node.name !== 'arguments') continue
    const owner = thisOwner(reference)
    if (!rewriter.isSloppy(owner)) continue
    const { node } = owner
    const member = memberAround(reference)
    const key = member && memberKey(member.node as Member)
    const isHandedOn = member ? isCallee(member) : !isOnlyCopied(reference)
    if (key === 'callee' || readsCalleeOfAlias(reference)) {
      rewriter.refuse(reference.node, '`arguments.callee`', 'Call the function by its name.')
      continue
    }

    const own = parameters.get(node) ?? []
    const isMapped = own.length > 0 && node.params.every(({ type }) => type === 'Identifier')
    if (!isMapped || key === 'length') continue
    const needsLink = isHandedOn && own.some((parameter) => parameter.references.length)
    // A fixed argument leaves the signature, and the others no longer stand where they were written.
    const mayBeFixed = ({ name }: Variable): boolean =>
      !owner.parent && outer.isProvided(name) && !outer.isSibling(name)
    if (own.some(isReassigned) || (member && isWritten(member))) {
      rewriter.refuse(
        reference.node,
        'The link between `arguments` and a parameter that changes',
        'Copy the parameter into a variable, and change that.',
      )
    } else if (needsLink && !own.some(mayBeFixed) && !linked.has(node)) {
      linked.add(node)
      link(node, rewriter)
    }
  }
}

function isReassigned({ references, declarations }: Variable): boolean {
  return references.some(isWritten) || declarations.some(({ key }) => key !== 'params')
}

function isOnlyCopied({ node, parent, key }: Path): boolean {
  const owner = parent!.node
  if (/^(SpreadElement|UnaryExpression|For(In|Of)Statement)$/.test(owner.type)) return true
  if (key !== 'arguments' || !isCall(owner)) return false
  const { callee, arguments: args } = owner
  const isList =
    args[1] === node && args.length === 2 && isMember(callee) && memberKey(callee) === 'apply'
  const isSlice =
    isMember(callee) && isMember(callee.object) && memberKey(callee.object) === 'slice'
  return isList || isSlice || COPIERS.test(dottedName(callee) ?? '')
}

/** As in `var args = arguments; args.callee`, or `var { callee } = arguments`. */
function readsCalleeOfAlias({ parent, key, scope }: Reference): boolean {
  const { id, left } = parent!.node as { id?: t.Node; left?: t.Node }
  const target = key === 'init' ? id : key === 'right' ? left : undefined
  if (target?.type === 'ObjectPattern') {
    return target.properties.some(
      (member) =>
        member.type === 'ObjectProperty' && literalKey(member.key, member.computed) === 'callee',
    )
  }
  const uses = (target?.type === 'Identifier' && lookUp(scope, target.name)?.references) || []
  return uses
    .map(memberAround)
    .some((member) => member && memberKey(member.node as Member) === 'callee')
}

function link({ params, body }: t.Function, rewriter: Rewriter): void {
  const names = params.map((parameter) => strictName((parameter as t.Identifier).name, rewriter))
  const value = rewriter.alias('value')
  // Of two parameters with one name, only the last is linked.
  const links = names.map((name, index) =>
    names.includes(name, index + 1)
      ? '{}'
      : `{ get: () => ${name}, set: (${value}) => { ${name} = ${value}; } }`,
  )
  rewriter.prepend(body, `${rewriter.helper('linkArguments')}(arguments, [${links.join(', ')}]);`)
}
