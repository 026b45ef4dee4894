import { describe, expect, test } from 'vitest'
import { BUNDLERS, LOADERS } from '../support/bundlers.js'
import { GREET, buildAndRun, testBundler } from '../support/fixtures.js'
import { createProject } from '../support/project.js'

describe.each(['webpack', 'rspack'])('%s', (name) => testBundler(BUNDLERS[name]))
describe('fnspec/loader', () => testBundler(LOADERS['fnspec/loader']))
describe('babel-loader', () => testBundler(LOADERS['babel-loader'], { inlines: true }))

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
