import { describe, expect, test } from 'vitest'
import { after, before, setUp } from '../../../../../test/support/setup.js'

const EMPTY = 'export default {}'
const filesOf = (names) => Object.fromEntries(names.map((name) => [name, EMPTY]))
const configsIn = ({ changed }) =>
  Object.keys(changed).filter((name) => !name.startsWith('.vscode'))

describe('the configuration that a script leads to is the one that is edited', () => {
  const PLACES = ['vite.config.js', 'web/vite.config.js', 'web/other.js']
  test.each([
    ['vite build web', 'web/vite.config.js'],
    ['vite --port 1 --force web', 'web/vite.config.js'],
    ['vite build --outDir web', 'vite.config.js'],
    ['vite build --config=web/other.js > log 2>&1', 'web/other.js'],
    ['cd web && vite build -c other.js', 'web/other.js'],
    ['(cd web && rm -rf dist) && vite build', 'vite.config.js'],
    ['cross-env A="b c" npx --yes vite@8 build web', 'web/vite.config.js'],
    ['dotenv -e .env -- pnpm exec vite build web', 'web/vite.config.js'],
    ['bunx --bun vite build web', 'web/vite.config.js'],
    ['yarn vite build web', 'web/vite.config.js'],
    [
      'node --max-old-space-size=99 ./node_modules/vite/bin/vite.js build web',
      'web/vite.config.js',
    ],
    ['concurrently -n a,b "npm:lint" "vite web"', 'web/vite.config.js'],
    [`sh -c 'cd web; vite build'`, 'web/vite.config.js'],
  ])('%s', async (build, config) => {
    const plan = await setUp(filesOf(PLACES), { scripts: { build } })
    expect([configsIn(plan), plan.left]).toEqual([[config], []])
  })

  test.each([
    [
      { a: 'vite build', b: 'npm run a -- -c b.js', c: 'pnpm b' },
      ['b.js'],
      ['vite.config.js', 'b.js'],
    ],
    [{ a: 'webpack' }, ['webpack.config.babel.js'], ['webpack.config.babel.js']],
    [{ a: 'webpack serve' }, ['.webpack/webpackfile.js'], ['.webpack/webpackfile.js']],
    [{ a: 'webpack -c a.js -c b.js' }, ['a.js', 'b.js'], ['a.js', 'b.js']],
    [{ a: 'rollup -wc' }, ['rollup.config.mjs'], ['rollup.config.mjs']],
    [{ a: 'rsbuild build -r web' }, ['web/a.js'], ['web/rsbuild.config.mjs']],
    [{ a: 'nuxt build site' }, ['site/.config/nuxt.config.ts'], ['site/.config/nuxt.config.ts']],
    [{ a: 'astro build --root site' }, ['site/astro.config.ts'], ['site/astro.config.ts']],
    [{ a: 'next build site' }, ['site/a.js', 'next.config.js'], ['next.config.js']],
    [{ a: 'metro serve' }, ['.config/metro.js'], ['.config/metro.js']],
    [
      { a: 'vitest --root unit' },
      ['unit/vite.config.js', 'vitest.config.js'],
      ['unit/vite.config.js'],
    ],
    [{ a: 'node node_modules/jest/bin/jest.js -c e2e/jest.js' }, ['e2e/jest.js'], ['e2e/jest.js']],
    [{ a: 'vite' }, ['vite.config.js', 'vite.config.ts'], ['vite.config.js', 'vite.config.ts']],
  ])('%j with %j', async (scripts, files, configs) => {
    const plan = await setUp(filesOf(files), { scripts })
    expect([configsIn(plan), plan.left]).toEqual([configs, []])
  })

  test('one that builds on another gets the plugin from there', async () => {
    const plan = await setUp(
      {
        'webpack.config.js': 'module.exports = {}',
        'prod.js':
          "const { merge } = require('webpack-merge')\nmodule.exports = merge(require('./webpack.config'), {})",
        'same.js': "export { default } from './webpack.config.js'",
      },
      { scripts: { prod: 'webpack -c prod.js', same: 'webpack -c same.js', dev: 'webpack' } },
    )
    expect([configsIn(plan), plan.left]).toEqual([['webpack.config.js'], []])
  })

  test.each([
    ['4', 3],
    ['5', 2],
  ])("each of Vitest %s's projects is reached", async (vitest, plugins) => {
    const projects =
      "['packages/*', '!packages/c', {}, { extends: false }, { extends: true }, { extends: './base.js' }]"
    const plan = await setUp(
      {
        'vitest.config.js': `export default { test: { projects: ${projects} } }`,
        ...filesOf(['base.js', 'packages/a/vite.config.ts', 'packages/b/a.js', 'packages/c/a.js']),
      },
      { scripts: { test: 'vitest' }, devDependencies: { fnspec: '*', vitest } },
    )
    expect(configsIn(plan)).toEqual([
      'vitest.config.js',
      'base.js',
      'packages/a/vite.config.ts',
      'packages/b/vitest.config.mjs',
    ])
    expect(plan.changed['vitest.config.js'].match(/fnspec\(\)/g)).toHaveLength(plugins)
  })
})

