import json from '@rollup/plugin-json'
import yaml from '@rollup/plugin-yaml'
import fnspec from 'fnspec/rollup'
import { rollup } from 'rollup'
import { describe, expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { BESIDE_YAML, GREET, buildAndRun, testBundler } from '../support/fixtures.js'
import { createProject } from '../support/project.js'

describe.each(['vite', 'rollup', 'rolldown', 'esbuild'])('%s', (name) =>
  testBundler(BUNDLERS[name]),
)

async function build(project, options) {
  const bundle = await rollup({ input: project.path('main.js'), ...options })
  await bundle.write({ file: project.path('dist/main.js') })
  return bundle.cache
}

test.each([
  ['before', () => [json(), fnspec()]],
  ['after', () => [fnspec(), json()]],
])('@rollup/plugin-json may come %s', async (_order, plugins) => {
  const project = createProject({
    'greet.fnspec.json': GREET,
    'who.json': { name: 'Ada' },
    'main.js':
      "import greet from './greet.fnspec.json'\nimport { name } from './who.json'\nconsole.log(greet(name))",
  })
  await build(project, { plugins: plugins() })
  expect(await project.run('dist/main.js')).toBe('Hello, Ada!')
})

test.each(['vite', 'rollup', 'rolldown'])(
  'in %s, @rollup/plugin-yaml may come first or last',
  async (name) => {
    const plugin = (await import(/* @vite-ignore */ `fnspec/${name}`)).default
    for (const plugins of [
      [yaml(), plugin()],
      [plugin(), yaml()],
    ]) {
      const project = createProject(BESIDE_YAML)
      expect(await buildAndRun(BUNDLERS[name], project, { config: { plugins } })).toBe(
        'Hello, Ada!',
      )
    }
  },
)

test.each(['vite', 'rollup', 'rolldown', 'esbuild'])(
  'in %s, unplugin-yaml, which claims a file as it resolves it, leaves specs alone',
  async (name) => {
    const [own, other] = await Promise.all(
      ['fnspec', 'unplugin-yaml'].map(async (from) =>
        (await import(/* @vite-ignore */ `${from}/${name}`)).default(),
      ),
    )
    const plugins = name === 'esbuild' ? [own, other] : [other, own]
    expect(
      await buildAndRun(BUNDLERS[name], createProject(BESIDE_YAML), { config: { plugins } }),
    ).toBe('Hello, Ada!')
  },
)

test("Rollup's cache notices an edit to a package.json that a spec reads", async () => {
  const project = createProject({
    'package.json': { type: 'module', version: '1' },
    'main.js': `import { generateFunction } from 'fnspec'
      import { version } from './package.json'
      console.log(generateFunction({ name: 'f', constants: { version }, expression: 'version' })())`,
  })
  process.chdir(project.root)
  const cache = await build(project, { plugins: [fnspec()] })
  project.write({ 'package.json': { type: 'module', version: '2' } })
  await build(project, { plugins: [fnspec()], cache })
  expect(await project.run('dist/main.js')).toBe('2')
})

test("Rollup's cache notices changed options", async () => {
  const project = createProject({
    'main.js': `import { generateFunction } from 'fnspec'\nconsole.log(typeof generateFunction(${JSON.stringify(GREET)}).docstring)`,
  })
  const cache = await build(project, { plugins: [fnspec()] })
  await build(project, { plugins: [fnspec({ docstrings: false })], cache })
  expect(await project.run('dist/main.js')).toBe('undefined')
})
