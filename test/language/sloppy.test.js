import { runInThisContext } from 'node:vm'
import fc from 'fast-check'
import { transform } from 'fnspec/compiler'
import { afterEach, expect, test } from 'vitest'
import { bodies, check, observe, tryFunction } from '../support/programs.js'
import { asMacro, diagnosticsOf, generate, load } from '../support/ways.js'

const LEAKS = ['leak', 'other', 'static', 'c', 'b']
// As a page's own script declares it: a global that is no property of the global object.
const lexical = runInThisContext(`let lexical; const fixed = 1
  ;({ get: () => lexical, set: (value) => { lexical = value } })`)
function forgetLeaks() {
  for (const name of [...LEAKS, 'lexical']) delete globalThis[name]
  lexical.set(undefined)
}
afterEach(forgetLeaks)

/** What a call does, to the object that it is given and to the global object too. */
function effectsOf(fn) {
  const o = {
    a: 1,
    b: 'own',
    self() {
      return this === o
    },
    hidden: 1,
    [Symbol.unscopables]: { hidden: true },
  }
  const seen = observe((log) => fn(log, o, 5))
  const leaks = observe(() => [
    o,
    lexical.get(),
    [...LEAKS, 'lexical'].map((name) => globalThis[name]),
  ])
  forgetLeaks()
  return [seen, leaks]
}

