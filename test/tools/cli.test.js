import { describe, expect, test } from 'vitest'
import { GREET } from '../support/fixtures.js'
import { createProject, installed, placeOf, succeed, whileWatching } from '../support/project.js'

describe('the command line', () => {
  const project = createProject({ 'greet.fnspec.json': GREET, 'notes.txt': '' })

  test('has help and a version', async () => {
    expect(await succeed(project.fnspec('--help'))).toMatch(
      /check[^]*types[^]*build[^]*test[^]*show[^]*run[^]*scan[^]*record/,
    )
    expect(await succeed(project.fnspec('build', '-h'))).toContain('--out-dir DIR')
    expect(await succeed(project.fnspec('--version'))).toMatch(/^\d+\.\d+\.\d+$/)
  })

  test.each([
    ['', 'Usage:'],
    ['chekc', 'Did you mean `check`?'],
    ['check --jsno', 'Did you mean `--json`?'],
    ['check gone', 'gone does not exist'],
    ['build --out-dir', 'needs a value'],
    ['types notes.txt', 'not a spec file'],
    ['show', 'name a spec file'],
    ['run greet.fnspec.json gret', 'Did you mean `greet`?'],
    ['scan', 'name the folder'],
    ['record -- node', '--out'],
    ['record --out a.fnspec.json -- no-such-program', "can't run"],
  ])('`fnspec %s` is a wrong call', async (line, words) => {
    expect(await project.fnspec(...line.split(' ').filter(Boolean))).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    })
  })
})

describe('check', () => {
  test('reports spec files and macro calls, without colour in a pipe', async () => {
    const project = createProject({
      'src/a.fnspec.json': '{ "name": "a", "args": ["price"], "expression": "pirce" }',
      'src/b.ts':
        "import { generateFunction } from 'fnspec'\ngenerateFunction({ name: 'b', body: 'return 1 +* 2' })",
      'node_modules/dep/c.fnspec.json': '{',
    })
    const { status, stdout } = await project.fnspec('check')
    expect(status).toBe(1)
    expect(stdout).toMatchInlineSnapshot(`
      "src/a.fnspec.json:1:50: warning: \`pirce\` is not defined. [unknown-name]
      > 1 | { "name": "a", "args": ["price"], "expression": "pirce" }
          |                                                  ^
        hint: Did you mean \`price\`?

      src/b.ts:2:48: error: Unexpected token. [syntax-error]
        1 | import { generateFunction } from 'fnspec'
      > 2 | generateFunction({ name: 'b', body: 'return 1 +* 2' })
          |                                                ^
        hint: A body is the statements of a JavaScript function, without the braces around them.

      Found 1 error and 1 warning, after checking 2 files.
      "
    `)
    expect(JSON.parse((await project.fnspec('check', '--json')).stdout)).toMatchObject([
      { code: 'unknown-name', file: 'src/a.fnspec.json', line: 1, column: 50 },
      { code: 'syntax-error', file: 'src/b.ts', line: 2, column: 48 },
    ])
    const statusOf = async (...flags) =>
      (await project.fnspec('check', 'src/a.fnspec.json', ...flags)).status
    expect([
      await statusOf(),
      await statusOf('--deny-warnings'),
      await statusOf('--deny-warnings', '--globals', 'pirce'),
    ]).toEqual([0, 1, 0])
  })

  const SPEC = `{
    "imports": ["import { round, type Cart } from './cart.js'"],
    "constants": { "config": { "rate": 0.2, "mode": "a" } },
    "functions": [
      { "name": "fine", "args": ["untyped", "cart: Cart", "{ x }: { x: number }", "unit?: string", "k = 2", "...rest: number[]"], "returns": "number",
        "body": ["const o = { later: 0 }", "o.later = untyped.anything", "return config.mode === 'b' ? x * k : round(cart.sum + rest.length + (unit ?? '').length)"] },
      { "name": "{{id}}", "async": true, "returns": "string", "expression": "code.trim()", "each": [{ "id": "delete", "code": "a" }] },
      { "name": "js", "args": ["cart: Cart", "n: number"], "returns": "string",
        "body": ["const text = \\"\\\\t\\" + n.toUpperCase()", "round(text, config.rat)", "return cart.sum"] },
      { "name": "ts", "language": "ts", "args": ["a: Missing"], "body": "const n: number = js({ sum: a }, 2)" }
    ]
  }`
  const MAIN =
    "import { generateFunction } from 'fnspec'\ngenerateFunction({ name: 'm', args: ['s: string'], expression: 'db.any(s.toFixed())' }, { db: { any: String } })"

  test.each(['typescript-5', 'typescript', 'typescript-7'])(
    'finds type errors inside bodies with %s',
    async (typescript) => {
      const project = createProject(
        {
          'tsconfig.json': {
            compilerOptions: {
              strict: true,
              module: 'nodenext',
              noUnusedParameters: true,
              verbatimModuleSyntax: true,
              rootDir: 'src',
            },
            include: ['src'],
          },
          'src/cart.ts':
            'export interface Cart { sum: number }\nexport const round = (n: number, step?: number): number => n + (step ?? 0)\nconst notOurs: string = 1',
          'src/a.fnspec.json': SPEC,
          'src/main.ts': MAIN,
        },
        { packages: [['typescript', installed(typescript)]] },
      )
      const { status, stdout, stderr } = await project.fnspec('check', '--json')
      expect([status, stderr]).toEqual([1, ''])
      expect(
        JSON.parse(stdout).map(({ file, line, column }) => `${file}:${line}:${column}`),
      ).toEqual([
        ...[
          'toUpperCase',
          'text, config',
          'rat)',
          'return cart.sum',
          'Missing',
          'n: number = js',
        ].map((snippet) => `src/a.fnspec.json:${placeOf(SPEC, snippet)}`),
        `src/main.ts:${placeOf(MAIN, 'toFixed')}`,
      ])
      expect(project.list()).toEqual(['node_modules', 'package.json', 'src', 'tsconfig.json'])
    },
  )
})

