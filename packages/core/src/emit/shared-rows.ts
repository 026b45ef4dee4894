import { concat, unplaced, type Text } from '@fnspec/text'
import type { SpecFunction, Template } from '../model/collection.ts'
import { isContainer } from '../model/data.ts'
import { printFunction, type NameOf } from './function.ts'
import type { Linker } from './linker.ts'
import { PURE, dataLiteral } from './literal.ts'

/** Makes the rows of a family from one copy of their code, which takes the constants as arguments. */
export class SharedRows {
  readonly makers: Text[] = []
  private readonly parameters = new Map<string, string>()
  /** By their code, which differs if the rows don't all have the same columns. */
  private readonly names = new Map<Template, Map<string, string>>()

  constructor(private readonly linker: Linker) {}

  /** The call that gives this row's function. */
  make(fn: SpecFunction): Text {
    const { linker, parameters } = this
    const values = new Map<string, string>()
    const nameOf: NameOf = (name, binding) => {
      if (binding.kind !== 'constant') return linker.nameOf(name, binding)
      if (!parameters.has(name)) parameters.set(name, linker.claimUnshadowed(name))
      const { data } = binding
      const value = isContainer(data) ? linker.nameOf(name, binding) : dataLiteral(data, '')
      values.set(parameters.get(name)!, value)
      return parameters.get(name)!
    }
    const code = printFunction(fn, '', { nameOf, namesAll: true })
    const list = [...values.keys()].join(', ')

    const names = this.names.get(fn.template) ?? new Map<string, string>()
    this.names.set(fn.template, names)
    const key = `${list} ${code.value}`
    if (!names.has(key)) {
      names.set(key, linker.claimUnshadowed('makeRow'))
      this.makers.push(concat(`const ${names.get(key)} = (${list}) => `, code, ';'))
    }
    return unplaced(`${PURE}${names.get(key)}(${[...values.values()].join(', ')})`)
  }
}
