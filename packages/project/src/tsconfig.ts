import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type * as Reader from 'get-tsconfig'
import { findUp } from './packages.ts'
import { toPosix } from './paths.ts'

export type Tsconfig = Reader.TsConfigResult

/** Loaded late, since a JavaScript project never needs it. */
export function tsconfigReader(): typeof Reader {
  return createRequire(import.meta.url)('get-tsconfig') as typeof Reader
}

/** The nearest tsconfig.json within the package that `directory` belongs to. */
export function findTsconfig(directory: string): string | undefined {
  const home = findUp(directory, 'tsconfig.json', 'package.json')
  const path = home && join(home, 'tsconfig.json')
  return path && existsSync(path) ? path : undefined
}

/** The settings for the modules in `directory`. A tsconfig that only lists others is followed. */
export function tsconfigFor(directory: string): Tsconfig | undefined {
  const path = findTsconfig(directory)
  const nearest = path && read(path)
  if (!nearest) return undefined
  const references = (nearest.config.references ?? []).flatMap((reference) => {
    const target = resolve(dirname(path), reference.path)
    return read(target.endsWith('.json') ? target : join(target, 'tsconfig.json')) ?? []
  })
  const sample = toPosix(resolve(directory, 'module.ts'))
  const covers = (tsconfig: Tsconfig): boolean =>
    tsconfigReader().createFilesMatcher(tsconfig)(sample) !== undefined
  return references.find(covers) ?? nearest
}

/** A broken tsconfig is for TypeScript to report. */
function read(path: string): Tsconfig | undefined {
  try {
    return { path: toPosix(path), config: tsconfigReader().parseTsconfig(path) }
  } catch {
    return undefined
  }
}
