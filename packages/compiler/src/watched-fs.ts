import fs, { type PathOrFileDescriptor } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isFile, noteFile, type Trail } from '@fnspec/project'

const READERS = ['readFileSync', 'existsSync', 'statSync'] as const

/** The `fs` that a builder gets, which notes each file that it is asked about. */
export function watchedFs(trail: Trail): typeof fs {
  function note(target: PathOrFileDescriptor): void {
    if (typeof target === 'number') return
    const file = target instanceof URL ? fileURLToPath(target) : resolve(String(target))
    if (isFile(file)) noteFile(file, trail)
    else if (!fs.existsSync(file)) trail.missing.add(file)
  }

  const readers = READERS.map((name) => [
    name,
    (target: PathOrFileDescriptor, ...rest: unknown[]): unknown => {
      note(target)
      return Reflect.apply(fs[name], fs, [target, ...rest])
    },
  ])
  return { ...fs, ...Object.fromEntries(readers) }
}