test.each([
  ["import projects from './projects.js'", 'from a file that it imports'],
  ["import shared from 'preset'\nconst projects = [{ ...shared, extends: false }]", 'this spread'],
])("a plugin at the root doesn't vouch for a project: %s", async (head, reason) => {
  const { left } = await setUp({
    'projects.js': 'export default [{}]',
    'vitest.config.js': `${head}\nexport default { test: { projects } }`,
  })
  expect(left).toEqual([expect.stringContaining(reason)])
})

const APP = { 'src/a.js': "import './b.js'", 'src/b.js': '' }
const WORKER = { ...APP, 'wrangler.json': '{ "main": "src/a.js" }' }

test.each([
  [
    WORKER,
    {
      dev: 'concurrently "«fnspec »wrangler« --» dev" "echo a"',
      deploy:
        'A=1 «fnspec »wrangler« --» deploy --env a && «fnspec »wrangler« --» -e b versions upload',
      any: '«fnspec »wrangler« --» deploy -c $CONFIG',
      others: 'wrangler types && wrangler d1 migrations apply a && wrangler versions deploy',
    },
  ],
  [{ 'functions/a.js': '' }, { deploy: '«fnspec »wrangler« --» pages deploy public' }],
  [
    { ...APP, 'angular.json': '{ "projects": { "a": { "sourceRoot": "src" } } }' },
    {
      ng: 'ng',
      start: '«fnspec build src --watch --run »ng serve',
      build: '«fnspec build src --run »npx ng build',
      lint: 'ng lint',
    },
  ],
  [
    { ...APP, 'copy.js': "import fs from 'node:fs'" },
    {
      dev: 'tsx watch« --import fnspec/register» src/a.js --import x',
      serve: 'node --import tsx« --import fnspec/register» --watch src/a',
      test: 'node« --import fnspec/register» --test',
      start: 'node dist/a.js',
      copy: 'node copy.js',
    },
  ],
])('a tool without a place for a plugin gets fnspec in its scripts: %#', async (files, scripts) => {
  const mapped = (change) => JSON.parse(change(JSON.stringify(scripts)))
  const { changed, left } = await setUp(files, { scripts: mapped(before) })
  expect([JSON.parse(changed['package.json']).scripts, left]).toEqual([mapped(after), []])
})

test.each([
  ['parcel build', {}, "`parcel`, which fnspec doesn't know"],
  ['./build.sh', {}, "`./build.sh`, which fnspec doesn't know"],
  ['vite build -c vite.$MODE.js', {}, 'which is not a file here'],
  ['rollup a.js', filesOf(['rollup.config.js']), 'without a configuration'],
  ['tsup --no-config', {}, 'without a configuration'],
  [
    'tsc -p server.json',
    { 'server.json': '{ "compilerOptions": { "outDir": "a" } }' },
    'write JavaScript',
  ],
  ['babel src -d lib', {}, "Add 'fnspec/babel'"],
  ['node scripts/$TARGET.js', {}, 'a variable names'],
  ['mocha', {}, 'NODE_OPTIONS'],
  ['bun --cwd . build a.js', {}, 'takes no plugins'],
  [
    'node b.js',
    { 'b.js': "import './c.js'", 'c.js': "import webpack from 'webpack'" },
    'calls webpack',
  ],
  [
    'node b.js',
    { 'b.js': "import { build } from 'vite'\nbuild({ configFile: false })" },
    'calls vite',
  ],
  ['node b.js', { 'b.js': "require('node:child_process')" }, 'starts other programs'],
  ['node b.js', { 'b.js': "import bundle from 'new-bundler'" }, 'builds with new-bundler'],
  ['wrangler deploy --no-bundle', WORKER, 'as they are'],
  ['npx wrangler deploy', WORKER, 'needs it installed'],
  ['turbo run build', {}, "can't follow"],
])('`%s` is a step that names its script', async (build, files, reason) => {
  const { left } = await setUp(files, { scripts: { test: 'vitest', build } })
  expect(left).toEqual([expect.stringMatching(/^package\.json:\d+:5: the script "build" /)])
  expect(left[0]).toContain(reason)
})

