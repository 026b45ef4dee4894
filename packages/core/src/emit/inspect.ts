import { isBindable } from '@fnspec/syntax'
import { openParameters, type SpecFunction } from '../model/collection.ts'
import { printFunction } from './function.ts'

export function signatureOf(fn: SpecFunction): string {
  const { returns } = fn.template
  const parameters = openParameters(fn).map(({ written }) => written.value)
  return `${fn.name}(${parameters.join(', ')})${returns ? `: ${returns.value}` : ''}`
}

/** Uses the names that the user chose, so it is the same in every host. */
export function sourceOf(fn: SpecFunction): string {
  return printFunction(fn, isBindable(fn.name) ? fn.name : '', { nameOf: (name) => name }).value
}

export function lengthOf(fn: SpecFunction): number {
  const parameters = openParameters(fn).filter(({ code }) => code)
  const first = parameters.findIndex(({ kind }) => kind === 'default' || kind === 'rest')
  return first === -1 ? parameters.length : first
}
