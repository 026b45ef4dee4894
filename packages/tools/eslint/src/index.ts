import { basename, resolve } from 'node:path'
import { MODULES, isSpecFile, ownManifest } from '@fnspec/project'
import { BLOCK, SLOPPY_BLOCK } from './blocks.ts'
import { documentsOf } from './documents.ts'
import type { Config, Processor } from './interface.ts'
import { processorFor } from './processor.ts'
import { typedRulesOff } from './typed-rules.ts'

interface Plugin {
  meta: { name: string; version: string }
  configs: { recommended: Config[] }
  /** Lints the code in the documents that these spec files, or the macro calls in these modules, name. */
  documents(...owners: string[]): Config[]
  /** For files that have a processor already, such as Vue's: one that does its job and ours. */
  wrap(processor: object): Processor
}

const processor = processorFor()

/** The processors of components belong to their frameworks' plugins, and a file can have only one. */
const isOthers = (file: string): boolean =>
  !MODULES.test(file) || /\.(?:vue|svelte|astro)$/.test(file) || BLOCK.test(basename(file))

const fnspec: Plugin = {
  meta: { name: 'fnspec', version: ownManifest().version! },
  configs: {
    recommended: [
      { name: 'fnspec/spec-files', files: [isSpecFile], processor },
      // With `files`, ESLint would also take up kinds of module that the user doesn't lint.
      { name: 'fnspec/macros', ignores: [isOthers], processor },
      {
        name: 'fnspec/code',
        files: [(file: string) => BLOCK.test(basename(file))],
        languageOptions: {
          sourceType: 'module',
          parserOptions: { project: false, projectService: false, programs: null },
        },
        get rules() {
          return typedRulesOff()
        },
      },
      {
        name: 'fnspec/sloppy-code',
        files: [(file: string) => basename(file).startsWith(SLOPPY_BLOCK)],
        languageOptions: { sourceType: 'script', parserOptions: { sourceType: 'script' } },
      },
    ],
  },
  documents(...owners) {
    const documents = documentsOf(owners.map((owner) => resolve(owner)))
    const files = [(file: string): boolean => documents.has(file)]
    return [{ name: 'fnspec/documents', files, processor: processorFor(undefined, documents) }]
  },
  wrap: (other) => processorFor(other as Processor),
}

export default fnspec
