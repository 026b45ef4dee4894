import { beforeAll, describe, expect, test } from 'vitest'
import { BASICS, BASICS_OUTPUT, GREET } from '../support/fixtures.js'
import { platformProject } from '../support/platforms.js'
import { MAKER } from '../support/recording.js'

const BROKEN = {
  'broken.fnspec.json': '{ "name": "f", "body": "return (" }',
  'broken.js': "import f from './broken.fnspec.json'\nconsole.log(f)",
}

describe('Bun', () => {
  let project
  beforeAll(async () => {
    project = await platformProject(
      {
        ...BASICS,
        ...BROKEN,
        'package.json': {
          name: 'app',
          type: 'module',
          scripts: { test: 'bun test', build: 'bun build.ts' },
        },
        'build.ts':
          "await Bun.build({ entrypoints: [process.argv[2] ?? 'main.js'], outdir: 'dist' })\n",
        'old.cjs':
          "console.log(require('./greet.fnspec.json').greet(require('fnspec').generateFunction({ name: 'f', expression: '1' })()))",
        'a.test.tsx': `import { expect, test } from 'bun:test'
          import { generateFunction } from 'fnspec'
          import greet from './greet.fnspec.json' with { type: 'json' }
          const two: number = generateFunction({ name: 'two', expression: '2' })()
          test('greets', () => expect(greet(two)).toBe('Hello, 2!'))`,
      },
      'bun@1',
    )
  }, 600_000)

  test.each(['fnspec/bun', 'fnspec/register'])('--preload %s', async (entry) => {
    expect(await project.ok(`bun --preload ${entry} main.js`)).toBe(BASICS_OUTPUT)
    expect(await project.ok(`bun --preload ${entry} old.cjs`)).toBe('Hello, 1!')
  })

  test('a preload of its own can give options, and the plugin for esbuild names the right one', async () => {
    const preload = (entry) =>
      `import fnspec from '${entry}'\nBun.plugin(fnspec({ docstrings: false }))`
    project.write({ 'own.js': preload('fnspec/bun'), 'wrong.js': preload('fnspec/esbuild') })
    expect(await project.ok('bun --preload ./own.js main.js')).toContain('Hello, Alice!|undefined')
    expect((await project.sh('bun --preload ./wrong.js main.js')).output).toContain(
      'use `fnspec/bun`',
    )
  })

  test('after `fnspec init`: the runtime, the test runner and the bundler', async () => {
    expect((await project.sh('bun old.cjs')).output).toContain('npx fnspec init')
    await project.ok('fnspec init')
    expect(await project.ok('bun main.js')).toBe(BASICS_OUTPUT)
    expect(await project.sh('npm test')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 pass'),
    })
    await project.ok('npm run build')
    expect(await project.run('dist/main.js')).toBe(BASICS_OUTPUT)
  })

  test('a folder of documents gets a chunk for each file', async () => {
    project.write({
      'forms/a.json': { total: 'twice(2)' },
      'lib/twice.js': 'export const twice = (n) => n * 2',
      'lib/forms.fnspec.json': {
        documents: '../forms/*.json',
        imports: ["import { twice } from './twice.js'"],
        rules: [{ at: '$.total', as: 'expression' }],
      },
      'forms.js':
        "import forms from './lib/forms.fnspec.json'\nconsole.log(String((await forms.a()).default.total()))",
      'split.js': `import fnspec from 'fnspec/bun'
        await Bun.build({ entrypoints: ['forms.js'], outdir: 'split', splitting: true, plugins: [fnspec()] })`,
    })
    await project.ok('bun split.js')
    expect(project.read('split/forms.js')).not.toContain('twice(2)')
    expect(await project.run('split/forms.js')).toBe('4')
  })

  test('a query leaves a module compiled, and an import of text gives what Bun alone would', async () => {
    project.write({
      'macro.js':
        "import { generateFunction } from 'fnspec'\nexport default generateFunction({ name: 'f', expression: '1' })",
      'kinds.js': `import spec from './greet.fnspec.json' with { type: 'text' }
        import source from './macro.js' with { type: 'text' }
        import greet from './greet.fnspec.json'
        import one from './macro.js?v=1'
        console.log(greet(one()), spec, source)`,
    })
    const expected = `Hello, 1! ${project.read('greet.fnspec.json')} ${project.read('macro.js')}`
    expect(await project.ok('bun kinds.js')).toBe(expected)
    expect(await project.ok('bun build.ts kinds.js && node dist/kinds.js')).toBe(expected)
  })

  test("the server bundles a page's specs", async () => {
    project.write({
      'index.html': '<script type="module" src="./main.js"></script>',
      'server.js': `import page from './index.html'
        console.log(String(Bun.serve({ development: false, hostname: '127.0.0.1', port: 0, routes: { '/': page } }).url))`,
    })
    await project.serve('bun server.js', async (get) => {
      const [, script] = /src="([^"]+\.js)"/.exec(await get('/'))
      project.write({ 'served.js': await get(script) })
      expect(await project.run('served.js')).toBe(BASICS_OUTPUT)
    })
  })

  test.each(['bun broken.js', 'bun build.ts broken.js', 'bun esbuild.ts broken.js'])(
    '%s fails at the place of an error',
    async (command) => {
      project.write({
        'esbuild.ts': project.read('build.ts').replace('fnspec/bun', 'fnspec/esbuild'),
      })
      const { status, output } = await project.sh(command)
      expect([status, output]).toEqual([1, expect.stringContaining('broken.fnspec.json:1:33')])
    },
  )

  test('the bundler still takes the plugin for esbuild', async () => {
    project.remove('dist')
    await project.ok('bun esbuild.ts')
    expect(await project.run('dist/main.js')).toBe(BASICS_OUTPUT)
  })

  test('the bundler takes `recorded`', async () => {
    project.write({
      ...MAKER,
      'made.js': "import make from 'maker'\nconsole.log(make('return a + b')(1, 2))",
      'recorded.ts': project
        .read('build.ts')
        .replace('fnspec()', "fnspec({ recorded: ['vendor.fnspec.json'] })"),
    })
    await project.ok(
      'fnspec record --out vendor.fnspec.json -- node made.js && bun recorded.ts made.js',
    )
    expect(await project.run('dist/made.js')).toBe('3')
  })
})

