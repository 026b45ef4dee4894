import nativePath, { type PlatformPath } from 'node:path'
import { pathToFileURL } from 'node:url'

export function toPosix(path: string): string {
  return path.replaceAll('\\', '/')
}

/** How a module in `directory` would import `file`. No relative path leads to another drive. */
export function relativeSpecifier(
  directory: string,
  file: string,
  path: PlatformPath = nativePath,
): string {
  const relative = path.relative(directory, file)
  const specifier = toPosix(relative)
  return path.isAbsolute(relative) || isRelative(specifier) ? specifier : `./${specifier}`
}

/** The same as an address, for Node's `import` and for source maps, where `#`, `?` and `%` mean something. */
export function relativeUrl(
  directory: string,
  file: string,
  path: PlatformPath = nativePath,
): string {
  const relative = path.relative(directory, file)
  if (path.isAbsolute(relative)) return pathToFileURL(relative, { windows: path.sep === '\\' }).href
  return relative
    .split(path.sep)
    .map((part) => encodeURIComponent(part).replaceAll('%40', '@'))
    .join('/')
}

/** Resolves a specifier, with the kind of slash that the host used for its importer. */
export function resolveLike(
  importer: string,
  specifier: string,
  path: PlatformPath = nativePath,
): string {
  const file = path.resolve(path.dirname(importer), specifier)
  return importer.includes('\\') ? file : toPosix(file)
}

/** A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const inner = nativePath.relative(folder, path)
  return !nativePath.isAbsolute(inner) && inner.split(nativePath.sep)[0] !== '..'
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier)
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
