// Each runs the real host twice: as it is, and with one private part moved.
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { GREET } from '../support/fixtures.js'
import { movedIn, moving, viteScript } from '../support/moved.js'
import { ROOT, createProject, succeed } from '../support/project.js'
import { MAKER, record, use } from '../support/recording.js'

const FILES = {
  'greet.fnspec.json': GREET,
  'main.js': "import greet from './greet.fnspec.json'\nconsole.log(greet('Ada'))",
}
const warningsOf = async (project, ...args) => movedIn((await project.node(...args)).stderr)

test.each([
  ['', []],
  ["analysis.name = 'vite:imports'", ["Vite's import analysis"]],
  ['delete analysis.transform', ["Vite's import analysis"]],
  // It has taken hold of the hook before fnspec could wrap it.
  [
    "plugins[plugins.indexOf(analysis)] = { ...analysis, name: 'held' }; plugins.push({ name: analysis.name, transform() {} })",
    ["Vite's import analysis"],
  ],
  // It now sees through the second id.
  [
    "const { transform } = analysis; analysis.transform = function (code, id) { return transform.call(this, code, id.replace('#', '')) }",
    ["Vite's import analysis"],
  ],
  ["define.name = 'vite:replace'", ["Vite's define plugin"]],
])("Vite's server, after `%s`", async (change, expected) => {
  const project = createProject({ ...FILES, 'run.js': viteScript(change) }, { packages: ['vite'] })
  expect(await warningsOf(project, 'run.js')).toEqual(expected)
})

test("Rolldown's filter, in a Vite build with a recording", async () => {
  const script = (change) => `import fnspec from 'fnspec/vite'
    import { build } from 'vite'
    const plugins = fnspec({ recorded: ['vendor.fnspec.json'] })
    const moved = { name: 'moved', options() { const [{ expr }] = plugins[1].transform.filter; ${change} } }
    await build({ plugins: [plugins, moved], logLevel: 'silent', ssr: { noExternal: true }, build: { ssr: 'main.js' } })`
  const project = createProject(
    {
      ...MAKER,
      'main.js': use('return 1'),
      'sound.js': script(''),
      'moved.js': script("expr.args[0] = { kind: 'moduleType', pattern: 'none' }"),
    },
    { packages: ['vite'] },
  )
  await succeed(record(project))
  expect(await warningsOf(project, 'sound.js')).toEqual([])
  expect(await warningsOf(project, 'moved.js')).toEqual(["Rolldown's form of filters"])
})

const WEBPACK = `require('webpack')({
  mode: 'production', context: __dirname, entry: ['./main.js', './global.js'],
  output: { environment: { globalThis: false } },
  plugins: [require('fnspec/webpack')({ recorded: ['vendor.fnspec.json'] })],
}, (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()) })`
const BABEL = "require('@babel/core').transformFileSync('main.js', { plugins: ['fnspec/babel'] })"
const JEST = "require('jest').run(['--runInBand', '--no-watchman', '--no-cache'])"

test.each([
  [
    "webpack's runtime for `global`",
    WEBPACK,
    ['GlobalRuntimeModule', 'super("global"', 'super("root"'],
  ],
  ["webpack's compiler in a loader", WEBPACK, ['/NormalModule.js', '_compiler', '_owner']],
  ["Babel's list of dependencies", BABEL, ['config-api.js', 'push(ref)', 'push(...[ref].flat())']],
  ["Jest's memory of modules", JEST, ['@jest/transform', 'transformedFiles', 'modules']],
])('%s', async (part, script, move) => {
  const project = createProject(
    {
      ...FILES,
      'package.json': { jest: { transform: { '\\.js$': 'fnspec/jest' } } },
      'global.js': 'console.log(global)',
      'vendor.fnspec.json': { functions: [] },
      'a.test.js':
        "test('a', () => expect(require('./greet.fnspec.json').greet('A')).toBe('Hello, A!'))",
      'run.cjs': script,
      'move.cjs': moving(...move),
    },
    { packages: ['webpack', '@babel/core', 'jest'] },
  )
  const sound = await project.node('run.cjs')
  expect([sound.status, movedIn(sound.stderr)], sound.output).toEqual([0, []])
  expect(await warningsOf(project, '--require', './move.cjs', 'run.cjs')).toEqual([part])
})

test("Node's CommonJS loader", async () => {
  const project = createProject({
    ...FILES,
    'move.cjs': "process.nextTick(() => delete require.extensions['.js'])",
  })
  const args = ['--import', 'fnspec/register', 'main.js']
  expect(await warningsOf(project, ...args)).toEqual([])
  expect(await warningsOf(project, '--require', './move.cjs', ...args)).toEqual([
    "Node's CommonJS loader",
  ])
})

test.each([
  ['', []],
  ['delete process.env.WATCH_REPORT_DEPENDENCIES', ["Node's message to its watcher"]],
])('node --watch, after `%s`', async (change, expected) => {
  const project = createProject({ ...FILES, 'move.cjs': change })
  const args = ['--watch', '--require', './move.cjs', '--import', 'fnspec/register', 'main.js']
  const child = spawn(process.execPath, args, { cwd: project.root, env: project.env })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
  try {
    await vi.waitFor(() => expect(output).toContain('Completed running'), { timeout: 20_000 })
    expect(movedIn(output)).toEqual(expected)
  } finally {
    child.kill()
  }
})

test('the manual lists each of them', () => {
  const read = (file) => readFileSync(join(ROOT, file), 'utf8')
  const [section] = /^## Private parts[^]*?(?=^## |(?![^]))/m.exec(read('docs/hosts.md'))
  expect(section.match(/(?<=^\| )\S+'s .*?(?= +\|)/gm)).toEqual(
    read('packages/project/src/private-parts.ts').match(/(?<=^  ").*?(?=":)/gm),
  )
})
