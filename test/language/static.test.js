import fc from 'fast-check'
import { transform } from 'fnspec/compiler'
import { FunctionGenerator } from 'fnspec/runtime'
import { describe, expect, test } from 'vitest'
import { check } from '../support/programs.js'
import { createProject } from '../support/project.js'
import { diagnosticsOf } from '../support/ways.js'

const IMPORT = "import { generateFunction } from 'fnspec'\n"
const { generateFunction } = new FunctionGenerator()

/** Stands for code from another module, and changes all that it can reach. */
function outside(value) {
  if (typeof value !== 'object' || value === null) return
  const members =
    value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value)
  members.forEach(outside)
  Reflect.set(value, Array.isArray(value) ? 0 : 'n', 'changed')
}

function run(code) {
  const made = new Function('generateFunction', 'outside', `'use strict'\n${code}\n;return f()`)
  return made(generateFunction, outside)
}

const macroOf = (value) =>
  `const f = generateFunction({ name: 'f', expression: 'c', constants: { c: ${value} } })`

/** What the compiled module gives, or the codes of its diagnostics. */
function compiled(code) {
  let result
  const diagnostics = diagnosticsOf(() => (result = transform(IMPORT + code, { filename: 'a.js' })))
  const codes = [...new Set(diagnostics.map((diagnostic) => diagnostic.code))]
  return codes.length ? { codes } : { value: run(result.code) }
}

describe("a value is JavaScript's", () => {
  test.each([
    '[o.b?.c, o.b?.c.d.e, o?.a, o.values, o.length, o.list?.[0], o.list[5], null?.[0]]',
    "['abc'.length, 'abc'[1], 'abc'[7], o.list.length, (1).x, true.y]",
    '{ __proto__: null, a: 1 }',
    "{ '__proto__': 5, ['__proto__']: 1 }",
    '{ __proto__: null }.toString',
    '{ ...{ __proto__: null, a: 1 } }',
    '[o.a * 60 / 8 % 2 ** 3 - 1, 7n / 2n, ~o.a << 2 >>> 1, -"2", o.list.length > 0, typeof o]',
    '[o.b ? o.b.c : o.list, o.b && o.b.c, o.b ?? 0, o || unknown, !o.list, o.list != null, o === 1]',
    '{ ...(o.a > 1 && { big: true }), ...(o.a && { some: true }) }',
    '[JSON.stringify(o), JSON.stringify(o, ["list"], 2), JSON.stringify(o.b), JSON.stringify({ b: NaN, 1: -0 })]',
  ])('%s', (value) => {
    const code = `const o = { a: 1, list: [2] }\n${macroOf(value)}`
    const expected = new Function(`const o = { a: 1, list: [2] }; return ${value}`)()
    const actual = compiled(code).value
    expect(actual).toEqual(expected)
    expect(Object.getPrototypeOf(Object(actual))).toBe(Object.getPrototypeOf(Object(expected)))
    expect(run(code)).toEqual(expected)
  })

  test.each([
    'o.b.c',
    '(o.b?.c).d',
    'o.toString',
    'o.list.map',
    "'a'.trim",
    '+1n',
    '{ __proto__: o }',
    'o.list * 2',
    'o == o',
    'o.list == 2',
    '1n / 0n',
    '9n ** 9n ** 9n',
    'JSON.stringify(1n)',
    'JSON.stringify(o, () => 1)',
    'unknown ? 1 : 2',
  ])('or %s is refused', (value) => {
    expect(compiled(`const o = { list: [2] }\n${macroOf(value)}`)).toEqual({
      codes: ['not-static'],
    })
  })
})