test('a production server is left alone while fnspec is a dependency for development', async () => {
  const scripts = { start: 'node src/a.js' }
  expect((await setUp(APP, { scripts })).left).toEqual([expect.stringContaining('Move fnspec')])
  const { changed } = await setUp(APP, { scripts, dependencies: { fnspec: '*' } })
  expect(changed['package.json']).toContain('node --import fnspec/register src/a.js')
})

test.each([
  ['tsdown', 'tsdown.config.js'],
  ['tsup', 'tsup.config.ts'],
  ['vitest', 'vite.config.js'],
  ['next build', 'next.config.js'],
  ['metro serve', 'metro.config.js'],
])('`%s` finds ../%s, which is neither hidden nor edited', async (build, name) => {
  const plan = await setUp(filesOf([`../${name}`]), { scripts: { build } })
  expect([configsIn(plan), plan.left]).toEqual([
    [],
    [expect.stringContaining(`../${name}: it lies outside`)],
  ])
})

test("a new configuration for Vite doesn't hide a parent's from Vitest", async () => {
  const plan = await setUp(filesOf(['../vitest.config.js']), {
    scripts: { a: 'vite', b: 'vitest' },
  })
  expect([configsIn(plan), plan.left[0]]).toEqual([[], expect.stringContaining('would hide')])
})

test.each([
  'pnpm -r build',
  'npm run build --workspaces',
  'turbo build',
  'cd p/a && npm run build',
  'npm --prefix p/a run build',
])('`%s` is accounted for once the other packages are', async (build) => {
  const files = {
    'pnpm-workspace.yaml': 'packages: [p/*]',
    'p/a/package.json':
      '{ "scripts": { "build": "vite build" }, "dependencies": { "fnspec": "*" } }',
  }
  expect((await setUp(files, { scripts: { build } })).left).toEqual([
    expect.stringMatching(/use specs: p\/a$/),
  ])
  const done = await setUp({}, JSON.parse(files['p/a/package.json']))
  const inside = Object.entries(done.changed).map(([name, text]) => [`p/a/${name}`, text])
  expect(
    (await setUp({ ...files, ...Object.fromEntries(inside) }, { scripts: { build } })).left,
  ).toEqual([])
})

test('what neither builds, serves nor tests is no step', async () => {
  const scripts = {
    build: 'rimraf dist && vite build && cp a b',
    preview: 'vite preview',
    lint: 'new-linter . && prettier --check .',
    prepare: "svelte-kit sync || echo ''",
    release: 'npm run build && changeset publish && npm publish',
    start: 'node build',
    '// build': 'Makes the site',
  }
  expect((await setUp({}, { scripts })).left).toEqual([])
})

test.each([
  ['NODE_OPTIONS="--import fnspec/register" mocha', 0],
  ['fnspec build --run parcel build', 1],
  ['fnspec build && tsc', 1],
])('the step that it asked for is recognised: %s', async (build, remarks) => {
  const plan = await setUp({ 'tsconfig.json': '{}' }, { scripts: { build } })
  expect([plan.left, plan.remarks.length]).toEqual([[], remarks])
})

test('a package that is only checked gets its types', async () => {
  const plan = await setUp({ 'tsconfig.json': '{}' }, { scripts: { typecheck: 'tsc --noEmit' } })
  expect([plan.tools, configsIn(plan), plan.left]).toEqual([
    ['TypeScript'],
    ['tsconfig.json', 'package.json'],
    [],
  ])
})
