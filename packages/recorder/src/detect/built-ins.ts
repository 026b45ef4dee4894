import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  memberKey,
  walk,
  lastOf,
  type Scope,
  type t,
} from '@fnspec/syntax'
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
}

type Identity = 'constructor' | 'eval' | 'namesake' | undefined

const CONSTRUCTOR = /^(Async)?(Generator)?Function$/
const GLOBAL_OBJECT = /^(globalThis|window|self|global)$/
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
  return {
    mayBeConstructor: identities.includes('constructor'),
    mayBeEval: identities.includes('eval'),
    soundsLikeConstructor: identities.includes('namesake'),
    isNothingElse: candidates.every(
      (candidate, index) =>
        /^(constructor|eval)$/.test(identities[index] ?? '') || addsNothing(candidate),
    ),
  }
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

function identityOf({ node, scope, variable }: Candidate, mayBeOfRealm: boolean): Identity {
  if (variable) {
    return CONSTRUCTOR.test(variable.name) && variable.kind !== 'function' ? 'namesake' : undefined
  }
  if (node.type === 'Identifier') {
    return node.name === 'Function' ? 'constructor' : node.name === 'eval' ? 'eval' : undefined
  }
  if (!isMember(node)) return undefined
  const key = memberKey(node) ?? ''
  if (key === 'constructor') return isFunctionOrItsPrototype(node.object, scope) ? key : undefined
  const isGlobal = GLOBAL_OBJECT.test(dottedName(node.object) ?? '')
  if (key === 'eval') return isGlobal ? key : undefined
  if (!CONSTRUCTOR.test(key)) return undefined
  return mayBeOfRealm || isGlobal ? 'constructor' : 'namesake'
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

function getsPrototype(callee: t.Node): boolean {
  return dottedName(callee)?.endsWith('getPrototypeOf') === true
}
