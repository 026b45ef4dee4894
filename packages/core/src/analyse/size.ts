import { countLines, runCountOf } from '@fnspec/text'
import { WEIGHTS } from '../limits.ts'
import type { ParsedFunction, Use } from '../model/code.ts'
import type { SpecFunction } from '../model/collection.ts'
import type { Data } from '../model/data.ts'
import { inlinedAt } from './inlining.ts'

/**
 * About how many characters a resolved function takes. It counts what can multiply: the code and the
 * docstring that each row repeats, and the strings that are written in at each use.
 */
export function sizeOf({ template, docstring, bindings, fixed }: SpecFunction): number {
  const { code, decorators } = template
  let size = (docstring?.length ?? 0) + sizeOfCode(code, bindings)
  decorators.forEach((decorator) => (size += sizeOfCode(decorator, bindings)))
  fixed?.forEach((data, name) => {
    const { uses, isVariable } = code.fixable!.get(name)!
    if (isVariable) size += stringSize(data)
    else for (const use of uses) size += inlinedSize(use, data)
  })
  return size
}

function sizeOfCode(
  { text, freeUses }: ParsedFunction,
  bindings: SpecFunction['bindings'],
): number {
  return freeUses.reduce((size, use) => {
    const binding = bindings.get(use.name)!
    return binding.kind === 'constant' ? size + inlinedSize(use, binding.data) : size
  }, text.value.length)
}

function inlinedSize(use: Use, constant: Data): number {
  return stringSize(inlinedAt(use, constant)?.data)
}

function stringSize(data: Data | undefined): number {
  return data?.kind === 'string' ? data.text.value.length : 0
}

/** What one row of a family adds to the memory in use: its names, and the positions of its copy of the code. */
export function weightOfRow({
  template: { code, decorators },
  bindings,
  fixed,
}: SpecFunction): number {
  let weight = bindings.size
  for (const { text, freeUses } of [code, ...decorators]) {
    const replaced = freeUses.filter(({ name }) => bindings.get(name)!.kind !== 'global').length
    weight += (runCountOf(text) + countLines(text.value) + replaced) * WEIGHTS.run
  }
  for (const name of fixed?.keys() ?? []) {
    weight += code.fixable!.get(name)!.uses.length * WEIGHTS.run
  }
  return weight
}
