import { existsSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import { getTsconfig } from '@fnspec/libraries'
import { isRelative, relativeSpecifier } from './paths.ts'
import { resolvePackage, type Condition } from './resolve-package.ts'
import { isFile, newTrail, noteFile, realPathOf, type Trail } from './trail.ts'
import { tsconfigFor } from './tsconfig.ts'

const ENDINGS = ['.ts', '.mts', '.js', '.mjs', '.cjs', '.json']

/**
 * Finds an import where there is no bundler to ask: by path, with the endings that TypeScript lets one
 * leave out, through the tsconfig's `paths`, or as a package. A missing path is returned as written, so
 * that it can be watched. An unknown package throws.
 */
export function resolveFile(
  specifier: string,
  importer: string,
  trail: Trail = newTrail(),
  condition: Condition = 'require',
): string {
  const directory = dirname(resolve(importer))
  if (isRelative(specifier) || isAbsolute(specifier)) {
    const path = pathFrom(directory, specifier)
    const file = complete(path, trail) ?? path
    noteFile(file, trail)
    return file
  }

  const tsconfig = tsconfigFor(importer, trail)
  const aliases = tsconfig && getTsconfig().createPathsMatcher(tsconfig)?.(specifier)
  for (const alias of aliases ?? []) {
    const file = complete(resolve(alias), trail)
    if (!file) continue
    noteFile(file, trail)
    return file
  }
  const file = resolvePackage(specifier, directory, trail, condition)
  if (file) return noteFile(file, trail)
  throw new Error(
    `\`${specifier}\` is neither a package that Node can require nor one of the tsconfig's paths`,
  )
}

/** Out of a linked folder, `..` leads to what lies beside the real one, as it does for a bundler. */
export function pathFrom(directory: string, specifier: string): string {
  const plain = resolve(directory, specifier)
  const real = specifier.startsWith('..') ? resolve(realPathOf(directory), specifier) : plain
  const exists = (path: string): boolean => !!complete(path, newTrail())
  return real !== plain && !exists(plain) && exists(real) ? real : plain
}

/** Rewrites the imports of code that moves from one folder to another. */
export function rebaser(from: string, to: string): (specifier: string) => string {
  return (specifier) =>
    isRelative(specifier) ? relativeSpecifier(to, pathFrom(from, specifier)) : specifier
}

function complete(path: string, { missing }: Trail): string | undefined {
  const candidates = [
    path,
    path.replace(/\.(m?)js$/, '.$1ts'),
    ...ENDINGS.map((ending) => path + ending),
    ...ENDINGS.map((ending) => resolve(path, `index${ending}`)),
  ]
  const index = candidates.findIndex(isFile)
  for (const tried of index === -1 ? candidates : candidates.slice(0, index)) {
    if (!existsSync(tried)) missing.add(tried)
  }
  return candidates[index]
}
