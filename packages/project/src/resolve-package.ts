import * as fs from 'node:fs'
import { existsSync } from 'node:fs'
import { basename, delimiter, join } from 'node:path'
import { enhancedResolve } from '@fnspec/libraries'
import type * as Enhanced from 'enhanced-resolve'
import { isInstalled } from './packages.ts'
import { isFile, noteFile, type Trail } from './trail.ts'

export type Condition = 'require' | 'import'

const resolvers = new Map<Condition, Enhanced.Resolver>()

/**
 * Finds a package's file as Node would. Node's own resolver keeps its first answer for as long as the
 * process lives, and doesn't tell what it looked at. The path that this gives may lead through links.
 */
export function resolvePackage(
  specifier: string,
  directory: string,
  trail: Trail,
  condition: Condition = 'require',
): string | undefined {
  const [fileDependencies, missingDependencies] = [new Set<string>(), new Set<string>()]
  let found: string | undefined
  // The file system is synchronous, so the callback is too.
  resolverFor(condition).resolve(
    {},
    directory,
    specifier,
    { fileDependencies, missingDependencies },
    (_error, _result, request) => {
      found = request?.path || undefined
    },
  )
  for (const file of fileDependencies) if (isFile(file)) noteFile(file, trail)
  // A missing `node_modules` comes to matter only once the package is in it.
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? ''
  for (const path of missingDependencies) {
    const candidate = basename(path) === 'node_modules' ? join(path, name) : path
    if (isInstalled(candidate) && !existsSync(candidate)) trail.missing.add(candidate)
  }
  return found
}

function resolverFor(condition: Condition): Enhanced.Resolver {
  if (!resolvers.has(condition)) {
    const resolver = enhancedResolve().ResolverFactory.createResolver({
      fileSystem: fs as unknown as Enhanced.FileSystem,
      useSyncFileSystemCalls: true,
      conditionNames: ['node', 'node-addons', 'module-sync', condition],
      modules: ['node_modules', ...(process.env.NODE_PATH?.split(delimiter).filter(Boolean) ?? [])],
      symlinks: false,
    })
    resolvers.set(condition, resolver)
  }
  return resolvers.get(condition)!
}
