import { dirname, relative, sep } from 'node:path'

export function commonFolder(files: readonly string[]): string {
  let folder = dirname(files[0] ?? '.')
  const isOutside = (file: string): boolean => relative(folder, file).startsWith(`..${sep}`)
  while (files.some(isOutside)) folder = dirname(folder)
  return folder
}