test.each([
  'with (o) return a + b',
  'var x = 2; with (o) { x *= a + 2; a -= x - 1; x **= 2; b += (a, x); (x) = (a) = x + 1 } return x',
  'var x = 0; with (o) return [x &&= log(1), x ||= 2, x ??= log(3), a &&= 4, b ||= log(5), x]',
  'var x = "1"; with (o) return [x++, ++x, a--, --a, -x++ + 1, x]',
  'var x; with (o) { x = (a = (x = 3) + 1) + (b = x) } return x',
  'var n = 0; function f(p) { with (p) a += p.next ? f(p.next) : n++; return p.a } f({ a: 1, next: { next: o } }); return a',
  'function* g(p) { with (p) a += yield } var one = g(o), two = g({}); one.next(); two.next(); one.next(1); two.next(2); return a',
  'var x = 1; with ({ get y() { with (o) a = x++; return 0 }, set y(v) { with (o) x = v + a } }) log(y += 5, y ||= 7); return x',
  'var x = 1; with (o) { x++\n(log)(x)\nb = x++\n[1].map(log)\nb += () => {}\n`t`.length\nx = 1\n++x } return x',
  'with (o) { for (var k in { p: 1, q: 2 }) { let b = k; log(b) } for (b of [1]) { let b } } return k',
  'with (o) if (!a) for (b of [1]) log(b); else for (a of [7]) if (!a) log(1); else log(a)',
  'with (o) outer: for (a of [1, 2])for (var x of [3])with (o)var y = b = x; return y',
  'with (o) b = function static() {}; return o.b.name',
  'var x; with (o) { (() => x = a = 4)(); (function (p = b = 2) {})() } return x',
  'with (o) missing += 1',
  'with (o) { const k = 1; with (o) k = 2 }',
  'with (o) with ({ b: 2 }) { a = b; b = 3; leak = a } return a',
  'with (o) { a++; a += 2; [b] = [7]; ({ a } = { a: 9 }); for (b in { k: 1 }); }',
  'with (o) { var a = 7, fresh = 8, bare } return [a, fresh, bare]',
  'with (o) for (var a = 0; a < 2; a++) log(a); return a',
  'with (o) return [self(), (self)(), (0, self)(), self`x`, self?.(), typeof self, typeof missing, typeof hidden]',
  'with (o) { log(delete b); log(delete missing); return typeof b }',
  'with (o) { let a = 3; return (() => ({ a, b }))() }',
  'with ("text") return length',
  'with (null) {}',
  'with (o) return missing',
  'var f; with (o) f = function () { return b }; o.b = "later"; return f()',
  'with (o) if (a) log(1)\nelse log(2)',
  'log(1)\nwith (o) {\nlog(2)\nself\n}',
  'leak = 1; for (other in { k: 1 }); [c] = [leak]; return other',
  'leak += 1',
  'lexical = 5; [lexical] = [lexical + 1]; with (o) lexical = lexical + a; return lexical',
  'for (lexical in { k: 1 }); return lexical',
  'fixed = 2',
  'return [delete lexical, delete missing]',
  'leak = leak + 1',
  'class A { [typeof this]() {} static [typeof this] = typeof this } return [Object.getOwnPropertyNames(A.prototype), A.object]',
  'try { throw {} } catch ({ e }) { { function e() {} } } return typeof e',
  'try { throw {} } catch (e) { { function e() {} } } return typeof e',
  'with ({}) return Object.keys({ __proto__ })',
  'leak = 1; return [delete leak, typeof leak, delete a]',
  'leak = function () {}; return typeof leak',
  'return [this, typeof this, (function () { return this })(), (() => this)()]',
  'return (function () { return [typeof this, this === this] }).call(1)',
  'return (function () { "use strict"; return this })()',
  'return new (class { x = this; m() { return this } })().m.call(undefined)',
  'return (function (x = this) { return x })()',
  'return [010, 089, 010.toString(), "\\101\\8"]',
  'var static = 1, yield = 2, let = 3, await = 4; package: for (;;) break package; return { static, yield, let, await }',
  'static = 1; return static',
  'return (function (x, x) { return x })(1, 2)',
  'if (a) { function f() { return 1 } } return f()',
  'log(typeof f); { function f() {} } log(typeof f); if (!a) { function g() {} } return typeof g',
  'let f = 1; { function f() {} } return f',
  '{ function a() {} } return a',
  '{ function leak() {} } leak = 1; return leak',
  '{ function static() {} } return typeof static',
  'return static',
  'return arguments.length + arguments[2]',
  '<!-- old\nreturn 1\n--> comment',
  '"use strict"; return this',
  '[].shift.call(arguments); return [typeof log, o, a, arguments.length]',
  'return (function (x, y) { Array.prototype.reverse.apply(arguments); return [x, y] })(1, 2)',
  'return (function (x, y) { var all = arguments; all[0] = 3; all[1] = 4; return [x, y] })(1)',
  'return (function (x, x) { (function (all) { all[0] = all[1] = 7 })(arguments); return x })(1, 2)',
  'return (function (x) { Object.assign(arguments, [8]); return [x, Object.keys(arguments)] })(1)',
  'return Math.max.apply(null, [].slice.call(arguments, 2)) + a',
  'o.arguments = [1]; return o.arguments.length',
  'var arguments = undefined; return [arguments, (() => arguments)(), (function () { return arguments.length })(1, 2)]',
  'return [(function (arguments) { return { arguments } })(1), (function arguments() { return arguments.length })(1)]',
  '{ let arguments = 5; log(arguments) } return arguments.length',
  'leak = function () {}; other = class {}; [c = () => {}] = []; return [leak.name, other.name, c.name]',
  'leak = () => other = () => {}\n;[leak()]; return [leak.name, other.name]',
  'leak = () => {}\n[1].map(log); return leak.name',
  'with (o) { var fresh = function () {}; b = () => {}; a &&= class {} } return [fresh.name, o.b.name, o.a.name]',
  'var static = function () {}; function yield() {} return [static.name, yield.name, function let() {}.name]',
])('%s', (body) => {
  const args = 'log, o, a'
  expect(effectsOf(generate({ args, body, sloppy: true }))).toEqual(
    effectsOf(new Function(args, body)),
  )
})

test.each([
  'return arguments.callee',
  'a = 2; return arguments[2]',
  'arguments[2] = 2; return a',
  'eval("var x = 1"); return x',
  'undefined = 1',
  'var arguments; return arguments.length',
  'if (o.none) var arguments = 1; return arguments.length',
  'if (a) function f() {}',
  'for (var k = 1 in o);',
  'function g(x) { return g.arguments[0] } return g(1)',
  'var g = function () {}, h = g; return h.caller',
  'return subject.arguments',
  'var all = arguments; return all.callee',
  'var { callee } = arguments',
])('%s is a diagnostic', (body) => {
  expect(tryFunction('log, o, a', body)).toBeTypeOf('function')
  expect(diagnosticsOf(() => generate({ args: 'log, o, a', body, sloppy: true }))).toMatchObject([
    { code: 'cannot-lower' },
  ])
})

