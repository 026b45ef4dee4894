import { symlinkSync } from 'node:fs'
import { compile, transform } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { NO_CODEGEN, createProject, succeed } from '../support/project.js'
import { diagnosticsOf, load, runtimeDiagnostics } from '../support/ways.js'

const rules = [{ name: 'totals', at: '$..total', as: 'expression', args: 'n' }]
const form = (total) => JSON.stringify({ title: 'Form', total })
const FILES = {
  'forms/order.json': form('n + 1'),
  'forms/2026.v2.json': form('n + 2'),
  'forms/__proto__.json': form('n + 3'),
  'forms/hr/leave.yaml': 'total: n + 4',
  'forms/hr/order.json': form('n + 5'),
  'forms/.hidden.json': '{',
  'forms/node_modules/a/package.json': '{',
  'forms/other.fnspec.json': '{',
  'forms/rules.json': JSON.stringify(rules),
  '(shop)/cart.json': form('n + 6'),
}
const project = createProject(FILES)
const PLACES = {
  'on disk': { filename: project.path('main.fnspec.json') },
  'in `files`': { files: FILES },
}

describe.each(Object.entries(PLACES))('%s', (_, options) => {
  const compileFor = (documents, keys) =>
    compile({ documents, rules: './forms/rules.json', ...keys }, options)

  test.each([
    ['./forms/*.json', ['2026.v2', '__proto__', 'order']],
    ['forms/**/*.{json,yaml}', ['2026.v2', '__proto__', 'hr/leave', 'hr/order', 'order']],
    ['./*/hr/*.yaml', ['forms/hr/leave']],
    [
      ['./forms/o*.json', './forms/hr/leave.yaml', './forms/order.json'],
      ['leave', 'order'],
    ],
    [
      ['./forms/**/*.json', '!./forms/hr/**', '!**/_*'],
      ['2026.v2', 'order'],
    ],
    ['./\\(shop\\)/*.json', ['cart']],
  ])('%j finds %j', async (documents, names) => {
    expect(Object.keys((await load(compileFor(documents).code)).default)).toEqual(names)
  })

  test('each module is what `document` gives, and is made once', async () => {
    const { default: forms } = await load(compileFor('./forms/*.json').code)
    const order = await forms.order()
    expect([order.default.title, order.default.total(1)]).toEqual(['Form', 2])
    expect([...order.totals]).toEqual([['n + 1', order.default.total]])
    expect(await forms.order()).toBe(order)
  })

  test('`data: false` leaves only the Maps', async () => {
    const { code } = compileFor('./forms/*.json', { data: false })
    expect(code).not.toContain('Form')
    expect(Object.keys(await (await load(code)).default.order())).toEqual(['totals'])
  })

  test.each([
    ['./forms/*.csv', {}, ['no-documents']],
    [['./forms/*.json', './gone/*.json'], {}, ['no-documents']],
    [[], {}, ['no-documents']],
    [['./forms/*.json', './forms/hr/*.json'], {}, ['duplicate-document']],
    ['./forms/*.json', { document: './forms/order.json' }, ['conflicting-keys']],
    [
      './forms/o*.json',
      { data: false, rules: [{ ...rules[0], name: null }] },
      ['nothing-exported'],
    ],
    ['./forms/**/l*.yaml', { rules: [{ at: '$.title', as: 'body' }] }, ['unused-rule']],
    [
      './forms/**/{o*.json,*.yaml}',
      { rules: [{ at: '$.title', as: 'body', args: 'Form', allow: ['unreturned-value'] }] },
      [],
    ],
  ])('%j with %j gives %j', (documents, keys, codes) => {
    expect(diagnosticsOf(() => compileFor(documents, keys)).map(({ code }) => code)).toEqual(codes)
  })
})

