// The search for code generation, as it goes through an excerpt.

import { isWritten, type t } from '@fnspec/syntax'
import { BUILT_IN, mayGiveBuiltIn } from './built-ins.ts'
import { fixedTextOf } from './fixed-text.ts'
import { fixedCallOf, handlerAround, mayBeTest } from './idioms.ts'
import type { Needs } from './needs.ts'
import { findCodeGeneration, type CodeGeneration } from './sinks.ts'
import { valuesOf, type Value } from './values.ts'

/** The start of a name that a script may put together from strings. */
const PIECE = /eva?|Fu(?:n(?:c(?:t(?:io?)?)?)?)?|co(?:n(?:s(?:t(?:ru?c?t?o?)?)?)?)?/.source
const PIECE_OF_NAME = new RegExp(`^(?:${PIECE})$`)
/** What follows a name that is only compared, assigned to or looked into, or that stands in prose. */
const UNUSED = /\s*(?:[=!]=|=(?!>)|\*\/)|["'`]?(?: +[\w$]|\.(?!\s*(?:call|apply|bind|\/)))/.source
/** For the end of a word: a dot stands before it. */
const OF_MEMBER = /(?<=\.(?:\s|\/\/.*\n|\/\*[^*]*\*\/)*\w+)/.source
/** A string may hold a script, with escapes for its line breaks. */
const START = /(?:^|[^\w$]|\\[nrt])/.source

/** Each starts at its word, which is far rarer than what stands before it. */
const MENTIONS = [
  String.raw`Function(?<=${START}(?:Async)?(?:Generator)?Function)(?![\w$])(?:${OF_MEMBER}|(?!${UNUSED}))`,
  String.raw`eval(?<=${START}eval)(?![\w$])(?:${OF_MEMBER}|(?!${UNUSED}))`,
  String.raw`constructor(?![\w$]|${UNUSED})(?:${OF_MEMBER}|(?<![\w$] *constructor)(?!\s*\(|, \w+ \w))`,
  String.raw`set(?:Timeout|Interval)\s*\([\s(]*["'\x60/]`,
  String.raw`["'\x60](?:(?:${PIECE})(?:\$|["'\x60](?!${UNUSED}))|[eFc]["'\x60]\s*\+)`,
  // An escape may stand for any letter.
  String.raw`\\(?:x|u00|u\{0*)[4-7]`,
].map((source) => new RegExp(source, 'g'))

export function needMentions(needs: Needs): void {
  for (const pattern of MENTIONS) needs.matches(pattern)
}

export function searchCodeGeneration(program: t.Program, needs: Needs | undefined): CodeGeneration {
  const found = findCodeGeneration(program, needs)
  if (!needs) return found
  needVariablesWithBuiltIns(found, needs)
  needs.watch(program, () => {
    for (const sink of found.sinks) {
      needs.whole(sink.callee)
      if (!sink.isReplaceable) continue
      // These are asked again later, and must have seen all that they rest on.
      fixedCallOf(sink)
      mayBeTest(sink)
      const handler = handlerAround(sink.call)
      if (handler) needs.whole(handler)
    }
  })
  return found
}

/** Any use of such a variable may be a call, or lead to one. */
function needVariablesWithBuiltIns({ names }: CodeGeneration, needs: Needs): void {
  function isOfInterest({ node, scope }: Value): boolean {
    const text = fixedTextOf(node, scope) ?? ''
    return BUILT_IN.test(text) || PIECE_OF_NAME.test(text) || mayGiveBuiltIn(node, scope)
  }
  for (const variable of names.variables) {
    if (valuesOf(variable).some(isOfInterest)) needs.variable(variable)
  }
  for (const use of names.references) {
    const { right } = use.parent!.node as t.Of<'AssignmentExpression'>
    if (use.key === 'left' && isWritten(use) && isOfInterest({ node: right, scope: use.scope })) {
      needs.name(use.node.name, use.scope)
    }
  }
}
