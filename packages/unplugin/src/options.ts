import { createRequire } from 'node:module'
import { relative, resolve } from 'node:path'
import { toPosix } from '@fnspec/project'
import type * as Levenshtein from 'fastest-levenshtein'
import type picomatch from 'picomatch'

type Patterns = string | RegExp | readonly (string | RegExp)[]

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
  /** Files from `fnspec record`, from the project's root. Their packages get no use of `Function`. */
  recorded?: readonly string[] | undefined
  /** Recorded packages whose tests for code generation pass, since they have no fallback. */
  probes?: readonly string[] | undefined
}

type Kind = readonly [expected: string, fits: (value: unknown) => boolean]

const PATTERNS: Kind = [
  'a glob, a regular expression or a list of those',
  (value) => [value].flat().every((item) => typeof item === 'string' || isRegExp(item)),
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
  recorded: STRINGS,
  probes: STRINGS,
}

// These two libraries are seldom needed, and loading them would slow every start.
const load = createRequire(import.meta.url)

export function checkOptions(options: unknown = {}): Options {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError('fnspec: the options must be an object.')
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(KINDS, key)) {
      const { closest, distance } = load('fastest-levenshtein') as typeof Levenshtein
      const known = Object.keys(KINDS)
      const meant = closest(key, known)
      const advice =
        distance(key, meant) <= 2
          ? `Did you mean \`${meant}\`?`
          : `The options are ${known.join(', ')}.`
      throw new TypeError(`fnspec: unknown option \`${key}\`. ${advice}`)
    }
    const [expected, fits] = KINDS[key as keyof Options]
    if (value !== undefined && !fits(value)) {
      throw new TypeError(`fnspec: the option \`${key}\` must be ${expected}.`)
    }
  }
  return options
}

/** Globs are matched from `root`, so that brackets in its own path are not taken for a pattern. */
export function createFilter(
  { include, exclude }: Options,
  root: string,
): (file: string) => boolean {
  const [included, excluded] = [include, exclude].map((patterns = []) =>
    [patterns].flat().map((pattern) => matcherOf(pattern, root)),
  )
  return (file) =>
    (!included!.length || included!.some((matches) => matches(file))) &&
    !excluded!.some((matches) => matches(file))
}

function matcherOf(pattern: string | RegExp, root: string): (file: string) => boolean {
  if (typeof pattern !== 'string') return (file) => toPosix(file).search(pattern) !== -1
  const fromRoot = (path: string): string => toPosix(relative(root, resolve(root, toPosix(path))))
  const matches = (load('picomatch') as typeof picomatch)(fromRoot(pattern), { dot: true })
  return (file) =>
    matches(pattern.startsWith('**') ? fromRoot(file).replace(/^(\.\.\/)+/, '') : fromRoot(file))
}

function isRegExp(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object RegExp]'
}
