import { relative, resolve } from 'node:path'
import { picomatch } from '@fnspec/libraries'
import { toPosix } from '../paths.ts'

export type Patterns = string | RegExp | readonly (string | RegExp)[]

export type Matcher = (file: string) => boolean

/** Globs are matched from `root`, so that brackets in its own path are not taken for a pattern. */
export function matchersOf(patterns: Patterns | undefined, root: string): Matcher[] {
  return [patterns ?? []].flat().map((pattern) => matcherOf(pattern, root))
}

function matcherOf(pattern: string | RegExp, root: string): Matcher {
  if (typeof pattern !== 'string') return (file) => toPosix(file).search(pattern) !== -1
  const fromRoot = (path: string): string => toPosix(relative(root, resolve(root, path)))
  // No path has a null character, so one can stand for each escape while the glob is taken for a path.
  const glob = fromRoot(toPosix(markEscapes(pattern))).replaceAll('\0', '\\')
  const matches = picomatch()(glob, { dot: true })
  return (file) =>
    matches(pattern.startsWith('**') ? fromRoot(file).replace(/^(\.\.\/)+/, '') : fromRoot(file))
}

/** A backslash escapes a sign of the glob, as in `app/\(shop\)`, unless it parts a path as on Windows. */
function markEscapes(pattern: string): string {
  const isWindowsPath = !/\/|\\[)\]}]/.test(pattern)
  return isWindowsPath ? pattern : pattern.replace(/\\(?=[()[\]{}!+@|^$?]|\*(?!\*))/g, '\0')
}
