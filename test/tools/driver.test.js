// What every host and command has to agree on.
import { symlinkSync } from 'node:fs'
import { transformSync } from '@babel/core'
import babelPlugin from 'fnspec/babel'
import { transform } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { GREET, buildAndRun } from '../support/fixtures.js'
import { createProject, succeed, whileWatching } from '../support/project.js'

const checked = async (project, ...args) =>
  JSON.parse((await project.fnspec('check', '--json', ...args)).stdout).map(({ file }) => file)

describe('however a macro is imported', () => {
  const IMPORTS = [
    'import { generateFunction } from // note\n"fnspec"',
    "import { generateFunction } from /* two\n * lines **/ /**/ 'fnspec'",
    "import{generateFunction}from'fnspec'",
    "import { generateFunction } from // a\r\n// b\r\n'fnspec'",
    'const { generateFunction } = require /* a */ (// b\n`fnspec`)',
    "const { generateFunction } = (require)(('fnspec'))",
    "const { generateFunction } = require?.('fnspec')",
    "const { generateFunction } = require<typeof import('fnspec')>('fnspec')",
  ]
  const files = (spec) =>
    Object.fromEntries(
      IMPORTS.map((head, index) => [
        `m${index}.ts`,
        `${head}\nconsole.log(generateFunction(${spec})())`,
      ]),
    )

  test('`check` finds what `transform` finds', async () => {
    const modules = files("{ name: 'f', expression: '1', bdoy: '' }")
    for (const [filename, code] of Object.entries(modules)) {
      expect(() => transform(code, { filename })).toThrow('unknown-key')
    }
    expect(await checked(createProject(modules))).toEqual(Object.keys(modules))
  })

  test.each(['vite', 'rolldown', 'esbuild'])('%s expands it', async (name) => {
    const modules = files("{ name: 'f', expression: '1' }")
    const main = Object.keys(modules)
      .map((file) => `import './${file}'`)
      .join('\n')
    const project = createProject({ ...modules, 'main.js': main })
    expect(await buildAndRun(BUNDLERS[name], project)).toBe(IMPORTS.map(() => 1).join('\n'))
  })

  test('a module that only says the name is not parsed', () => {
    expect(transform("plugins.add('fnspec'); from = 1 +* 1")).toBeNull()
  })
})

describe('a package.json that gains the key', () => {
  const FILES = {
    'inner/package.json': { type: 'module' },
    'inner/greet.fnspec.json': GREET,
    'inner/index.js': "export { default } from './greet.fnspec.json'",
    'main.js': "import greet from './inner/index.js'\nconsole.log(typeof greet.docstring)",
  }

  test("is noticed by webpack's cache", async () => {
    const project = createProject(FILES)
    const config = { cache: { type: 'filesystem', cacheDirectory: project.path('cache') } }
    expect(await buildAndRun(BUNDLERS.webpack, project, { config })).toBe('string')
    project.write({ 'inner/package.json': { type: 'module', fnspec: { docstrings: false } } })
    expect(await buildAndRun(BUNDLERS.webpack, project, { config })).toBe('undefined')
  })

  test("is among Babel's dependencies, up to the one that has it", () => {
    const project = createProject({
      ...FILES,
      'package.json': { fnspec: {} },
      '../package.json': {},
    })
    const { externalDependencies } = transformSync(FILES['inner/index.js'], {
      cwd: project.root,
      filename: 'inner/index.js',
      plugins: [babelPlugin],
    })
    expect([...externalDependencies].toSorted()).toEqual(
      ['inner/greet.fnspec.json', 'inner/package.json', 'package.json'].map(project.path),
    )
  })
})

test.each([
  [String.raw`app/\(shop\)/**`, 'app/(shop)'],
  [String.raw`**/\[id\]/*.json`, 'app/[id]'],
  [String.raw`app/\{a,b\}/**`, 'app/{a,b}'],
  [String.raw`app/\*/**`, 'app/*'],
  [String.raw`app\shop\**`, 'app/shop'],
  [String.raw`app\{shop,other}\*.json`, 'app/shop'],
  [String.raw`app\shop/**`, 'app/shop'],
])('the glob %s excludes %s, and nothing else', async (exclude, folder) => {
  const folders = ['app/(shop)', 'app/*', 'app/[id]', 'app/a', 'app/i', 'app/shop', 'app/{a,b}']
  const project = createProject({
    'package.json': { fnspec: { exclude } },
    ...Object.fromEntries(folders.map((one) => [`${one}/f.fnspec.json`, { name: 'f' }])),
  })
  expect((await checked(project)).toSorted()).toEqual(
    folders.filter((one) => one !== folder).map((one) => `${one}/f.fnspec.json`),
  )
})

describe('the commands follow linked folders', () => {
  function linked(files) {
    const project = createProject({
      'src/own.fnspec.json': GREET,
      '../beside/unlinked.fnspec.json': {},
      ...files,
    })
    const links = {
      'src/shared': '../shared/rules',
      'src/twice': '../shared/rules',
      alias: 'src',
      'src/up': '..',
      'src/self': 'src',
      'src/gone': 'nowhere',
      '../shared/rules/back': '.',
      '../shared/rules/around': '../shared/rules',
    }
    for (const [name, target] of Object.entries(links)) {
      symlinkSync(project.path(target), project.path(name))
    }
    symlinkSync('loop', project.path('loop'))
    return project
  }

  test('and take each file once', async () => {
    const project = linked({
      'src/bad.fnspec.json': { name: 'f' },
      '../shared/rules/bad.fnspec.json': { name: 'f' },
    })
    expect(await checked(project)).toEqual(['src/bad.fnspec.json', 'src/shared/bad.fnspec.json'])
  })

  test('also under --watch', async () => {
    const project = linked({ '../shared/rules/a.fnspec.json': GREET })
    await whileWatching(project, 'types', async (until) => {
      project.write({ '../shared/rules/b.fnspec.json': GREET, 'src/c.fnspec.json': GREET })
      await until(() => expect(project.has('src/shared/b.fnspec.d.json.ts')).toBe(true))
      await until(() => expect(project.has('src/c.fnspec.d.json.ts')).toBe(true))
    })
  })

  test('and find what lies beside the real folder, as a bundler does', async () => {
    const project = linked({
      '../shared/rows.json': [{ id: 'row' }],
      '../shared/two.js': 'export const two = 2',
      '../shared/package.json': { type: 'module' },
      '../shared/rules/a.fnspec.json': {
        name: '{{id}}',
        each: '../rows.json',
        imports: ["import { two } from '../two.js'"],
        expression: 'two',
        examples: [{ returns: 2 }],
      },
      'main.js': "import { row } from './lib/shared/a.js'\nconsole.log(row())",
    })
    expect(await succeed(project.fnspec('check'))).toContain('from 2 files')
    expect(await succeed(project.fnspec('test'))).toBe('1 example passed.')
    expect(await succeed(project.fnspec('types'))).toContain('src/shared/a.fnspec.d.json.ts')
    await succeed(project.fnspec('build', '--out-dir', 'lib'))
    expect(await project.run('main.js')).toBe('2')
  })
})
