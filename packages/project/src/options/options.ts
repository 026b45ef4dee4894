import { types } from 'node:util'
import { levenshtein } from '@fnspec/libraries'
import type { Patterns } from './patterns.ts'

export interface Options {
  /** Only these spec files and modules are compiled. Globs start at the project's root. Default: all. */
  include?: Patterns | undefined
  /** These are left alone, even if `include` names them. */
  exclude?: Patterns | undefined
  /** Whether to write `x.fnspec.d.json.ts` beside each spec file. Default: if there is a tsconfig. */
  dts?: boolean | undefined
  /** False leaves docstrings out of the code. */
  docstrings?: boolean | undefined
  /** More names that bodies may use without a warning. */
  globals?: readonly string[] | undefined
  /** Makes an unknown name an error. In package.json, it also has `fnspec check` ask for every type. */
  strict?: boolean | undefined
  /** Files from `fnspec record`, from the project's root. `[]` is for the calls that need no recording. */
  recorded?: readonly string[] | undefined
  /** Packages whose tests for code generation pass, since they have no fallback. */
  probes?: readonly string[] | undefined
}

type Kind = readonly [expected: string, fits: (value: unknown) => boolean]

const PATTERNS: Kind = [
  'a glob, a regular expression or a list of those',
  (value) => [value].flat().every((item) => typeof item === 'string' || types.isRegExp(item)),
]
const FLAG: Kind = ['true or false', (value) => typeof value === 'boolean']
const STRINGS: Kind = [
  'a list of strings',
  (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
]
const KINDS: Record<keyof Options, Kind> = {
  include: PATTERNS,
  exclude: PATTERNS,
  dts: FLAG,
  docstrings: FLAG,
  globals: STRINGS,
  strict: FLAG,
  recorded: STRINGS,
  probes: STRINGS,
}

export function checkOptions(options: unknown = {}): Options {
  if (!isObject(options)) throw new TypeError('fnspec: the options must be an object.')
  for (const [key, value] of Object.entries(options)) {
    const fault = faultOf(key, value, Object.keys(KINDS))
    if (fault) throw new TypeError(`fnspec: ${fault}`)
  }
  return options
}

/** What is wrong with one option, where only those in `known` may stand. */
export function faultOf(key: string, value: unknown, known: readonly string[]): string | undefined {
  if (known.includes(key)) {
    const [expected, fits] = KINDS[key as keyof Options]
    return value === undefined || fits(value)
      ? undefined
      : `the option \`${key}\` must be ${expected}.`
  }
  if (Object.hasOwn(KINDS, key)) return `the option \`${key}\` can only be given to a plugin.`
  const { closest, distance } = levenshtein()
  const meant = closest(key, known)
  const advice =
    distance(key, meant) <= 2
      ? `Did you mean \`${meant}\`?`
      : `The options are ${known.join(', ')}.`
  return `unknown option \`${key}\`. ${advice}`
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
