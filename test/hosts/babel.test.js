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
