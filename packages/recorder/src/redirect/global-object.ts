// `Function('return this')()` and `(0, eval)('this')` become `globalThis`, in every package.

import {
  cutOut,
  isCall,
  literalString,
  lookUp,
  partsWithout,
  rangeOf,
  resolveNames,
  semicolonBefore,
  type Scope,
  type t,
} from '@fnspec/syntax'
import type { Edit, Source } from '@fnspec/text'
import { globalObjectIdiom } from '../detect/idioms.ts'
import type { Sink } from '../detect/sinks.ts'
import { readModule } from './module.ts'

/** Searched for by its word, which is far rarer than its parenthesis. */
const ARGUMENT = /this(?<=(\(\s*["'`]\s*(return\s+)?)this)\s*;?\s*["'`]\s*\)/g
/** These two are for the text before such an argument. */
const OTHER_METHOD = /[\w$)\]]\??\.(?!\w*Function$|eval$|constructor$)[\w$]+$/
const SPELT_OUT = /(?:(?<![\w$.])Function|(?<![)}]\s*)\(\s*\d\s*,\s*eval\s*\))\s*$/
const NAMES = ['Function', 'eval', 'globalThis']

export function replaceIdioms(sinks: readonly Sink[]): Edit[] {
  return sinks.flatMap((sink) => {
    const idiom = globalObjectIdiom(sink)
    const root = idiom && globalObjectIn(sink.call.scope)
    if (!root) return []
    const text = root[0] === '(' ? semicolonBefore(sink.call) + root : ` ${root}`
    // As long as it was, so that a large module needs no new source map.
    return { ...rangeOf(idiom), text: text.padEnd(idiom.end - idiom.start) }
  })
}

/** The code for the global object. A polyfill may well keep that in a variable of the same name. */
export function globalObjectIn(scope: Scope): string | undefined {
  const [first, second] = ['globalThis', 'self', 'global'].filter((name) => !lookUp(scope, name))
  const isPlain = first === 'globalThis' || !second
  return isPlain ? first : `(typeof ${first} === "object" ? ${first} : ${second})`
}

/** For a module that has nothing else to change. It may be very large, so little of it is parsed. */
export function replaceOnlyIdioms(source: Source): Edit[] {
  const { name, text } = source
  let hasEval: boolean | undefined
  const before = ({ index, 1: opening }: RegExpExecArray): string =>
    text.slice(Math.max(index - 80, 0), index - opening!.length)
  const suspects = [...text.matchAll(ARGUMENT)].filter(
    (match) =>
      !OTHER_METHOD.test(before(match)) && (match[2] || (hasEval ??= /\beval\b/.test(text))),
  )
  if (!suspects.length) return []

  const isPlain = /\.[cm]?js$/.test(name) && suspects.every((one) => SPELT_OUT.test(before(one)))
  const ends = new Set(suspects.map((match) => match.index + match[0].length))
  return (
    (isPlain && replaceInExcerpt(source, ends)) ||
    replaceIdioms(readModule(source, undefined)?.sinks ?? [])
  )
}

/** For the calls that end at `ends`. Nothing if it takes the whole module to tell what they call. */
function replaceInExcerpt({ name, text }: Source, ends: ReadonlySet<number>): Edit[] | undefined {
  const mentions = text.matchAll(new RegExp(`\\b(?:${NAMES.join('|')})\\b`, 'g'))
  const parts = partsWithout(
    Array.from(mentions, ({ index }) => index),
    text,
  )
  const excerpt = parts && cutOut(text, parts)
  const module = excerpt && readModule({ name, text: excerpt.text }, undefined)
  if (!module) return undefined

  const endOf = (end: number): number => excerpt.originOf(end - 1) + 1
  const calls = new Set<t.Node>()
  let isHidden = false
  resolveNames(module.program, ({ node, scope }) => {
    if (!isCall(node) && node.type !== 'NewExpression') return
    if (!literalString(node.arguments[0])?.includes('this') || !ends.has(endOf(node.end))) return
    calls.add(node)
    isHidden ||= NAMES.some((one) => lookUp(scope, one))
  })
  if (isHidden) return undefined
  const sinks = module.sinks.filter(({ call }) => calls.has(call.node))
  return replaceIdioms(sinks).map((edit) => ({
    start: excerpt.originOf(edit.start),
    end: endOf(edit.end),
    text: edit.text,
  }))
}
