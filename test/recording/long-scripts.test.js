// Of a long script only an excerpt is parsed. It has to give what the whole would.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { Driver } from '../../packages/compiler/src/index.ts'
import { Recordings, scanFile } from '../../packages/recorder/src/index.ts'
import { CERTAIN, POSSIBLE } from '../support/code-generation.js'
import { createProject } from '../support/project.js'
import { FILE, library } from '../support/recording.js'

// The source is not within the package whose files it reads.
vi.mock('../../packages/project/src/packages.ts', async (original) => ({
  ...(await original()),
  ownFile: (path) => join(import.meta.dirname, '../..', path),
}))

const PASTED = 'function pasted(value) { return value }'
const project = createProject({
  ...library('long', ''),
  [FILE]: [
    {
      name: 'one',
      'x-package': 'long',
      'x-version': '1.0.0',
      'x-env': 'production',
      body: `return ${PASTED}`,
    },
  ],
})

/** What `scan` finds and what a build changes. Only a `.js` file is ever cut. */
function outcomeOf(text, ending) {
  const name = `node_modules/long/index.${ending}`
  project.write({ [name]: text })
  const driver = new Driver()
  const { occurrences } = scanFile(project.path(name), driver.report, () => [])
  const recordings = new Recordings({ files: [project.path(FILE)], probes: [] })
  const edits = recordings.redirect({ name: project.path(name), text }, driver)
  return {
    found: occurrences.map(({ line, column, kind }) => `${line}:${column} ${kind}`).toSorted(),
    edits: edits.map((edit) => JSON.stringify(edit)).toSorted(),
    messages: driver.report.diagnostics.map(({ code }) => code),
  }
}

function compare(text) {
  const whole = outcomeOf(text, 'jsx')
  expect(whole.messages).toEqual([])
  expect(outcomeOf(text, 'js')).toEqual(whole)
  return whole.found.length + whole.edits.length
}

const FILLER = `\n;function filler() { /* ${'-'.repeat(1_000_000)} */ }`
/** No scope is small enough to be taken whole. */
const spread = (code) =>
  code.replace(/\{(?= (?!return value))/g, `{ /* ${'-'.repeat(4000)} */`) + FILLER

/** In each, what decides stands in another statement than any mention of a built-in. */
const APART = [
  'var F; function a() { F = Function; } function b() { c(); new F(x); }',
  'var a = Function; var b = a; function f() { c(); var d = b; e(); d(x); }',
  'function f() { let G; g(); G = lib.Function; h(); G(x); }',
  'async function s() {} ; const { constructor: A } = s; function f() { g(); A(x); }',
  'function s() {} ; function f() { g(); s.constructor(x); }',
  'function s() {} ; function f() { g(); s. /* a */ constructor(x); }',
  'var s; function f() { s = () => {}; } function g() { new s.constructor(x); }',
  'function f() { if (a) { b(); var Function; } c(); Function(x); } Function(y);',
  'function f({ a, Function }) { Function(x); } Function(y);',
  "import { Function } from 'a'; Function(x);",
  'function make(C, code) { a(); return new C(code); } make(Function, x);',
  'function get() { return Function; } var other = get; function f() { a(); other()(x); }',
  'class A { #f; set() { this.#f = Function; } run() { a(); this.#f(x); } }',
  'function set() { o.maker = Function; } function run(p) { a(); p.maker(x); }',
  'var o = { type: Function }; function run() { a(); o.type(x); }',
  'var o = { a: Function }; function run() { b(); o[key](x); }',
  'function A() { this.a = Function; } A.prototype.run = function () { b(); this[key](x); };',
  'var B = Function; class A extends B { constructor() { a(); super(x); } }',
  'function root() { a(); return self; } function f() { root().eval(x); }',
  'var root = (function () { a(); return this; })(); function f() { root.eval(x); }',
  'function run(g) { a(); g.eval(x); } function f() { b(); run(window); }',
  "const K = 'eval'; function f() { a(); window[K](x); }",
  "const A = 'ev'; const B = A + 'al'; function f() { a(); window[B](x); } // constructor",
  "window['\\x65val'](x); // constructor",
  "const CODE = 'return 1'; function f() { a(); b = Function(CODE); }",
  "function f() { let code = 'return 1'; a(); code += b; c = Function(code); }",
  "try { a = Function('return 1'); } catch (e) { b(); throw e; }",
  "try { a = Function('return 1'); } catch (e) { b(); }",
  "function f() { var globalThis; a(); var self; b = Function('return this')(); }",
  'function setTimeout() {} ; function f() { setTimeout("a()"); } Function(x);',
  // These bear on what is written into the script, and where.
  "'use strict'; a(); b(); Function(x);",
  'export const a = 1; Function(x); // exports',
  'function f() { a(); exports.b = 1; } Function(x);',
  'function f(exports) { a(); exports.b = this; } Function(x);',
  "let Object; class Error {} ; var Math; this.a = Function('return Math.PI + b'); Function(x);",
  `a(); ${PASTED} ; b();`,
  'function f() { a(process.env.NODE_ENV); } Function(x);',
]

test.each([...CERTAIN.map(([code]) => code), ...POSSIBLE, ...APART])('%s', (code) => {
  expect(compare(spread(code))).toBeGreaterThan(0)
})

test.each(['lodash/lodash.js', 'protobufjs/dist/protobuf.js', 'prettier/plugins/flow.js'])(
  'as published: %s',
  (name) => {
    const text = readFileSync(createRequire(import.meta.url).resolve(name), 'utf8')
    compare(`${text.replaceAll('@flow', '')}\n;Function(x)`)
  },
)

test('what has no bearing on a call is not parsed', () => {
  const text = spread('function f() { 1 +* 1 } ; Function(x)')
  expect(outcomeOf(text, 'js').found).toEqual([expect.stringContaining('Function')])
  expect(outcomeOf(text, 'jsx').messages).toContain('syntax-error')
})

test('`scan` finds a spec that was not compiled, whose parts stand apart', async () => {
  const built = createProject({
    'dist/a.js': spread(
      "const name = 'f'; const args = ['a']; const body = 'return a'; use({ name, args, body });",
    ),
  })
  const { stdout } = await built.fnspec('scan', 'dist')
  expect(stdout).toContain('{ /*')
  expect(stdout).toMatch(/spec/)
})
