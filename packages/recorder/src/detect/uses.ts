// What the words around a built-in suggest about a use that the module itself does not explain.

import {
  closest,
  dottedName,
  isCall,
  isMember,
  lastOf,
  literalKey,
  literalString,
  memberKey,
  type Path,
  type Scope,
  type t,
} from '@fnspec/syntax'
import { fixedTextOf } from './fixed-text.ts'
import { candidatesOf } from './values.ts'

type AnyCall = t.CallExpression | t.NewExpression

/** These take a value and do not call it. */
const ONLY_LOOKS =
  /^(Object|Reflect|console|assert)\.|^(String|Boolean|Prop)$|(^|\.)_*(is|has|check|assert|expect|instance[oO]f)([A-Z_]\w*)?$|\.(includes|indexOf|get|delete|toString\.call|isPrototypeOf)$/
const KEEPS = /\.(set|add|push|unshift|concat)$/
const TYPE = /^(String|Number|Boolean|Object|Array)$/

/** Whether a call is one that a redirect wrote. The names of members outlast a minifier. */
export function isRedirect(node: t.Node | undefined): boolean {
  const callee = isCall(node) ? lastOf(node.callee) : undefined
  return isMember(callee) && /^standIn(On|Among)?$/.test(memberKey(callee) ?? '')
}

/** Whether a function from elsewhere only compares or describes its argument at `index`. */
export function onlyLooksAt({ callee, arguments: args }: AnyCall, index: number): boolean {
  const name = dottedName(lastOf(callee)) ?? ''
  const isMetadata = literalString(args[0])?.startsWith('design:') === true
  return ONLY_LOOKS.test(name) || isMetadata || (name.endsWith('.set') && index === 0)
}

/** Whether a function from elsewhere may make code of its other arguments, as in `construct(Function, args)`. */
export function mayConstruct(call: AnyCall, scope: Scope): boolean {
  // In `register(Function, 'function')`, the constructor is a key.
  const mayBeCode = (argument: t.Node): boolean =>
    !/^[\w$.-]+$/.test(fixedTextOf(argument, scope) ?? '') &&
    candidatesOf(argument, scope).some(
      ({ node }) =>
        !/Function|^(Object|Class)Expression$|^(Null|Numeric|Boolean)Literal$/.test(node.type),
    )
  return (
    isCall(call) &&
    !KEEPS.test(dottedName(lastOf(call.callee)) ?? '') &&
    call.arguments.slice(1).some(mayBeCode)
  )
}

/** Whether a value in a literal names a type, as in `{ type: Function }` and `[String, Function]`. */
export function namesType(path: Path): boolean {
  const literal = path.key === 'value' ? path.parent!.parent!.node : path.parent!.node
  const members =
    literal.type === 'ObjectExpression'
      ? literal.properties.map((one) => (one as t.ObjectProperty).value)
      : ((literal as t.Of<'ArrayExpression'>).elements ?? [])
  const outside = closest(path.parent, ({ node }) => {
    if (node.type === 'ObjectProperty') {
      return /^(type|props)$/.test(literalKey(node.key, false) ?? '')
    }
    return !/^(Array|Object|TSAs)Expression$/.test(node.type)
  })!.node
  return (
    outside.type === 'ObjectProperty' ||
    (isCall(outside) && onlyLooksAt(outside as AnyCall, 1)) ||
    members.some((one) => one && TYPE.test(dottedName(one) ?? ''))
  )
}
