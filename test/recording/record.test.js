import fnspec from 'fnspec/rollup'
import { describe, expect, test, vi } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { buildAndRun } from '../support/fixtures.js'
import { createProject, installed, succeed } from '../support/project.js'
import {
  FILE,
  MAKER,
  bodiesOf,
  entriesOf,
  library,
  options,
  packagesOf,
  record,
  use,
} from '../support/recording.js'

describe('fnspec record', () => {
  test('writes a sorted file without repeats, from child processes and workers too', async () => {
    const project = createProject({
      ...MAKER,
      'child.js': use('return a\n  + b'),
      'worker.js': use('//# sourceURL=/somewhere/7.js\nreturn b'),
      'main.js': `${use('return a\n  + b')}import { fork } from 'node:child_process'\nimport { Worker } from 'node:worker_threads'\nfork('child.js')\nnew Worker('./worker.js')`,
    })
    expect(await succeed(record(project))).toBe(
      'Added to vendor.fnspec.json 2 functions:\n  maker: 2',
    )
    expect(project.read('vendor.fnspec.json')).toMatchInlineSnapshot(`
      "{
        "functions": [
          {
            "name": "maker_59c71681de3abe11",
            "x-package": "maker",
            "sloppy": true,
            "args": "a,b",
            "body": "return b"
          },
          {
            "name": "maker_f4306c4596c3a794",
            "x-package": "maker",
            "sloppy": true,
            "args": "a,b",
            "body": [
              "return a",
              "  + b"
            ]
          }
        ]
      }
      "
    `)
    expect((await project.fnspec('check')).status).toBe(0)
  })

  test('merges, checks, and leaves the file whole when the command fails', async () => {
    const project = createProject({ ...MAKER, 'main.js': use('return 1') })
    await succeed(record(project))
    const first = project.read('vendor.fnspec.json')
    const check = () => record(project, '--check', '--', 'node', 'main.js')
    expect((await check()).status).toBe(0)

    project.write({ 'main.js': `${use('return b')}process.exit(7)` })
    expect([(await record(project)).status, project.read('vendor.fnspec.json')]).toEqual([7, first])

    project.write({ 'main.js': use('return b') })
    expect(await check()).toMatchObject({ status: 1, stdout: expect.stringContaining('maker: 1') })
    expect(project.read('vendor.fnspec.json')).toBe(first)
    await succeed(record(project))
    expect(
      entriesOf(project)
        .map(({ body }) => body)
        .toSorted(),
    ).toEqual(['return 1', 'return b'])
  })

  test("keeps the order, and a reviewer's comments and keys", async () => {
    const uses = (...numbers) =>
      use('return 0') + numbers.map((n) => `make('return "${n}"')`).join('\n')
    const [once, twice] = [uses(1, 2, 3, 4, 5, 6), uses(2, 5)].map((main) =>
      createProject({ ...MAKER, 'main.js': main }),
    )
    for (const project of [once, twice]) await succeed(record(project))
    const annotate = (project) =>
      project
        .read('vendor.fnspec.json')
        .replace('{', '{ "x-read": true,')
        .replace('5\\""', '5\\"" // fine')
    await succeed(
      record(
        twice.write({ 'vendor.fnspec.json': annotate(twice), 'main.js': once.read('main.js') }),
      ),
    )
    expect(twice.read('vendor.fnspec.json')).toBe(annotate(once))
    expect(annotate(once)).toContain('// fine')
  })

  test('never overwrites a file that is not a recording', async () => {
    const own = JSON.stringify({ name: 'mine', body: '' })
    const project = createProject({
      ...MAKER,
      'main.js': use('return 1'),
      'vendor.fnspec.json': own,
    })
    expect(await record(project)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('not-a-recording'),
    })
    expect(project.read('vendor.fnspec.json')).toBe(own)
  })

  test("takes the project's own calls too", async () => {
    const project = createProject({ 'main.js': "console.log(new Function('return ' + 6 * 7)())" })
    await succeed(record(project))
    expect([packagesOf(project), await buildAndRun(BUNDLERS.rollup, project, { options })]).toEqual(
      [['app'], '42'],
    )
  })

  test.each([
    [
      'Vitest',
      [`${installed('vitest', '.')}/vitest.mjs`, 'run', '--globals'],
      { 'a.test.js': `${use('return 1')}test('a', () => {})` },
    ],
    [
      'Jest',
      ['node_modules/jest/bin/jest.js'],
      { 'a.test.cjs': "test('a', () => void require('maker')('return 1'))" },
    ],
    [
      'webpack',
      ['build.js'],
      {
        'build.js': `${use('return 1')}import webpack from 'webpack'\nwebpack({ mode: 'production', entry: './empty.js' }, () => {})`,
        'empty.js': '',
      },
    ],
  ])('leaves out the calls of %s itself', async (_tool, command, files) => {
    const project = createProject({ ...MAKER, ...files }, { packages: ['jest', 'webpack'] })
    await succeed(record(project, '--', 'node', ...command))
    expect(packagesOf(project)).toEqual(['maker'])
  })

  test('keeps the calls of a Prettier that the program itself uses', async () => {
    const project = createProject({
      ...library('prettier', 'module.exports = (body) => new Function(body)'),
      'package.json': { name: 'app', type: 'module', dependencies: { prettier: '*' } },
      'main.js': "import make from 'prettier'\nmake('return 1')",
    })
    await succeed(record(project))
    expect(packagesOf(project)).toEqual(['prettier'])
  })

  test('a watching build picks up a new recording', async () => {
    const project = createProject({
      ...MAKER,
      'main.js': "import make from 'maker'\nconsole.log(make('return 1')())",
      'vendor.fnspec.json': { functions: [] },
    })
    const stop = await BUNDLERS.webpack.watch(project, () => {}, { options })
    try {
      await vi.waitFor(() => expect(project.has('dist/main.js')).toBe(true), { timeout: 30_000 })
      await succeed(record(project))
      await vi.waitFor(async () => expect(await project.run('dist/main.js')).toBe('1'), {
        timeout: 30_000,
        interval: 200,
      })
    } finally {
      await stop()
    }
  })
})

