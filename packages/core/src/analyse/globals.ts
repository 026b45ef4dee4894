import { globals } from '@fnspec/libraries'
import type { Use } from '../model/code.ts'

/** The language, browsers, extensions, workers and Node. A spec doesn't say where it will run. */
const ENVIRONMENTS = [
  'builtin',
  'browser',
  'worker',
  'serviceworker',
  'nodeBuiltin',
  'webextensions',
] as const

/** Most specs use no others, and their builds need not load the whole list. */
const EVERYDAY =
  /^(?:Array|Boolean|Date|(?:Range|Type)?Error|Infinity|Intl|JSON|Map|Math|NaN|Number|Object|Promise|RegExp|Set|String|console|isNaN|parseFloat|parseInt|undefined)$/

export function isKnownGlobal(name: string): boolean {
  if (EVERYDAY.test(name)) return true
  const names = globals()
  return ENVIRONMENTS.some((environment) => Object.hasOwn(names[environment], name))
}

/** Only these are offered as corrections. The thousand names of the browser would be noise. */
export function languageGlobals(): string[] {
  return [...Object.keys(globals().builtin), 'console']
}

/** Globals of the browser that sound like a field of anyone's data. */
const FIELD_LIKE =
  /^(name|status|length|event|top|parent|origin|closed|opener|external|frames|orientation|toolbar|menubar)$/
/** These do too, but not when they are called or have a member read, as the real ones would. */
const FIELD_LIKE_WHEN_BARE =
  /^(location|history|screen|open|close|stop|focus|blur|find|print|scroll|confirm|prompt|alert|performance|browser|chrome|opr)$/

/** TypeScript knows these only from a package of types, which a project need not have. */
export function isExtensionGlobal(name: string): boolean {
  return Object.hasOwn(globals().webextensions, name)
}

export function isConfusingGlobal({ name, end }: Use, code: string): boolean {
  if (FIELD_LIKE.test(name)) return true
  return FIELD_LIKE_WHEN_BARE.test(name) && !/^(\??\.|[[(])/.test(code.slice(end, end + 2))
}