test('a linked folder is searched once, and every folder is a dependency', () => {
  const linked = createProject({ 'forms/a.json': form('n'), 'elsewhere/b.json': form('n') })
  symlinkSync(linked.path('elsewhere'), linked.path('forms/more'))
  symlinkSync(linked.path('forms'), linked.path('elsewhere/back'))
  const spec = { documents: './forms/**/*.json', rules }
  const { types, dependencies } = compile(spec, { filename: linked.path('a.fnspec.json') })
  expect(types.match(/"[\w/]+"(?=: \(\))/g)).toEqual(['"a"', '"more/b"'])
  expect(dependencies).toEqual(expect.arrayContaining(['forms', 'forms/more'].map(linked.path)))
})

test('a macro gives the loaders, or without data the Maps, and run time refuses them', async () => {
  const code = `import { generateFunctions } from 'fnspec'
    export const forms = generateFunctions({ documents: './forms/o*.json', rules: './forms/rules.json' })
    export const maps = generateFunctions({ document: './forms/order.json', rules: './forms/rules.json', data: false })`
  const { forms, maps } = await load(transform(code, { filename: project.path('main.js') }).code)
  expect([(await forms.order()).default.total(1), maps.totals.get('n + 1')(2)]).toEqual([2, 3])
  expect(runtimeDiagnostics({ documents: './*.json', rules: [] })[0].code).toBe(
    'unavailable-at-run-time',
  )
})

describe('`files`', () => {
  const spec = { document: './form.json', rules, data: false }
  const files = { './form.json': form('n + 1') }

  test('gives a module of the Maps alone, with the same bytes from anywhere', async () => {
    const { code, map, types, dependencies, missing } = compile(spec, { files })
    expect({ ...(await load(code)) }).toEqual({
      totals: new Map([['n + 1', expect.any(Function)]]),
    })
    expect([map.sources.at(0), dependencies, missing]).toEqual(['./form.json', [], []])
    expect(code + types).not.toMatch(/import|default|Form/)
    const script = `import { compile } from 'fnspec/compiler'
      const files = { './form.json': Buffer.from(${JSON.stringify(files['./form.json'])}) }
      const { code, map, types } = compile(${JSON.stringify(spec)}, { files })
      console.log(JSON.stringify([code, map, types]))`
    expect(await succeed(project.node(NO_CODEGEN, '--input-type=module', '-e', script))).toBe(
      JSON.stringify([code, map, types]),
    )
  })

  test('a message is at its place in the file', () => {
    const broken = { './form.json': '{\n  "total": "n +* 1"\n}' }
    expect(diagnosticsOf(() => compile(spec, { files: broken }))).toMatchObject([
      { code: 'syntax-error', file: './form.json', line: 2, column: 16 },
    ])
  })

  test.each([
    [{ document: './forms/order.json', rules }, 'unreadable-file'],
    [{ document: project.path('forms/order.json'), rules }, 'unreadable-file'],
    [{ document: './form.json', rules: './forms/rules.json' }, 'unreadable-file'],
    [{ name: 'f{{n}}', expression: 'n', each: './forms/rules.json' }, 'unreadable-file'],
    [{ documents: './forms/*.json', rules }, 'no-documents'],
    [{ builder: './make.fnspec.js' }, 'builder-failed'],
  ])('%j reaches nothing on disk', (other, code) => {
    const builder = { 'make.fnspec.js': "export default () => ({ name: 'f', expression: '1' })" }
    const options = {
      files: { ...files, ...builder },
      filename: project.write(builder).path('a.fnspec.json'),
    }
    expect(diagnosticsOf(() => compile(other, options))).toMatchObject([{ code }])
  })

  test('the imports of a file of rules start from that', () => {
    const imports = ["import { a } from './a.js'", "import { b } from '../../b.js'"]
    const given = {
      'lib/rules.json': JSON.stringify([{ ...rules[0], imports }]),
      'form.json': form('a + b'),
    }
    const { code } = compile({ ...spec, rules: 'lib/rules.json' }, { files: given })
    expect(code.match(/(?<=from ")[^"]+/g)).toEqual(['./lib/a.js', '../b.js'])
  })

  test.each([{ './form.json': { total: 'n' } }, new Map(), 'form.json'])(
    '%j is refused',
    (given) => {
      expect(() => compile(spec, { files: given })).toThrow(/`files` has to be/)
    },
  )
})
