import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { MAX_FILE_BYTES, compilePath, readData, type Context, type Platform } from '@fnspec/core'
import { DataGlob, reasonOf, rebaser, resolveFile, type Trail } from '@fnspec/project'
import { BuilderLoader } from './builders.ts'
import { finishes } from './deadline.ts'

/** Gives the contents of a file. An editor has some that are not saved. */
export type Read = (file: string) => string | Uint8Array

/** A file that is too large is not read: only its length is needed to refuse it. */
export function readBytes(file: string): Uint8Array {
  return statSync(file).size > MAX_FILE_BYTES
    ? new Uint8Array(MAX_FILE_BYTES + 1)
    : readFileSync(file)
}

/** Puts the file system behind a context. All that it looks at is noted in `trail`. */
export function onNode(context: Context, trail: Trail, read: Read): Context {
  let builders: BuilderLoader | undefined
  const platform: Platform = {
    filesRead: trail.dependencies,
    readFile(specifier, place, reading) {
      let file: string, contents: string | Uint8Array
      try {
        file = resolveFile(specifier, place.source.name, trail)
        contents = read(file)
      } catch (error) {
        return void context.report.add('unreadable-file', place, specifier, reasonOf(error))
      }
      return readData(contents, file, reading, context)
    },
    rebaser: (from, to) => rebaser(dirname(resolve(from)), dirname(resolve(to))),
    glob(pattern, place) {
      const glob = new DataGlob(pattern)
      function search(): string[] {
        try {
          return glob.search(dirname(resolve(place.source.name)), trail)
        } catch (error) {
          const { path = pattern } = error as NodeJS.ErrnoException
          context.report.add('unreadable-file', place, path, reasonOf(error))
          return []
        }
      }
      return { match: glob.match, search }
    },
    compilePath,
    finishes,
    loadBuilder: (specifier, importer) =>
      (builders ??= new BuilderLoader(trail)).loadBuilder(specifier, importer),
  }
  return { ...context, platform }
}
