import { beforeAll, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { BASICS, BASICS_OUTPUT } from '../support/fixtures.js'
import { install, npm, pack } from '../support/packed.js'
import { succeed } from '../support/project.js'

const webpackLike = (load) =>
  `${load}({ mode: 'production', entry: './main.js', plugins: [fnspec()] }, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats) })`
const rollupLike = (name) =>
  `await (await (await import('${name}')).${name}({ input: 'main.js', plugins: [fnspec()] })).write({ dir: 'dist' })`

/** For each peer: its entry, and a script that leaves the program in dist/main.js. */
const BUILDS = {
  '@babel/core': [
    'babel',
    "(await import('fs')).writeFileSync('babel-out.js', (await import('@babel/core')).transformFileSync('main.js', { plugins: [fnspec] }).code)",
  ],
  '@rspack/core': ['rspack', webpackLike("(await import('@rspack/core')).rspack")],
  esbuild: [
    'esbuild',
    "await (await import('esbuild')).build({ entryPoints: ['main.js'], bundle: true, outdir: 'dist', plugins: [fnspec()] })",
  ],
  rolldown: ['rolldown', rollupLike('rolldown')],
  rollup: ['rollup', rollupLike('rollup')],
  vite: [
    'vite',
    "await (await import('vite')).build({ plugins: [fnspec()], build: { ssr: 'main.js' } })",
  ],
  webpack: ['webpack', webpackLike("(await import('webpack')).default")],
}

/** Any Prettier may be installed beside fnspec, so that range doesn't say what the plugin needs. */
const RANGES = { ...manifest.peerDependencies, prettier: '>=3.7.0' }
const oldest = (name) => /[\d.]+/.exec(RANGES[name])[0]

let project
beforeAll(async () => {
  const peers = Object.keys(RANGES).map((name) => `${name}@${oldest(name)}`)
  project = await install(BASICS, await pack(), ...peers)
})

test.each(Object.keys(RANGES).filter((name) => !['jest', 'prettier'].includes(name)))(
  'the oldest %s that the peer range allows',
  async (name) => {
    const [entry, build] = BUILDS[name]
    expect(JSON.parse(project.read(`node_modules/${name}/package.json`)).version).toBe(oldest(name))
    project.write({
      'build.js': `import fnspec from 'fnspec/${entry}';\n${build}`,
      'dist/main.js': '',
    })
    await succeed(project.node('build.js'))
    expect(await project.run(entry === 'babel' ? 'babel-out.js' : 'dist/main.js')).toBe(
      BASICS_OUTPUT,
    )
  },
)

test('the oldest jest that the peer range allows', async () => {
  project.write({
    'jest.config.json': { transform: { '\\.cjs$': 'fnspec/jest' }, testMatch: ['**/*.test.cjs'] },
    'a.test.cjs':
      "test('a', () => expect(require('./greet.fnspec.json').greet(require('fnspec').generateFunction({ name: 'f', expression: '1' })())).toBe('Hello, 1!'))",
  })
  expect((await project.node('node_modules/jest/bin/jest.js')).stderr).toContain('1 passed')
})

test('the oldest Prettier that the plugin takes, and the one before it', async () => {
  project.write({ 'sum.fnspec.yaml': 'name: sum\nexpression: 1+2\n' })
  const args = ['--plugin', 'fnspec/prettier', 'sum.fnspec.yaml']
  const format = () => project.node('node_modules/prettier/bin/prettier.cjs', ...args)
  expect(await succeed(format())).toBe('name: sum\nexpression: 1 + 2')

  await npm(project, 'install', 'prettier@3.6.2')
  expect(await format()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs Prettier 3.7 or later, and this is 3.6.2.'),
  })
})
