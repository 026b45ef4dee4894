import { describe, expect, test } from 'vitest'
import {
  BASICS,
  BASICS_OUTPUT,
  GREET,
  LAYERED,
  THROWING,
  expectMappedStacks,
} from '../support/fixtures.js'
import { createProject, installed, succeed } from '../support/project.js'

describe('node --import fnspec/register', () => {
  const run = (files, entry = 'main.js') =>
    createProject(files).run('--import', 'fnspec/register', entry)

  test('runs spec files and macros', async () => expect(await run(BASICS)).toBe(BASICS_OUTPUT))
  test('runs rows and builders', async () => expect(await run(LAYERED)).toBe('aaa'))
  test("maps a throw to the spec's line and column", async () =>
    expectMappedStacks(await run(THROWING)))

  test('in CommonJS, and with an import attribute', async () => {
    const files = {
      'greet.fnspec.json': GREET,
      'greet.fnspec.yaml': JSON.stringify(GREET),
      'plain.json': { who: 'Ada' },
      'main.cjs': `const { generateFunction } = require('fnspec')
        const { greet } = require('./greet.fnspec.yaml')
        import('./greet.fnspec.json', { with: { type: 'json' } }).then((module) =>
          console.log(greet(require('./plain.json').who), module.greet(generateFunction({ name: 'f', expression: '1' })())))`,
    }
    expect(await run(files, 'main.cjs')).toBe('Hello, Ada! Hello, 1!')
  })

  test('works with --require beside a loader', async () => {
    const project = createProject({
      'greet.fnspec.json': GREET,
      'loader.js': '',
      'main.cjs': "console.log(require('./greet.fnspec.json').greet('Ada'))",
    })
    expect(
      await project.run(
        '--experimental-loader',
        './loader.js',
        '-r',
        'fnspec/register',
        'main.cjs',
      ),
    ).toBe('Hello, Ada!')
  })

  test('an ES module that is required gets the functions of a spec, or there is a warning', async () => {
    const project = createProject({
      'greet.fnspec.json': GREET,
      'modern.js': "export { default } from './greet.fnspec.json' with { type: 'json' }",
      'main.cjs':
        "console.log(typeof require('./modern.js').default, typeof require('./greet.fnspec.json').greet)",
    })
    const { stdout, stderr } = await project.node('--import', 'fnspec/register', 'main.cjs')
    expect(stdout).toBe(
      stderr.includes('was loaded as plain JSON') ? 'object function\n' : 'function function\n',
    )
  })

  test('reports errors and warnings at their place', async () => {
    const project = createProject({
      'a.fnspec.json': '{ "name": "a", "expression": "nope" }',
      'b.fnspec.json': '{ "name": }',
      'main.js': "await import('./a.fnspec.json'); await import('./b.fnspec.json')",
    })
    const { status, stderr } = await project.node('--import', 'fnspec/register', 'main.js')
    expect(status).toBe(1)
    expect(stderr).toContain('a.fnspec.json:1:31: warning')
    expect(stderr).toContain('b.fnspec.json:1:11: error')
  })
})

describe('Jest', () => {
  function setUp(files) {
    const project = createProject(
      {
        ...files,
        'package.json': {
          jest: { transform: { '\\.js$': 'fnspec/jest' }, cacheDirectory: 'cache' },
        },
        'babel.config.json': {
          presets: [[installed('@babel/preset-env'), { targets: { node: 'current' } }]],
        },
        'main.test.js':
          "test('main', () => { console.log = (...args) => process.stdout.write(args.join(' ') + '\\n'); require('./main.js') })",
      },
      { packages: ['jest'] },
    )
    return {
      project,
      jest: () => succeed(project.node('node_modules/jest/bin/jest.js', '--runInBand')),
    }
  }

  test('runs spec files and macros', async () => {
    expect(await setUp(BASICS).jest()).toBe(BASICS_OUTPUT)
  })

  test("maps a throw to the spec's line and column", async () =>
    expectMappedStacks(await setUp(THROWING).jest()))
})

test('Vitest runs spec files and macros, and maps a throw', async () => {
  const project = createProject({
    ...BASICS,
    'explode.fnspec.json': THROWING['explode.fnspec.json'],
    'vitest.config.js':
      "import fnspec from 'fnspec/vite'\nexport default { plugins: [fnspec()], test: { globals: true, disableConsoleIntercept: true } }",
    'main.test.js':
      "import './main.js'\nimport explode from './explode.fnspec.json'\ntest('throws', explode)",
  })
  const { output } = await project.node(
    `${installed('vitest', '.')}/vitest.mjs`,
    'run',
    '--no-color',
  )
  expect(output).toContain(BASICS_OUTPUT)
  expect(output).toMatch(/explode\.fnspec\.json:3:\d+/)
})
