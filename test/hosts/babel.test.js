import { transformFileSync } from '@babel/core'
import { expect, test } from 'vitest'
import { BASICS, BASICS_OUTPUT, GREET } from '../support/fixtures.js'
import { createProject, installed } from '../support/project.js'

function compile(project, name, { presets = [], options } = {}) {
  const { code } = transformFileSync(project.path(name), {
    cwd: project.root,
    plugins: [['fnspec/babel', options]],
    presets,
  })
  project.write({ [name.replace(/\.ts$/, '.js')]: code })
  return code
}

test('with preset-env targeting ES5 and CommonJS', async () => {
  const project = createProject({
    ...BASICS,
    'package.json': {},
    'specs/loud.fnspec.json': {
      name: 'loud',
      imports: ["import { shout } from '../shout.js'"],
      expression: 'shout`Hello, é!`',
    },
    'shout.js': 'export const shout = (text) => String(text).toUpperCase()',
  })
  const presets = [[installed('@babel/preset-env'), { targets: 'ie 11', modules: 'commonjs' }]]
  compile(project, 'shout.js', { presets })
  expect(compile(project, 'main.js', { presets })).not.toMatch(/=>|\bconst\b|`|fnspec/)
  expect(await project.run('main.js')).toBe(BASICS_OUTPUT)
})

test("with preset-typescript, which must keep the specs' imports", async () => {
  const project = createProject({
    'f.fnspec.json': {
      name: 'f',
      imports: ["import { sep } from 'node:path/posix'"],
      expression: 'sep',
    },
    'main.ts': `import { generateFunction, dedent, type Spec } from 'fnspec'
      import f from './f.fnspec.json'
      import type { f as F } from './f.fnspec.json'
      const spec = { name: 'g', imports: ["import { delimiter } from 'node:path/posix'"], expression: 'delimiter' } as const satisfies Spec
      console.log(dedent\`
        \${(f as typeof F)()}
        \${generateFunction(spec)()}\`)`,
  })
  compile(project, 'main.ts', { presets: [installed('@babel/preset-typescript')] })
  expect(await project.run('main.js')).toBe('/\n:')
})

test("a spec file never sees its importer's names, and is ready before its import", async () => {
  const project = createProject({
    'f.fnspec.json': { name: 'f', docstring: 'd', expression: 'Math.abs(-1)' },
    'main.js':
      "console.log(f())\nimport f from './f.fnspec.json'\nexport const Math = 2, Object = 3\nconsole.log(Math + Object)",
  })
  compile(project, 'main.js')
  expect(await project.run('main.js')).toBe('1\n5')
})

test('a missing function or file is reported at the import', () => {
  const project = createProject({
    'greet.fnspec.json': GREET,
    'main.js': "import { gret } from './greet.fnspec.json'\nimport './gone.fnspec.json'",
  })
  expect(() => compile(project, 'main.js')).toThrow(
    /main\.js:1:10: [^]*Did you mean `greet`[^]*main\.js:2:8: .*no such file/,
  )
})

test('`recorded` is refused, with the reason', () => {
  expect(() =>
    compile(createProject({ 'main.js': '' }), 'main.js', { options: { recorded: [] } }),
  ).toThrow('bundler plugins')
})

test("the importer's own names stay as they are", async () => {
  const project = createProject({
    'f.fnspec.json': { name: 'f', expression: '({ Map, kind: typeof Symbol() })' },
    'main.js': `import f from './f.fnspec.json'
      class Symbol {}
      function Map() {}
      const Promise = () => {}
      const { default: again } = await import('./f.fnspec.json')
      console.log(Symbol.name, Map.name, Promise.name, again().kind, f().Map === globalThis.Map)`,
  })
  compile(project, 'main.js')
  expect(await project.run('main.js')).toBe('Symbol Map Promise symbol true')
})

test("a spec's packages are those that its own package sees", async () => {
  const project = createProject({
    'node_modules/dep/index.js': 'exports.own = "app"',
    'node_modules/common/index.js': 'exports.common = "common"',
    'node_modules/lib/package.json': { name: 'lib', imports: { '#inner': './inner.js' } },
    'node_modules/lib/inner.js': 'exports.inner = "inner"',
    'node_modules/lib/node_modules/dep/index.js': 'exports.own = "lib"',
    'node_modules/lib/f.fnspec.json': {
      name: 'f',
      imports: [
        "import { own } from 'dep'",
        "import { common } from 'common'",
        "import { inner } from '#inner'",
      ],
      expression: '[own, common, inner].join()',
    },
    'main.cjs': "console.log(require('lib/f.fnspec.json').f())",
  })
  expect(compile(project, 'main.cjs')).toContain('require("common")')
  expect(await project.run('main.cjs')).toBe('lib,common,inner')
})

test('an import of a spec as text is left alone', () => {
  const main = "import text from './f.fnspec.json' with { type: 'text' };"
  expect(compile(createProject({ 'f.fnspec.json': GREET, 'main.js': main }), 'main.js')).toBe(main)
})

test.each([
  ['fnspec/jest', ['node_modules/jest/bin/jest.js', '--runInBand', '--no-cache']],
  [
    'fnspec/register',
    ['-r', installed('@babel/register'), '-e', "require('./a.js'); require('./b.js')"],
  ],
])('a cache that takes no dependencies is told once to use %s', async (remedy, args) => {
  const project = createProject(
    {
      'package.json': { jest: {} },
      'babel.config.json': { plugins: ['fnspec/babel'] },
      'node_modules/.cache/.keep': '',
      'f.fnspec.json': GREET,
      'a.js': "require('./f.fnspec.json')",
      'b.js': "require('./f.fnspec.json')",
      'main.test.js': "require('./a.js'); require('./b.js'); test('loads', () => {})",
    },
    { packages: ['jest'] },
  )
  const { status, stderr } = await project.node(...args)
  expect([status, stderr.split(remedy).length - 1]).toEqual([0, 1])
})
