import {
  Report,
  analyse,
  compilePath,
  emitDeclarations,
  emitModule,
  exportedBy,
  importsOf,
  readData,
  toValue,
  type Context,
  type Diagnostic,
  type Parsers,
  type DataPath,
} from '@fnspec/core'
import type { Example } from '@fnspec/example-runner'
import * as csv from 'csv-parse/browser/esm/sync'
import * as yaml from 'js-yaml'
import * as p3 from 'json-p3'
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

const PARSERS: Parsers = { yaml: () => yaml, csv: () => csv as ReturnType<Parsers['csv']> }

export function compile({ spec, files }: Work): Compiled {
  const report = new Report()
  const texts = new Map(files)
  const context: Context = {
    report,
    options: {},
    platform: {
      readFile(specifier, _, reading) {
        const name = specifier.replace(/^\.\//, '')
        report.dependencies.add(name)
        return readData(texts.get(name) ?? '', name, reading, PARSERS, report)
      },
      rebaser: () => (specifier) => specifier,
      compilePath: (path) => compilePath(path, p3),
      // The page ends this worker if it takes too long.
      finishes: (_, work) => (work(), true),
      loadBuilder() {
        throw new Error('the playground has no modules.')
      },
    },
  }

  const data = readData(spec, specNameOf(spec), { role: 'specs' }, PARSERS, report)
  const collection = data && analyse(data, context)
  const found = { messages: report.diagnostics, named: [...report.dependencies] }
  if (!collection || report.errorCount) return found
  const output: Output = {
    code: emitModule(collection, {}).value,
    declarations: emitDeclarations(collection).value,
    functions: exportedBy(collection).map(({ name, path, fn }) => ({
      name,
      path,
      examples: fn.template.spec.examples.map((example) => toValue(example) as Example),
    })),
    hasImports:
      [...collection.effects, ...importsOf(collection).filter((one) => !one.typeOnly)].length > 0,
  }
  return { ...found, output }
}
