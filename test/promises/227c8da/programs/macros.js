import { dedent, generateFunction, generateFunctions, singleLine } from 'fnspec'
import rows from '../specs/rows.json'
import { parser } from './parser.fnspec.ts'

const SIZES = ['s', 'm']
const base = { name: 'fits', args: 'size', inspect: true }
const shout = (text) => text.toUpperCase()
const loud = SIZES.map(shout)

const fits = generateFunction({ ...base, constants: { SIZES }, expression: 'SIZES.includes(size)' })
const seen = new Set()
const note = generateFunction(
  { name: 'note', args: 'id', expression: 'store.add(id).size' },
  { store: seen },
)
const to = generateFunctions({ name: '{{unit}}', args: 'm', expression: 'm / size', each: rows })
const has = generateFunction({
  name: 'has',
  args: 'key',
  constants: { table: { __proto__: null, a: 1 } },
  expression: 'table[key]',
})
const parse = generateFunction(parser(['id', 'name']))

console.log(
  JSON.stringify([fits('m'), fits.hash, loud, note(1), to.km(2000), has('a'), parse('7,bolt')]),
)
console.log(dedent`
  a
    ${singleLine`b
      c`}
`)
