import fc from 'fast-check'
import { compile } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import YAML from 'yaml'
import { loadWith } from '../support/documents.js'
import { check } from '../support/programs.js'
import { placeOf, textAt } from '../support/project.js'
import { diagnosticsOf, load } from '../support/ways.js'

const compileYaml = (text) => compile(text, { filename: 'a.fnspec.yaml' })
const problemsOf = (text) =>
  diagnosticsOf(() => compileYaml(text)).map((one) => `${one.code} at ${textAt(text, one)}`)

async function valueOf(text) {
  const spec = `name: f\nexpression: value\nconstants:\n${text.replace(/^/gm, '  ')}`
  return (await load(compileYaml(spec).code)).f()
}

test.each(['a.fnspec.yaml', 'a.fnspec.yml'])('%s gives the code and hash of JSON', (filename) => {
  const yaml = [
    '%YAML 1.2',
    '---',
    '# A comment',
    'name: total',
    'args: [price, "count = 1"]',
    'inspect: true',
    'constants: { rate: 0.2 }',
    'body: |',
    '  const sum = price * count',
    '  return /\\d/.test(sum) && sum * rate',
  ].join('\n')
  const { code } = compile(yaml, { filename })
  expect(code).toMatch(/[\da-f]{64}/)
  const spec = YAML.parse(yaml)
  expect(code).toBe(compile(JSON.stringify({ ...spec, body: spec.body.trimEnd() })).code)
})

test('any data reads as it does in another parser, in every style', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1 \n\t"\'\\:#-é😀') })
  const { value } = fc.letrec((again) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.constantFrom(null, true, 0, -1.5, 1e21, 'no', '007', '1e3', '~', '2026-01-31'),
      fc.array(again('value')),
      fc.dictionary(text, again('value'), { noNullPrototype: true }),
    ),
  }))
  const style = fc.record({
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL'),
    defaultKeyType: fc.constant('PLAIN'),
    lineWidth: fc.constantFrom(0, 40),
  })
  check(
    fc.property(value, style, (data, options) => {
      const spec = { name: 'f', expression: 'data', constants: { data } }
      const yaml = YAML.stringify(spec, options)
      expect(compileYaml(yaml).code).toBe(compile(JSON.stringify(YAML.parse(yaml))).code)
    }),
    500,
  )
})

test.each([
  ['value: [no, on, 2026-01-31, 1:30, 1_000]', ['no', 'on', '2026-01-31', '1:30', '1_000']],
  ['value: [0x10, 0o10, 1e3, .inf, ~, True]', [16, 8, 1000, Infinity, null, true]],
  ['value: [!!str 1, !!float "1", !!seq []]', ['1', 1, []]],
  ['a: &a [1]\nvalue: [*a, *a]', [[1], [1]]],
  ['a: &a { x: 1, y: 1 }\nvalue: { y: 2, <<: *a }', { x: 1, y: 2 }],
  ['a: &a { x: 1 }\nb: &b { x: 2, y: 2 }\nvalue: { <<: [*a, *b], y: 3 }', { x: 1, y: 3 }],
  ['value: { "<<": 1, 2: b }', { '<<': 1, 2: 'b' }],
  ['value: { __proto__: { a: 1 } }', JSON.parse('{ "__proto__": { "a": 1 } }')],
])('%j', async (text, expected) => expect(await valueOf(text)).toStrictEqual(expected))

test('rows may be YAML', async () => {
  const { a, b } = await loadWith(
    { name: '{{id}}', expression: 'n', each: './rows.yml' },
    { 'rows.yml': '- &first { id: a, n: 1 }\n- <<: *first\n  id: b\n' },
  )
  expect([a(), b()]).toEqual([1, 1])
})

