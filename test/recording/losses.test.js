// A recording loses nothing, and says what it can't hold.

import { lstatSync, statSync, symlinkSync, chmodSync } from 'node:fs'
import { hostname } from 'node:os'
import { describe, expect, test } from 'vitest'
import { createProject, exec, placeOf, succeed, ROOT } from '../support/project.js'
import { FILE, MAKER, bodiesOf, entriesOf, library, record, use } from '../support/recording.js'

const MANY = {
  'many.cjs': `const [, , tag, count, ...others] = process.argv, fs = require('node:fs')
    for (let i = 0; i < count; i++) try { new Function('row', 'return row.' + tag + i) } catch {}
    if (others.length) fs.writeFileSync(tag + '.done', '')
    while (!others.every((other) => fs.existsSync(other + '.done')));`,
}
const many = (...args) => ['--', 'node', 'many.cjs', ...args]

test("runs that end together keep each other's entries", async () => {
  const project = createProject(MANY)
  await succeed(record(project, ...many('old', '1500')))
  const tags = ['a', 'b', 'c']
  await Promise.all(tags.map((tag) => succeed(record(project, ...many(tag, '1', ...tags)))))
  expect(entriesOf(project)).toHaveLength(1503)
  expect(project.list().filter((name) => name.startsWith('.'))).toEqual([])
})

test('`--prune` keeps what another run added in the meantime', async () => {
  const project = createProject(MANY)
  await succeed(record(project, ...many('old', '1')))
  const other = `node ${ROOT}/bin/fnspec.js record --out ${FILE} -- node many.cjs other 1`
  const command = `env -u NODE_OPTIONS ${other} && node many.cjs own 1`
  await succeed(record(project, '--prune', '--', 'sh', '-c', command))
  expect(bodiesOf(project)).toEqual(['return row.other0', 'return row.own0'])
})

test('the lock of a run that was killed stops no other', async () => {
  const project = createProject(MANY)
  const pid = await succeed(project.node('-p', 'process.pid'))
  project.write({ [`.${FILE}.lock`]: `${pid} ${hostname()}` })
  await succeed(record(project, ...many('a', '1')))
  expect(entriesOf(project)).toHaveLength(1)
})

test.each(['8', '0'])(
  'a log that is cut off at %s blocks fails the run, and drops nothing',
  async (blocks) => {
    const project = createProject(MANY)
    await succeed(record(project, ...many('a', '100')))
    const limited = ['--', 'sh', '-c', `ulimit -f ${blocks}; node many.cjs a 100`]
    for (const flag of ['--prune', '--check']) {
      expect(await record(project, flag, ...limited)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('were lost'),
      })
    }
    expect(entriesOf(project)).toHaveLength(100)
  },
)

test("a program's own `toJSON` is not asked how to log a call", async () => {
  const project = createProject({
    'main.js':
      "Array.prototype.toJSON = Object.prototype.toJSON = () => process.exit(1)\nFunction('return 1')",
  })
  await succeed(record(project))
  expect(bodiesOf(project)).toEqual(['return 1'])
})

test('a link stays a link, even before its file is there, and the file keeps its mode', async () => {
  const project = createProject({ ...MANY, 'shared/other.txt': '' })
  symlinkSync('shared/real.fnspec.json', project.path(FILE))
  await succeed(record(project, ...many('a', '1')))
  chmodSync(project.path(FILE), 0o640)
  await succeed(record(project, ...many('b', '1')))
  expect(lstatSync(project.path(FILE)).isSymbolicLink()).toBe(true)
  expect([statSync(project.path(FILE)).mode & 0o777, bodiesOf(project).length]).toEqual([0o640, 2])
})

describe("the project's path", () => {
  const making = (text) => ({
    'main.js': `Function('return 1'); Function('return ' + JSON.stringify(${text}))`,
  })

  test.each([
    "process.cwd() + 'Id/type'",
    "'#/properties' + process.cwd() + '/type'",
    "process.cwd() + '-2/a'",
  ])('is not in %s', async (text) => {
    const project = createProject(making(text))
    expect(await record(project)).toMatchObject({ status: 0, stderr: '' })
    expect(entriesOf(project)).toHaveLength(2)
  })

  test.each(['process.cwd()', 'import.meta.url', "process.env.PWD + '/a.js'"])(
    'keeps a call with %s out, so `--check` fails and `--prune` drops nothing',
    async (text) => {
      const project = createProject({
        ...making(text),
        [FILE]: [{ name: 'unused', 'x-package': 'app', body: 'return a' }],
      })
      const link = `${project.root}-link`
      symlinkSync(project.root, link)
      const run = (flag) =>
        exec(
          process.execPath,
          [`${ROOT}/bin/fnspec.js`, 'record', '--out', FILE, flag, 'node', 'main.js'],
          { cwd: link, env: { PWD: link } },
        )
      expect((await run('--prune')).stderr).toMatch(/holds an absolute path[^]*nothing is dropped/)
      expect(JSON.parse(project.read(FILE))).toHaveLength(2)
      expect((await run('--check')).status).toBe(1)
    },
  )
})

test('a package that is left out as tooling is named, and `--prune` keeps its entries', async () => {
  const project = createProject({
    ...MAKER,
    ...library('webpack', '', { dependencies: { maker: '*' } }),
    'main.js': `${use('return a')}Function('return 1')`,
  })
  expect((await record(project)).stderr).toContain('left out as tooling: maker.')
  await succeed(record(project, '--only', 'maker', '--', 'node', 'main.js'))
  await succeed(record(project, '--prune', '--', 'node', 'main.js'))
  expect(bodiesOf(project)).toEqual(['return 1', 'return a'])
})

test('each call that ran and that no redirect reaches is named, and no other', async () => {
  const code = `const { Made } = require('./made.js'), key = 'noitcnuF'.split('').reverse().join(''), bound = Function.bind(null, 'b')
    new Made('return "imported"')
    const made = [Function('return 1'), Function.bind(null, 'a')('return a'), bound('return b'), new (Function.bind.apply(Function, [null, 'return 2']))(), (0, eval)('3')]
    new globalThis[key]('return "computed"')
    eval('made.length')
    Function('return new Function("return 4")')()`
  const project = createProject({
    ...library('maker', code),
    'node_modules/maker/made.js': 'exports.Made = Function',
    'main.js': "import 'maker'",
  })
  const { status, stderr } = await record(project)
  expect([status, stderr.match(/(?<=node_modules\/maker\/index\.js:)\d+/g)]).toEqual([
    0,
    ['2', '4', '5', '6'],
  ])
  expect(stderr).toContain(`${placeOf(code, "eval('made")}\n    made.length\n    A direct eval`)
})
