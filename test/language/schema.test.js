import Ajv from 'ajv'
import fc from 'fast-check'
import { compile } from 'fnspec/compiler'
import schema from 'fnspec/schema.json' with { type: 'json' }
import { expect, test } from 'vitest'
import { check } from '../support/programs.js'
import { diagnosticsOf } from '../support/ways.js'

const SHAPE_CODES = new Set(['unknown-key', 'missing-key', 'conflicting-keys', 'wrong-type'])
const validate = new Ajv({ strict: false }).compile(schema)

function expectAgreement(file) {
  const verdicts = new Set()
  check(
    fc.property(file, (data) => {
      const isWellFormed = !diagnosticsOf(() => compile(JSON.stringify(data))).some(({ code }) =>
        SHAPE_CODES.has(code),
      )
      verdicts.add(isWellFormed)
      expect(validate(data)).toBe(isWellFormed)
    }),
    3000,
  )
  expect(verdicts.size).toBe(2)
}

test('schema.json and the compiler agree on what is well formed', () => {
  const value = fc.constantFrom(
    null,
    true,
    1,
    'a',
    'ts',
    [],
    ['a'],
    [1],
    {},
    [{}],
    [{ args: [1], returns: null }],
    [{ returns: 1, throws: 'a' }],
    [{ arg: 1 }],
  )
  const key = fc.constantFrom(
    ...Object.keys(schema.definitions.spec.properties),
    'functions',
    '$schema',
    'x-own',
    'other',
  )
  const changes = fc.dictionary(key, value, { maxKeys: 2 })
  const spec = changes.map((changed) => ({ name: 'f', body: '', ...changed }))
  const file = fc.oneof(
    spec,
    fc.tuple(spec),
    fc.tuple(spec, changes).map(([one, changed]) => ({ functions: [one], ...changed })),
  )

  expectAgreement(file)
})

test('they agree on documents and their rules too', () => {
  const value = fc.constantFrom(
    null,
    true,
    1,
    'a',
    'body',
    [],
    ['a', 'b'],
    [1],
    {},
    { a: 'number' },
  )
  const changesTo = (...keys) =>
    fc.dictionary(fc.constantFrom(...keys, 'x-own', 'other'), value, { maxKeys: 2 })
  const file = fc
    .tuple(
      changesTo(...Object.keys(schema.definitions.rule.properties), 'each'),
      changesTo('document', 'rules', 'columns', 'imports', 'constants'),
    )
    .map(([rule, own]) => ({ document: 'a', rules: [{ at: '$', as: 'body', ...rule }], ...own }))
  expectAgreement(file)
})
