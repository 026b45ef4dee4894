import {
  closest,
  dottedName,
  isCall,
  isFunction,
  isMember,
  memberKey,
  resolveNames,
  unwrap,
  lastOf,
  type Names,
  type Scope,
  type ScopedPath,
  type t,
} from '@fnspec/syntax'
import {
  BUILT_IN,
  CONSTRUCTOR,
  builtInsOf,
  keyOfMember,
  mayGiveBuiltIn,
  mayHaveEffect,
} from './built-ins.ts'
import { Fields, isField } from './fields.ts'
import { globalityOf } from './global-object.ts'
import type { Needs } from './needs.ts'
import { Passing, type CallPath } from './passing.ts'
import { candidatesOf } from './values.ts'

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
  /** The name of that built-in, if the module shows which it is. */
  readonly builtIn?: string | undefined
  /** Whether `call.arguments` are what the constructor gets, with no `.apply` or the like between. */
  readonly isDirect: boolean
  /** The call that passes the constructor as a value, if that is how it gets here. */
  readonly passedAt?: CallPath | undefined
}

/** What a module does that makes code, or may. */
export interface CodeGeneration {
  readonly sinks: readonly Sink[]
  /** The places beyond which a built-in can't be followed, and the calls of what may be one. */
  readonly escapes: readonly t.Node[]
  /** The calls of `setTimeout` and `setInterval` with text. */
  readonly timers: readonly t.Node[]
  readonly names: Names
  readonly top: Scope
}

/** These call their first argument. Compilers write the last two for `new F(...args)`. */
const FORWARDERS = /^Reflect\.(construct|apply)$|\.bind\.(apply|call)$|^_construct\d*$/

/** `needs` is told what the result rests on, if the program is an excerpt. */
export function findCodeGeneration(program: t.Program, needs?: Needs): CodeGeneration {
  const calls: CallPath[] = []
  const members: ScopedPath[] = []
  const bases: ScopedPath[] = []
  let top: Scope | undefined
  const names = resolveNames(program, (path) => {
    const { node } = path
    top ??= path.scope
    if (path.key === 'superClass') bases.push(path)
    if (isCall(node) || node.type === 'NewExpression') calls.push(path as CallPath)
    else if (isMember(node) || isField(node)) members.push(path)
  })
  const named = members.filter(
    ({ node, scope }) => isMember(node) && BUILT_IN.test(keyOfMember(node, scope) ?? ''),
  )
  const mentions = [
    ...named,
    ...names.references.filter(({ node }) => node.name === 'Function' || node.name === 'eval'),
  ]
  const watched = <Result>(work: () => Result): Result =>
    needs ? needs.watch(program, work) : work()
  const parts = { variables: names.variables, calls, fields: new Fields(members) }
  const [constructors, evals] = watched(() => {
    const known = mentions.map((path) => ({ path, ...builtInsOf(path.node, path.scope) }))
    const follow = (what: 'mayBeConstructor' | 'mayBeEval'): Passing =>
      new Passing(
        known.flatMap((one) => (one[what] ? one.path : [])),
        parts,
      )
    return [follow('mayBeConstructor'), follow('mayBeEval')]
  })

  const handOvers = new Set([...constructors.handOvers, ...evals.handOvers])
  const isSuspect = (node: t.Node | null | undefined, scope: Scope): boolean =>
    !!node &&
    (constructors.carriers.has(node) || evals.carriers.has(node) || mayGiveBuiltIn(node, scope))
  const suspects = calls.filter(
    (call) => handOvers.has(call) || isSuspect(calledBy(call), call.scope),
  )
  // Their calls of `super` name nothing.
  for (const { node, scope, parent } of bases) {
    if (isSuspect(node, scope)) needs?.whole(parent!.node)
  }
  return watched(() => {
    const sinks = suspects.flatMap(
      (call) =>
        sinkOf(call, constructors, evals) ??
        (handOvers.has(call) ? handOverAt(call, constructors) : []),
    )
    const escapes = new Set([
      ...constructors.escapes,
      ...evals.escapes,
      ...sinks.filter(callsNamesake).map(({ call }) => call.node),
      ...named.filter(isOfOtherWindow).map(({ node }) => node),
    ])
    for (const { call, passedAt, isCertain } of sinks) {
      if (isCertain) escapes.delete((passedAt ?? call).node)
    }
    const timers = calls.filter(startsTimerWithText).map(({ node }) => node)
    return { sinks, escapes: [...escapes], timers, names, top: top! }
  })
}

function handOverAt(call: CallPath, constructors: Passing): Sink {
  const callee = call.node.arguments[0]!
  return {
    kind: constructors.carriers.has(callee) ? 'Function' : 'indirect eval',
    call,
    callee,
    isCertain: true,
    isReplaceable: false,
    isDirect: false,
    passedAt: call,
  }
}

function sinkOf(call: CallPath, constructors: Passing, evals: Passing): Sink | undefined {
  const { node, scope } = call
  const callee = calledBy(call)
  if (!callee) return undefined
  const { mayBeConstructor, mayBeEval, soundsLikeConstructor, isNothingElse, name } = builtInsOf(
    callee,
    scope,
  )
  const asConstructor = constructors.carriers.get(callee)
  const route = asConstructor ?? evals.carriers.get(callee)
  const isCertain = mayBeConstructor || mayBeEval || !!route?.isCertain
  if (!isCertain && !route && !soundsLikeConstructor) return undefined

  const isDirect = callee === node.callee
  const isEval = !mayBeConstructor && !asConstructor && (mayBeEval || !!route)
  const isSpeltOut =
    isDirect && node.type === 'CallExpression' && dottedName(unwrap(callee)) === 'eval'
  const isReplaceable = isNothingElse && mayBeConstructor !== mayBeEval && !mayHaveEffect(callee)
  return {
    kind: !isEval ? 'Function' : isSpeltOut ? 'direct eval' : 'indirect eval',
    call,
    callee,
    isCertain,
    isReplaceable,
    builtIn: isReplaceable ? name : undefined,
    isDirect,
    passedAt: route?.passedAt,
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

/** As of an `AsyncFunction` that is imported. */
function callsNamesake({ callee, call, isCertain }: Sink): boolean {
  if (isCertain || !CONSTRUCTOR.test(dottedName(callee) ?? '')) return false
  return !candidatesOf(callee, call.scope).some(
    ({ node, variable }) =>
      isFunction(node) || node.type === 'ClassExpression' || variable?.kind === 'other',
  )
}

/** Its code would see the globals of that window, so no redirect can stand for it. */
function isOfOtherWindow({ node, scope }: ScopedPath): boolean {
  return (
    isMember(node) &&
    /^(eval|Function)$/.test(memberKey(node) ?? '') &&
    globalityOf(node.object, scope) === 'foreign'
  )
}

function startsTimerWithText({ node, scope }: CallPath): boolean {
  const name = dottedName(node.callee) ?? ''
  if (!/^((window|self|globalThis)\.)?set(Timeout|Interval)$/.test(name)) return false
  let [code]: (t.Node | undefined)[] = node.arguments
  while (code?.type === 'BinaryExpression' && code.operator === '+') code = code.left
  return (
    /^(String|Template)Literal$/.test(code?.type ?? '') &&
    (name.includes('.') || !candidatesOf(node.callee, scope)[0]!.variable)
  )
}
