import { describe, expect, test, vi } from 'vitest'
import * as vite from 'vite'
import { browserTest, watchProblems } from '../support/browser.js'
import { BUNDLERS } from '../support/bundlers.js'
import { buildAndRun } from '../support/fixtures.js'
import { NO_CODEGEN, createProject, installed, succeed } from '../support/project.js'
import { PAGE, showsText, withPreview, withServer } from '../support/vite-dev.js'
import { askWorker } from '../support/workerd.js'

const options = { recorded: ['./vendor.fnspec.json'] }
const record = (project, ...args) =>
  project.fnspec(
    'record',
    '--out',
    'vendor.fnspec.json',
    ...(args.length ? args : ['--', 'node', 'main.js']),
  )
const entriesOf = (project) => JSON.parse(project.read('vendor.fnspec.json')).functions
const packagesOf = (project) => [...new Set(entriesOf(project).map((entry) => entry['x-package']))]

const AJV = `import Ajv from 'ajv'
  const validate = new Ajv({ allErrors: true, logger: false }).compile({ type: 'object', required: ['id'], properties: { id: { type: 'integer' }, tag: { pattern: '^a' } } })
  export const result = () => [validate({ id: 1 }), validate({ tag: 'b' }), validate.errors.map((error) => error.keyword)].join()`

const LIBRARIES = [
  ['ajv', AJV, 'true,false,required,pattern'],
  [
    'protobufjs',
    `import protobuf from 'protobufjs'
    export function result() {
      const Point = protobuf.parse('syntax = "proto3"; message Point { int32 x = 1; repeated string tags = 2; }').root.lookupType('Point')
      const bytes = Point.encode(Point.fromObject({ x: 5, tags: ['a'] })).finish()
      return JSON.stringify([bytes.length, Point.toObject(Point.decode(bytes)), Point.verify({ x: 'no' })])
    }`,
    '[5,{"x":5,"tags":["a"]},"x: integer expected"]',
  ],
  [
    'ndarray ndarray-ops',
    `import ndarray from 'ndarray'
    import ops from 'ndarray-ops'
    export function result() {
      const grid = ndarray(new Float64Array([1, 2, 3, 4]), [2, 2])
      ops.mulseq(grid, 2)
      return [ops.sum(grid), grid.transpose(1, 0).get(0, 1)].join()
    }`,
    '20,6',
  ],
  [
    'ngraph.forcelayout ngraph.graph',
    `import createLayout from 'ngraph.forcelayout'
    import createGraph from 'ngraph.graph'
    export function result() {
      const graph = createGraph()
      graph.addLink(1, 2)
      graph.addLink(2, 3)
      const layout = createLayout(graph)
      for (let step = 0; step < 50; step++) layout.step()
      return JSON.stringify(layout.getNodePosition(3))
    }`,
  ],
  [
    'lodash',
    `import _ from 'lodash'
    export const result = () => _.template('<% _.forEach(users, function (user) { %><li><%- user %></li><% }) %>\${end}')({ users: ['a', '<b>'], end: '.' })`,
    '<li>a</li><li>&lt;b&gt;</li>.',
  ],
  [
    'expr-eval',
    `import exprEval from 'expr-eval'
    export const result = () => exprEval.Parser.parse('2 * sin(x) + max(y, 3) ^ 2 + 3!').toJSFunction('x,y')(0, 4)`,
    '22',
  ],
  [
    'dot',
    `import doT from 'dot/doT.js'
    export const result = () => doT.template('{{~it.list :item}}[{{!item}}]{{~}}{{? it.done }} done{{?}}')({ list: [1, '<'], done: true })`,
    '[1][&#60;] done',
  ],
]

function libraryProject(packages, library) {
  return createProject(
    {
      'library.js': library,
      'main.js': "import { result } from './library.js'\nconsole.log(result())",
    },
    { packages: packages.split(' ') },
  )
}

