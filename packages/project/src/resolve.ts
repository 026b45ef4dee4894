import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, resolve } from 'node:path'
import { isRelative } from './paths.ts'
import { tsconfigFor, tsconfigReader } from './tsconfig.ts'

const ENDINGS = ['.ts', '.mts', '.js', '.mjs', '.cjs', '.json']

/**
 * Finds an import where there is no bundler to ask: by path, with the endings that TypeScript lets one
 * leave out, through the tsconfig's `paths`, or as a package. A missing path is returned as written, so
 * that it can be watched. An unknown package throws.
 */
export function resolveFile(specifier: string, importer: string): string {
  const directory = dirname(resolve(importer))
  if (isRelative(specifier) || isAbsolute(specifier)) {
    const path = resolve(directory, specifier)
    return complete(path) ?? path
  }

  const tsconfig = tsconfigFor(directory)
  const aliases = tsconfig && tsconfigReader().createPathsMatcher(tsconfig)?.(specifier)
  const aliased = aliases?.map(complete).find(Boolean)
  if (aliased) return resolve(aliased)
  try {
    return createRequire(resolve(importer)).resolve(specifier)
  } catch (cause) {
    throw new Error(
      `\`${specifier}\` is neither a package that Node can require nor one of the tsconfig's paths`,
      { cause },
    )
  }
}

function complete(path: string): string | undefined {
  return [
    path,
    path.replace(/\.(m?)js$/, '.$1ts'),
    ...ENDINGS.map((ending) => path + ending),
    ...ENDINGS.map((ending) => resolve(path, `index${ending}`)),
  ].find(isFile)
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}
