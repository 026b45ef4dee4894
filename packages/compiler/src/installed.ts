import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, isAbsolute } from 'node:path'
import {
  Snapshot,
  isFile,
  isRelative,
  newTrail,
  noteFile,
  resolvePackage,
  type Trail,
} from '@fnspec/project'

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["']([^"'\s]+)["']/g

/** For each entry of a package, the files that it reaches. */
const reaches = new Map<string, Snapshot>()
/** How each of those stood when Node could first have read it. Like Node's cache, this lasts for the process. */
const firstStamps = new Map<string, string>()

/** Has Node load a file of a package, and notes all that it reaches. Gives nothing if Node's copy is stale. */
export function requireIfUnchanged(file: string, trail: Trail): { exports: unknown } | undefined {
  let reach = reaches.get(file)
  if (!reach?.isCurrent) reaches.set(file, (reach = new Snapshot(filesReachedFrom(file))))
  const isUnchanged = note(reach, trail)
  if (!isUnchanged && !file.endsWith('.node')) return undefined

  const require = createRequire(file)
  const exports: unknown = require(file)
  // A computed `require` shows only now.
  const loaded = new Set([require.cache[file] ?? []].flat())
  for (const { children } of loaded) for (const child of children) loaded.add(child)
  const unseen = [...loaded]
    .map(({ filename }) => filename)
    .filter((name) => !reach.stamps.has(name))
  return note(new Snapshot(unseen), trail) ? { exports } : undefined
}

/** Tells whether all the files are as they first were. */
function note({ stamps }: Snapshot, { dependencies }: Trail): boolean {
  for (const [file, stamp] of stamps) {
    dependencies.add(file)
    if (!firstStamps.has(file)) firstStamps.set(file, stamp)
  }
  return [...stamps].every(([file, stamp]) => firstStamps.get(file) === stamp)
}

/** By the look of the text, since Node doesn't tell what an ES module imported. A file too many does no harm. */
function filesReachedFrom(entry: string): Set<string> {
  const trail = newTrail()
  const modules = new Set([noteFile(entry, trail)])
  for (const file of modules) {
    if (!/\.[cm]?js$/.test(file) || !isFile(file)) continue
    const specifiers = new Set(
      Array.from(readFileSync(file, 'utf8').matchAll(SPECIFIER), (match) => match[1]!),
    )
    for (const specifier of specifiers) {
      if (isBuiltin(specifier) || isAbsolute(specifier)) continue
      const conditions = isRelative(specifier)
        ? (['require'] as const)
        : (['require', 'import'] as const)
      for (const condition of conditions) {
        const found = resolvePackage(specifier, dirname(file), trail, condition)
        if (found) modules.add(noteFile(found, trail))
      }
    }
  }
  return trail.dependencies
}
