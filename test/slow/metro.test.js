import { beforeAll, expect, test } from 'vitest'
import { BASICS, BASICS_OUTPUT } from '../support/fixtures.js'
import { expectEveryEdit, makeEditable } from '../support/edits.js'
import { movedIn, moving } from '../support/moved.js'
import { eventually, freePort, inFolder, platformProject } from '../support/platforms.js'

// React Native's transformer and its parser, without the rest of React Native.
const CONFIG = `const { FileStore } = require('metro-cache')

module.exports = {
  cacheStores: [new FileStore({ root: __dirname + '/node_modules/.cache/metro' })],
  resolver: { useWatchman: false },
  transformer: {
    babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
    hermesParser: true,
  },
}
`

let project
beforeAll(async () => {
  project = await platformProject(
    { ...inFolder('basics', BASICS), 'package.json': { name: 'app' }, 'metro.config.js': CONFIG },
    'metro@0.88',
    '@react-native/metro-babel-transformer@0.89',
    '@babel/core@7',
    '@babel/runtime@7',
  )
  await project.ok('fnspec init')
}, 600_000)

async function buildAndRun(entry, flags = '') {
  await project.ok(`metro build ${entry} --out out.js ${flags}`)
  return project.run('out.js')
}

test('`metro build` compiles spec files and macros, in its workers too', async () => {
  expect(await buildAndRun('basics/main.js', '--max-workers 2')).toBe(BASICS_OUTPUT)
})

test('options reach the workers, also in a configuration with nothing else', async () => {
  project.write({
    'bare.config.js':
      "module.exports = require('fnspec/metro')({}, { docstrings: false, exclude: [/\\.data\\./] })",
    'a.fnspec.json': { name: 'a', docstring: 'A.', expression: '1' },
    'b.data.fnspec.json': { name: 'b', expression: '2' },
    'options.js':
      "const { a } = require('./a.fnspec.json')\nconsole.log(a(), a.docstring, require('./b.data.fnspec.json').name)",
  })
  expect(await buildAndRun('options.js', '--config bare.config.js --max-workers 2')).toBe(
    '1 undefined b',
  )
})

test('a warm cache sees every edit', async () => {
  makeEditable(project)
  await expectEveryEdit(project, () => buildAndRun('main.js', '--max-workers 1 --minify false'))
})

async function serve(flags, body) {
  makeEditable(project)
  const port = await freePort()
  const metro = `node ${flags} node_modules/.bin/metro serve --host 127.0.0.1 --port ${port}`
  await project.serve(`sh -c "echo http://127.0.0.1:${port}; exec ${metro}"`, (get, output) =>
    body(() => get('/main.bundle?platform=ios&dev=false'), output),
  )
}

test('the server sees every edit', () =>
  serve('', async (bundle, output) => {
    async function read() {
      const code = await bundle()
      if (code.startsWith('{')) throw code
      return project.write({ 'out.js': code }).run('out.js')
    }
    await expectEveryEdit(project, read, { isLive: true })
    expect(movedIn(output())).toEqual([])
  }))

test.each(['getWatcher', 'unstable_transformResultKey'])('it says when %s has moved', (part) => {
  project.write({ 'move.cjs': moving('node_modules/metro/src', part, `${part}2`) })
  return serve('--require ./move.cjs', async (bundle, output) => {
    await eventually(bundle)
    expect(movedIn(output())).toEqual(["Metro's bundler"])
  })
})