test('any mix of operators gives what the engine gives, or is refused where that throws', () => {
  const leaves = fc.constantFrom(
    ...`0 1 2.5 (-3) NaN 2n 0n '' '7' 'a' true false null undefined`.split(' '),
  )
  const binary = '+ - * / % ** & | ^ << >> >>> < <= > >= == != === !== && || ??'.split(' ')
  const { code } = fc.letrec((tie) => ({
    code: fc.oneof(
      { maxDepth: 3 },
      leaves,
      fc
        .tuple(fc.constantFrom(...'- + ~ ! typeof void'.split(' ')), tie('code'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(tie('code'), fc.constantFrom(...binary), tie('code'))
        .map((parts) => `(${parts.join(' ')})`),
      fc.tuple(tie('code'), tie('code'), tie('code')).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      tie('code').map((inner) => `JSON.stringify([${inner}])`),
    ),
  }))
  check(
    fc.property(code, (value) => {
      let expected
      try {
        expected = { value: new Function(`return ${value}`)() }
      } catch {
        expected = { codes: ['not-static'] }
      }
      expect(compiled(macroOf(value))).toEqual(expected)
    }),
    1000,
  )
})

test('a branch that is not taken keeps no builder in the bundle, and changes no data', () => {
  const project = createProject({ 'a.fnspec.js': 'export const a = 1' })
  const code = `import { a } from './a.fnspec.js'\nimport b from './b.js'\nconst list = [1]
    ${macroOf('[list, true ? 0 : [a, b, list]]')}`
  const result = transform(IMPORT + code, { filename: project.path('main.js') })
  expect([result.warnings, result.code.match(/[ab]\.(fnspec\.)?js/g)]).toEqual([[], ['b.js']])
})

const DATA = `const list = [1, 2], rows = [{ n: 1, tags: ['a'] }, { n: 2, tags: [] }]
  const frozen = Object.freeze(['s']), shell = Object.freeze({ inner: { n: 1 } })\n`
const MACRO = macroOf('[list, rows, frozen, shell]')

describe('data may be read', () => {
  test.each([
    'outside(new Set(frozen)); outside(frozen); outside(shell.inner.n)',
    'outside(rows.map((row) => row.n)); outside(rows.filter(({ n }) => n > 1).length)',
    'for (const { n, tags: [tag] } of rows) outside([n, tag])',
    'outside(list.reduce((sum, n) => sum + n, 0)); outside(rows.reduce((sum, row) => sum + row.n, 0))',
    'outside([...list].sort()); outside(rows.toSorted((a, b) => b.n - a.n)[0].n)',
    'const byN = new Map(rows.map((row) => [row.n, row])); outside(byN.get(1).n)',
    'for (const [key, { n }] of Object.entries(shell)) outside([key, n])',
    'function label(row) { return row.tags.join() } outside(rows.map(label)); label(rows[0])',
    'const first = () => rows[0]; outside(first().n)',
    'const { inner } = shell, alias = inner; outside(alias.n)',
    'Object.freeze(list); outside(list)',
    'outside({ ...rows[0], tags: 0 }.n); outside(list.map(String)); JSON.stringify(rows, null, 2)',
  ])('%s', (use) => {
    const code = `${DATA}${use}\n${MACRO}`
    expect(compiled(code)).toEqual({ value: run(code) })
  })

  test('or handed to any code once the macro has read it', () => {
    const code = `${DATA}${MACRO}\nfunction view() { outside(rows) }\noutside(list); view()`
    expect(compiled(code)).toEqual({ value: run(code) })
  })
})

describe('data may not be changed', () => {
  test.each([
    'list.forEach((n, index, all) => { all[index] = 0 })',
    'list.map(function () { arguments[2][0] = 0 })',
    'list.reduce((_, n, index, all) => all.pop(), 0)',
    'list.valueOf()[0] = 0',
    'const alias = Object.freeze(rows); alias[0].n = 0',
    'outside(shell)',
    'rows.find((row) => row.n).n = 0',
    'for (const row of rows) row.tags.push(1)',
    'const [{ tags }] = rows; tags.pop()',
    'new Map(rows.entries()).get(0).n = 0',
    'JSON.stringify(rows, function () { this.n = 0; return 0 })',
    'const String = outside; String(list)',
    'Object.assign(list, [0])',
    'const gather = (...all) => all; outside(gather(gather(shell).flat()))',
    'view(); function view() { outside(rows) }',
  ])('%s', (use) => {
    expect(compiled(`${DATA}${use}\n${MACRO}`)).toEqual({ codes: ['not-static'] })
  })

  test.each([
    `early()\n${MACRO}\nfunction early() { outside(list) }`,
    `function make() { ${MACRO}; return f }\noutside(list)\nconst f = make()`,
    `const both = { list }\ngenerateFunction({ name: 'g', body: '', constants: both })\noutside(both)\n${MACRO}`,
  ])('where the order of the text misleads: %s', (code) => {
    expect(compiled(DATA + code)).toEqual({ codes: ['not-static'] })
  })

  test('a list that an unknown callback gets to see has a warning', () => {
    expect(compiled(`${DATA}list.forEach(outside)\n${MACRO}`)).toEqual({ codes: ['may-change'] })
  })

  test.each([
    "import a from './a.json'\nimport again from './a.json'\nagain.n = 2\nMACRO",
    "let a = require('./a.json')\na = { n: 2 }\nMACRO",
    "import a from './a.json' with { type: 'text' }\nMACRO",
    "import { a } from './a.fnspec.js'\na.n = 2\nMACRO",
  ])('nor an import: %s', (code) => {
    const project = createProject({
      'a.json': { n: 1 },
      'a.fnspec.js': 'export const a = { n: 1 }',
    })
    const diagnostics = diagnosticsOf(() =>
      transform(IMPORT + code.replace('MACRO', macroOf('a.n')), {
        filename: project.path('main.js'),
      }),
    )
    expect(diagnostics[0].code).toBe('not-static')
  })
})

test('whatever a module does with its data, the spec gets the true value or a diagnostic', () => {
  const steps = [
    '_[0]',
    '_.inner',
    '_.tags',
    '_.at(0)',
    '_.slice()',
    '_.filter(Boolean)',
    '_.flat()',
    '_.concat([])',
    '_.map((x) => x)',
    '_.map((x) => [x])',
    '_.flatMap((x) => x)',
    '_.map((x, i, all) => all)',
    '_.find(() => true)',
    '_.reduce((a, x) => x)',
    '_.reduce((a, x) => [a, x], 0)',
    '_.reduce((a, x) => a)',
    '_.toReversed()',
    '_.valueOf()',
    '[_]',
    '[..._]',
    '({ ..._ })',
    '({ inner: _ })',
    '(0, _)',
    '(_ ?? 0)',
    '(true ? _ : 0)',
    'Object.values(_)',
    'Object.entries(_)',
    'Object.fromEntries(_)',
    'Object.freeze(_)',
    'Object.assign({}, _)',
    'Array.from(_)',
    'Array.from(_, (x) => x)',
    'new Set(_)',
    'new Map(_)',
    '_.get(0)',
    '_.values()',
    '_.entries()',
    '_[1]',
    'same(_)',
    'head(_)',
    'gather(_)',
    '((x) => x)(_)',
    '(([x]) => x)(_)',
    '(({ inner, ...rest }) => rest)(_)',
    'structuredClone(_)',
    '_.length',
    '_.n',
  ]
  const endings = [
    'outside(_)',
    '_.n = 0',
    '_[0] = 0',
    '_.pop()',
    '_.reverse()',
    'delete _.n',
    'void _',
    'for (const x of _) outside(x)',
    '_.forEach((x) => outside(x))',
    'let x; x = _; outside(x)',
    'const [x, y] = _; outside(y)',
    'const { inner = 0 } = _; outside(inner)',
    'outside(..._)',
  ]
  const helpers =
    'function same(x) { return x }\nconst head = (x) => x[0], gather = (...all) => all\n'
  let accepted = 0
  check(
    fc.property(
      fc.constantFrom('list', 'rows', 'frozen', 'shell'),
      fc.array(fc.constantFrom(...steps), { maxLength: 4 }),
      fc.constantFrom(...endings),
      (root, chain, ending) => {
        const use = [...chain, ending].reduce((inner, step) => step.replace('_', () => inner), root)
        const code = `${DATA}${helpers}try { ${use} } catch {}\n${MACRO}`
        const { value } = compiled(code)
        if (!value) return
        accepted++
        expect(value).toEqual(run(code))
      },
    ),
    2000,
  )
  expect(accepted).toBeGreaterThan(800)
})
