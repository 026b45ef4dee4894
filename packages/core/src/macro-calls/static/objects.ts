import { unwrap, type Member, type Scope, type t } from '@fnspec/syntax'
import { pinned, type Place } from '@fnspec/text'
import {
  describe,
  isContainer,
  isNullish,
  memberOf,
  toValue,
  type Data,
  type Entry,
} from '../../model/data.ts'
import type { Evaluation } from './evaluation.ts'

/** What a value inherits from. A key that is found there means a method, which is not data. */
function prototypeOf(data: Data): object {
  if (data.kind === 'array') return Array.prototype
  if (data.kind !== 'object') return Object.getPrototypeOf(toValue(data))
  return data.hasNullPrototype ? Object.create(null) : Object.prototype
}

export function evaluateMember(
  evaluator: Evaluation,
  node: Member,
  scope: Scope,
): Data | undefined {
  const place = evaluator.placeOf(node)
  const nothing: Data = { kind: 'primitive', place, value: undefined }
  const chain: Member[] = [node]
  // Parentheses end an optional chain, and the parser then makes the outer member a plain one.
  for (let link = node; link.type === 'OptionalMemberExpression'; chain.push(link)) {
    const inner = unwrap(link.object)
    if (inner.type !== 'OptionalMemberExpression' || link.object.extra?.parenthesized) break
    link = inner
  }

  let data = evaluator.evaluate(chain.at(-1)!.object, scope)
  for (const link of chain.toReversed()) {
    const key = evaluator.evaluateKey(link.property, link.computed, scope)
    if (!data || key === undefined) return undefined
    if (isNullish(data)) {
      if (link.optional) return nothing
      return evaluator.refuse(link, `\`${describe(data)}\` has no members`)
    }
    const own = data.kind === 'string' ? ofString(data.text.value, key, place) : memberOf(data, key)
    if (!own && key in prototypeOf(data)) return evaluator.refuse(link, `\`${key}\` is not data`)
    data = own ?? nothing
  }
  return data
}

function ofString(string: string, key: string, place: Place): Data | undefined {
  if (key === 'length') return { kind: 'primitive', place, value: string.length }
  if (!Object.hasOwn(Object(string), key)) return undefined
  return { kind: 'string', place, text: pinned(string[Number(key)]!, place) }
}

export function evaluateObject(
  evaluator: Evaluation,
  node: t.ObjectExpression,
  scope: Scope,
): Data | undefined {
  const { report } = evaluator.context
  const errorsBefore = report.errorCount
  const entries = new Map<string, Entry>()
  const written = new Set<string>()
  let hasNullPrototype = false
  let isStatic = true

  for (const member of node.properties) {
    if (member.type === 'SpreadElement') {
      const data = evaluator.evaluate(member.argument, scope)
      if (!data) isStatic = false
      else if (data.kind === 'object') {
        for (const [key, entry] of data.entries) entries.set(key, entry)
      } else if (data.kind === 'array' || (data.kind === 'string' && data.text.value)) {
        evaluator.refuse(member, 'only an object can be spread here')
      }
      continue
    }
    const key = evaluator.evaluateKey(member.key, member.computed, scope)
    if (member.type !== 'ObjectProperty') {
      evaluator.refuse(member, 'a method is not data')
      continue
    }
    const data = evaluator.evaluate(member.value, scope)
    const keyPlace = evaluator.placeOf(member.key)
    if (key === undefined || !data) isStatic = false
    else if (key === '__proto__' && !member.computed && !member.shorthand) {
      if (isContainer(data)) {
        evaluator.refuse(member, 'an object with a prototype is not plain data')
      }
      hasNullPrototype = toValue(data) === null
    } else if (written.has(key)) report.add('duplicate-key', keyPlace, key)
    else {
      entries.set(key, { keyPlace, data })
      written.add(key)
    }
  }
  if (!isStatic || report.errorCount > errorsBefore) return undefined
  return { kind: 'object', place: evaluator.placeOf(node), entries, hasNullPrototype }
}
