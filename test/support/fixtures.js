import { expect, test, vi } from 'vitest'
import { createProject, placeOf } from './project.js'
import { changeUntil } from './signals.js'

export const GREET = {
  name: 'greet',
  args: ['name'],
  body: 'return `Hello, ${name}!`',
  docstring: 'Generates a greeting message.',
}
const MATH = [
  { name: 'add_numbers', args: ['a', 'b'], body: ['const sum = a + b', 'return sum'] },
  { name: 'calculate_area', args: ['length', 'width'], expression: 'length * width' },
  { name: 'nothing', body: '' },
  { name: 'fail', args: ['error'], body: 'throw error' },
]

/** The same functions from files and from macros. It prints `BASICS_OUTPUT`. */
export const BASICS = {
  'greet.fnspec.json': GREET,
  'specs/math.fnspec.json': MATH,
  'specs/loud.fnspec.json': Buffer.from(
    `\uFEFF// UTF-16\r\n${JSON.stringify({ name: 'loud', imports: ["import { shout } from '../shout.js'", "import { greet } from '../greet.fnspec.json'"], expression: 'shout(greet("é"))' })}`,
    'utf16le',
  ),
  'specs/twice.fnspec.yml': '# YAML\nname: twice\nfunction: |\n  (n) => n * 2\n',
  'specs/prices.fnspec.yaml': `document: ./prices.csv
columns: { base: number }
rules:
  - { at: '$[*].formula', as: expression, context: [base], name: formulas }
`,
  'specs/prices.csv': 'base;formula\r\n1,5;base * 4\r\n',
  'specs/built.fnspec.yaml': 'builder: ../adders.fnspec.mjs\ninput: steps.json',
  'specs/steps.json': { addTen: 10 },
  'adders.fnspec.mjs':
    "export default (steps) => Object.keys(steps).map((name) => ({ name, args: 'n', expression: `n + ${steps[name]}` }))",
  'shout.js': 'export const shout = (text) => text.toUpperCase()',
  'main.js': `import { generateFunction, generateFunctions } from 'fnspec'
import greet from './greet.fnspec.json'
import * as math from './specs/math.fnspec.json'
import { loud } from './specs/loud.fnspec.json'
import twice from './specs/twice.fnspec.yml'
import { addTen } from './specs/built.fnspec.yaml'
import prices, { formulas } from './specs/prices.fnspec.yaml'

function exercise(hello, { add_numbers, calculate_area, nothing, fail }) {
  const error = new Error('mine')
  let isSame
  try { fail(error) } catch (thrown) { isSame = thrown === error }
  return [hello('Alice'), hello.docstring, add_numbers(5, 3), add_numbers.docstring, calculate_area(10, 5), nothing(), isSame].map(String).join('|')
}
const suffix = '!'
const scoped = generateFunction({ name: 'scoped', imports: ["import { shout } from './shout.js'"], expression: 'shout("a") + suffix' }, { suffix })

console.log(exercise(greet, math))
console.log(exercise(generateFunction(${JSON.stringify(GREET)}), generateFunctions(${JSON.stringify(MATH)})))
console.log(loud(), scoped())
const [row] = generateFunctions({ document: './specs/prices.csv', columns: { base: 'number' }, rules: [{ at: '$[*].formula', as: 'expression', args: 'base' }] })
console.log(twice(2), prices[0].formula(prices[0]), formulas.get('base * 4')({ base: 2 }), row.formula(3), addTen(4))
`,
}
const LINE = 'Hello, Alice!|Generates a greeting message.|8|undefined|50|undefined|true'
export const BASICS_OUTPUT = `${LINE}\n${LINE}\nHELLO, É! A!\n4 6 8 12 14`

const THROWING_SPEC =
  '{\n  "name": "explode",\n  "body": "const a = \\"\\u00e9\\"\\nconst b = a + 1\\n  throw new Error(b)"\n}'
