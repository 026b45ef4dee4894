// A module is skimmed or parsed whole, by what its other functions mention. That may never show.
import fc from 'fast-check'
import { transform } from 'fnspec/compiler'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { load } from '../support/ways.js'

const project = createProject({
  'data.json': { n: 1, list: [1, 2] },
  'b.fnspec.js': `const columns = ['a', 'b', 'c']
    let calls = 0
    export const make = () => ({ name: 'f', expression: JSON.stringify(columns.reverse().join() + ++calls) })`,
})

/** Puts this word into each comment that has three dots. With `var`, no body can be left out. */
function expand(code, word) {
  const comment = `/* ${word.padEnd(16)} */`
  try {
    const result = transform(code.replaceAll('/* ... */', comment), {
      filename: project.path('m.ts'),
    })
    const { map, dependencies, warnings } = result
    return {
      code: result.code.replaceAll(comment, ''),
      lines: map.mappings.split(';').length,
      dependencies,
      warnings,
    }
  } catch (error) {
    if (!error.diagnostics) throw error
    return { errors: error.diagnostics }
  }
}

const HEAD = "import { generateFunction, js } from 'fnspec'\nimport { make } from './b.fnspec.js'\n"

test.each(['other', 'make', 'js', 'var'])(
  'a builder runs once for each call, beside a comment that says "%s"',
  async (word) => {
    const code = `${HEAD}export default [generateFunction(make()), generateFunction(make())]
      function other() { /* ... */ }`
    const { default: functions } = await load(expand(code, word).code)
    expect(functions.map((fn) => fn())).toEqual(['c,b,a1', 'a,b,c2'])
  },
)

const DECLARATIONS = `import data from './data.json'
import * as again from './data.json'
const RATE = 2
const TABLE = { a: [1], RATE }
const SHARED = { inner: TABLE.a }
const BODY = js\`return 1\`
`
const SPECS = [
  'make()',
  '{ ...make(), constants: { RATE } }',
  "{ name: 'f', body: BODY }",
  "{ name: 'f', constants: SHARED, expression: 'inner' }",
  "{ name: 'f', constants: { TABLE }, expression: 'TABLE' }",
  "{ name: 'f', constants: { list: data.list }, expression: 'list' }",
  "{ name: 'f', body: change(TABLE) }",
  "{ name: 'f', body: arrow }",
]
const AT_THE_TOP = [
  'change(TABLE)',
  'read(TABLE)',
  'arrow(SHARED)',
  'change(again.default)',
  'console.log(RATE, BODY)',
  'const alias = TABLE; change(alias)',
  'make.later = 1',
]
const IN_A_BODY = [
  '',
  'TABLE.a.push(2)',
  'again.list.pop()',
  'return RATE',
  'let x: typeof SHARED',
  'make()',
  'return data',
]

test('the skim and the whole parse give the same code and messages', () => {
  const some = (list) => fc.subarray(list, { maxLength: 2 })
  const modules = fc
    .tuple(
      fc.array(fc.constantFrom(...SPECS), { minLength: 1, maxLength: 3 }),
      some(AT_THE_TOP),
      some(AT_THE_TOP),
      fc.constantFrom(...IN_A_BODY),
    )
    .map(([specs, before, after, statement]) =>
      [
        HEAD + DECLARATIONS,
        'function change(value) { /* ... */ value.a = 0 }',
        'function read(value) { /* ... */ return value.length }',
        'const arrow = (value) => { /* ... */ value.inner.pop() }',
        ...before.map((code) => `;{ ${code} }`),
        ...specs.map((spec, index) => `export const f${index} = generateFunction(${spec})`),
        ...after.map((code) => `;{ ${code} }`),
        `export function other() { /* ... */ ${statement} }`,
      ].join('\n'),
    )
  const seen = new Set()
  fc.assert(
    fc.property(modules, (code) => {
      const skimmed = expand(code, 'nothing')
      expect(skimmed).toEqual(expand(code, 'var'))
      seen.add(!!skimmed.errors)
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  )
  expect(seen.size).toBe(2)
})

test('the bodies that have nothing to do with a macro are not parsed', () => {
  const code = `${HEAD}const RATE = 2\ngenerateFunction({ ...make(), constants: { RATE } })
    function other() { /* ... */ 1 +* 1 }`
  expect(expand(code, 'nothing').errors).toBeUndefined()
  expect(expand(code, 'RATE').errors).toMatchObject([{ code: 'syntax-error' }])
})
