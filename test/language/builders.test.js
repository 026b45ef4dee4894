import { compile, transform } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { createProject, placeOf } from '../support/project.js'
import { diagnosticsOf, load, runtimeDiagnostics } from '../support/ways.js'

const MAIN =
  "import { generateFunction } from 'fnspec'\nimport { build } from './row.fnspec'\nexport default generateFunction(build(['id', 'name']))\n"
const expand = (project, code = MAIN) => transform(code, { filename: project.path('main.ts') })

test('a builder runs at build time with all that it imports, and none of it is left', async () => {
  const project = createProject({
    'row.fnspec.ts': `import { dedent, type Spec } from 'fnspec'
      import { basename } from 'node:path'
      import { field } from './field.js'
      import settings from './settings.json'
      const require = 'a name like any other'
      export const build = (columns: string[]): Spec => ({
        name: basename(import.meta.dirname), args: ['line'],
        body: dedent\`
          const cells = line.split('\${settings.separator}')
          return { \${columns.map(field).join(', ')} }\`,
      })`,
    'field.ts': 'export const field = (name: string, index: number) => `${name}: cells[${index}]`',
    'settings.json': { separator: ';' },
  })
  const { code, dependencies } = expand(project)
  expect(code).not.toMatch(/import|fnspec/)
  expect(dependencies.toSorted()).toEqual(
    ['field.ts', 'row.fnspec.ts', 'settings.json'].map(project.path),
  )
  const { default: parse } = await load(code)
  expect([parse.name, parse('1;Ada')]).toEqual(['app', { id: '1', name: 'Ada' }])

  project.write({ 'settings.json': { separator: '|' } })
  expect(expand(project).code).toContain("split('|')")
})

test("a builder's value may be read, spread and found through the tsconfig's paths", async () => {
  const project = createProject({
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    'src/base.fnspec.mjs':
      "export default { name: 'f', expression: 'k' }\nexport const values = { k: 2 }",
  })
  const { code } = expand(
    project,
    "import { generateFunction } from 'fnspec'\nimport base, * as all from '@/base.fnspec.mjs'\nexport default generateFunction({ ...base, constants: { k: all.values.k } })",
  )
  expect((await load(code)).default()).toBe(2)
})

test.each([
  [
    "export function build() {\n  throw new Error('no columns')\n}",
    /no columns\n +at .*row\.fnspec\.ts:2:/,
  ],
  ['export const build = async () => ({})', /returned a promise/],
  ['export const other = 1', /has no export `build`/],
  ["import './gone.js'", /gone\.js: there is no such file/],
  ['export const build = (', /row\.fnspec\.ts/],
])('a failing builder is reported at the call: %s', (builder, message) => {
  const [diagnostic, ...others] = diagnosticsOf(() =>
    expand(createProject({ 'row.fnspec.ts': builder })),
  )
  expect([diagnostic.code, `${diagnostic.line}:${diagnostic.column}`, others]).toEqual([
    'builder-failed',
    placeOf(MAIN, 'build(['),
    [],
  ])
  expect(diagnostic.message).toMatch(message)
})

test('an error in the returned code names the call and shows the generated line', () => {
  const project = createProject({
    'row.fnspec.js':
      "export const build = (c) => ({ name: 'f', body: `let a\\nreturn ${c.join(' ')}` })",
  })
  const [{ message, frame, line, column }] = diagnosticsOf(() => expand(project))
  expect(`${line}:${column}`).toBe(placeOf(MAIN, 'build(['))
  expect(message).toContain('In what `build` returned (body), in line 2 of the function `f`')
  expect(frame).toContain('> 2 | return id name')
})

test('builders never run from node_modules, and no other module runs at all', () => {
  const trap =
    "import { writeFileSync } from 'node:fs'; writeFileSync(import.meta.dirname + '/ran', ''); export const build = () => ({})"
  const project = createProject({ 'node_modules/dep/row.fnspec.js': trap, 'row.js': trap })
  expect(
    diagnosticsOf(() => expand(project, MAIN.replace('./row.fnspec', 'dep/row.fnspec.js')))[0]
      .message,
  ).toContain('never run from node_modules')
  expect(
    diagnosticsOf(() => expand(project, MAIN.replace('./row.fnspec', './row.js')))[0].code,
  ).toBe('not-static')
  expect([project.has('ran'), project.has('node_modules/dep/ran')]).toEqual([false, false])
})

test('a builder that is also needed at run time gets a warning', () => {
  const project = createProject({
    'row.fnspec.js': "export const build = () => ({ name: 'f', body: '' })",
  })
  expect(expand(project, `${MAIN}console.log(build)`).warnings).toMatchObject([
    { code: 'builder-in-bundle', line: 2 },
  ])
})