describe('Deno', () => {
  let project
  beforeAll(async () => {
    project = await platformProject(
      { ...BASICS, ...BROKEN, 'preload.js': "import 'fnspec/register'" },
      'deno@2',
    )
  }, 600_000)
  const deno = (command, file) => `deno ${command} -A --import ./preload.js ${file}`

  test('runs spec files and macros', async () => {
    expect(await project.ok(deno('run', 'main.js'))).toBe(BASICS_OUTPUT)
    expect((await project.sh(deno('run', 'broken.js'))).output).toContain('broken.fnspec.json:1:33')
  })

  test('checks the types of a named import that points at the declarations', async () => {
    const code = (type) => `// @ts-types="./specs/math.fnspec.d.json.ts"
      import { add_numbers } from './specs/math.fnspec.json'
      const add: ${type} = add_numbers
      console.log(add(1, 2))`
    project.write({
      'right.ts': code('(a: number, b: number) => number'),
      'wrong.ts': code('() => number'),
    })
    await project.ok('fnspec types specs')
    expect(await project.ok(deno('run --check', 'right.ts'))).toBe('3')
    expect((await project.sh('deno check wrong.ts')).output).toContain('TS2322')
  })

  test('takes the attribute that Deno wants on JSON, in tests too', async () => {
    project.write({
      'a.test.ts': `import greet from './greet.fnspec.json' with { type: 'json' };
        import { generateFunction } from 'fnspec'
        const later = await import('./greet.fnspec.json', { with: { type: 'json' } })
        const two: number = generateFunction({ name: 'two', expression: '2' })()
        Deno.test('greets', () => console.log(greet(two), later.default('you')))`,
    })
    expect(await project.ok(deno('test --no-check', 'a.test.ts'))).toContain(
      'Hello, 2! Hello, you!',
    )
  })
})

describe('CommonJS TypeScript under tsx', () => {
  let project
  beforeAll(async () => {
    const code = `import { generateFunction, js } from 'fnspec'
      import greet from './greet.fnspec.json'
      import { twice } from './twice.fnspec.yaml'
      import data from './data.json'
      import { make } from './make.fnspec.ts'
      const n: number = generateFunction({ name: 'f', constants: { k: data.k }, expression: js\`k + 1\` })()
      console.log(greet(twice(n)), generateFunction(make())())`
    project = await platformProject(
      {
        'greet.fnspec.json': GREET,
        'twice.fnspec.yaml': 'name: twice\nargs: n\nexpression: n * 2',
        'data.json': { k: 2 },
        'make.fnspec.ts': "export const make = () => ({ name: 'built', expression: '9' })",
        'main.cts': code,
      },
      'tsx@4',
    )
  }, 600_000)

  test.each([
    'node --import tsx --import fnspec/register',
    'node --import fnspec/register --import tsx',
    'tsx --import fnspec/register',
    `${process.execPath} --import tsx --import fnspec/register`,
    `${process.execPath} node_modules/.bin/tsx --import fnspec/register`,
  ])('%s', async (command) => {
    expect(await project.ok(`${command} main.cts`)).toBe('Hello, 6! 9')
  })
})
