import {
  NO_SURROUNDINGS,
  analyseWritten,
  argumentsOfCalls,
  readData,
  type Arguments,
  type Collection,
  type Context,
  type Written,
} from '@fnspec/core'
import { isSpecFile } from '@fnspec/project'

/** A spec file or a macro call, with its specs as they were written. */
export interface Holder extends Arguments {
  readonly collection: Collection
  readonly specs: readonly Written[]
}

export function argumentsIn(file: string, text: string, context: Context): Iterable<Arguments> {
  if (!isSpecFile(file)) return argumentsOfCalls({ name: file, text }, context)
  const data = readData(text, file, { role: 'specs' }, context)
  return data ? [{ data, surroundings: NO_SURROUNDINGS }] : []
}

export function holdersIn(file: string, text: string, context: Context): Holder[] {
  return Array.from(argumentsIn(file, text, context), (given) => ({
    ...given,
    ...analyseWritten(given.data, context, given.surroundings),
  }))
}
