import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { BUNDLERS, LOADERS } from '../support/bundlers.js'
import { EDITS, GREET, LAYERED, buildAndRun, testBundler } from '../support/fixtures.js'
import { createProject, installed } from '../support/project.js'

describe.each(['webpack', 'rspack'])('%s', (name) => testBundler(BUNDLERS[name]))
describe('fnspec/loader', () => testBundler(LOADERS['fnspec/loader']))
describe('babel-loader', () => testBundler(LOADERS['babel-loader'], { inlines: true }))

test.each([
  [
    "webpack's filesystem cache",
    BUNDLERS.webpack,
    (cacheDirectory) => ({ cache: { type: 'filesystem', cacheDirectory } }),
  ],
  [
    "babel-loader's cache",
    LOADERS['babel-loader'],
    (cacheDirectory) => ({
      module: {
        rules: [
          {
            test: /\.js$/,
            loader: installed('babel-loader'),
            options: { cacheDirectory, plugins: ['fnspec/babel'] },
          },
        ],
      },
    }),
  ],
])('%s notices every edit', async (_title, host, configure) => {
  const project = createProject(LAYERED)
  const config = configure(project.path('cache'))
  expect(await buildAndRun(host, project, { config })).toBe('aaa')
  expect(project.list('cache')).not.toEqual([])
  for (const [edit, text] of EDITS) {
    await sleep(20)
    expect(await buildAndRun(host, project.write(edit), { config })).toBe(text)
  }
})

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
