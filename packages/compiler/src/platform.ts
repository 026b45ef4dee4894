import { dirname, resolve } from 'node:path'
import { Report, type CompilerOptions, type Context } from '@fnspec/core'
import { reasonOf, rebaser, resolveFile } from '@fnspec/project'
import { BuilderLoader } from './builders.ts'
import { readBytes } from './bytes.ts'
import { finishes } from './deadline.ts'
import { compilePath } from './json-path.ts'
import { readContents } from './read.ts'

/** The context of one compilation, with the file system behind it. */
export function nodeContext(options: CompilerOptions = {}): Context {
  const report = new Report()
  let builders: BuilderLoader | undefined
  return {
    report,
    options,
    platform: {
      readFile(specifier, place, reading) {
        let file: string, bytes: Uint8Array
        try {
          file = resolveFile(specifier, place.source.name, report)
          bytes = readBytes(file)
        } catch (error) {
          return void report.add('unreadable-file', place, specifier, reasonOf(error))
        }
        return readContents(bytes, file, reading, report)
      },
      rebaser: (from, to) => rebaser(dirname(resolve(from)), dirname(resolve(to))),
      compilePath,
      finishes,
      loadBuilder(specifier, importer) {
        builders ??= new BuilderLoader(report)
        return builders.loadBuilder(specifier, importer)
      },
    },
  }
}
