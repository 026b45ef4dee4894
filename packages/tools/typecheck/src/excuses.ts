// The errors that TypeScript gives for a spec's module, and would not hold against the spec.

import {
  codeOf,
  isExtensionGlobal,
  untypedParameters,
  type Checkable,
  type Region,
  type Template,
} from '@fnspec/core'
import { isTypedAt, lastRangeFrom } from '@fnspec/text'
import type { TypeScriptError } from './program.ts'

/** An import that is not at the top, and one in a package of CommonJS. */
const OF_THE_MODULE = new Set([1232, 1286, 1287, 1295])
const UNUSED = new Set([6133, 6192, 6196, 6198, 6199, 7027])
/** A parameter, a rest and a part of a pattern that are `any` for want of a type. */
const LEFT_OUT = new Set([7006, 7019, 7031])
/** A variable is read before the code gives it a value. */
const NOT_YET_ASSIGNED = new Set([2454, 7005, 7022, 7034, 18048])
const UNTYPED_THIS = 2683
const UNDEFINED_NAME =
  /^(?:Cannot find name|No value exists in scope for the shorthand property) '(.+?)'/

export function withoutExcused(
  errors: readonly TypeScriptError[],
  module: Checkable,
  globals: readonly string[],
): TypeScriptError[] {
  if (!errors.length) return []
  const placed = errors.flatMap((error) => {
    const region = lastRangeFrom(module.regions, error.start)
    return region && error.start < region.end && !OF_THE_MODULE.has(error.code)
      ? { error, region }
      : []
  })
  const isLeftOut = ({ error, region }: (typeof placed)[number]): boolean =>
    LEFT_OUT.has(error.code) ? !!region.mayLeaveOutTypes : error.code === UNTYPED_THIS
  const lackingTypes = new Set([
    ...module.functions
      .filter(({ fn }) => untypedParameters(fn).length)
      .map(({ fn }) => fn.template),
    ...placed.filter(isLeftOut).map(({ region }) => region.template),
  ])

  function isExcused(error: TypeScriptError, { template, mayBeUnused }: Region): boolean {
    if (UNUSED.has(error.code)) return mayBeUnused || !isTypedAt(module, error.start)
    if (template?.spec.isTemplate && !isTypedAt(module, error.start)) return true
    if (NOT_YET_ASSIGNED.has(error.code)) {
      const variable = module.value.slice(error.start, error.end)
      if (template?.code.frame?.inherited?.includes(variable)) return true
    }
    const name = undefinedNameIn(error)
    if (name) return globals.includes(name) || isExtensionGlobal(name)
    return !!template && lackingTypes.has(template) && followsFromAny(error, template)
  }
  return placed
    .filter((one) => !isLeftOut(one) && !isExcused(one.error, one.region))
    .map(({ error }) => error)
}

export function undefinedNameIn({ message }: TypeScriptError): string | undefined {
  return UNDEFINED_NAME.exec(message)?.[1]
}

/** An `any` can't be an index, takes no type arguments, and makes the items of `Object.values` `unknown`. */
function followsFromAny({ code, message }: TypeScriptError, { spec }: Template): boolean {
  if (
    code === 2347 ||
    code === 2556 ||
    message.includes("expression of type 'any' can't be used to index")
  ) {
    return true
  }
  if (!/'[^']*\bunknown\b[^']*'/.test(message)) return false
  const written = [codeOf(spec), ...spec.args].map(({ value }) => value).join()
  const caught = Array.from(written.matchAll(/\bcatch\s*\(\s*([\w$]+)/g), ([, name]) => `'${name}'`)
  return !/\bunknown\b/.test(written) && !caught.some((name) => message.startsWith(name))
}
