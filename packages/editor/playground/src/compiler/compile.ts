import {
  analyse,
  compilePath,
  emitDeclarations,
  emitModule,
  examplesOf,
  exportedBy,
  importsOf,
  newContext,
  readData,
  toValue,
  type Context,
  type DataPath,
  type Diagnostic,
} from '@fnspec/core'
import type { Example } from '@fnspec/example-runner'
import { specNameOf, type Work } from '../work.ts'

export type Message = Omit<Diagnostic, 'frame' | 'lineText'>

export interface Callable {
  readonly name: string
  /** The way to it from the module's exports. */
  readonly path: DataPath
  readonly examples: readonly Example[]
}

export interface Output {
  readonly code: string
  readonly declarations: string
  readonly functions: readonly Callable[]
  readonly hasImports: boolean
}

export interface Compiled {
  readonly messages: readonly Message[]
  /** The files that the spec names. */
  readonly named: readonly string[]
  /** Absent after an error. */
  readonly output?: Output
}

export function compile({ spec, files }: Work): Compiled {
  const texts = new Map(files)
  const named = new Set<string>()
  const context: Context = {
    ...newContext(),
    platform: {
      filesRead: named,
      readFile(specifier, _, reading) {
        const name = specifier.replace(/^\.\//, '')
        named.add(name)
        return readData(texts.get(name) ?? '', name, reading, context)
      },
      rebaser: () => (specifier) => specifier,
      glob: () => ({ match: () => undefined, search: () => [] }),
      compilePath,
      // The page ends this worker if it takes too long.
      finishes: (_, work) => (work(), true),
      loadBuilder() {
        throw new Error('the playground has no modules.')
      },
    },
  }

  const { report } = context
  const data = readData(spec, specNameOf(spec), { role: 'specs' }, context)
  const collection = data && analyse(data, context)
  const found = { messages: report.diagnostics, named: [...named] }
  if (!collection || report.errorCount) return found
  const output: Output = {
    code: emitModule(collection, {}).value,
    declarations: emitDeclarations(collection).value,
    functions: exportedBy(collection).map(({ name, path, fn }) => ({
      name,
      path,
      examples: examplesOf(fn).map((example) => toValue(example) as Example),
    })),
    hasImports:
      [...collection.effects, ...importsOf(collection).filter((one) => !one.typeOnly)].length > 0,
  }
  return { ...found, output }
}