describe('real libraries', () => {
  test.each(LIBRARIES)(
    '%s fails without code generation, and runs once recorded',
    async (packages, library, known) => {
      const project = libraryProject(packages, library)
      const usual = await succeed(project.node('main.js'))
      expect(usual).toEqual(known ?? expect.stringMatching(/^\{"x":-?\d/))

      await BUNDLERS.esbuild.build(project)
      expect((await project.node(NO_CODEGEN, 'dist/main.js')).stderr).toContain(
        'Code generation from strings disallowed',
      )
      expect((await project.fnspec('scan', 'dist')).status).toBe(1)

      await succeed(record(project))
      expect(project.read('vendor.fnspec.json')).not.toContain('node_modules')
      expect(await buildAndRun(BUNDLERS.esbuild, project, { options, minify: true })).toBe(usual)
      expect(await buildAndRun(BUNDLERS.webpack, project, { options })).toBe(usual)
    },
  )

  async function recordedAjv(files) {
    const project = libraryProject('ajv', AJV)
    await succeed(record(project))
    return project.write(files)
  }

  for (const [mode, serve] of [
    ["under script-src 'self'", withPreview],
    ["in Vite's pre-bundling", withServer],
  ]) {
    browserTest(`ajv runs in Chromium, ${mode}`, async (page) => {
      const project = await recordedAjv({
        'index.html': PAGE,
        'main.js': "import { result } from './library.js'\ndocument.body.textContent = result()",
      })
      const problems = await watchProblems(page)
      const server = {
        host: '127.0.0.1',
        port: 0,
        headers: { 'Content-Security-Policy': "script-src 'self'; worker-src blob:" },
      }
      await serve(
        vite,
        project,
        async (url) => {
          await page.goto(url)
          await showsText(page, LIBRARIES[0][2])
          expect(problems()).toEqual([])
        },
        { options, server },
      )
    })
  }

  test('ajv runs in workerd', async () => {
    const project = await recordedAjv({
      'main.js':
        "export default { fetch: () => import('./library.js').then(({ result }) => result(), (error) => error.message).then((answer) => Response.json(answer)) }",
    })
    const answerWith = async (settings) => {
      await BUNDLERS.esbuild.build(project, settings)
      return (
        await askWorker(project.read('dist/main.js').replace(/^.*makeRequire.*/, ''), ['/'])
      )[0]
    }
    expect(await answerWith({})).toContain('Code generation from strings disallowed')
    expect(await answerWith({ options })).toBe(LIBRARIES[0][2])
  })
})

const library = (name, code, manifest) => ({
  [`node_modules/${name}/package.json`]: { name, main: 'index.js', ...manifest },
  [`node_modules/${name}/index.js`]: code,
})

const WAYS_TO_CALL = {
  ...library(
    '@acme/maker',
    `'use strict'
    var Fn = Function, root = Function('return this')(), AsyncFunction = Object.getPrototypeOf(async function () {}).constructor
    var { constructor: Gen } = function* () {}
    var types = { name: 'own', Function: function () { return this.name } }
    exports.make = (body) => new Function('a', body)
    exports.all = async (n) => [
      Function('return ' + n)(), new Fn('a', 'b', 'return a + b + ' + n)(1, 2), Function.apply(null, ['return -' + n])(),
      Reflect.construct(Function, ['return "r' + n + '"'])(), new (Function.prototype.bind.apply(Function, [null, 'return "b' + n + '"']))()(),
      await new AsyncFunction('return await ' + n)(), new Gen('yield ' + n)().next().value, globalThis.Function('return typeof this + ' + n)(),
      root === globalThis && (0, eval)('this') === root, exports.make instanceof Function && Function.prototype.isPrototypeOf(Fn), types.Function(),
    ].join()`,
  ),
  ...library(
    'modern',
    'export const double = new Function("n", "return n * 2 /* UNIQUE */ + `ONCE`")',
    { type: 'module' },
  ),
  ...library(
    'prober',
    `var canCompile = (function () { try { return !!new Function('') } catch (error) { return false } })()
    exports.get = (key) => (canCompile ? new Function('o', 'return o.' + key) : (o) => o[key])`,
  ),
  ...library('bystander', 'exports.make = () => new Function("return 1")'),
  'main.js': `import maker from '@acme/maker'
    import { double } from 'modern'
    import prober from 'prober'
    import bystander from 'bystander'
    const attempt = (work) => { try { return work() } catch (error) { return error.name + ': ' + error.message } }
    const [f, g] = [maker.make('return a'), maker.make('return a')]
    maker.all(7).then((all) => console.log(all, f !== g, f.name, double(2), prober.get(process.argv[2] ?? 'a')({ a: 1, b: 2 })))
    if (process.argv[2]) console.log(attempt(() => maker.make('return "new"')), attempt(bystander.make))`,
}

test.each(Object.keys(BUNDLERS))(
  '%s redirects the recorded packages, and no others',
  async (name) => {
    const project = createProject(WAYS_TO_CALL)
    await succeed(record(project))
    expect(await buildAndRun(BUNDLERS[name], project, { options })).toBe(
      '7,10,-7,r7,b7,7,7,object7,true,true,own true anonymous 4ONCE 1',
    )
    expect(project.read('dist/main.js').match(/ONCE/g)).toHaveLength(2)

    const output = await project.run('dist/main.js', 'b')
    expect(output).toMatch(
      /^EvalError: The package "@acme\/maker" .* run `fnspec record` again.* EvalError: Code generation from strings disallowed/,
    )
    expect(output).toMatch(/ 2$/)
  },
)

describe('fnspec record', () => {
  const MAKER = library('maker', 'module.exports = (body) => new Function("a", "b", body)')
  const use = (body) => `import make from 'maker'\nmake(${JSON.stringify(body)})\n`

  test('writes a sorted file without repeats, from child processes and workers too', async () => {
    const project = createProject({
      ...MAKER,
      'child.js': use('return a\n  + b'),
      'worker.js': use('//# sourceURL=/somewhere/7.js\nreturn b'),
      'main.js': `${use('return a\n  + b')}import { fork } from 'node:child_process'\nimport { Worker } from 'node:worker_threads'\nfork('child.js')\nnew Worker('./worker.js')\ntry { make('not valid(') } catch {}`,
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

    project.write({ 'main.js': `${use('return 2')}process.exit(7)` })
    expect([(await record(project)).status, project.read('vendor.fnspec.json')]).toEqual([7, first])

    project.write({ 'main.js': use('return 2') })
    expect(await check()).toMatchObject({ status: 1, stdout: expect.stringContaining('maker: 1') })
    expect(project.read('vendor.fnspec.json')).toBe(first)
    await succeed(record(project))
    expect(
      entriesOf(project)
        .map(({ body }) => body)
        .toSorted(),
    ).toEqual(['return 1', 'return 2'])
  })

  test("keeps the order, and a reviewer's comments and keys", async () => {
    const uses = (...numbers) =>
      use('return 0') + numbers.map((n) => `make('return ${n}')`).join('\n')
    const [once, twice] = [uses(1, 2, 3, 4, 5, 6), uses(2, 5)].map((main) =>
      createProject({ ...MAKER, 'main.js': main }),
    )
    for (const project of [once, twice]) await succeed(record(project))
    const annotate = (project) =>
      project
        .read('vendor.fnspec.json')
        .replace('{', '{ "x-read": true,')
        .replace('"return 5"', '"return 5" // fine')
    await succeed(
      record(
        twice.write({ 'vendor.fnspec.json': annotate(twice), 'main.js': once.read('main.js') }),
      ),
    )
    expect(twice.read('vendor.fnspec.json')).toBe(annotate(once))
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

  test('`--only` names packages', async () => {
    const project = createProject(WAYS_TO_CALL)
    await succeed(record(project, '--only', 'modern,prober', '--', 'node', 'main.js'))
    expect(packagesOf(project)).toEqual(['modern', 'prober'])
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

describe('fnspec scan', () => {
  test('lists what is left by package and line, and nothing once it is recorded', async () => {
    const project = createProject({
      ...library(
        'maker',
        '// eval( in a comment\nvar F = Function\nexports.make = (body) => F(body)\nexports.is = (f) => f instanceof Function && "new Function("',
      ),
      'main.js': "import { make, is } from 'maker'\nconsole.log(is(make('return 1')))",
    })
    await BUNDLERS.vite.build(project, { minify: true })
    const { status, stdout } = await project.fnspec('scan', 'dist')
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(
        /^maker\n {2}maker\/index\.js:3:26 {2}\(dist\/main\.js:\d+:\d+\)\n.*\n\nFound 1 use /,
      ),
    ])

    await succeed(record(project))
    await BUNDLERS.vite.build(project, { minify: true, options })
    expect(await succeed(project.fnspec('scan', 'dist'))).toBe(
      'Found no use of eval or Function in 1 file.',
    )
  })

  test('works without a map, and in pages', async () => {
    const project = createProject({
      'dist/a.js':
        'with (o) eval(x); (0, eval)(y); t.Function(); function f(eval_) { obj.eval(1) }',
      'dist/index.html': '<p>eval(</p>\n<script>window.Function(z)</script>',
    })
    expect((await project.fnspec('scan', 'dist')).stdout.match(/dist\/\S+/g)).toEqual([
      'dist/a.js:1:10',
      'dist/a.js:1:19',
      'dist/index.html:2:9',
    ])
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