describe('a message leads to the character', () => {
  test.each([
    ['plain', 'body: return 1 +\n  2 +\n\n  typo'],
    ['single quotes', "body: 'return ''é😀'' +\n    typo'"],
    ['double quotes', 'body: "return \\"\\u00e9\\x41\\U0001F600\\" +\\n\\t1 + \\\n  \\ typo"'],
    ['literal', 'body: |2+ # comment\n    const a = 1\n\n  return a + typo\n\n'],
    ['folded', 'body: >-\n  const a = 1;\n  const b = 2\n\n    a + b\n  return typo'],
    ['lines', 'body:\n  - const a = 1\n  - "return a + typo"'],
    ['an alias', 'x-code: &code |\n  return typo\nbody: *code'],
    ['a merge', 'x-base: &base { body: return typo }\n<<: *base'],
  ])('through %s', (_, body) => {
    for (const lineEnd of ['\n', '\r\n']) {
      const text = `name: f\n${body}\n`.replaceAll('\n', lineEnd)
      const places = compileYaml(text).warnings.map(({ line, column }) => `${line}:${column}`)
      expect(places).toEqual([placeOf(text, 'typo')])
    }
  })

  test('wherever a writer folds, quotes or escapes the code', () => {
    const part = fc.constantFrom('1;', '"é😀";', "'a''';", '\n', '\n\n', '  ', '\t', '/\\d/;')
    const filler = fc.array(part).map((parts) => parts.join('').replaceAll("'''", "'"))
    const type = fc.constantFrom(
      'PLAIN',
      'QUOTE_SINGLE',
      'QUOTE_DOUBLE',
      'BLOCK_LITERAL',
      'BLOCK_FOLDED',
    )
    check(
      fc.property(filler, filler, type, (before, after, defaultStringType) => {
        const text = YAML.stringify(
          { name: 'f', body: `${before} return typo; ${after}` },
          { defaultStringType, defaultKeyType: 'PLAIN', lineWidth: 20, minContentWidth: 5 },
        )
        const places = compileYaml(text).warnings.map(({ line, column }) => `${line}:${column}`)
        expect(places).toEqual([placeOf(text, 'typo')])
      }),
      500,
    )
  })
})

test.each([
  ['expression: !js/function a', 'invalid-yaml at !js/function a'],
  ['expression: !!binary YQ==', 'invalid-yaml at !!binary YQ=='],
  ['expression: !done && 1', expect.stringMatching(/^invalid-yaml/)],
  ['expression: a ? b : c', 'invalid-yaml at : c'],
  ['expression: {{ a }}', 'invalid-yaml at {{ a }}'],
  ['expression: *missing', 'invalid-yaml at *missing'],
  ['expression: "/\\d/"', expect.stringMatching(/^invalid-yaml at \\?d/)],
  ['body: ""\n---\nname: g', 'invalid-yaml at name: g'],
  ['body: ""\nbody: ""', 'duplicate-key at body: ""'],
  ['body: ""\nconstants: &a { a: *a }', 'data-too-deep at *a }'],
  ['body: ""\nconstants: { a: 9007199254740993 }', 'inexact-number at 9007199254740993 }'],
  ['body: >\n  // double it\n  return 2', expect.stringMatching(/^folded-comment/)],
  ['expression: { a: 1 }', 'wrong-type at { a: 1 }'],
])('%j is refused or warned of', (text, problem) => {
  expect(problemsOf(`name: f\n${text}\n`)[0]).toEqual(problem)
})

test('any part of a file either compiles or gets a message', () => {
  const whole = `- &a {name: f, body: "a\\tb"}\n- <<: *a\n  ? name\n  : !!str g\n  body: |-\n    'c' # d\n`
  const codes = new Set()
  for (let start = 0; start < whole.length; start++) {
    for (let end = start; end <= whole.length; end++) {
      for (const { code, line, column } of diagnosticsOf(() =>
        compileYaml(whole.slice(start, end)),
      )) {
        expect(Math.min(line, column)).toBeGreaterThan(0)
        codes.add(code)
      }
    }
  }
  expect(codes).toContain('invalid-yaml')
})

test('a number that overflows is infinite, with a warning, as in JSON', async () => {
  expect(await valueOf('value: [1e400, -1e400, "1e400"]')).toEqual([Infinity, -Infinity, '1e400'])
  expect(problemsOf('name: f\nexpression: a\nconstants:\n  a: 1e400')).toEqual([
    'inexact-number at 1e400',
  ])
})

test('under `%YAML 1.1`, each value that differs between the versions gets a warning', () => {
  const text = 'name: f\nexpression: a\nconstants:\n  a:\n  - no\n  - 010\n  - 10\n  - "no"'
  expect(problemsOf(text)).toEqual([])
  expect(problemsOf(`%YAML 1.1\n---\n${text}`)).toEqual(['older-yaml at no', 'older-yaml at 010'])
})
