import type * as t from '@babel/types'
import { dottedName, isCall, isFunction, isMember, memberKey, type Scope } from '@fnspec/syntax'
import { lastOf, sourcesOf, valuesOf, type Source } from './values.ts'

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
  const sources = sourcesOf(expression, scope)
  // Put in a variable, `context.Function` is the built-in of some realm. Called at once, or chosen from
  // among other properties as a visitor's methods are, it may be anything.
  const mayBeOfRealm =
    !isMember(lastOf(expression)) &&
    !sources.some((source) => isMember(source.node) && !identityOf(source, true))
  const identities = sources.map((source) => identityOf(source, mayBeOfRealm))
  return {
    mayBeConstructor: identities.includes('constructor'),
    mayBeEval: identities.includes('eval'),
    soundsLikeConstructor: identities.includes('namesake'),
    isNothingElse: sources.every(
      (source, index) =>
        /^(constructor|eval)$/.test(identities[index] ?? '') || addsNothing(source),
    ),
  }
}

function identityOf({ node, scope, variable }: Source, mayBeOfRealm: boolean): Identity {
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

/** It is no function, or a variable whose values are all among the other sources. */
function addsNothing({ node, variable }: Source): boolean {
  return variable
    ? /^(var|let|const)$/.test(variable.kind) && valuesOf(variable).length > 0
    : node.type.endsWith('Literal') || dottedName(node) === 'undefined'
}

function isFunctionOrItsPrototype(expression: t.Node, from: Scope, depth: number = 0): boolean {
  return sourcesOf(expression, from).some(({ node, scope, variable }) => {
    if (variable) return variable.kind === 'function'
    if (!isCall(node)) return isFunction(node) || dottedName(node) === 'Function.prototype'
    const [argument] = node.arguments
    return (
      !!argument &&
      depth < MOST_PROTOTYPES &&
      dottedName(node.callee)?.endsWith('getPrototypeOf') === true &&
      isFunctionOrItsPrototype(argument, scope, depth + 1)
    )
  })
}
