import { describe, expect, test } from 'vitest'
import { compile } from 'fnspec/compiler'
import { WAYS } from '../support/ways.js'

const BASE = {
  imports: ["import { round } from './money.js'"],
  constants: { rate: 0.2, unused: 1 },
  functions: [
    { name: 'gross', args: ['net'], body: "return round(net + tax(net), 'up')", inspect: true },
    { name: 'tax', args: ['net'], expression: 'share(net)' },
    { name: 'share', args: ['net'], expression: 'net < 0 ? -tax(-net) : net * rate' },
    { name: 'other', expression: '1' },
  ],
}

function hashAfter(change) {
  const file = structuredClone(BASE)
  change(file, ...file.functions)
  return /hash: \{ value: "(\w+)"|hash: "(\w+)"/.exec(compile(file).code).slice(1).join('')
}
const original = hashAfter(() => {})

test.each([
  ['a docstring', (_, gross) => (gross.docstring = 'New.')],
  [
    'comments, spacing, quotes and semicolons',
    (_, gross) => (gross.body = ['// note', 'return round( (net+tax( net )), "up" );;']),
  ],
  [
    'types',
    (_, gross) =>
      Object.assign(gross, {
        args: 'net: number',
        returns: 'number',
        language: 'ts',
        body: "return round(net! + tax(net) as number, 'up')",
      }),
  ],
  ['examples', (_, gross) => (gross.examples = [{ args: [1] }])],
  ['the order of the functions', (file) => (file.functions = file.functions.toReversed())],
  ['an unused constant', (file) => (file.constants.unused = 2)],
  ['a sibling that it never reaches', (file) => (file.functions[3].expression = '2')],
  [
    'a body in place of an expression',
    (_, __, tax) => Object.assign(tax, { expression: null, body: 'return share(net)' }),
  ],
])('unchanged by %s', (_title, change) => expect(hashAfter(change)).toBe(original))

test.each([
  ['the code', (_, gross) => (gross.body = gross.body.replace('up', 'down'))],
  ['a parameter', (_, gross) => (gross.args = ['net = 0'])],
  ['async', (_, gross) => (gross.async = true)],
  ['a decorator', (_, gross) => (gross.decorators = ['(f) => f'])],
  ['an import specifier', (file) => (file.imports = ["import { round } from './other.js'"])],
  ['a constant of a distant sibling', (file) => (file.constants.rate = 0.3)],
  ['a sibling in a cycle', (file) => (file.functions[2].expression += ' + 1')],
])('changed by %s', (_title, change) => expect(hashAfter(change)).not.toBe(original))

// Users store these. If one of them fails, the change broke the format: don't update it.
describe('the format', () => {
  test('a collection', () =>
    expect(original).toMatchInlineSnapshot(
      `"c0ae25e4413d357a323553d9f3f246ad939111eba014e7f504e7a1ccb63cb0f4"`,
    ))

  const PINNED = [
    [
      { name: 'add', args: ['a', 'b'], expression: 'a + b' },
      '2aa21f7fb9fbc4e50a11c54cfe738da40ea9ce558358352baf2cdcefd3cbb70a',
    ],
    [
      {
        name: 'mixed',
        async: true,
        generator: true,
        args: ['{ a = 1n, ...r }', 'k'],
        constants: { k: -0.5, t: { b: [null, 'é'] } },
        decorators: ['(f) => f'],
        body: 'class A extends Map { static #x = /a/g; get y() { return super.size } }\nl: for await (const [x, , y] of a?.b?.(t)) { try { yield* `a${x}` } catch { continue l } }',
      },
      'c38029427c3765f6e941718133b7b6f3a5a960d40760a498532220430b885ed1',
    ],
    [
      {
        name: 'old',
        sloppy: true,
        args: 'o',
        body: 'with (o) switch (a) { case 010: return this }',
      },
      '06f7b9b1882c046a31b7a79fe8d1eef2bc581a5f6775fa9520ce252216e5ca9d',
    ],
  ]
  describe.each(Object.entries(WAYS))('as a %s', (_way, make) => {
    test.each(PINNED)('%j', async (spec, hash) =>
      expect((await make({ ...spec, inspect: true })).hash).toBe(hash),
    )
  })
})
