// For a bundler, only the statements that bear on the macros are parsed. That may never show.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Driver } from '../../packages/compiler/src/index.ts'
import { createProject } from '../support/project.js'

const project = createProject({ 'data.json': { n: 1, list: [1, 2] } })

/** Ends each statement with this word. With `eval`, none can be left out. */
function expand(statements, word, separator = '\n', file = 'm.tsx') {
  const text = statements.map((code) => `${code} /* ${word} */`).join(separator)
  const source = { name: project.path(file), text }
  const { output, errors, warnings } = new Driver().transform(source, { isBundled: true })
  const outcome = {
    code: output?.code,
    mappings: output?.map.mappings,
    messages: [...errors, ...warnings].map((message) => message.text),
  }
  return JSON.parse(JSON.stringify(outcome).replaceAll(/\b(eval|else)\b/g, 'word'))
}

const HEAD = "import { generateFunction, generateFunctions as all, js } from 'fnspec'"
const READ = [
  "import data from './data.json'",
  'const RATE = 2',
  'const DOUBLE = RATE * 2',
  'const TABLE = { a: [1] }',
  'const BODY = js`return Date.now()`',
]
const CALLS = [
  "const f = generateFunction({ name: 'f', expression: 'Math.PI + Number(1)' })",
  "export const g = generateFunction({ name: 'g', constants: { DOUBLE }, expression: 'DOUBLE' })",
  "generateFunction<() => number>({ name: 'h', body: BODY })()",
  "use(all([{ name: 'i', constants: { TABLE, n: data.list }, expression: 'TABLE.a + n' }]))",
  "const j = generateFunction({ name: 'j', constants: Object.freeze({ undefined }), body: '' })",
  "const K = () => <p>{generateFunction({ name: 'k', args: 'a, b', expression: 'a < b > (1)' })}</p>",
]
const OTHERS = [
  "import type { Shape } from './shape'",
  "import './effect'",
  "import * as again from './data.json'\nagain.default.list.pop()",
  "import { Number, other as Date } from './names'",
  'export type Rate = typeof RATE',
  'export interface Dated { at: Date; of: Math }',
  'export declare const later: number',
  'export default class Box { size = Math.max(1, 2) }',
  "export const View = () => <a href='}'>it's {Math.E}</a>",
  'function Math<T>(value: T) {}',
  'const { Date, rest: [Number] } = globalThis',
  'if (ready) { var Object = 1 }',
  'function local(Math) { const Date = 1 }',
  'namespace Math.Inner { export const a = 1 }',
  'enum Number { One }',
  'function change() { TABLE.a.push(2) }',
  'console.log(DOUBLE)',
  'let unknown: typeof TABLE',
  'const kept = all',
  '@decorated class Marked {}',
]

test('leaving statements out changes no code, map or message', () => {
  const modules = fc
    .tuple(
      fc.subarray(CALLS, { minLength: 1, maxLength: 2 }),
      fc.subarray(OTHERS, { maxLength: 3 }),
    )
    .chain((lists) => {
      const all = [HEAD, ...READ, ...lists.flat()]
      return fc.shuffledSubarray(all, { minLength: all.length })
    })
  const seen = new Set()
  fc.assert(
    fc.property(modules, fc.constantFrom('\n', ';\n', '\r\n\r\n', '; '), (lines, separator) => {
      const skimmed = expand(lines, 'else', separator)
      expect(skimmed).toEqual(expand(lines, 'eval', separator))
      for (const message of skimmed.messages) seen.add(/\[([\w-]+)\]/.exec(message)[1])
      if (skimmed.code?.endsWith('export {};\n')) seen.add('marked as a module')
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) },
  )
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'captured-variable',
      'macro-misuse',
      'marked as a module',
      'not-static',
    ]),
  )
})

test.each([
  ['m.js', '// @flow\n'],
  ['m.vue', 'let typed: number\n'],
])('the first line of %s still tells that it has types', (file, first) => {
  const call = "generateFunction({ name: 'f', args: 'a, b', expression: 'a < b > (1)' })"
  const lines = [first + HEAD, `export default ${call}`, 'export let other']
  expect(expand(lines, 'else', '\n', file).code).toContain('a < (0, b) > (1)')
})

test('a name is found although a statement that may declare it does not parse alone', () => {
  const lines = [HEAD, CALLS[0], 'const Math = 1', '@mark([Math])\nexport class Marked {}']
  expect(expand(lines, 'else').messages).toEqual([expect.stringContaining('[captured-variable]')])
})

test('a fault in another statement is left to the bundler', () => {
  const lines = [HEAD, ...READ, CALLS[1], 'export const other = 1 +* 1']
  expect(expand(lines, 'else').messages).toEqual([])
  expect(expand(lines, 'eval').messages).toEqual([expect.stringContaining('[syntax-error]')])
})
