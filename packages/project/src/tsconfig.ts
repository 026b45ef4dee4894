import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { getTsconfig, jsonc } from '@fnspec/libraries'
import type * as Reader from 'get-tsconfig'
import { isRelative, toPosix } from './paths.ts'
import { resolvePackage } from './resolve-package.ts'
import { isFile, noteFile, type Trail } from './trail.ts'

export type Tsconfig = Reader.TsConfigResult

/** The nearest tsconfig.json within the package that `directory` belongs to. */
export function findTsconfig(directory: string, trail?: Trail): string | undefined {
  for (let at = resolve(directory); ; at = dirname(at)) {
    const path = join(at, 'tsconfig.json')
    if (existsSync(path)) return path
    trail?.missing.add(path)
    if (existsSync(join(at, 'package.json')) || at === dirname(at)) return undefined
  }
}

/** The settings for a module or a spec file. A tsconfig that only lists others is followed. */
export function tsconfigFor(file: string, trail?: Trail): Tsconfig | undefined {
  const path = findTsconfig(dirname(file), trail)
  const nearest = path && readTsconfig(path, trail)
  return nearest ? (coveringTsconfig(nearest, file, trail) ?? nearest) : undefined
}

/** The one that includes the file, among the projects that a tsconfig refers to and then itself. */
export function coveringTsconfig(
  tsconfig: Tsconfig,
  file: string,
  trail?: Trail,
  seen: Set<string> = new Set(),
): Tsconfig | undefined {
  if (seen.has(tsconfig.path)) return undefined
  seen.add(tsconfig.path)
  for (const reference of referencesOf(tsconfig, trail)) {
    const found = reference && coveringTsconfig(reference, file, trail, seen)
    if (found) return found
  }
  // A spec, a component or JavaScript counts as the TypeScript module that could stand in its place.
  const module = toPosix(resolve(file)).replace(/(?<!\.[cm]?tsx?)$/, '.ts')
  return getTsconfig().createFilesMatcher(tsconfig)(module) && tsconfig
}

/** The projects that a tsconfig refers to, with a gap for each that can't be read. */
export function referencesOf({ path, config }: Tsconfig, trail?: Trail): (Tsconfig | undefined)[] {
  return (config.references ?? []).map((reference) =>
    readTsconfig(tsconfigAt(resolve(dirname(path), reference.path)), trail),
  )
}

/** TypeScript takes a project's file, or its folder. */
export function tsconfigAt(path: string): string {
  return path.endsWith('.json') ? path : join(path, 'tsconfig.json')
}

/** A broken tsconfig is for TypeScript to report. */
export function readTsconfig(path: string, trail?: Trail): Tsconfig | undefined {
  try {
    if (trail) noteWithBases(path, trail)
    return { path: toPosix(path), config: getTsconfig().parseTsconfig(path) }
  } catch {
    return undefined
  }
}

/** The reader doesn't tell which files a tsconfig extends. */
function noteWithBases(path: string, trail: Trail, seen: Set<string> = new Set()): void {
  if (seen.has(path)) return
  seen.add(path)
  const directory = dirname(noteFile(path, trail))
  const { parse } = jsonc()
  for (const base of [parse(readFileSync(path, 'utf8'))?.extends ?? []].flat() as string[]) {
    const file =
      isRelative(base) || isAbsolute(base)
        ? ([resolve(directory, base), resolve(directory, `${base}.json`)].find(isFile) ??
          resolve(directory, base))
        : [base, `${base}/tsconfig.json`]
            .map((name) => resolvePackage(name, directory, trail))
            .find((one) => one?.endsWith('.json'))
    if (file) noteWithBases(file, trail, seen)
  }
}
