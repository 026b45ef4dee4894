import {
  analyse,
  compilePath,
  emitDeclarations,
  emitModule,
  examplesOf,
  exportedBy,
  formatPath,
  importsOf,
  leftoversIn,
  newContext,
  readData,
  signatureOf,
  toValue,
  type Context,
  type DataPath,
  type Diagnostic,
} from '@fnspec/core'
import type { Example } from '@fnspec/example-runner'
import { positionOf } from '@fnspec/text'
import { specNameOf, type Work } from '../work.ts'
import { adopt, argumentsFor } from './suggest.ts'

export type Message = Omit<Diagnostic, 'frame' | 'lineText'>

export interface Callable {
  readonly name: string
  /** The way to it from the module's exports. */
  readonly path: DataPath
  readonly examples: readonly Example[]
  /** From the opening bracket on. */
  readonly signature: string
  /** Arguments to begin with, as JSON. */
  readonly suggestion: string
}

export interface Output {
  readonly code: string
  readonly declarations: string
  readonly functions: readonly Callable[]
  readonly hasImports: boolean
}

export type Place = Pick<Message, 'file' | 'line' | 'column'>
export type Lookalike = Place & { path: string; text: string }

export interface Compiled {
  readonly messages: readonly Message[]
  /** The files that the spec names. */
  readonly named: readonly string[]
  /** The strings of a document that look like code, and that no rule took. */
  readonly lookalikes?: readonly Lookalike[]
  /** For a document that was given as the spec: that as a file, and a spec for it. */
  readonly offer?: Work
  /** Absent after an error. */
  readonly output?: Output
}

export function compile(work: Work): Compiled {
  const { spec, files } = work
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
      finishes: (_, search) => (search(), true),
      loadBuilder() {
        throw new Error('the playground has no modules.')
      },
    },
  }

  const { report } = context
  const data = readData(spec, specNameOf(spec), { role: 'specs' }, context)
  const collection = data && analyse(data, context)
  const foreign = report.diagnostics.find(({ code }) => code === 'not-a-spec')
  const { data: document = foreign && data, pieces = [] } = collection?.document ?? {}
  const leftovers = document ? leftoversIn(document, pieces) : []
  const lookalikes = leftovers.map(({ path, place, original }) => {
    const { line, column } = positionOf(place)
    return {
      file: place.source.name,
      line: line + 1,
      column: column + 1,
      path: formatPath(path),
      text: original.slice(0, 200),
    }
  })
  const found = { messages: report.diagnostics, named: [...named], lookalikes }
  // Its hint is about the name of a file.
  if (foreign) {
    return { ...found, messages: [{ ...foreign, hint: '' }], offer: adopt(work, leftovers) }
  }
  if (!collection || report.errorCount) return found
  const output: Output = {
    code: emitModule(collection, {}).value,
    declarations: emitDeclarations(collection).value,
    functions: exportedBy(collection).map((one) => ({
      name: one.name,
      path: one.path,
      examples: examplesOf(one.fn).map((example) => toValue(example) as Example),
      signature: signatureOf(one.fn).slice(one.fn.name.length),
      suggestion: argumentsFor(one, collection),
    })),
    hasImports:
      [...collection.effects, ...importsOf(collection).filter((one) => !one.typeOnly)].length > 0,
  }
  return { ...found, output }
}
