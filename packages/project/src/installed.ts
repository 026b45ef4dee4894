import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { readManifest } from './manifest.ts'
import { findUp } from './packages.ts'

/** The folder of the package that code in `from` gets by this name. */
export function locate(name: string, from: string): string | undefined {
  const home = findUp(from, join('node_modules', name, 'package.json'))
  return home && realpathSync(join(home, 'node_modules', name))
}

/**
 * Requires the last package of the first route that can be followed. A strict package manager shows a
 * package only to those that asked for it, so each is resolved from the one before.
 */
export function requireByRoute<Exports>(root: string, ...routes: string[][]): Exports {
  let file = resolve(root, 'package.json')
  try {
    for (const name of routes[0]!) file = createRequire(file).resolve(name)
  } catch (error) {
    if (routes.length === 1) throw error
    return requireByRoute(root, ...routes.slice(1))
  }
  return createRequire(file)(file) as Exports
}

/** The folders of the packages that a project's package.json names. */
export function declaredBy(project: string): string[] {
  const { dependencies, devDependencies } = readManifest(project)
  return Object.keys({ ...dependencies, ...devDependencies }).flatMap(
    (name) => locate(name, project) ?? [],
  )
}

/** These folders and those of all that they depend on, nearest first, but not by way of `barred`. */
export function withDependencies(
  roots: readonly string[],
  barred: ReadonlySet<string> = new Set(),
): Set<string> {
  const reached = new Set(roots.filter((root) => !barred.has(root)))
  for (const directory of reached) {
    const { dependencies, optionalDependencies } = readManifest(directory)
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = locate(name, directory)
      if (found && !barred.has(found)) reached.add(found)
    }
  }
  return reached
}
