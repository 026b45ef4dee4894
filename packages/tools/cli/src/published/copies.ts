import { dirname, isAbsolute, join, relative } from 'node:path'
import { markOf, placeOfOptions, writeGenerated, type Driver } from '@fnspec/compiler'
import { emitDeclarations, type Collection, type Report } from '@fnspec/core'
import { YAML, declarationFileOf } from '@fnspec/project'
import { tscOutputsOf, type TscOutput } from './tsc-output.ts'
import { hasOnlyDefaultUses } from './uses.ts'

/**
 * The declarations that `tsc` writes for a library still import its spec files, and `tsc` copies no
 * declaration file. This puts those of the specs where the imports will lead.
 */
export class PublishedCopies {
  private readonly outputs = new Map<string, Promise<TscOutput[]>>()

  /** Returns the files that were written. */
  async update(
    specFile: string,
    collection: Collection,
    { settings, report }: Driver,
  ): Promise<string[]> {
    const written: string[] = []
    for (const { rootDir, outDir } of await this.outputsFor(dirname(specFile))) {
      const path = relative(rootDir, declarationFileOf(specFile))
      if (path.startsWith('..') || isAbsolute(path)) continue
      const nodeResolution =
        !YAML.test(specFile) && (await hasOnlyDefaultUses(specFile, rootDir, collection, report))
      const target = join(outDir, path)
      const { value } = emitDeclarations(collection, {
        ...settings.optionsFor(specFile),
        nodeResolution,
        servesBundlers: true,
      })
      written.push(
        ...writeGenerated([{ path: target, content: markOf(target, specFile) + value }], report),
      )
    }
    return written
  }

  /** Says so if `tsc` is all that builds this folder's package. */
  async advise(directory: string, report: Report): Promise<void> {
    const tsconfig = (await this.outputsFor(directory)).find(({ isAlone }) => isAlone)?.tsconfig
    if (tsconfig) report.add('not-compiled-by-tsc', placeOfOptions(tsconfig))
  }

  private outputsFor(directory: string): Promise<TscOutput[]> {
    if (!this.outputs.has(directory)) this.outputs.set(directory, tscOutputsOf(directory))
    return this.outputs.get(directory)!
  }
}
