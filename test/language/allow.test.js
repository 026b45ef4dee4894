import { compile } from 'fnspec/compiler'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { WAYS, asFile, diagnosticsOf, runtimeDiagnostics } from '../support/ways.js'

const project = createProject({
  'rows.csv': 'id,size\na,1\n',
  'form.json': '{ "a": "first", "b": "second", "c": 1, "c": 2 }',
  'rules.json': [{ at: '$.a', as: 'expression', allow: ['unknown-name'] }],
})
const codesOf = (text) =>
  diagnosticsOf(() => compile(text, { filename: project.path('a.fnspec.yaml') })).map(
    ({ code }) => code,
  )

test.each([
  ['unknown-name', 'name: f\nbody: |\n  let a\n  return b'],
  ['confusing-global', 'name: f\nexpression: status'],
  ['lost-escape', 'name: f\nexpression: "/\\b/"'],
  ['folded-comment', 'name: f\nbody: >\n  let a // one\n  return a'],
  ['unreturned-value', 'name: f\nbody: 1 + 1'],
  ['then-export', 'name: then\nbody: ""'],
  ['inexact-number', 'name: f\nbody: ""\nconstants: { id: 12345678901234567891 }'],
  ['missing-column', 'name: f{{id}}\nexpression: n\neach: [{ id: 1, n: 1 }, { id: 2 }]'],
  ['untyped-column', 'name: f{{id}}\nexpression: size * 2\neach: rows.csv'],
])('%s can be allowed in its spec or its collection, but not from a neighbour', (code, spec) => {
  const item = spec.replace(/^/gm, '    ').replace('    ', '  - ')
  const allow = `allow: [${code}]`
  expect(codesOf(`${spec}\n${allow}`)).toEqual([])
  expect(codesOf(`${allow}\nfunctions:\n${item}`)).toEqual([])
  expect(codesOf(`functions:\n${item}\n  - { name: g, body: '', ${allow} }`)).toEqual([code])
})

test('a rule allows for its own pieces, and the spec of a document for all of it', () => {
  const rules = `rules:
    - { at: $.a, as: expression, allow: [unknown-name] }
    - { at: $.b, as: expression }
    - { at: $.z, as: expression, allow: [unused-rule] }`
  expect(codesOf(`document: form.json\n${rules}`)).toEqual(['unknown-name', 'repeated-key'])
  expect(codesOf(`document: form.json\nallow: [repeated-key, unknown-name]\n${rules}`)).toEqual([])
  expect(codesOf('document: form.json\nrules: rules.json')).toEqual(['repeated-key'])
})

test('it holds at run time too, and is no part of a hash', async () => {
  const spec = { name: 'f', expression: 'other', inspect: true }
  const allowing = { ...spec, allow: ['unknown-name'] }
  expect([codesOf(asFile(allowing)), runtimeDiagnostics(allowing)]).toEqual([[], []])
  expect((await WAYS.macro(allowing)).hash).toBe((await WAYS.file(spec)).hash)
})
