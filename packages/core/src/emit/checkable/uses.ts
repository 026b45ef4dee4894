// What a spec does with its own function: decorators wrap it, and examples call it.

import { concat, join, pinned, placeAt } from '@fnspec/text'
import type { SpecFunction } from '../../model/collection.ts'
import { itemsOf, type ObjectData } from '../../model/data.ts'
import { isExampleFor, type Spec } from '../../model/spec.ts'
import { literalOf, writeAssignment } from './constants.ts'
import type { CheckableWriter } from './writer.ts'

export function writeUses(
  module: CheckableWriter,
  family: readonly SpecFunction[],
  name: string,
): void {
  const { template } = family[0]!
  const { spec } = template
  // One that has to throw may well do so because of a wrong type.
  const examples = spec.examples.filter(
    (one) => !one.entries.has('throws') && family.some(({ row }) => isExampleFor(one, row)),
  )
  if (!spec.decorators.length && !examples.length) return

  // In a function, they may mention what is declared further down.
  module.write('() => {\n')
  // Callers see the spec's signature, so a decorator has to keep to it.
  const type = `(fn: typeof ${name}) => (...args: Parameters<typeof ${name}>) => ReturnType<typeof ${name}>`
  const traits = { template, mayLeaveOutTypes: !spec.typescript }
  for (const code of spec.decorators) {
    writeAssignment(module, type, concat('(', code, '\n)'), placeAt(code, 0), traits)
  }
  for (const example of examples) writeExample(module, example, name, spec)
  module.write('};\n')
}

function writeExample(
  module: CheckableWriter,
  { entries, place }: ObjectData,
  name: string,
  { generator, returns }: Spec,
): void {
  const args = entries.get('args')?.data
  const callee = pinned(`${name}(`, args?.place ?? place)
  const result = module.freshName('')
  module.write(`const ${result} = `)
  module.check({}, callee, join(itemsOf(args).map(literalOf), ', '), ')').write(';\n')

  const expected = entries.get('returns')?.data
  if (!expected) return
  const type =
    generator || /^(?:Async)?(?:Generator|Iter)/.test(returns?.value ?? '')
      ? `(typeof ${result} extends Iterable<infer T> | AsyncIterable<infer T> ? T : any)[]`
      : `Awaited<typeof ${result}>`
  writeAssignment(module, type, literalOf(expected), expected.place)
}
