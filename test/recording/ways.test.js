import { describe, expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { buildAndRun } from '../support/fixtures.js'
import { NO_CODEGEN, createProject, succeed } from '../support/project.js'
import {
  FILE,
  bodiesOf,
  entriesOf,
  library,
  options,
  packagesOf,
  record,
} from '../support/recording.js'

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
  ...library('bystander', 'exports.make = () => new Function("return " + process.pid)'),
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

test('`--only` names packages', async () => {
  const project = createProject(WAYS_TO_CALL)
  await succeed(record(project, '--only', 'modern,prober', '--', 'node', 'main.js'))
  expect(packagesOf(project)).toEqual(['modern', 'prober'])
})

/** Records `main.js`, and expects the same output from a minified bundle that can't make code. */
async function expectSameOnceRecorded(files, expected) {
  const project = createProject(files)
  expect(await succeed(project.node('main.js'))).toBe(expected)
  await succeed(record(project))
  expect(await buildAndRun(BUNDLERS.esbuild, project, { options, minify: true })).toBe(expected)
  return project
}
const PRINT = { 'main.js': "import results from 'maker'\nconsole.log(results.join(' '))" }

test('the constructor is followed where it is passed as a value, and keeps its identity', async () => {
  const project = await expectSameOnceRecorded(
    {
      ...PRINT,
      'node_modules/maker/helpers.js':
        'exports.construct = (Made, args) => new Made(...args); exports.isA = (Type, value) => value.constructor === Type',
      ...library(
        'maker',
        `const helpers = require('./helpers.js'), tag = (name) => 'return "' + name + '"'
        function create(Type, args) { if (!(Type instanceof Function)) throw 1; return Type.apply(Object.create(Type.prototype), args) }
        const relay = (text, Type) => create(Type, [text])
        const same = (Type, value) => value.constructor === Type
        function quietly(Type) { try { return new Type('7') } catch {} }
        const byDefault = (text, Type = Function) => Type(text)
        class Callable extends Function { constructor(name) { super(tag(name)) } twice() { return this() + this() } }
        module.exports = [
          create(Function, [tag('embind')])(), create(String, ['plain']), relay(tag('relay'), (async () => {}).constructor).constructor.name,
          (function (F) { return new F(tag('iife'))() })(Function), helpers.construct(Function, [tag('imported')])(), byDefault(tag('default'))(),
          new Callable('ab').twice(), same(Function, create), helpers.isA(Function, create), typeof quietly(Function), quietly(Number),
        ]`,
      ),
    },
    'embind plain AsyncFunction iife imported default abab true true function 7',
  )
  await succeed(project.fnspec('scan', 'dist'))
})

test('a built-in is followed through choices, assignments and the results of functions', async () => {
  const project = await expectSameOnceRecorded(
    {
      ...PRINT,
      ...library(
        'maker',
        `const tag = (name) => 'return "' + name + '"', yes = process.argv.length > 0, Async = (async () => {}).constructor
        function compile(text, isAsync) { const Made = isAsync ? Async : Function; return new Made(text) }
        function pick(depth) { if (depth) return pick(depth - 1); return Function }
        const build = (Type, text) => (yes ? Type : String)(text), chosen = pick(2)
        let kept, lazy
        module.exports = [
          compile(tag('chosen'))(), compile(tag('async'), true).constructor.name, (yes ? String : Function)('other'),
          (kept = Function)(tag('assigned'))(), (lazy ??= Function)(tag('lazy'))(), pick(1)(tag('returned'))(), new chosen(tag('held'))(),
          (() => Function)().apply(null, [tag('arrow')])(), build(Function, tag('passed'))(),
          (yes ? function () {} : async function () {}).constructor(tag('sample'))(),
          (globalThis.execScript || eval)('"or" + ' + 1), (yes ? eval : String)('"if" + ' + 2), (yes ? eval : Function)('"either" + ' + 3),
        ]`,
      ),
    },
    'chosen AsyncFunction other assigned lazy returned held arrow passed sample or1 if2 either3',
  )
  await succeed(project.fnspec('scan', 'dist'))
})

test('a call that may be of another function is taken for neither a probe nor an idiom', async () => {
  await expectSameOnceRecorded(
    {
      ...PRINT,
      ...library(
        'maker',
        `const seen = [], note = (text) => (seen.push(text), () => 'own'), yes = process.argv.length > 0
        ;(yes ? note : Function)('if'); (note || Function)('or')
        let Later = Function; Later = note; Later('later')
        function byDefault(Type = Function) { Type('default') } byDefault(note)
        module.exports = [(note || Function)('return this')(), (yes ? note : eval)('this')(), Function('return ' + 1)(), seen]`,
      ),
    },
    'own own 1 if,or,later,default,return this,this',
  )
})

test('what a callee does on the way to the constructor is not dropped', async () => {
  await expectSameOnceRecorded(
    {
      ...PRINT,
      ...library(
        'maker',
        `let kept, count = 0
        const step = () => ++count, roots = [(kept = Function)('return this')(), (step(), Function)('return this')(), (() => (count++, Function))()('return this')()]
        module.exports = [roots.every((root) => root === globalThis), kept === Function, count]`,
      ),
    },
    'true true 2',
  )
})

describe('eval', () => {
  test('of an expression is recorded where it is indirect', async () => {
    const project = await expectSameOnceRecorded(
      {
        ...PRINT,
        ...library(
          'maker',
          `const run = eval, text = (code) => code
          const made = (0, eval)(text('(function (a, b) { return a + b })'))
          module.exports = [
            made(1, 2), JSON.stringify(made.name), globalThis.eval(text('6 * 7;')), run(text('typeof text')), eval?.(text('this === globalThis')),
            run(5), run(text('({ a: "x" })\\n//# sourceURL=' + Date.now())).a, run(text('"alone"')), run(text('(function () { return 1 }, function () { return "second" })'))(),
          ]`,
        ),
      },
      '3 "" 42 undefined true 5 x alone second',
    )
    expect(entriesOf(project)).toContainEqual(
      expect.objectContaining({ 'x-eval': 'function', args: 'a, b', body: ' return a + b ' }),
    )
    await succeed(project.fnspec('scan', 'dist'))
  })

  test('of anything else is left out with a message, and a direct one stays direct', async () => {
    const scripts = [
      'var leaked = 1',
      '{ a: 1 }',
      'function named() {}',
      '1; 2',
      'typeof arguments',
    ]
    const project = createProject({
      ...library(
        'maker',
        `const local = 'seen'; ${JSON.stringify(scripts)}.forEach((code) => (0, eval)(code)); module.exports = [eval('local'), Function('return 1')()]`,
      ),
      ...PRINT,
    })
    expect(await record(project)).toMatchObject({
      stdout: expect.stringMatching(/^seen 1\n/),
      stderr: expect.stringContaining(
        'code from maker was passed to eval but is not one expression',
      ),
    })
    expect(bodiesOf(project)).toEqual(['return 1'])
  })

  test.each([
    ['stays as it was under a recording that knew none', {}, 1],
    ['is answered by an entry for `Function`', { 'x-version': '1.0.0' }, 0],
  ])('%s', async (_title, notes, statusUnderPolicy) => {
    const project = createProject({
      ...PRINT,
      ...library(
        'maker',
        "const code = '(function(){return 1})'.trim(), made = (0, eval)(code); module.exports = [made()]",
      ),
      [FILE]: [{ name: 'one', 'x-package': 'maker', ...notes, body: 'return 1' }],
    })
    await BUNDLERS.esbuild.build(project, { options })
    expect(await succeed(project.node('dist/main.js'))).toBe('1')
    expect((await project.node(NO_CODEGEN, 'dist/main.js')).status).toBe(statusUnderPolicy)
  })
})

test('`probes` lets the test of a library without a fallback pass, and `record` points that out', async () => {
  const project = createProject({
    ...PRINT,
    ...library(
      'maker',
      `function isAllowed() { try { return new Function('a', 'return a')(true) } catch { return false } }
      module.exports = [isAllowed() ? Function('return ' + '"made"')() : 'unsupported']`,
    ),
  })
  expect(await succeed(record(project))).toMatch(/maker first tests whether .* probes: \['maker'\]/)
  expect(await buildAndRun(BUNDLERS.vite, project, { options })).toBe('unsupported')
  expect(
    await buildAndRun(BUNDLERS.vite, project, { options: { ...options, probes: ['maker'] } }),
  ).toBe('made')
})
