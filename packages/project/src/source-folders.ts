import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { getTsconfig } from '@fnspec/libraries'
import { declaredBy } from './installed.ts'
import { readManifest } from './manifest.ts'
import { isInstalled } from './packages.ts'
import { isWithin } from './paths.ts'
import { realPathOf } from './trail.ts'
import { findTsconfig, readTsconfig, referencesOf, type Tsconfig } from './tsconfig.ts'

/**
 * The folders outside of this one whose source TypeScript reads along with it: the packages of a workspace
 * that it depends on, and what its tsconfig leads to. They may have spec files too.
 */
export function foldersUsedBy(directory: string): string[] {
  const start = realPathOf(resolve(directory))
  const reached = new Set([start])
  for (const folder of reached) {
    const tsconfig = findTsconfig(folder)
    const linked = declaredBy(folder).filter((one) => readManifest(one).name !== 'fnspec')
    for (const path of [
      ...linked,
      ...foldersNamedIn(tsconfig ? readTsconfig(tsconfig) : undefined),
    ]) {
      if (existsSync(path) && !isInstalled(path) && !isWithin(path, start)) {
        reached.add(realPathOf(path))
      }
    }
  }
  return [...reached].filter((folder) => !isWithin(start, folder))
}

function foldersNamedIn(tsconfig: Tsconfig | undefined, seen: Set<string> = new Set()): string[] {
  if (!tsconfig || seen.has(tsconfig.path)) return []
  seen.add(tsconfig.path)
  const targetsOf = getTsconfig().createPathsMatcher(tsconfig)
  const aliased = Object.keys(tsconfig.config.compilerOptions?.paths ?? {})
    .flatMap((alias) => targetsOf?.(alias) ?? [])
    .map((target) => target.replace(/\/[^/]*(?:\*.*|\.[cm]?[jt]sx?)$/, ''))
  const referenced = referencesOf(tsconfig).flatMap((other) => foldersNamedIn(other, seen))
  return [dirname(tsconfig.path), ...aliased, ...referenced].map((path) => resolve(path))
}
