import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  memberKey,
  unwrap,
  walk,
  lastOf,
  type Member,
  type Scope,
  type t,
} from '@fnspec/syntax'
import { fixedTextOf, isUnderWith } from './fixed-text.ts'
import { globalityOf } from './global-object.ts'
import { branchesOf, candidatesOf, valuesOf, type Candidate } from './values.ts'

/** What an expression may give, of the built-ins that make code. */
export interface BuiltIns {
  /** One of the four function constructors. */
  readonly mayBeConstructor: boolean
  readonly mayBeEval: boolean
  /** Its spelling suggests a constructor, though the module does not show that it is one. */
  readonly soundsLikeConstructor: boolean
  /** It never gives another function. */
  readonly isNothingElse: boolean
  /** The name of the one built-in that it gives every time, if the module shows which. */
  readonly name: string | undefined
}

interface Identity {
  readonly is: 'constructor' | 'eval' | 'namesake'
  /** It is a member of something that may not be the global object. */
  readonly isInDoubt?: boolean
  readonly name?: string | undefined
}

export const CONSTRUCTOR: RegExp = /^(Async)?(Generator)?Function$/
export const BUILT_IN: RegExp = /^(?:(?:Async)?(?:Generator)?Function|constructor|eval)$/
/** How many calls of `getPrototypeOf` are looked through. */
const MOST_PROTOTYPES = 3

export function builtInsOf(expression: t.Node, scope: Scope): BuiltIns {
  const candidates = candidatesOf(expression, scope)
  // Put in a variable, `context.Function` is the built-in of some realm. Called at once, or chosen from
  // among other properties as a visitor's methods are, it may be anything.
  const mayBeOfRealm =
    !isMember(lastOf(expression)) &&
    !candidates.some((candidate) => isMember(candidate.node) && !identityOf(candidate, true))
  const identities = candidates.map((candidate) => identityOf(candidate, mayBeOfRealm))
  const mayBe = (what: Identity['is']): boolean => identities.some((one) => one?.is === what)
  const isNothingElse = candidates.every((candidate, index) => {
    const { is = 'namesake', isInDoubt } = identities[index] ?? {}
    return (is !== 'namesake' && !isInDoubt) || addsNothing(candidate)
  })
  const names = new Set(
    identities.filter((_, at) => !candidates[at]!.variable).map((one) => one?.name),
  )
  return {
    mayBeConstructor: mayBe('constructor'),
    mayBeEval: mayBe('eval'),
    soundsLikeConstructor: mayBe('namesake'),
    isNothingElse,
    name: isNothingElse && names.size === 1 ? [...names][0] : undefined,
  }
}

/** By the spelling of what an expression may give. If not, `builtInsOf` finds nothing. */
export function mayGiveBuiltIn(expression: t.Node, from: Scope): boolean {
  return candidatesOf(expression, from).some(({ node, scope }) =>
    BUILT_IN.test((isMember(node) ? keyOfMember(node, scope) : (node as t.Identifier).name) ?? ''),
  )
}

/** Whether an expression may do more than fetch a built-in. */
export function mayHaveEffect(expression: t.Node): boolean {
  let found = false
  walk(expression, ({ node }) => {
    if (isCall(node)) {
      const results = branchesOf(node)
      found ||= results.length ? results.some(mayHaveEffect) : !getsPrototype(node.callee)
    } else {
      found ||= /^(Assignment|Update|Await|Yield|New|TaggedTemplate)Expression$/.test(node.type)
    }
    return !isFunction(node)
  })
  return found
}

/** Also that of `a['ev' + 'al']`. */
export function keyOfMember(member: Member, scope: Scope): string | undefined {
  return memberKey(member) ?? (member.computed ? fixedTextOf(member.property, scope) : undefined)
}

function identityOf(
  { node, scope, variable }: Candidate,
  mayBeOfRealm: boolean,
): Identity | undefined {
  if (variable) {
    const isNamesake = CONSTRUCTOR.test(variable.name) && variable.kind !== 'function'
    return isNamesake ? { is: 'namesake' } : undefined
  }
  if (node.type === 'Identifier') {
    const name = isUnderWith(scope, undefined) ? undefined : node.name
    if (node.name === 'Function') return { is: 'constructor', name }
    return node.name === 'eval' ? { is: 'eval', name } : undefined
  }
  if (!isMember(node)) return undefined
  const key = keyOfMember(node, scope) ?? ''
  if (key === 'constructor') {
    const name = constructorNameOf(node.object)
    return isFunctionOrItsPrototype(node.object, scope) ? { is: key, name } : undefined
  }
  if (key !== 'eval' && !CONSTRUCTOR.test(key)) return undefined
  const is = key === 'eval' ? key : 'constructor'
  const globality = globalityOf(node.object, scope)
  if (globality === 'always') return { is, name: /^(eval|Function)$/.exec(key)?.[0] }
  if (key !== 'eval' && mayBeOfRealm) return { is }
  if (globality === 'sometimes') return { is, isInDoubt: true }
  return key === 'eval' ? undefined : { is: 'namesake' }
}

/** It is no function, or a variable whose values are all among the other candidates. */
function addsNothing({ node, variable }: Candidate): boolean {
  return variable
    ? /^(var|let|const)$/.test(variable.kind) && valuesOf(variable).length > 0
    : node.type.endsWith('Literal') || dottedName(node) === 'undefined'
}

function isFunctionOrItsPrototype(expression: t.Node, from: Scope, depth: number = 0): boolean {
  return candidatesOf(expression, from).some(({ node, scope, variable }) => {
    if (variable) return variable.kind === 'function'
    if (isMember(node) && memberKey(node) === 'constructor') return true
    if (!isCall(node)) return isFunction(node) || dottedName(node) === 'Function.prototype'
    const [argument] = node.arguments
    return (
      !!argument &&
      depth < MOST_PROTOTYPES &&
      getsPrototype(node.callee) &&
      isFunctionOrItsPrototype(argument, scope, depth + 1)
    )
  })
}

/** For a function that is written out, or its prototype. */
function constructorNameOf(expression: t.Node): string | undefined {
  const node = unwrap(expression)
  const sample = isCall(node) && getsPrototype(node.callee) ? node.arguments[0] : node
  if (!sample || !isFunction(sample)) return undefined
  return `${sample.async ? 'Async' : ''}${sample.generator ? 'Generator' : ''}Function`
}

function getsPrototype(callee: t.Node): boolean {
  return dottedName(callee)?.endsWith('getPrototypeOf') === true
}