test('under `with`, a name may be that of a sibling, a constant or a variable of the module', async () => {
  const total = generate({
    args: 'o',
    constants: { k: 0 },
    body: 'with (o) k = subject = a',
    sloppy: true,
  })
  const object = { a: 1, k: 0, subject: 0 }
  total(object)
  expect(object).toEqual({ a: 1, k: 1, subject: 1 })
  expect(() => total({ a: 1 })).toThrow(TypeError)

  const spec = { name: 'f', args: 'o', sloppy: true, body: 'with (o) return [typeof count, count]' }
  const { default: f } = await load(transform(`const count = 'module'\n${asMacro(spec)}`).code)
  expect(f({ count: 1 })).toEqual(['number', 1])
  expect(() => f({})).toThrow(ReferenceError)
})

test('under `with`, the object is chosen before the value is worked out', () => {
  const body = 'var x = 0; with (o) { x = (o.x = 1) + 1; y += (delete o.y, 1) } return x'
  const object = { y: 5 }
  expect(generate({ args: 'o', body, sloppy: true })(object)).toBe(2)
  expect(object).toEqual({ x: 1, y: 6 })
})

test('under `with`, no accessor is made for an assignment, an update or a loop', () => {
  const body = 'var x; with (o) for (var k in o) { var y = k; x = y; x += k; x ||= 1; x++ }'
  expect(String(generate({ args: 'o', body, sloppy: true }))).not.toMatch(/\b[gs]et \w+\(/)
})

/** What only sloppy code, or only its lowering, makes anything of. */
const SLOPPY = {
  names: ['a', 'b', 'c', 'static', 'lexical'],
  expressions: [
    '(_N = _E)',
    '_N++',
    '(_N ||= _E)',
    '(_N += _E)',
    '(--_N)',
    '([_N] = [_E])',
    '({ _N = 1 } = {})',
    '({ a: _N, ..._N } = o)',
    'this',
    'typeof this',
    'self()',
    'self?.()',
    'self`t`',
    'delete _N',
    '010',
    'arguments.length',
    'Object.keys({ __proto__, _N })',
    'Object.keys(class { static [_E] = _E })',
    '(class { static { _S } }, 1)',
    '(class extends (_E, Object) {}, 1)',
    '({ get [_E]() { _S } })',
    '(function () { _S }).call(_E)',
    '(function (_N = _E) { _S })()',
    '(function () { "use strict"; _S })()',
    '[...(function* () { yield _E })()]',
  ],
  statements: [
    'with (o) { _S }',
    'with (o) { _S }',
    'with ({ c: _E }) _S',
    'var _N',
    'var _N = _E',
    'var { _N = _E } = o',
    '_N = _E',
    'for (var _N of [1]) { _S }',
    'for (_N in { k: 1 }) { _S }',
    '{ function _N() {} }',
    '{ function _N() {} _S }',
    'switch (1) { case 1: function _N() {} }',
    'try { throw o } catch ({ _N }) { { function _N() {} } _S }',
    'try { throw 1 } catch (_N) { { function _N() {} } _S }',
    'try { _S } finally { _S }',
    'log(Object.keys(class { static [typeof this + _E] = 1 }))',
    'log([typeof a, typeof b, typeof c, typeof static])',
  ],
}

/** Compares the functions that fnspec makes of generated code with `referenceFor` that code. */
function compare(programs, specFor, referenceFor, runs) {
  let compared = 0
  check(
    fc.property(programs, (code) => {
      const reference = referenceFor(code)
      fc.pre(reference !== undefined)
      let subject
      diagnosticsOf(() => void (subject = specFor(code)))
      if (!subject) return
      compared++
      expect(effectsOf(subject)).toEqual(effectsOf(reference))
    }),
    runs,
  )
  expect(compared).toBeGreaterThan(runs * 0.85)
}

test("generated bodies behave as under the engine's own `Function`", () => {
  compare(
    bodies(SLOPPY),
    (body) => generate({ args: 'log, o, a', body, sloppy: true }),
    (body) => tryFunction('log, o, a', body),
    3000,
  )
})

test('under `context: true`, they behave as if its names were parameters', () => {
  const { expressions, statements } = SLOPPY
  const programs = bodies({
    // An object can lose a name, and a function's parameters come first among its arguments.
    expressions: expressions.filter((form) => !/delete|arguments/.test(form)),
    statements: statements.filter((form) => !form.includes('function')),
  })
  compare(
    programs,
    (body) => {
      const fn = generate({ context: true, body, sloppy: true })
      return (log, o, a) => fn({ __proto__: null, log, o, a, b: 7 })
    },
    (body) => {
      const fn = tryFunction('log, o, a, b', body)
      return fn && ((...args) => fn(...args, 7))
    },
    1000,
  )
})
