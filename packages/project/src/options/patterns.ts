import { createRequire } from 'node:module'
import { relative, resolve } from 'node:path'
import type picomatch from 'picomatch'
import { toPosix } from '../paths.ts'

export type Patterns = string | RegExp | readonly (string | RegExp)[]

export type Matcher = (file: string) => boolean

/** Globs are matched from `root`, so that brackets in its own path are not taken for a pattern. */
export function matchersOf(patterns: Patterns | undefined, root: string): Matcher[] {
  return [patterns ?? []].flat().map((pattern) => matcherOf(pattern, root))
}

function matcherOf(pattern: string | RegExp, root: string): Matcher {
  if (typeof pattern !== 'string') return (file) => toPosix(file).search(pattern) !== -1
  const fromRoot = (path: string): string => toPosix(relative(root, resolve(root, toPosix(path))))
  // Few projects have a pattern, and loading the library would slow every start.
  const compile = createRequire(import.meta.url)('picomatch') as typeof picomatch
  const matches = compile(fromRoot(pattern), { dot: true })
  return (file) =>
    matches(pattern.startsWith('**') ? fromRoot(file).replace(/^(\.\.\/)+/, '') : fromRoot(file))
}
