// Each library gives the engine's own answer, from a bundle and from a rewritten copy, with no code generation.

import { expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { buildAndRun } from '../support/fixtures.js'
import { createProject, succeed } from '../support/project.js'
import { FILE, library, options, record, rewrite } from '../support/recording.js'

/** `vary` hides that a text is fixed, and `attempt` gives an error as a value. */
const PRELUDE = `const vary = (text) => text + process.argv.slice(9).join('')
  const attempt = (work) => { try { return work() } catch (error) { return error.name } }
  Function(vary('return "recorded"'))()
`

const LIBRARIES = {
  'a constructor in a private field': `class A {
      #plain = Function; #async = Object.getPrototypeOf(async function () {}).constructor
      use(own) { this.#plain = own; return this }
      make(code, isAsync) { const Made = isAsync ? this.#async : this.#plain; return new Made(code) }
      call(code) { return this.#plain(code) }
    }
    module.exports = [new A().make(vary('return 1'))(), new A().make(vary(''), true).constructor.name,
      new A().call(vary('return 2'))(), new A().use(function () { return this instanceof A }).call('')]`,
  'one in a property, a table or a list': `const tools = { make: Function, run: eval, own() { return this === tools } }, list = [Function]
    function Old() { this.Made = Function } Old.prototype.make = function (code) { return new this.Made(code) }
    const { make } = tools, pick = (key, code) => tools[key](code)
    module.exports = [tools.make(vary('return 1'))(), tools.run(vary('2')), make(vary('return 3'))(),
      new Old().make(vary('return 4'))(), list[0](vary('return 5'))(), pick('make', vary('return 6'))(), pick('own')]`,
  'eval on whatever is the global object': `const root = typeof window === 'object' ? window : globalThis
    function Own() { const self = this; self.eval = (code) => 'own ' + code; return [self.eval('1')] }
    module.exports = [(typeof globalThis !== 'undefined' ? globalThis : global).eval(vary('1')), root.eval(vary('2')),
      ((g) => g.eval(vary('3')))(root), ((self) => self.eval('4'))({ eval: (code) => 'own ' + code }), new Own()]`,
  'optional chains': `const tools = { inner: { maker: Function } }, none = undefined, held = { maker: Function }
    const visit = (o) => o.visitor?.handlers.Function(1), use = (o) => o?.maker(vary('return 1'))(), deep = (o) => o?.inner.maker.call(null, vary('return 2'))()
    module.exports = [visit({}), attempt(() => visit({ visitor: {} })), visit({ visitor: { handlers: { n: 7, Function() { return this.n } } } }),
      none?.Function(1).length, ({}).Function?.(1), attempt(() => ({})?.Function(1)), use(held), use(), attempt(() => use({})), deep(tools), deep(),
      globalThis?.Function(vary('return 3'))()]`,
  'a getter that is read once': `let reads = 0
    const visitor = { get Function() { return reads++, () => reads } }
    module.exports = visitor.Function()`,
  'lines without semicolons': `const helper = (a) => { return a * 2 + 100 }
    [1].forEach((x) => x)
    var globalThis = 1, seen = []
    Function('return this')().String(seen.push(1))
    try { seen.push(2)
    new Function('a', 'return a')(seen).push(3) } finally {}
    module.exports = [new Function('x', 'return (' + helper + ')(x)')(1), seen, 8 /Function('return 2')()]`,
  'the constructor as a key': `const { register, find, construct } = require('./other.js'), handler = () => {}
    const names = [register(Function, 'function'), register(Function, handler), register(Function, [handler]), ((one) => register(Function, one))(handler)]
    module.exports = [names, find(handler.constructor) === handler, construct(Function, [vary('return 1')])()]`,
  'names that the module or its host has': `const secret = 1, Map = 2, Object = 3, SyntaxError = 4
    global.shared = 'global'; const shared = 'own'
    const names = ['anonymous', 'secret', 'require', 'module', 'exports', '__dirname', 'Map', 'Object', 'process']
    module.exports = [names.map((name) => Function('data', 'with (data) return typeof ' + name)({})), Function(vary('return shared'))(),
      attempt(Function(vary('return secret'))), attempt(Function('return require')), Function('return [shared, typeof secret, typeof anonymous]')(),
      Function('shared = "set"; return shared')(), shared]`,
  'the text and the name of a function': `const made = [Function('data', vary('with (data) return x')), Function('a', 'b', 'return a+b'), (0, eval)(vary('(function (a) { return  a })'))]
    module.exports = made.map((fn) => [String(fn), fn.name, fn.length])`,
  'a variable called arguments': `module.exports = Function('a', vary('var arguments = undefined; return [a, arguments, (function () { return arguments.length })(1, 2)]'))(1)`,
  'a second try after a SyntaxError': `const errors = []
    function compile(Made, code) {
      try { return Made('return ' + code) } catch (error) { if (!(error instanceof SyntaxError)) throw error; errors.push(error.message); return Made(code) }
    }
    module.exports = [compile(Function, 'var a = 1; return a')(), compile((async () => {}).constructor, 'if (a) await a').length, errors,
      attempt(() => Function(vary('return /(/'))), attempt(() => (0, eval)(vary('1 +'))), attempt(() => (0, eval)(vary('JSON.parse("{")')))]`,
  'a look-up whose failure is thrown on': `let Made
    try { Made = new Function('return (async function () {}).constructor')() } catch (error) {
      if (error instanceof SyntaxError) throw new Error('too old'); else throw error
    }
    module.exports = Made.name`,
  'a test for syntax that decides what is made next': `const knows = (() => { try { return (0, eval)('(a) => a?.b')({ b: true }) } catch { return false } })()
    module.exports = Function('a', knows ? 'return a?.b' : 'return a && a.b')({ b: knows })`,
  'fixed text': `const sum = 'return a + ' + 'b', Async = (async () => {}).constructor
    ;(0, eval)('globalThis.ran = "é"')
    const fresh = () => Function('')
    module.exports = [Function('a', 'b', sum)(1, 2), new new Function('this.a = 1')().a, new Async('await 1').constructor.name,
      ran, Function('return typeof this')(), Function('"use strict"; return typeof this')(), (0, eval)('[1, 2].length')]`,
}

const OTHER = `const known = new Map()
  exports.register = (type, value) => (known.set(type, value), type.name + (type === Object.constructor))
  exports.find = (type) => known.get(type)
  exports.construct = (Made, args) => new Made(...args)`

test.each(Object.entries(LIBRARIES))('%s', async (_title, code) => {
  const project = createProject({
    ...library('maker', PRELUDE + code, { version: '1.0.0' }),
    'node_modules/maker/other.js': OTHER,
    'main.js': "import results from 'maker'\nconsole.log(JSON.stringify(results))",
  })
  const expected = await succeed(project.node('main.js'))
  expect(await record(project)).toMatchObject({ status: 0, stderr: '' })
  await succeed(project.fnspec('check'))
  expect(await buildAndRun(BUNDLERS.esbuild, project, { options, minify: true })).toBe(expected)
  await succeed(project.fnspec('scan', 'dist'))

  await succeed(rewrite(project, 'node_modules/maker', '--recorded', FILE))
  expect(await project.run('main.js')).toBe(expected)
  await succeed(project.fnspec('scan', 'node_modules/maker'))
})

test.each([
  ['a comment', '// This module has a word.'],
  ['a test', 'if (typeof module === "object" && typeof require === "function") process.title'],
])('a script that names `module` only in %s can load its table', async (_where, line) => {
  const project = createProject({
    'main.js': `${line}\nconsole.log(Function('return ' + process.argv.length)())`,
  })
  await succeed(record(project))
  expect(await buildAndRun(BUNDLERS.rollup, project, { options })).toBe('2')
})
