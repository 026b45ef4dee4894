import fc from 'fast-check'
import { FnspecError, compile, transform } from 'fnspec/compiler'
import { expect, test } from 'vitest'
import { bodies, check, observe, tryFunction } from '../support/programs.js'
import { asFile, asMacro, diagnosticsOf, generate } from '../support/ways.js'

const FRAGMENTS = [
  '*/',
  '/*',
  '//',
  '</script>',
  '<!--',
  '\u2028',
  '\u2029',
  '$&',
  "$'",
  '${',
  '`',
  '\\',
  '"',
  "'",
  '\0',
  '\ud800',
  '__proto__',
  '}',
  ');',
  'globalThis.wasRun = 1',
]
const text = fc
  .array(fc.oneof(fc.constantFrom(...FRAGMENTS), fc.string({ unit: 'binary', maxLength: 4 })), {
    maxLength: 6,
  })
  .map((parts) => parts.join(''))
const evaluate = (code) =>
  new Function(code.replace(/^export default/m, 'return').replace(/^export /gm, ''))()

test('any text in a docstring, a constant or a row comes back unchanged, and runs no code', () => {
  check(
    fc.property(text, text, fc.jsonValue({ maxDepth: 2 }), (string, key, json) => {
      const value = JSON.parse(JSON.stringify(json))
      const spec = {
        name: '{{id}}',
        docstring: '<{{cell}}>',
        constants: { string, table: { [key]: value } },
        expression: '[string, table, cell]',
        each: [{ id: 'f', cell: string }],
      }
      for (const { code } of [
        compile(asFile(spec)),
        transform(asMacro(spec), { filename: 'main.js' }),
      ]) {
        const { f } = evaluate(code)
        expect([JSON.stringify(f()), f.docstring]).toEqual([
          JSON.stringify([string, { [key]: value }, string]),
          `<${string}>`,
        ])
        expect(code).not.toMatch(/<\/script|[\u2028\u2029]/i)
      }
      expect(globalThis.wasRun).toBe(undefined)
    }),
    300,
  )
})

const WRITES = {
  expressions: ['(_N = _E)', '_N++', '([_N] = [_E])', '({ _N } = { a: 1, b: 2 })'],
  statements: ['var _N', 'var _N = _E', 'function _N() { return 1 }', 'let _N = _E'],
}

test('a body is accepted and behaves as under a strict `new Function`', () => {
  const risky = {
    ...WRITES,
    expressions: [
      ...WRITES.expressions,
      'arguments.length',
      'this',
      '010',
      'delete _N',
      'await',
      'yield',
    ],
    statements: [...WRITES.statements, 'with (_E) {}', '}', '{', '/*', 'break', '"use strict"'],
  }
  check(
    fc.property(bodies(risky), (body) => {
      const reference = tryFunction('log, a, b, c', `"use strict";${body}`)
      let subject
      const errors = diagnosticsOf(() => void (subject = generate({ args: 'log, a, b, c', body })))
      // A free `await` is all but surely a missing `async`.
      if (errors[0]?.message.includes('`await`')) return
      expect(subject === undefined).toBe(reference === undefined)
      if (subject) {
        expect(observe((log) => subject(log, 1, 'b', { a: 2 }))).toEqual(
          observe((log) => reference(log, 1, 'b', { a: 2 })),
        )
      }
    }),
    1500,
  )
})

const value = fc.constantFrom(
  0,
  -0,
  1,
  -2,
  0.5,
  -1e21,
  1e-7,
  NaN,
  -Infinity,
  'text',
  'use strict',
  '',
  true,
  null,
  undefined,
  [-1],
  { a: -3, list: ['x'], length: 2 },
)

test.each([
  ['constants', 'log', bodies()],
  ['fixed arguments', 'a, log, b, c', bodies(WRITES)],
])('writing in %s means the same as passing them', (_title, args, programs) => {
  check(
    fc.property(programs, value, value, value, (body, a, b, c) => {
      // A body may declare a local with the name of a constant, though not with that of an argument.
      const reference = tryFunction('log, a, b, c', `"use strict";${body}`)
      fc.pre(reference !== undefined)
      const subject = generate({ args, body, constants: { a, b, c } })
      expect(subject.length).toBe(1)
      expect(observe((log) => subject(log))).toEqual(
        observe((log) => reference(log, ...[a, b, c].map((one) => structuredClone(one)))),
      )
    }),
    1200,
  )
})

const VALID = {
  imports: ["import a, { b as c } from './a.js'"],
  constants: { k: { list: [1, -2.5e3, 'é\n'] } },
  functions: [
    {
      name: 'f',
      args: ['x: number = 1', '...rest'],
      body: ['const y = `${x}` // note', 'return a(y, k.list[0], /\\d/)'],
      returns: 'string',
      inspect: true,
    },
    {
      name: 'g{{id}}',
      docstring: '{{id}}',
      language: 'ts',
      expression: 'f(id as any) + c',
      decorators: ['a(1)'],
      each: [{ id: 1 }, { id: 'b' }],
    },
    {
      name: 'h',
      sloppy: true,
      args: 'o',
      body: 'with (o) { var z = this; q = 010 }',
      examples: [{ args: [1], returns: 2 }],
    },
  ],
}
const mutation = fc.tuple(
  fc.nat(),
  fc.nat(4),
  fc.constantFrom(
    '',
    '',
    ...'{}[]()"\'`\\,:;/*<>=.?!@#0 \n\r\t',
    'null',
    '\\u',
    '\\n',
    '{{',
    'await ',
    'class ',
    '=>',
    '...',
    '\u2028',
  ),
)

test.each([
  ['spec file', asFile(VALID), (input) => compile(input)],
  ['macro call', asMacro(VALID), (input) => transform(input, { filename: 'main.ts' })],
])(
  'a mutated %s gives diagnostics inside it, or the same result twice',
  (_title, original, work) => {
    check(
      fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
        const input = mutations.reduce((sofar, [seed, length, insert]) => {
          const at = (seed * 7919) % sofar.length
          return sofar.slice(0, at) + insert + sofar.slice(at + length)
        }, original)
        let diagnostics
        try {
          const result = work(input)
          expect(JSON.stringify(work(input))).toBe(JSON.stringify(result))
          diagnostics = result?.warnings ?? []
        } catch (error) {
          if (!(error instanceof FnspecError)) throw error
          diagnostics = error.diagnostics
          expect(diagnostics[0].severity).toBe('error')
        }
        const lines = input.split(/\r\n?|\n/)
        for (const { line, column } of diagnostics) {
          expect(column >= 1 && column <= lines[line - 1].length + 1).toBe(true)
        }
      }),
      2000,
    )
  },
)
