import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import {
  isRelative,
  packageOf,
  realPathOf,
  rebaser,
  relativeSpecifier,
  resolveFile,
  type Condition,
  type Trail,
} from '@fnspec/project'

/**
 * Rewrites the imports of a spec file for the module that it is compiled into. A package keeps its name,
 * unless that name leads to another copy from there, or to none.
 */
export function rebaserInto(
  importer: string,
  specFile: string,
  condition: Condition,
  trail: Trail,
): (specifier: string) => string {
  const rebasePath = rebaser(dirname(specFile), dirname(importer))
  const sharesPackage = packageOf(specFile).directory === packageOf(importer).directory
  const find = (specifier: string, from: string): string | undefined => {
    try {
      return resolveFile(specifier, from, trail, condition)
    } catch {
      return undefined
    }
  }

  return (specifier) => {
    if (isRelative(specifier) || isBuiltin(specifier) || sharesPackage) return rebasePath(specifier)
    const meant = find(specifier, realPathOf(specFile))
    return meant && meant !== find(specifier, importer)
      ? relativeSpecifier(dirname(importer), meant)
      : specifier
  }
}