describe('`record` and the environment of its command', () => {
  const runWith = (env) =>
    `import { execFileSync } from 'node:child_process'\nexecFileSync(process.execPath, ['main.js'], { env: ${env} })`
  const setUp = () =>
    createProject({
      'main.js': "Function('return 1')",
      'some.js': runWith('{ NODE_OPTIONS: process.env.NODE_OPTIONS }'),
      'none.js': runWith('{}'),
    })

  test('NODE_OPTIONS is all that a runner has to pass on', async () => {
    const project = setUp()
    await succeed(record(project, '--', 'node', 'some.js'))
    expect(entriesOf(project)).toMatchObject([{ body: 'return 1' }])
  })

  test.each([
    ['node none.js', 'made no call'],
    ['env -u NODE_OPTIONS node main.js', 'no Node process'],
  ])('`--check` fails if it saw nothing, as with `%s`', async (command, words) => {
    const project = setUp()
    await succeed(record(project))
    expect(await record(project, '--check', '--', ...command.split(' '))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(words),
    })
  })

  test('on Windows, the arguments of a script are quoted for the shell', async () => {
    const project = createProject({
      'windows.cjs':
        "Object.defineProperty(process, 'platform', { value: 'win32' }); Object.assign(process.env, { comspec: require.resolve('./shell'), TEMP: __dirname })",
      shell: '#!/bin/sh\nfor last; do :; done; printf %s "$last"',
    })
    await succeed(project.exec('chmod', '+x', 'shell'))
    const { stdout } = await project.node(
      '-r',
      './windows.cjs',
      'node_modules/fnspec/bin/fnspec.js',
      'record',
      '--out',
      'a.fnspec.json',
      '--',
      'runner',
      'two words',
      'a&b',
    )
    expect(stdout).toContain('^"two^ words^" ^"a^&b^"')
  })
})