describe('build', () => {
  const FILES = {
    'src/greet.fnspec.json': GREET,
    'src/shout.js': 'export const shout = (text) => text.toUpperCase()',
    'src/more/loud.fnspec.json': {
      name: 'loud',
      imports: ["import { shout } from '../shout.js'", "import greet from '../greet.fnspec.json'"],
      expression: 'shout(greet("a"))',
    },
  }

  test('writes readable files beside the specs', async () => {
    const project = createProject(FILES)
    await succeed(project.fnspec('build'))
    expect(project.list('src/more')).toEqual([
      'loud.d.ts',
      'loud.d.ts.map',
      'loud.fnspec.json',
      'loud.js',
      'loud.js.map',
    ])
    expect(project.read('src/more/loud.js').replace(/^\/\/#.*\n/m, '')).toMatchInlineSnapshot(`
      "// Generated by fnspec from loud.fnspec.json. Changes here will be overwritten.
      import { shout } from "../shout.js";
      import greet from "../greet.js";

      export function loud() {
        return shout(greet("a"));
      }

      export default loud;
      "
    `)
    expect(await succeed(project.fnspec('build'))).toBe('Built 2 spec files.')
  })

  test('`--out-dir` keeps imports working, and takes along imported specs', async () => {
    const project = createProject({
      ...FILES,
      'main.js': "import loud from './out/more/loud.js'\nconsole.log(loud())",
    })
    await succeed(project.fnspec('build', 'src/more', '--out-dir', 'out'))
    expect(await project.run('main.js')).toBe('HELLO, A!')
    expect(JSON.parse(project.read('out/greet.js.map')).sources).toEqual([
      '../src/greet.fnspec.json',
    ])
  })

  test('writes CommonJS in a package of that type', async () => {
    const project = createProject({
      'package.json': { type: 'commonjs' },
      'greet.fnspec.json': GREET,
      'main.mjs': "import { greet } from './greet.js'\nconsole.log(greet('B'))",
    })
    await succeed(project.fnspec('build'))
    expect(await project.run('main.mjs')).toBe('Hello, B!')
  })

  test("never overwrites the user's file, or the last good output", async () => {
    const project = createProject({ 'greet.fnspec.json': GREET, 'greet.js': 'mine' })
    expect(await project.fnspec('build')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('greet.js:1:1: warning: This file was not generated'),
    })
    expect([project.read('greet.js'), project.has('greet.d.ts')]).toEqual(['mine', false])

    project.remove('greet.js')
    await succeed(project.fnspec('build'))
    expect((await project.write({ 'greet.fnspec.json': '{' }).fnspec('build')).status).toBe(1)
    expect(project.read('greet.js')).toContain('Hello')
  })

  test('`--watch` follows specs, rows and new files', async () => {
    const project = createProject({
      'a.fnspec.json': { name: '{{id}}', body: '', each: 'rows.json' },
      'rows.json': [{ id: 'first' }],
    })
    await whileWatching(project, 'build', async (until, output) => {
      project.write({ 'rows.json': '[' })
      await until(() => expect(output()).toContain('rows.json:1:2'))
      project.write({ 'rows.json': [{ id: 'second' }], 'b.fnspec.json': GREET })
      await until(() =>
        expect(project.read('a.js') + project.read('b.js')).toMatch(/second[^]*greet/),
      )
    })
  })

  test.each(['.rows.json', '.gen/rows.json', 'node_modules/a/rows.json', '../data/rows.json'])(
    '`--watch` follows %s, also when it goes and comes back',
    async (rows) => {
      const project = createProject({
        'a.fnspec.json': { name: 'f', expression: 'n', each: `./${rows}` },
        [rows]: [{ n: 11 }],
      })
      await whileWatching(project, 'build', async (until, output) => {
        project.write({ [rows]: [{ n: 22 }] })
        await until(() => expect(project.read('a.js')).toContain('return 22'))
        project.remove(rows.replace(/\/rows\.json$/, ''))
        await until(() => expect(output()).toContain('error'))
        project.write({ [rows]: [{ n: 33 }] })
        await until(() => expect(project.read('a.js')).toContain('return 33'))
      })
    },
  )

  test.each([[[]], [['--watch']]])(
    '`--run` with %j follows a build that succeeded, and gives its status',
    async (flags) => {
      const project = createProject({
        'greet.fnspec.json': GREET,
        'main.js':
          "import greet from './greet.js'\nconsole.log(greet(process.argv[2]))\nprocess.exitCode = 7",
      })
      const run = (...command) => project.fnspec('build', ...flags, '--run', ...command)
      expect(await run('node', 'main.js', '--help')).toMatchObject({
        status: 7,
        stdout: expect.stringContaining('Hello, --help!'),
      })
      expect(await run('no-such-program')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("can't run"),
      })
      project.write({ 'greet.fnspec.json': '{' })
      expect(await run('node', 'main.js')).toMatchObject({
        status: 1,
        stdout: expect.not.stringContaining('Hello'),
      })
    },
  )
})

describe('test', () => {
  test('passes examples of every kind, with imports as a bundler would find them', async () => {
    const project = createProject({
      'lib/half.ts':
        "import data from './data.json'\nexport const half = await Promise.resolve((n: number): number => n / data.by)\nsetInterval(() => {}, 1000)",
      'lib/data.json': { by: 2 },
      'a.fnspec.json': [
        {
          name: 'then',
          async: true,
          imports: ["import { half } from './lib/half'"],
          args: ['n'],
          expression: '({ half: half(n) })',
          examples: [{ args: [4], returns: { half: 2 } }],
        },
        {
          name: 'fail',
          async: true,
          body: 'throw new Error("too small")',
          examples: [{ throws: 'small' }],
        },
        {
          name: 'count',
          generator: true,
          body: 'yield 1; yield null',
          examples: [{ returns: [1, null] }],
        },
      ],
      'b.ts':
        "import { generateFunction } from 'fnspec'\nthrow generateFunction({ name: 'f', expression: 'null', examples: [{ returns: null }] })",
    })
    expect(await succeed(project.fnspec('test'))).toBe('4 examples passed.')
  })

  test("shows expected and actual at the example's line", async () => {
    const project = createProject({
      'a.fnspec.json':
        '{ "name": "add", "args": "a, b", "expression": "a + b.valueOf()", "examples": [\n  { "args": [5, 3], "returns": 8 },\n  { "args": [5, "3"], "returns": 8 },\n  { "args": [1, 1], "throws": "small" },\n  { "args": [1], "returns": 1 }\n] }',
    })
    const { status, stdout } = await project.fnspec('test')
    expect(status).toBe(1)
    expect(stdout.replace(/^([ >\d]+\|| {2}hint:).*\n/gm, '')).toMatchInlineSnapshot(`
      "a.fnspec.json:3:3: error: The example \`add(5, '3')\` failed. [example-failed]
        expected: 8
        actual:   '53'

      a.fnspec.json:4:3: error: The example \`add(1, 1)\` failed. [example-failed]
        expected: an error that says 'small'
        actual:   2

      a.fnspec.json:5:3: error: The example \`add(1)\` failed. [example-failed]
        expected: 1
        actual:   an error: TypeError: Cannot read properties of undefined (reading 'valueOf')

      3 examples failed, 1 passed.
      "
    `)
  })

  test('reports an import that fails', async () => {
    const project = createProject({
      'a.fnspec.json': { name: 'a', imports: ["import 'gone'"], body: '', examples: [{}] },
    })
    expect(await project.fnspec('test')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/failed: .*'gone'.*import-failed/),
    })
  })
})

