// Libraries give the same results from a rewritten copy, with no code generation, as they do as published.

import { expect, test } from 'vitest'
import { install, pack } from '../support/packed.js'
import { NO_CODEGEN, succeed } from '../support/project.js'
import { FILE } from '../support/recording.js'

const FNSPEC = 'node_modules/fnspec/bin/fnspec.js'
let tarball

/** Gives what Node prints for `args` as published, without code generation, and from the rewritten copy. */
async function threeRuns(files, packages, args) {
  const project = await install(files, await (tarball ??= pack()), ...packages)
  const before = await succeed(project.node(...args))
  const forbidden = await project.node(NO_CODEGEN, ...args)
  await succeed(project.node(FNSPEC, 'record', '--out', FILE, '--', 'node', ...args))
  await succeed(project.node(FNSPEC, 'rewrite', '.', '--recorded', FILE, '--out-dir', 'copy'))
  const after = await succeed(
    project.exec('sh', '-c', `cd copy && node ${NO_CODEGEN} ${args.join(' ')}`),
  )
  return { before, forbidden, after }
}

const suiteOf = (name, leftOut) => `const folder = __dirname + '/node_modules/${name}/test/'
  for (const file of require('node:fs').readdirSync(folder).sort()) {
    if (file.endsWith('.test.js') && !${leftOut}.test(file)) require(folder + file)
  }`

test.each([
  // The first two fail in one process with the others, and the third is timed.
  ['find-my-way@9.10.2', ['proxyquire@2', 'rfdc@1'], /^(methods|shorthands|url-sanitizer)\./],
  // These need webpack, the engine's own syntax, or the library's repository.
  [
    'fast-json-stringify@8.0.0',
    ['typebox@1'],
    /^(webpack|deopt|standalone-mode|object-mechanism-native)\./,
  ],
])('the tests that %s ships pass', async (library, needs, leftOut) => {
  const files = { 'suite.cjs': suiteOf(library.split('@')[0], leftOut) }
  const { before, forbidden, after } = await threeRuns(
    files,
    [library, ...needs],
    ['--test-reporter=tap', 'suite.cjs'],
  )
  const verdicts = (tap) => tap.match(/^ *(not )?ok \d+.*/gm)
  expect(verdicts(before).length).toBeGreaterThan(400)
  expect(forbidden.status).not.toBe(0)
  expect(verdicts(after)).toEqual(verdicts(before))
})

test('ejs, json-logic-engine, jsonpath-plus and jsonq need no option', async () => {
  const main = `const ejs = require('ejs'), { LogicEngine } = require('json-logic-engine'), jsonQ = require('jsonq')
    const { JSONPath } = require('./node_modules/jsonpath-plus/dist/index-browser-umd.cjs')
    const cart = { lines: [{ sku: 'pen', count: 2 }, { sku: 'ink', count: 5 }] }
    ejs.render('<%= await total %> in all', { total: Promise.resolve(7) }, { async: true }).then((text) => console.log(
      text, ejs.render('<% lines.forEach((line) => { %><%= line.sku %>;<% }) %>', cart),
      new LogicEngine().build({ '+': [{ var: 'lines.0.count' }, 1] })(cart),
      JSONPath({ json: cart, path: '$.lines[?(@.count > 2)].sku' }).join(), jsonQ(cart).find('sku').value().join(),
    ))`
  const packages = ['ejs@7', 'json-logic-engine@5', 'jsonpath-plus@8.1', 'jsonq@1.2']
  const { before, forbidden, after } = await threeRuns({ 'main.cjs': main }, packages, ['main.cjs'])
  expect([before, forbidden.stderr, after]).toEqual([
    '7 in all pen;ink; 3 ink pen,ink',
    expect.stringContaining('EvalError'),
    before,
  ])
})