describe('`record --prune`', () => {
  const NODE = ['--', 'node', 'main.js']
  const BODIES = ['return a', 'return b', 'return a + b', 'return a - b']

  test('leaves the file that a fresh recording would be, whichever entries go', async () => {
    const full = createProject({ ...MAKER, 'main.js': use(...BODIES) })
    await succeed(record(full))
    const sorted = entriesOf(full).map(({ body }) => body)
    for (const kept of [[0], [3], [1, 2], [0, 3]].map((list) => list.map((at) => sorted[at]))) {
      const fresh = createProject({ ...MAKER, 'main.js': use(...kept) })
      await succeed(record(fresh))
      const expected = fresh.read(FILE)
      const output = await succeed(
        record(fresh.write({ [FILE]: full.read(FILE) }), '--prune', ...NODE),
      )
      expect([output, fresh.read(FILE)]).toEqual([
        expect.stringContaining(`Dropped from ${FILE} ${4 - kept.length} function`),
        expected,
      ])
    }
  })

  const entry = (name, body, owner = 'maker') =>
    JSON.stringify({ name, 'x-package': owner, args: 'a,b', body })

  test('keeps comments and line ends, drops second spellings, and stays within `--only`', async () => {
    const lines = [
      '[ // all',
      `${entry('one', 'return 1')}, // fine`,
      `${entry('two', 'return  2')} /* twin */ ,`,
      `${entry('other', '', 'other')},`,
      entry('old', 'return a'),
      ']',
    ]
    const project = createProject({
      ...MAKER,
      'main.js': use('return 3'),
      [FILE]: lines.join('\r\n'),
    })
    expect(await record(project, '--prune', '--check', ...NODE)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('no longer needs 3 functions'),
    })
    await succeed(record(project, '--prune', '--only', 'maker', ...NODE))
    expect(project.read(FILE).split('\r\n')).toEqual([
      lines[0],
      lines[1],
      ' /* twin */ ',
      entry('other', '', 'other'),
      ']',
    ])
  })

  test('drops nothing after a run that made no call', async () => {
    const project = createProject({ 'main.js': '', [FILE]: `[${entry('one', 'return 1')}]` })
    const before = project.read(FILE)
    expect([(await record(project, '--prune', ...NODE)).status, project.read(FILE)]).toEqual([
      1,
      before,
    ])
  })
})

describe.each(Object.keys(BUNDLERS))('%s warns', (name) => {
  const maker = (version) => library('maker', MAKER['node_modules/maker/index.js'], { version })

  test('of another version, and of a package with no call redirected', async () => {
    const project = createProject({ ...maker('1.0.0'), 'main.js': use('return 1') })
    const warnings = async (given = options) =>
      (await BUNDLERS[name].build(project, { options: given })).warnings
    await succeed(record(project))
    expect(await warnings()).toBe('')
    expect(await warnings({ ...options, probes: ['makr'] })).toContain('[probe-not-recorded]')

    project.write(maker('2.0.0'))
    expect(await warnings()).toMatch(
      /vendor\.fnspec\.json:6:20.* recorded in version 1\.0\.0, but 2\.0\.0 is installed/,
    )
    await succeed(record(project))
    expect([await warnings(), entriesOf(project)[0]['x-version'], bodiesOf(project)]).toEqual([
      '',
      '2.0.0',
      ['return 1'],
    ])

    project.write({
      'node_modules/maker/index.js': 'module.exports = (body) => globalThis["Func" + "tion"](body)',
    })
    expect(await warnings()).toMatch(/vendor\.fnspec\.json:3:5.* No call of maker was redirected/)
  })
})

test('a call in a syntax that only a later plugin knows is not passed over in silence', async () => {
  const project = createProject({
    'main.js': "Function('a', 'return a')(1)\nawait import('./late.js')",
    'late.js': '',
    'quiet.js': '?unless false { console.log(Function.name) }',
  })
  await succeed(record(project))
  project.write({
    'late.js': "import './quiet.js';\n?unless false {\n  Function(process.title)\n}",
  })
  const unless = { name: 'unless', transform: (code) => code.replace('?unless false', 'if (true)') }
  const config = { plugins: [fnspec({ recorded: [project.path(FILE)] }), unless] }
  expect(await BUNDLERS.rollup.build(project, { config })).toEqual({
    errors: '',
    warnings: expect.stringMatching(/^(?![^]*quiet\.js:).*late\.js:3:3.* cannot parse line 2 /),
  })
})

test("webpack's cache does not hide that a package was redirected", async () => {
  const project = createProject({ ...MAKER, 'main.js': use('return 1') })
  await succeed(record(project))
  const config = { cache: { type: 'filesystem', cacheDirectory: project.path('.cache') } }
  for (const _ of ['cold', 'warm']) {
    expect(await BUNDLERS.webpack.build(project, { options, config })).toEqual({
      errors: '',
      warnings: '',
    })
  }
})