describe('show and run', () => {
  const project = createProject({
    'a.fnspec.json': [
      {
        ...GREET,
        args: ['name: string'],
        returns: 'string',
        docstring: ['Greets.', '', 'Warmly.'],
      },
      { name: 'echo', async: true, args: ['...args'], expression: 'args', inspect: true },
      { name: 'hashOfEcho', expression: 'echo.hash' },
      { name: 'fail', body: 'throw new RangeError("no")' },
    ],
  })
  const output = (...args) => succeed(project.fnspec(args[0], 'a.fnspec.json', ...args.slice(1)))

  test('show prints a help page, the source or the hash', async () => {
    expect(await output('show')).toBe(
      'greet(name: string): string\n    Greets.\n\n    Warmly.\n\nasync echo(...args)\n\nhashOfEcho()\n\nfail()',
    )
    expect(await output('show', 'greet', '--source')).toBe(
      'function greet(name) {\n  return `Hello, ${name}!`\n}',
    )
    expect(await output('show', 'echo', '--hash')).toBe(await output('run', 'hashOfEcho'))
  })

  test('run takes JSON or text', async () => {
    expect(await output('run', 'greet', 'Alice')).toBe('Hello, Alice!')
    expect(
      await output('run', 'echo', '-5', '"5"', '{"a":null}', '--help', '12345678901234567891'),
    ).toBe('[-5,"5",{"a":null},"--help","12345678901234567891"]')
  })

  test("run shows a throw at the spec's line", async () => {
    expect(await project.fnspec('run', 'a.fnspec.json', 'fail')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^RangeError: no\n.*a\.fnspec\.json:\d+:\d+\)\n$/),
    })
  })
})
