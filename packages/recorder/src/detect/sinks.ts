import {
  closest,
  dottedName,
  isCall,
  isMember,
  memberKey,
  resolveNames,
  unwrap,
  lastOf,
  type ScopedPath,
  type t,
} from '@fnspec/syntax'
import { builtInsOf, mayHaveEffect } from './built-ins.ts'
import { followConstructors, type CallPath, type Passing } from './passing.ts'

/** A call that may turn a string into code. */
export interface Sink {
  /** A direct `eval` sees the variables around it, which no compiled function could. */
  readonly kind: 'Function' | 'indirect eval' | 'direct eval'
  readonly call: CallPath
  /** The expression that gives the constructor, or `eval`. */
  readonly callee: t.Node
  /** False if only the spelling suggests it, and the value will have to tell. */
  readonly isCertain: boolean
  /** The callee gives a built-in every time and does nothing else, so the whole call can be replaced. */
  readonly isReplaceable: boolean
  /** Whether `call.arguments` are what the constructor gets, with no `.apply` or the like between. */
  readonly isDirect: boolean
  /** The call that passes the constructor as a value, if that is how it gets here. */
  readonly passedAt?: CallPath | undefined
}

/** These call their first argument. Compilers write the last two for `new F(...args)`. */
const FORWARDERS = /^Reflect\.(construct|apply)$|\.bind\.(apply|call)$|^_construct\d*$/

export function findCodeGeneration(program: t.Program): Sink[] {
  const calls: CallPath[] = []
  const mentions: ScopedPath[] = []
  const { variables } = resolveNames(program, (path) => {
    const { node, key } = path
    if (isCall(node) || node.type === 'NewExpression') calls.push(path as CallPath)
    else if (isMember(node)) {
      if (/Function$|^constructor$/.test(memberKey(node) ?? '')) mentions.push(path)
    } else if (node.type === 'Identifier' && node.name === 'Function' && key !== 'property') {
      mentions.push(path)
    }
  })
  const origins = mentions.filter(({ node, scope }) => builtInsOf(node, scope).mayBeConstructor)
  const passing = followConstructors(origins, variables, calls)
  const escapes = new Set(passing.escapes)

  return calls.flatMap((call): Sink | [] => {
    const sink = sinkOf(call, passing)
    if (sink || !escapes.has(call)) return sink ?? []
    const callee = call.node.arguments[0]!
    return {
      kind: 'Function',
      call,
      callee,
      isCertain: true,
      isReplaceable: false,
      isDirect: false,
      passedAt: call,
    }
  })
}

function sinkOf(call: CallPath, { carriers }: Passing): Sink | undefined {
  const { node, scope } = call
  const callee = calledBy(call)
  if (!callee) return undefined
  const { mayBeConstructor, mayBeEval, soundsLikeConstructor, isNothingElse } = builtInsOf(
    callee,
    scope,
  )
  const isConstructor = mayBeConstructor || carriers.has(callee)
  const isCertain = isConstructor || mayBeEval
  if (!isCertain && !soundsLikeConstructor) return undefined

  const isDirect = callee === node.callee
  const isSpeltOut =
    isDirect && node.type === 'CallExpression' && dottedName(unwrap(callee)) === 'eval'
  return {
    kind: isConstructor || !mayBeEval ? 'Function' : isSpeltOut ? 'direct eval' : 'indirect eval',
    call,
    callee,
    isCertain,
    isReplaceable: isNothingElse && mayBeConstructor !== mayBeEval && !mayHaveEffect(callee),
    isDirect,
    passedAt: carriers.get(callee),
  }
}

/** The expression whose value a call runs in the end. */
function calledBy(call: CallPath): t.Node | null | undefined {
  const { callee, arguments: args } = call.node
  const outer = lastOf(callee)
  if (outer.type === 'Super') {
    const owner = closest(call, ({ node }) => /^Class(Declaration|Expression)$/.test(node.type))
    return (owner?.node as t.Class | undefined)?.superClass
  }
  if (FORWARDERS.test(dottedName(outer) ?? '')) return args[0]
  return isMember(outer) && /^(apply|call|bind)$/.test(memberKey(outer) ?? '')
    ? outer.object
    : callee
}