const THROWING_MAIN = `import { generateFunction } from 'fnspec'
import explode from './explode.fnspec.json'
import flow from './flow.fnspec.json'
import table from './table.fnspec.yaml'
const macro = generateFunction({ name: 'macro', body: ['const a = 1', 'const b = a', 'if (b) throw new Error("macro")'] })
for (const fn of [explode, macro, flow.folded, flow.quoted, table[0].code]) try { fn() } catch (error) { console.log(error.stack.split('\\n')[1]) }
`
const THROWING_FLOW = `folded: >
  [[[ const a = 1;
  if (a) throw new RangeError('folded') ]]]
quoted: "[[[ const a = \\"\\u00e9\\";\\n
  if (a) throw new TypeError(a) ]]]"
`
const THROWING_TABLE = 'id,code\r\na,"const a = ""é""\r\nif (a + ""b"") throw new Error(a)"\r\n'
export const THROWING = {
  'explode.fnspec.json': THROWING_SPEC,
  'flow.fnspec.json': {
    document: './flow.yaml',
    rules: [{ at: '$.*', as: 'body', between: ['[[[', ']]]'] }],
  },
  'flow.yaml': THROWING_FLOW,
  'table.fnspec.yaml': 'document: ./table.csv\nrules: [{ at: $..code, as: body }]',
  'table.csv': THROWING_TABLE,
  'main.js': THROWING_MAIN,
}

export function expectMappedStacks(output) {
  expect(output).toContain(`explode.fnspec.json:${placeOf(THROWING_SPEC, 'new Error')}`)
  expect(output).toContain(`main.js:${placeOf(THROWING_MAIN, 'new Error')}`)
  expect(output).toContain(`flow.yaml:${placeOf(THROWING_FLOW, 'new RangeError')}`)
  expect(output).toContain(`flow.yaml:${placeOf(THROWING_FLOW, 'new TypeError')}`)
  expect(output).toContain(`table.csv:${placeOf(THROWING_TABLE, 'new Error')}`)
}

/** A spec, its rows and a builder's import. It prints one letter from each. */
export const LAYERED = {
  'family.fnspec.json': { name: '{{id}}', expression: '"a" + letter', each: './rows.json' },
  'rows.json': [{ id: 'first', letter: 'a' }],
  'make.fnspec.ts':
    "import { letter } from './letter.ts'\nexport const make = () => ({ name: 'built', expression: 'letter', constants: { letter } })",
  'letter.ts': "export const letter: string = 'a'",
  'main.js': `import { generateFunction } from 'fnspec'
import { first } from './family.fnspec.json'
import { make } from './make.fnspec.ts'
console.log(first() + generateFunction(make())())
`,
}

/** Edits to `LAYERED`, one file at a time, and what it prints after each. */
export const EDITS = [
  [
    { 'family.fnspec.json': { name: '{{id}}', expression: '"b" + letter', each: './rows.json' } },
    'baa',
  ],
  [{ 'rows.json': [{ id: 'first', letter: 'b' }] }, 'bba'],
  [{ 'letter.ts': "export const letter: string = 'b'" }, 'bbb'],
]

export async function buildAndRun(host, project, settings) {
  expect((await host.build(project, settings)).errors).toBe('')
  return project.run('dist/main.js')
}

