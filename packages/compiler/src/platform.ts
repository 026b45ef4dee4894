import { Report, decode, readJson, type CompilerOptions, type Context } from '@fnspec/core'
import { reasonOf, resolveFile } from '@fnspec/project'
import { BuilderLoader } from './builders.ts'
import { readBytes } from './bytes.ts'

/** The context of one compilation, with the file system behind it. */
export function nodeContext(options: CompilerOptions = {}): Context {
  const report = new Report()
  let builders: BuilderLoader | undefined
  return {
    report,
    options,
    platform: {
      readJson(specifier, place, holdsFunctions) {
        let file: string, bytes: Uint8Array
        try {
          file = resolveFile(specifier, place.source.name, report)
          bytes = readBytes(file)
        } catch (error) {
          return void report.add('unreadable-file', place, specifier, reasonOf(error))
        }
        const source = decode(bytes, file, report)
        return source && readJson(source, report, holdsFunctions)
      },
      loadBuilder(specifier, importer) {
        builders ??= new BuilderLoader(report)
        return builders.loadBuilder(specifier, importer)
      },
    },
  }
}
