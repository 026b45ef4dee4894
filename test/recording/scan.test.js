import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { CERTAIN, POSSIBLE } from '../support/code-generation.js'
import { createProject, succeed } from '../support/project.js'
import { FILE, MAKER, library, options, record, use } from '../support/recording.js'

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

  test.each([
    ['base64', (json) => `;base64,${btoa(json)}`],
    ['percent signs', (json) => `,${encodeURIComponent(json)}`],
  ])('reads an inline map that is encoded with %s', async (_, encode) => {
    const sources = ['../node_modules/maker/index.js']
    const map = encode(JSON.stringify({ version: 3, sources, names: [], mappings: 'AAAA' }))
    const project = createProject({
      ...MAKER,
      'dist/a.js': `Function(x)\n//# sourceMappingURL=data:application/json${map}`,
    })
    expect((await project.fnspec('scan', 'dist')).stdout).toMatch(/^maker\n/)
  })

  const scanOf = (code) => createProject({ 'dist/a.js': code }).fnspec('scan', 'dist')

  test.each(CERTAIN)('finds %s', async (code, words, isRecordable) => {
    const { status, stdout } = await scanOf(code)
    expect([status, stdout, stdout.includes('fnspec record')]).toEqual([
      1,
      expect.stringContaining(words),
      isRecordable,
    ])
    expect(stdout).toContain('Found 1 use')
  })

  test.each(POSSIBLE)('lists %s as possible, and does not fail', async (code) => {
    expect(await succeed(scanOf(code))).toMatch(
      /Possible: [^]*Found no certain use of eval or Function in 1 file\. 1 more is possible/,
    )
  })

  test('gives a command for each kind of call, and each does what it says', async () => {
    const project = createProject({
      ...library('legacy', 'exports.run = (code) => eval(code)'),
      'dist/a.js':
        'console.log(Function("return 1")(), Function("return " + process.argv.length)())',
    })
    const { stdout } = await project.fnspec('scan', 'dist', 'node_modules/legacy')
    const commands = stdout.match(/(?<=^ {2}npx fnspec ).*/gm)
    expect(stdout).toMatch(/1 use needs no recording[^]*1 use needs a rec[^]*1 use can't be helped/)
    for (const command of commands) {
      await succeed(project.fnspec(...command.replace('COMMAND', 'node dist/a.js').split(' ')))
    }
    expect([commands.length, await project.run('dist/a.js')]).toEqual([4, '1 2'])
  })

  test('reads TypeScript, where a type is no call and a macro is no fault', async () => {
    const project = createProject({
      'src/a.ts': `import { generateFunction } from 'fnspec'
        const f: Function = generateFunction({ name: 'f', body: '' }) as Function
        export const made = new (Function as any)(<string>code)`,
      'src/b.tsx': 'export const B = () => <p>{(0, eval)("1 + 1")}</p>',
      'src/clip.ts': 'G\0eval(',
      'src/c.d.ts': 'export declare function eval(code: string): Function',
    })
    const { status, stdout } = await project.fnspec('scan', 'src')
    expect([status, stdout.match(/^your own code|src\/\S+|recorded: \[\]|rewrite/gm)]).toEqual([
      1,
      ['your own code', 'src/a.ts:3:29', 'src/b.tsx:1:28', 'recorded: []'],
    ])
  })

  test('takes no mention for a call', async () => {
    const code = `const is = (Type, value) => value instanceof Type; is(Function, f); meta("design:type", Function); Prop(Function)
      types.set(Function, 1); Object.assign(Function, {}); r.isType(Function, f); props = { type: Function }
      define({ props: { a: Function, b: [String, Function] } }); function A() { var self = this; self.eval(x) }
      class B { #f = Function; is(f) { return f instanceof this.#f } use() { return this.#f.prototype } }; class C { #f = g; run() { this.#f(x) } }
      class A extends Function { constructor() { return f } }
      const visit = isExit ? visitor.FunctionExit : visitor.Function; visit(x);
      (Function && f)(x); (Function ? f : g)(x); const same = (value) => value; same(Function); same(f)(x)
      warn("eval(code)", "Do not call eval(x) here", "function Function() { [native code] }", "Function()", "a; eval()")`
    expect(await succeed(scanOf(code))).toBe('Found no use of eval or Function in 1 file.')
  })

  test('`--allow` lists the calls of a package, and fails only for others', async () => {
    const project = createProject({
      ...MAKER,
      ...library('@acme/other', 'module.exports = Function(process.argv[2])'),
      'main.js': `${use('')}import '@acme/other'`,
    })
    await BUNDLERS.webpack.build(project)
    expect(await project.fnspec('scan', 'dist', '--allow', 'maker')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^@acme\/other\n[^]*^maker \(allowed\)\n/m),
    })
    expect(await succeed(project.fnspec('scan', '--allow', 'maker,@acme/other', 'dist'))).toMatch(
      /Found 2 uses of eval or Function in 1 file, 2 allowed\.$/,
    )

    project.remove('dist/main.js.map')
    expect(await project.fnspec('scan', 'dist', '--allow', 'maker,@acme/other')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('--allow needs source maps'),
    })
  })

  test.each([
    ['../node_modules/inner/index.js', 'inner/index.js'],
    ['../../inner/index.js', 'inner/index.js'],
    ['../../../src/make.js', 'src/make.js'],
    ['webpack://Outer/./node_modules/inner/index.js', 'inner/index.js'],
    ['webpack://Outer/./src/make.js', 'src/make.js'],
  ])('names the package that ships a prebuilt bundle whose map says %s', async (source, shown) => {
    const project = createProject({
      'package.json': { name: 'app', type: 'module', dependencies: { outer: '1' } },
      'node_modules/outer/package.json': { name: 'outer', main: 'dist/outer.js' },
      'written.js': 'Function(process.argv[2])()',
      'main.js': "import 'outer'",
    })
    const outfile = project.path('node_modules/outer/dist/outer.js')
    await build({ entryPoints: [project.path('written.js')], outfile, sourcemap: true })
    const map = 'node_modules/outer/dist/outer.js.map'
    project.write({ [map]: { ...JSON.parse(project.read(map)), sources: [source] } })
    await BUNDLERS.esbuild.build(project)
    expect(await succeed(project.fnspec('scan', 'dist', '--allow', 'outer'))).toContain(
      `outer (allowed)\n  outer > ${shown}:1:1`,
    )
  })

  test('names the package that a file was copied from', async () => {
    const worker = 'onmessage = ({ data }) => Function(data)()'
    const project = createProject({
      'package.json': { name: 'app', dependencies: { viewer: '1' } },
      ...library('viewer', worker),
      'dist/worker-1a2b.js': worker,
    })
    const { status, stdout } = await project.fnspec('scan', 'dist')
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^viewer\n {2}viewer\/index\.js:1:27 /),
    ])
    expect(stdout).toContain('which no plugin sees')
    await succeed(project.fnspec('scan', 'dist', '--allow', 'viewer'))
  })

  test.each(['webpack', 'rspack'])(
    "finds nothing in %s's own runtime once `recorded` is on",
    async (name) => {
      const project = createProject({ 'main.cjs': 'console.log(global.a)', [FILE]: [] })
      const config = {
        entry: './main.cjs',
        target: 'web',
        experiments: {},
        output: { path: project.path('dist') },
      }
      await BUNDLERS[name].build(project, { config })
      expect((await project.fnspec('scan', 'dist')).stdout).toMatch(/^webpack\n/)
      await BUNDLERS[name].build(project, { config, options })
      await succeed(project.fnspec('scan', 'dist'))
    },
  )
})