test('a compilation reports all that it looked at, and a package that has changed is run anew', async () => {
  const project = createProject({
    'tsconfig.json': { extends: './base' },
    'base.json': { compilerOptions: { paths: { name: ['./name'] } } },
    'name.js': "export default 'f'",
    'node_modules/rate/package.json': { type: 'module', exports: './index.js' },
    'node_modules/rate/index.js': "export { rate } from './inner.js'",
    'node_modules/rate/inner.js': 'export const rate = 1',
    'row.fnspec.ts':
      "import name from 'name'\nimport { rate } from 'rate'\nexport const build = () => ({ name, expression: `${rate}` })",
  })
  const { dependencies, missing } = expand(project)
  expect(dependencies.toSorted()).toEqual(
    [
      'base.json',
      'name.js',
      ...['index.js', 'inner.js', 'package.json'].map((name) => `node_modules/rate/${name}`),
      'package.json',
      'row.fnspec.ts',
      'tsconfig.json',
    ].map(project.path),
  )
  expect(missing).toContain(project.path('name.ts'))

  project.write({ 'node_modules/rate/inner.js': 'export const rate = 2' })
  expect((await load(expand(project).code)).default()).toBe(2)
})

test('a file that a builder reads by itself is a dependency too', () => {
  const project = createProject({
    'code.txt': '1',
    'row.fnspec.js': `import fs, { readFileSync } from 'node:fs'
      const name = fs.existsSync(import.meta.dirname + '/name.txt') ? 'other' : 'f'
      export const build = () => ({ name, expression: readFileSync(new URL('code.txt', import.meta.url), 'utf8') })`,
  })
  const { dependencies, missing } = expand(project)
  expect(dependencies).toContain(project.path('code.txt'))
  expect(missing).toContain(project.path('name.txt'))
})

describe('behind a spec file', () => {
  const SPEC = 'builder: ../make.fnspec.ts\ninput: rates.csv\ncolumns: { rate: number }'
  const FILES = {
    'specs/rates.csv': 'id,rate\nhalf,0.5\ndouble,2\n',
    'make.fnspec.ts': `export default (rows: { id: string; rate: number }[]) => ({
      imports: ["import type { Cents } from './money.js'"],
      functions: rows.map(({ id, rate }) => ({ name: id, args: 'n: Cents', expression: 'n * ' + rate })),
    })`,
  }
  const compileIn = (project, spec = SPEC) =>
    compile(spec, { filename: project.path('specs/a.fnspec.yaml') })

  test('it gets its input, and gives exports, types and a map that leads to a file', async () => {
    const project = createProject(FILES)
    const { code, types, map, dependencies } = compileIn(project)
    const { half, double } = await load(code)
    expect([half(4), double(4)]).toEqual([2, 8])
    expect(types).toMatch(/from "\.\/money\.js"[^]*function half\(n: Cents\)/)
    expect(map.sources).toEqual([project.path('specs/a.fnspec.yaml')])
    expect(dependencies.toSorted()).toEqual(['make.fnspec.ts', 'specs/rates.csv'].map(project.path))
  })

  test('it may return a document, whose paths start at the spec file', async () => {
    const project = createProject({
      'specs/form.json': { code: '1 + 1' },
      'make.fnspec.ts':
        "export default () => ({ document: 'form.json', rules: [{ at: '$.code', as: 'expression' }] })",
    })
    expect((await load(compileIn(project, 'builder: ../make.fnspec.ts').code)).default.code()).toBe(
      2,
    )
  })

  const returning = (value) => ({ 'make.fnspec.ts': `export default () => (${value})` })
  test.each([
    [{ 'make.fnspec.ts': 'export const a = 1' }, SPEC, 'builder-failed', '../', 'default export'],
    [returning('Promise.resolve([])'), SPEC, 'builder-failed', '../', 'promise'],
    [returning('[].a.b'), SPEC, 'builder-failed', '../', 'make.fnspec.ts:1:'],
    [returning('undefined'), SPEC, 'wrong-type', '../', 'must be an object'],
    [returning("{ builder: 'a' }"), SPEC, 'unknown-key', '../', '`builder`'],
    [
      returning("[{ name: 'f', body: ['', ')'] }]"),
      SPEC,
      'syntax-error',
      '../',
      'body[1]), in the function `f`',
    ],
    [{ 'make.ts': '' }, 'builder: ../make.ts', 'builder-failed', '../', 'no builder file'],
    [{}, SPEC.replace('rates', 'gone'), 'unreadable-file', 'gone', 'no such file'],
    [{}, SPEC.replace('builder', 'bulider'), 'unknown-key', 'bulider', 'bulider'],
    [{}, `${SPEC}\nname: f`, 'unknown-key', 'name', 'name'],
  ])('a fault is reported in the spec file: %$', (files, spec, code, at, words) => {
    const found = diagnosticsOf(() => compileIn(createProject({ ...FILES, ...files }), spec))
    const diagnostic = found.find((one) => one.code === code)
    expect(`${diagnostic.line}:${diagnostic.column}`).toBe(placeOf(spec, at))
    expect(diagnostic.message).toContain(words)
  })

  test('at run time there is none', () => {
    const [{ code }] = runtimeDiagnostics({ builder: './make.fnspec.js' })
    expect(code).toBe('unavailable-at-run-time')
  })
})
