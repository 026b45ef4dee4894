// What needs no recording.

import { expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { buildAndRun } from '../support/fixtures.js'
import { NO_CODEGEN, createProject, succeed } from '../support/project.js'
import { FILE, entriesOf, library, options, record, rewrite } from '../support/recording.js'

const APP = {
  ...library(
    'plain',
    `var Made = Function, root = Function('return this')()
    var canCompile = (function () { try { return new Function('return true')() } catch (error) { return false } })()
    exports.now = [root === globalThis, canCompile, new Made('a', 'return a * 2')(2)]
    exports.later = () => [Function('r', 'leaked = r')('sloppy'), leaked, Function('return typeof require')()]`,
  ),
  'main.js': `import plain from 'plain'
    const own = new Function('a', \`return a + \${1}\`)
    console.log([...plain.now, own(1), ...(process.argv[2] ? plain.later() : [])].join())`,
}
const LATER = 'true,false,4,2,,sloppy,undefined'

test.each(Object.keys(BUNDLERS))('%s needs only `recorded: []`', async (name) => {
  const project = createProject(APP)
  const built = await BUNDLERS[name].build(project, { options: { recorded: [] }, minify: true })
  expect(built).toEqual({ errors: '', warnings: '' })
  expect(await project.run('dist/main.js', 'later')).toBe(LATER)
  expect(await succeed(project.node('dist/main.js', 'later'))).toBe(LATER)
  expect(await succeed(project.fnspec('scan', 'dist'))).toMatch(/^Found no use/)
})

test('`rewrite` needs no option, and `--probes` lets a test pass', async () => {
  const project = createProject(APP)
  expect((await project.node(NO_CODEGEN, 'main.js')).stderr).toContain('EvalError')
  await succeed(rewrite(project, '.'))
  expect(await project.run('main.js', 'later')).toBe(LATER)
  await succeed(rewrite(project, '.', '--probes', 'plain'))
  expect(await project.run('main.js')).toBe('true,true,4,2')
})

test.each([
  "module.exports = Function('return 1')()",
  "const text = 'return 1'; FILLER; module.exports = Function(text)()",
  "var $made = Function; FILLER; function one() { return $made('return 1')() } module.exports = one()",
  "var Made = function () {}.constructor; FILLER; module.exports = new Made('return 1')()",
])('in a large module, it finds %s', async (code) => {
  const filler = 'void function () { return 1 };\n'.repeat(10_000)
  const project = createProject({
    ...library('large', filler + code.replace('FILLER', filler)),
    'main.js': "import one from 'large'\nconsole.log(one)",
  })
  expect(await buildAndRun(BUNDLERS.esbuild, project, { options: { recorded: [] } })).toBe('1')
})

test('in TypeScript, the text is still read as JavaScript', async () => {
  const project = createProject({
    'less.ts': "export const less: Function = new Function('a', 'return a < 1 > (0)')",
    'main.js': "import { less } from './less.ts'\nconsole.log(less(0))",
  })
  expect(await buildAndRun(BUNDLERS.vite, project, { options: { recorded: [] } })).toBe('true')
})

test('a recorded package has it too, on a branch that the run did not take', async () => {
  const project = createProject(APP)
  await succeed(record(project))
  await BUNDLERS.vite.build(project, { options })
  expect(await project.run('dist/main.js', 'later')).toBe(LATER)
})

test('beside a recording, a package that it lacks keeps its probe', async () => {
  const project = createProject(APP)
  await succeed(record(project, '--only', 'app', '--', 'node', 'main.js'))
  await BUNDLERS.vite.build(project, { options })
  expect(await succeed(project.node('dist/main.js'))).toBe('true,true,4,2')
  expect(await project.run('dist/main.js')).toBe('true,false,4,2')
})

test.each([
  ['cannot be lowered', "Function('return arguments.callee.name')()"],
  ['is not valid', "(() => { try { return Function('a b') } finally { return 'thrown' } })()"],
  ['declares a global', "[(0, eval)('var declared = 1'), declared]"],
  [
    'may be changed',
    "(() => { let text = 'return 1'; text = 'return 2'; return Function(text)() })()",
  ],
  ['goes to a namesake', "(({ Function }) => [Function('a')])({ Function: (text) => text })"],
  [
    'goes to a method',
    "((visitor) => { const F = visitor.Function; F('a'); return [F('b')] })({ Function: String })",
  ],
])('a call whose text %s stays as it is', async (_title, code) => {
  const main = `console.log(String(${code}))`
  const project = createProject({ 'main.js': main })
  await succeed(rewrite(project, 'main.js'))
  expect(project.read('main.js')).toBe(main)
})

test('an `import()` stays hidden from a bundler, and is compiled in a finished script', async () => {
  const project = createProject({
    'main.js':
      "new Function('name', 'return import(name)')('node:path').then(({ sep }) => console.log(typeof sep))",
  })
  await BUNDLERS.webpack.build(project, { options: { recorded: [] } })
  expect(await succeed(project.node('dist/main.js'))).toBe('string')
  await succeed(rewrite(project, 'dist'))
  expect(await project.run('dist/main.js')).toBe('string')
})

test('`record` writes its file although no call ran, and a build takes it', async () => {
  const project = createProject(
    {
      ...APP,
      'build.js': `import fnspec from 'fnspec/esbuild'
      await (await import('esbuild')).build({ entryPoints: ['main.js'], bundle: true, outdir: 'dist', plugins: [fnspec(${JSON.stringify(options)})] })`,
    },
    { packages: ['esbuild'] },
  )
  for (const command of [
    ['--', 'node', '-e', '0'],
    ['--browser', '--', 'node', 'build.js'],
  ]) {
    expect(await succeed(record(project, ...command))).toContain(`Wrote ${FILE}, with no entries`)
    expect(entriesOf(project)).toEqual([])
    expect(await buildAndRun(BUNDLERS.esbuild, project, { options })).toBe('true,false,4,2')
    project.remove(FILE)
  }
})
