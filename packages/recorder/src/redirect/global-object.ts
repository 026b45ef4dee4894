// `Function('return this')()` and `(0, eval)('this')` become `globalThis`, in every package.

import { lookUp, rangeOf, semicolonBefore, type Scope } from '@fnspec/syntax'
import type { Edit, Source } from '@fnspec/text'
import { globalObjectIdiom } from '../detect/idioms.ts'
import type { Sink } from '../detect/sinks.ts'
import { GLOBAL_OBJECT, readModule } from './module.ts'

/** Searched for by its word, which is far rarer than its parenthesis. */
const ARGUMENT = /this(?<=(\(\s*["'`]\s*(return\s+)?)this)\s*;?\s*["'`]\s*\)/g
/** For the text before such an argument. */
const OTHER_METHOD = /[\w$)\]]\??\.(?!\w*Function$|eval$|constructor$)[\w$]+$/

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
  const [first, second] = GLOBAL_OBJECT.filter((name) => !lookUp(scope, name))
  const isPlain = first === 'globalThis' || !second
  return isPlain ? first : `(typeof ${first} === "object" ? ${first} : ${second})`
}

/** For a module that has nothing else to change. */
export function replaceOnlyIdioms(source: Source): Edit[] {
  const { text } = source
  let hasEval: boolean | undefined
  const mayBeIdiom = ({ index, 1: opening, 2: returns }: RegExpExecArray): boolean =>
    !OTHER_METHOD.test(text.slice(Math.max(index - 80, 0), index - opening!.length)) &&
    (!!returns || (hasEval ??= /\beval\b/.test(text)))
  const places = [...text.matchAll(ARGUMENT)].filter(mayBeIdiom).map(({ index }) => index)
  const module = places[0] && readModule(source, undefined, (needs) => needs.places(places))
  return module ? replaceIdioms(module.sinks) : []
}