/** What must hold in every bundler. `inlines` is for Babel, which compiles a spec into its importer. */
export function testBundler(host, { inlines = false } = {}) {
  const bundleOf = (project) =>
    project
      .list('dist')
      .filter((name) => name.endsWith('.js'))
      .map((name) => project.read(`dist/${name}`))
      .join()

  test('compiles spec files and macros', async () => {
    const project = createProject(BASICS)
    expect(await buildAndRun(host, project)).toBe(BASICS_OUTPUT)
    expect(bundleOf(project)).not.toContain('is a macro')
  })

  test('gives the same bytes in another folder, with odd characters and all', async () => {
    const projects = [createProject(BASICS), createProject(BASICS, { folder: 'my app [v2] (é)' })]
    for (const project of projects) expect(await buildAndRun(host, project)).toBe(BASICS_OUTPUT)
    for (const name of ['dist/main.js', 'dist/main.js.map']) {
      expect(projects[1].read(name)).toBe(projects[0].read(name))
      expect(projects[0].read(name)).not.toContain('fnspec-test-')
    }
  })

  test('works in a folder with a #', async () => {
    const project = createProject({
      'c#/greet.fnspec.json': GREET,
      'c#/index.js': "export { default } from './greet.fnspec.json'",
      'main.js': "import greet from './c#/index.js'\nconsole.log(greet('C'))",
    })
    expect(await buildAndRun(host, project)).toBe('Hello, C!')
  })

  test('takes a spec however it is imported, and leaves other JSON alone', async () => {
    const named = (name) => ({ name, expression: `"${name}"` })
    const project = createProject({
      ...Object.fromEntries(
        ['lazy', 'typed', 'aliased', 'again', 'star'].map((name) => [
          `${name}.fnspec.json`,
          named(name),
        ]),
      ),
      'node_modules/dep/package.json': {
        name: 'dep',
        type: 'module',
        exports: { '.': './index.js', './rules': './dep.fnspec.json' },
      },
      'node_modules/dep/index.js': "export { dep } from './dep.fnspec.json'",
      'node_modules/dep/dep.fnspec.json': named('dep'),
      'tsconfig.json': {
        compilerOptions: { allowArbitraryExtensions: true, paths: { '~/*': ['./*'] } },
      },
      'required.fnspec.json': [named('required')],
      'plain.json': named('plain'),
      'barrel.js':
        "export { default as again } from './again.fnspec.json'\nexport * from './star.fnspec.json'",
      'old.cjs':
        "const { generateFunction } = require('fnspec')\nexports.both = () => require('./required.fnspec.json').required() + generateFunction({ name: 'f', expression: '1' })()",
      'main.js': `import typed from './typed.fnspec.json' with { type: 'json' }
        import aliased from '~/aliased.fnspec.json'
        import { again, star } from './barrel.js'
        import { dep } from 'dep'
        import old from './old.cjs'
        import plain from './plain.json'
        import('./lazy.fnspec.json').then(({ lazy }) => console.log(lazy(), typed(), aliased(), again(), star(), dep(), old.both(), plain.expression))`,
    })
    const alias = { '~/aliased.fnspec.json': project.path('aliased.fnspec.json') }
    expect(await buildAndRun(host, project, { alias })).toBe(
      'lazy typed aliased again star dep required1 "plain"',
    )
  })

  test('leaves out unused functions, with their data, docstrings, decorators and imports', async () => {
    const project = createProject({
      'rows.json': Array.from({ length: 150 }, (_, n) => ({
        id: `series${n}x`,
        title: `TITLE${n}x`,
        meta: { codes: [`CODE${n}x`] },
      })),
      'heavy.js': 'export const heavy = (value) => () => "HEAVY" + value',
      'all.fnspec.json': {
        imports: ["import { heavy } from './heavy.js'"],
        functions: [
          {
            name: '{{id}}',
            docstring: '{{title}}',
            args: ['start', 'end'],
            expression: '[meta.codes, start, end]',
            each: './rows.json',
          },
          { name: 'decorated', decorators: ['heavy("DECORATED")'], inspect: true, body: '' },
        ],
      },
      'main.js':
        "import { series7x } from './all.fnspec.json'\nconsole.log(series7x(1, 2).join(), series7x.docstring)",
    })
    expect(await buildAndRun(host, project, { minify: true })).toBe('CODE7x,1,2 TITLE7x')
    expect(
      bundleOf(project)
        .match(/CODE\d+x|TITLE\d+x|HEAVY|DECORATED|did not return/g)
        .toSorted(),
    ).toEqual(['CODE7x', 'TITLE7x'])
  })

  test("leaves out a document if only a rule's Map is used", async () => {
    const project = createProject({
      'form.json': { title: 'TITLE', named: '1 + 1', other: '"OTHER"' },
      'form.fnspec.json': {
        document: './form.json',
        rules: [
          { at: '$.named', as: 'expression', name: 'table' },
          { at: '$.other', as: 'expression' },
        ],
      },
      'main.js': "import { table } from './form.fnspec.json'\nconsole.log(table.get('1 + 1')())",
    })
    expect(await buildAndRun(host, project, { minify: true })).toBe('2')
    expect(bundleOf(project)).not.toMatch(/TITLE|OTHER/)
  })

  test("maps a throw to the spec's line and column", async () => {
    expectMappedStacks(await buildAndRun(host, createProject(THROWING)))
  })

  test('fails with every problem at its place, and a hint', async () => {
    const spec =
      '[\n  { "name": "a", "args": ["total"], "body": "let total = 0" },\n  { "name": "b", "expresion": "1" }\n]'
    const { errors } = await host.build(
      createProject({ 'bad.fnspec.json': spec, 'main.js': "import './bad.fnspec.json'" }),
    )
    expect(errors).toContain(`bad.fnspec.json:${placeOf(spec, 'total = 0')}`)
    expect(errors).toContain(`bad.fnspec.json:${placeOf(spec, '"expresion"')}`)
    expect(errors).toContain('Did you mean `expression`?')

    const flow = createProject({
      ...THROWING,
      'flow.yaml': 'a: "[[[ 1 +* 1 ]]]"\nb: "[[[ ) ]]]"',
    })
    const inFlow = (await host.build(flow)).errors
    expect(inFlow).toContain('flow.yaml:1:12')
    expect(inFlow).toContain('flow.yaml:2:9')

    const main =
      "import { generateFunction } from 'fnspec'\n\ngenerateFunction({ name: 'f', body: process.argv })"
    expect((await host.build(createProject({ 'main.js': main }))).errors).toContain(
      `main.js:${placeOf(main, 'process')}`,
    )
  })

  test('warns of an unknown name, and takes its options', async () => {
    const spec = '{ "name": "f", "docstring": "SECRET", "expression": "() => injected" }'
    const project = createProject({
      'f.fnspec.json': spec,
      'main.js': "import f from './f.fnspec.json'\nconsole.log(f.docstring)",
    })
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const warningsOf = async (settings) => {
      warn.mockClear()
      return (
        (await host.build(project, settings)).warnings + (inlines ? warn.mock.calls.join() : '')
      )
    }
    expect(await warningsOf()).toContain(`f.fnspec.json:${placeOf(spec, 'injected')}`)
    expect(
      await warningsOf({ options: { globals: ['injected'], docstrings: false } }),
    ).not.toContain('injected')
    expect(bundleOf(project)).not.toContain('SECRET')
    warn.mockRestore()
  })

  test('writes declarations where there is a tsconfig', async () => {
    const project = createProject({
      ...BASICS,
      'tsconfig.json': { compilerOptions: { allowArbitraryExtensions: true } },
    })
    await host.build(project)
    expect(project.read('greet.fnspec.d.json.ts')).toContain(
      'declare function greet(name: any): any',
    )
    expect(project.read('specs/prices.fnspec.d.yaml.ts')).toContain('base: number')
  })

  test('in watch mode, follows specs, rows and builders, and recovers from errors', async () => {
    const project = createProject(LAYERED)
    let latest
    const stop = await host.watch(project, (result) => (latest = result))
    function after(edit, check) {
      latest = undefined
      return changeUntil(() => project.write(edit), check)
    }
    const prints = (text) => async () => {
      expect(latest?.errors, `on the way to ${text}`).toBe('')
      expect(await project.run('dist/main.js')).toBe(text)
    }
    try {
      await vi.waitFor(prints('aaa'), { timeout: 30_000, interval: 100 })
      for (const [edit, text] of EDITS) await after(edit, prints(text))
      // Babel has no way to tell its host what a failed module had read.
      if (inlines) return
      await after({ 'rows.json': '[{' }, () => expect(latest?.errors).toContain('rows.json:1:3'))
      await after({ 'rows.json': [{ id: 'first', letter: 'c' }] }, prints('bcb'))
      await after({ 'letter.ts': 'throw new Error("broken")' }, () =>
        expect(latest?.errors).toContain('broken'),
      )
      await after({ 'letter.ts': "export const letter = 'c'" }, prints('bcc'))
    } finally {
      await stop()
    }
  })
}

/** A YAML spec, and YAML for the host's own plugin. It prints `Hello, Ada!`. */
export const BESIDE_YAML = {
  'greet.fnspec.yaml': 'name: greet\nargs: name\nbody: return `Hello, ${name}!`',
  'who.yaml': 'name: Ada',
  'main.js':
    "import greet from './greet.fnspec.yaml'\nimport who from './who.yaml'\nconsole.log(greet(who.name))",
}
