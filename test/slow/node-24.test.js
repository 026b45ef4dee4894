import { beforeAll, expect, test } from 'vitest'
import {
  BASICS,
  BASICS_OUTPUT,
  GREET,
  LAYERED,
  THROWING,
  expectMappedStacks,
} from '../support/fixtures.js'
import { MISTYPED, TYPED, TYPED_OUTPUT } from '../support/ts-loader.js'
import { install, pack } from '../support/packed.js'
import { NO_CODEGEN, succeed } from '../support/project.js'

let project
const node = (...args) =>
  succeed(project.exec(project.path('node_modules/node/bin/node'), '--enable-source-maps', ...args))

beforeAll(async () => {
  project = await install(
    {},
    await pack(),
    'node@24',
    '@babel/core@8',
    'rollup@5',
    'webpack',
    'ts-loader@10',
    'typescript@7',
    'tsx',
  )
})

test('these are the versions under test', async () => {
  const majorOf = (name) =>
    JSON.parse(project.read(`node_modules/${name}/package.json`)).version.split('.')[0]
  expect([
    (await node('--version')).slice(0, 3),
    majorOf('@babel/core'),
    majorOf('rollup'),
  ]).toEqual(['v24', '8', '5'])
})

const HOSTS = {
  async 'Rollup 5'() {
    project.write({
      'rollup.config.js':
        "import fnspec from 'fnspec/rollup'\nexport default { input: 'main.js', output: { file: 'out.js', sourcemap: true }, plugins: [fnspec()] }",
    })
    await node('node_modules/.bin/rollup', '--config')
    return node(NO_CODEGEN, 'out.js')
  },
  async 'Babel 8'() {
    project.write({
      'babel.js': `import { transformFileSync } from '@babel/core'
        import { writeFileSync } from 'node:fs'
        writeFileSync('out.js', transformFileSync('main.js', { plugins: ['fnspec/babel'], sourceMaps: 'inline' }).code)`,
    })
    await node('babel.js')
    return node(NO_CODEGEN, 'out.js')
  },
  'fnspec/register': () => node(NO_CODEGEN, '--import', 'fnspec/register', 'main.js'),
}

test.each(Object.entries(HOSTS))('%s', async (_name, buildAndRun) => {
  project.write(BASICS)
  expect(await buildAndRun()).toBe(BASICS_OUTPUT)
  project.write(LAYERED)
  expect(await buildAndRun()).toBe('aaa')
  project.write(THROWING)
  expectMappedStacks(await buildAndRun())
})

test('fnspec/register, with CommonJS and with TypeScript that Node strips', async () => {
  project.write({
    'greet.fnspec.json': GREET,
    'old.cjs':
      "module.exports = require('./greet.fnspec.json').greet(require('fnspec').generateFunction({ name: 'f', expression: '1' })())",
    'main.ts':
      "import { generateFunction } from 'fnspec'\nimport old from './old.cjs'\nconst two: number = generateFunction({ name: 'f', expression: '2' })()\nconsole.log(old, two)",
  })
  expect(await node(NO_CODEGEN, '--import', 'fnspec/register', 'main.ts')).toBe('Hello, 1! 2')
})

test('the command line', async () => {
  project.write({
    'half.ts': "import data from './data.json'\nexport const half = (n: number) => n / data.by",
    'data.json': { by: 2 },
    'a.fnspec.json': {
      name: 'a',
      imports: ["import { half } from './half'"],
      expression: 'half(4)',
      examples: [{ returns: 2 }],
    },
    'warm.js': "Function('return 1'); (0, eval)('2 + 2')",
  })
  const fnspec = (...args) => node('node_modules/.bin/fnspec', ...args)
  expect(await fnspec('test', 'a.fnspec.json')).toBe('1 example passed.')
  expect(
    await fnspec(
      'record',
      '--out',
      'vendor.fnspec.json',
      '--',
      'node_modules/node/bin/node',
      'warm.js',
    ),
  ).toContain('app: 2')
})

test('fnspec/register after tsx leads to the TypeScript', async () => {
  const source =
    "import { generateFunction } from 'fnspec'\ninterface A {\n}\ngenerateFunction({ name: 'f', body: '' })()\nconsole.log(new Error().stack)"
  project.write({ 'typed.mts': source })
  expect(await node('--import', 'tsx', '--import', 'fnspec/register', 'typed.mts')).toContain(
    'typed.mts:5:13',
  )
})

test.each(['mts', 'cts'])(
  'under --experimental-transform-types, a stack in .%s has the lines as written',
  async (ending) => {
    const head =
      ending === 'mts'
        ? "import { generateFunction } from 'fnspec'"
        : "const { generateFunction } = require('fnspec')"
    project.write({
      [`enum.${ending}`]: `${head}\nenum A { a }\nconst f = generateFunction({\nname: 'f',\nbody: 'return new Error().stack',\n})\nconsole.log(f(), A.a)`,
    })
    const stack = await node(
      '--experimental-transform-types',
      '--import',
      'fnspec/register',
      `enum.${ending}`,
    )
    expect(stack.match(/(?<=enum\.\w+:)\d+/g)).toEqual(['5', '7'])
  },
)

test('webpack with ts-loader 10 on TypeScript 7', async () => {
  const inFolder = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`typed/${name}`, content]))
  project.write(
    inFolder({
      ...TYPED,
      'build.cjs': `require('webpack')({
        mode: 'production', context: __dirname, entry: './main.ts', output: { path: __dirname + '/dist' }, resolve: { extensions: ['.ts', '.js'] },
        module: { rules: [{ test: /\\.ts$/, loader: 'ts-loader' }] }, plugins: [require('fnspec/webpack')()],
      }, (error, stats) => console.log(error ?? stats.toString('errors-only')))`,
    }),
  )
  expect(await node('typed/build.cjs')).not.toMatch(/error/i)
  expect(await node(NO_CODEGEN, 'typed/dist/main.js')).toBe(TYPED_OUTPUT)
  project.write(inFolder(MISTYPED))
  expect(await node('typed/build.cjs')).toContain('TS2345')
})
