import { isBindable, propertyKey } from '@fnspec/syntax'
import { concat, join, pinned, type Place, type Text } from '@fnspec/text'
import type { Parameter } from '../../model/code.ts'
import type { SpecFunction } from '../../model/collection.ts'
import { isContainer, toValue, type Data } from '../../model/data.ts'
import { constantType } from '../data-type.ts'
import { dataLiteral } from '../literal.ts'
import type { CheckableWriter, Traits } from './writer.ts'

/** A column with more values than this has no literal types, which would slow TypeScript down. */
const MOST_LITERALS = 500

/** A constant, or a column with the values of all its rows. */
export function writeConstant(
  module: CheckableWriter,
  name: string,
  place: Place,
  values: readonly Data[],
  keyword: string = 'const',
): void {
  if (!isBindable(name)) return
  const literals = new Set(
    values.flatMap((data) => (isContainer(data) ? [] : dataLiteral(data, ''))),
  )
  if (literals.size > MOST_LITERALS) literals.clear()
  const others = literals.size ? values.filter(isContainer) : values
  const choices = [...literals, ...(others.length ? [`0 as any as (${constantType(others)})`] : [])]
  module.add(`${keyword} `, pinned(name, place), ` = ${anyOf(choices)};\n`)
}

/** Unlike a union that is written out, this widens when it is put into a `let`. */
function anyOf(choices: readonly string[]): string {
  if (choices.length === 1) return choices[0]!
  const half = choices.length >> 1
  return `(0 as any ? ${anyOf(choices.slice(0, half))} : ${anyOf(choices.slice(half))})`
}

/** An argument that constants fix keeps its type, and each of them has to fit that. */
export function writeFixed(
  module: CheckableWriter,
  { name, type, defaultType, kind }: Parameter,
  place: Place,
  family: readonly SpecFunction[],
): void {
  const { code, spec } = family[0]!.template
  const values = new Set(family.map(({ fixed }) => fixed!.get(name!)!))
  const keyword = code.fixable!.get(name!)!.isVariable ? 'let' : 'const'
  // A function's type parameters can't be seen from here.
  const declared = spec.typeParameters ? undefined : (type ?? defaultType)
  if (!declared) return writeConstant(module, name!, place, [...values], keyword)

  const full = variableType(declared, kind)
  module.add(`${keyword} `, pinned(name!, place), ': ').check({}, full).write(' = 0 as any;\n')
  const alias = module.freshName('')
  module.write(`type ${alias} = typeof ${name};\n`)
  const seen = new Set<unknown>()
  for (const data of values) {
    const key = isContainer(data) ? data : toValue(data)
    if (!seen.has(key)) writeAssignment(module, alias, literalOf(data), data.place)
    seen.add(key)
  }
}

/** For a variable that stands in for a parameter of this kind. */
export function variableType(type: Text | string, kind: Parameter['kind']): Text {
  return concat('(', type, kind === 'optional' ? ') | undefined' : ')')
}

/** Has TypeScript say at `place` if the value doesn't fit the type. */
export function writeAssignment(
  module: CheckableWriter,
  type: string,
  value: Text | string,
  place: Place,
  traits: Traits = { mayBeUnused: true },
): void {
  const name = pinned(module.freshName(''), place)
  module.write('const ').check(traits, name).write(`: ${type} = `).check(traits, value).write(';\n')
}

/** With the place of each part, since TypeScript points at the very member that doesn't fit. */
export function literalOf(data: Data): Text {
  const { place } = data
  if (!isContainer(data)) return pinned(dataLiteral(data, ''), place)
  if (data.kind === 'array') {
    return concat(pinned('[', place), join(data.items.map(literalOf), ', '), ']')
  }
  const members = Array.from(data.entries, ([key, entry]) =>
    concat(pinned(`${propertyKey(key)}: `, entry.keyPlace), literalOf(entry.data)),
  )
  return concat(pinned('{ ', place), join(members, ', '), ' }')
}
