import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { Report, compilePath, type CompilerOptions, type Context } from '@fnspec/core'
import { reasonOf, rebaser, resolveFile } from '@fnspec/project'
import { BuilderLoader } from './builders.ts'
import { readBytes, type Read } from './bytes.ts'
import { finishes } from './deadline.ts'
import { readContents } from './read.ts'

/** The context of one compilation, with the file system behind it. */
export function nodeContext(options: CompilerOptions = {}, read: Read = readBytes): Context {
  const report = new Report()
  let builders: BuilderLoader | undefined
  return {
    report,
    options,
    platform: {
      readFile(specifier, place, reading) {
        let file: string, contents: string | Uint8Array
        try {
          file = resolveFile(specifier, place.source.name, report)
          contents = read(file)
        } catch (error) {
          return void report.add('unreadable-file', place, specifier, reasonOf(error))
        }
        return readContents(contents, file, reading, report)
      },
      rebaser: (from, to) => rebaser(dirname(resolve(from)), dirname(resolve(to))),
      compilePath: (path) => compilePath(path, createRequire(import.meta.url)('json-p3')),
      finishes,
      loadBuilder(specifier, importer) {
        builders ??= new BuilderLoader(report)
        return builders.loadBuilder(specifier, importer)
      },
    },
  }
}
