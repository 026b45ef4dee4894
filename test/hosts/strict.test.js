import { transformFileSync } from '@babel/core'
import * as esbuild from 'esbuild'
import esbuildPlugin from 'fnspec/esbuild'
import rolldownPlugin from 'fnspec/rolldown'
import rollupPlugin from 'fnspec/rollup'
import vitePlugin from 'fnspec/vite'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import * as vite from 'vite'
import { describe, expect, test } from 'vitest'
import { BUNDLERS, LOADERS } from '../support/bundlers.js'
import { createProject } from '../support/project.js'

/** Each gives `true` in strict code, and `false` in sloppy code. */
const throws = (code) => `try { ${code} } catch { return true } return false`
const SPECS = [
  { args: 'o', body: throws('o.a = 2') },
  { args: 'o, k = 1', body: throws('[o.a] = [k]') },
  { args: '...all', docstring: 'Text.', body: throws('delete all[0].a') },
  { args: 'o', decorators: ['(f) => f'], body: throws('o.a++') },
  {
    args: 'o',
    decorators: [
      'function () { const self = (function () { return this })(); return () => !self }',
    ],
    body: '',
  },
  { args: 'o', body: throws('undeclared = o') },
  { args: 'o', body: 'arguments[0] = 1; return o !== 1' },
  { expression: '(function () { return this })() === undefined' },
].map((spec, index) => ({ name: `f${index}`, ...spec }))

const FILES = {
  'package.json': {},
  'all.fnspec.json': SPECS,
  'macros.js': `import { generateFunction } from 'fnspec'
    globalThis.macros = [${SPECS.map((spec) => `generateFunction(${JSON.stringify(spec)})`)}]`,
  'main.js': `import './macros.js'
    import all from './all.fnspec.json'
    console.log([...macros, ...Object.values(all)].map((f) => f(Object.freeze({ a: 1 }))).join())`,
}
const ALL_STRICT = [...SPECS, ...SPECS].map(() => true).join()
const options = { globals: ['undeclared'] }

const BUILDS = {
  esbuild: (project, format, minify) =>
    esbuild.build({
      entryPoints: [project.path('main.js')],
      outfile: project.path('dist/main.js'),
      bundle: true,
      format,
      minify,
      plugins: [esbuildPlugin(options)],
    }),
  async Rolldown(project, format, minify) {
    const bundle = await rolldown({
      input: project.path('main.js'),
      plugins: [rolldownPlugin(options)],
    })
    await bundle.write({ file: project.path('dist/main.js'), format, minify })
  },
  async Rollup(project, format) {
    const bundle = await rollup({
      input: project.path('main.js'),
      plugins: [rollupPlugin(options)],
    })
    await bundle.write({ file: project.path('dist/main.js'), format })
  },
  Vite: (project, format, minify) =>
    vite.build({
      root: project.root,
      logLevel: 'silent',
      plugins: [vitePlugin(options)],
      build: {
        minify,
        lib: { entry: 'main.js', name: 'lib', formats: [format], fileName: () => 'main.js' },
      },
    }),
}

describe.each(Object.keys(BUILDS))('bodies stay strict in %s', (name) => {
  test.each([
    ['cjs', false],
    ['iife', true],
  ])('as %s, minified: %s', async (format, minify) => {
    const project = createProject(FILES)
    await BUILDS[name](project, format, minify)
    expect(await project.run('dist/main.js')).toBe(ALL_STRICT)
  })
})

test.each([
  ['webpack', BUNDLERS.webpack],
  ['Rspack', BUNDLERS.rspack],
  ['babel-loader', LOADERS['babel-loader']],
])('bodies stay strict in %s, in a module whose only import is gone', async (_name, host) => {
  const project = createProject(FILES)
  const config = { experiments: {}, output: { path: project.path('dist') } }
  expect((await host.build(project, { config, options })).errors).toBe('')
  expect(await project.run('dist/main.js')).toBe(ALL_STRICT)
})

test('a module that imports the macro but exports as CommonJS keeps working, and is strict', async () => {
  const project = createProject({
    'package.json': {},
    'mixed.js': `import { generateFunction } from 'fnspec'\nmodule.exports = generateFunction(${JSON.stringify(SPECS[0])})`,
    'main.js': "console.log(require('./mixed.js')(Object.freeze({})))",
  })
  const config = { experiments: {}, output: { path: project.path('dist') } }
  await BUNDLERS.webpack.build(project, { config })
  expect(await project.run('dist/main.js')).toBe('true')
  project.write({
    'mixed.js': transformFileSync(project.path('mixed.js'), {
      cwd: project.root,
      plugins: ['fnspec/babel'],
    }).code,
  })
  expect(await project.run('main.js')).toBe('true')
})

test('the directive costs nothing in an ES module, or in a function that has no use for it', async () => {
  const project = createProject(FILES)
  await BUILDS.esbuild(project, 'esm', false)
  expect(project.read('dist/main.js')).not.toContain('use strict')
  project.write({
    'main.js':
      "import { generateFunction } from 'fnspec'\nconsole.log(generateFunction({ name: 'f', args: 'n', body: 'let a = n; a++; return a' }))",
  })
  await BUILDS.esbuild(project, 'iife', false)
  expect(project.read('dist/main.js')).not.toContain('use strict')
})
