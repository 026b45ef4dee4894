import { describe, expect, test } from 'vitest'
import { BUNDLERS, LOADERS } from '../support/bundlers.js'
import { BESIDE_YAML, GREET, buildAndRun, testBundler } from '../support/fixtures.js'
import { createProject, installed } from '../support/project.js'

describe.each(['webpack', 'rspack'])('%s', (name) => testBundler(BUNDLERS[name]))
describe('fnspec/loader', () => testBundler(LOADERS['fnspec/loader']))
describe('babel-loader', () => testBundler(LOADERS['babel-loader'], { inlines: true }))

test.each(['webpack', 'rspack'])(
  'in %s, a rule for all YAML does not take the specs',
  async (name) => {
    const config = { module: { rules: [{ test: /\.ya?ml$/, loader: installed('yaml-loader') }] } }
    expect(await buildAndRun(BUNDLERS[name], createProject(BESIDE_YAML), { config })).toBe(
      'Hello, Ada!',
    )
  },
)

test("webpack's filesystem cache notices changed options", async () => {
  const project = createProject({
    'greet.fnspec.json': GREET,
    'main.js': "import greet from './greet.fnspec.json'\nconsole.log(typeof greet.docstring)",
  })
  const config = { cache: { type: 'filesystem', cacheDirectory: project.path('cache') } }
  expect(await buildAndRun(BUNDLERS.webpack, project, { config })).toBe('string')
  expect(
    await buildAndRun(BUNDLERS.webpack, project, { config, options: { docstrings: false } }),
  ).toBe('undefined')
})
