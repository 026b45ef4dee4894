import { relative, resolve } from 'node:path'

export function toPosix(path: string): string {
  return path.replaceAll('\\', '/')
}

/** How a module in `directory` would import `file`. */
export function relativeSpecifier(directory: string, file: string): string {
  const path = toPosix(relative(directory, file))
  return isRelative(path) ? path : `./${path}`
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier)
}

/** Rewrites the imports of code that moves from one folder to another. */
export function rebaser(from: string, to: string): (specifier: string) => string {
  return (specifier) =>
    isRelative(specifier) ? relativeSpecifier(to, resolve(from, specifier)) : specifier
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
}

/** Why a file operation failed, as part of a sentence. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException
  return REASONS[code] ?? message
}
