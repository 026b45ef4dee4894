import { compile, transform } from 'fnspec/compiler'
import { expect, test } from 'vitest'
import { textAt } from '../support/project.js'
import { diagnosticsOf } from '../support/ways.js'

function expectMessages(text, work, expected) {
  const found = diagnosticsOf(work).map((one) => [
    one.severity,
    one.code,
    textAt(text, one),
    `${one.message} ${one.hint}`,
  ])
  expect(found).toEqual(
    expected.map(([severity, code, at, words]) => [
      severity,
      code,
      expect.toSatisfy((rest) => rest.startsWith(at), at),
      expect.stringContaining(words),
    ]),
  )
}

const spec = (keys) => ({ name: 'f', args: ['row'], ...keys })

test.each([
  [spec({ expression: '/\bglass/.test(row)' }), ['warning', 'lost-escape', '\\bglass', '`\\\\b`']],
  [
    spec({ body: 'function (row) { return row };' }),
    ['error', 'syntax-error', 'function', 'whole function'],
  ],
  [
    spec({ body: ' async total(row) { return row }' }),
    ['error', 'syntax-error', 'async', '`args`'],
  ],
  [
    spec({ body: 'function f(row) { return row }' }),
    ['warning', 'whole-function', 'function', '`body`'],
  ],
  [spec({ body: '(row) => row.size' }), ['warning', 'whole-function', '(row)', 'nothing calls']],
  [
    spec({ expression: 'function (row) { return row }' }),
    ['warning', 'whole-function', 'function', 'returns that function'],
  ],
  [spec({ args: [], expression: 'n => n * 2' }), ['warning', 'whole-function', 'n =>', '`args`']],
  [spec({ body: '{{ row.ready() }}' }), ['warning', 'stray-delimiters', '{{', 'as `expression`']],
  [spec({ expression: '={{ row.size }}' }), ['error', 'syntax-error', '={{', '`={{` and `}}`']],
  [spec({ expression: '${row.size}' }), ['error', 'syntax-error', '${', '`${` and `}`']],
  [spec({ expression: '[[[ return row ]]]' }), ['error', 'syntax-error', '[[[', 'as `body`']],
  [
    spec({ expression: '[[[ row.size ]]]' }),
    ['warning', 'stray-delimiters', '[[[', 'as `expression`'],
  ],
  [
    spec({ body: 'row.size > 1 ? "a" : "b"' }),
    ['warning', 'unreturned-value', 'row.size', '`expression`'],
  ],
  [[spec({ name: 'then', body: '' })], ['warning', 'then-export', 'then', 'await import()']],
  [
    spec({ expression: 'status === 1 && status && location === row' }),
    ['warning', 'confusing-global', 'status ===', 'window.status'],
    ['warning', 'confusing-global', 'location', 'globalThis.location'],
  ],
  [
    spec({ body: 'if (count) count = 0; for (key in row) count++' }),
    ['warning', 'unknown-name', 'count)', 'throws a ReferenceError'],
    [
      'warning',
      'unknown-name',
      'key',
      '`let`. For code written for `new Function`, add `"sloppy": true`',
    ],
  ],
  [
    [spec({ expression: 'lib.a(row) + lib.b(row)' }), spec({ name: 'g', expression: 'lib.c' })],
    ['warning', 'unknown-name', 'lib.a', 'not defined'],
    ['warning', 'unknown-name', 'lib.c', 'not defined'],
  ],
  [
    [
      { id: 1, type: 'tab' },
      { id: 2, type: 'function', name: 'a', func: '' },
    ],
    ['error', 'not-a-spec', '[', '`id`, `type`'],
  ],
  [{ type: 'card', version: 1, body: [{ text: 'a' }] }, ['error', 'not-a-spec', '{', '"document"']],
  [{ name: 'f', code: 'return 1' }, ['error', 'unknown-key', '"code"', '`body`']],
])('%j', (file, ...expected) => {
  const text = JSON.stringify(file)
  expectMessages(text, () => compile(text), expected)
})

test.each([
  spec({ expression: '(other) => row + other' }),
  spec({ args: [], expression: '() => 1' }),
  spec({ args: [], returns: '(n: number) => number', expression: '(n) => n' }),
  spec({ body: 'return function (row) {}' }),
  spec({ body: 'function helper() {} helper()' }),
  spec({ body: 'row.ready && row.run()' }),
  spec({ expression: '[[[1]]]' }),
  spec({ expression: '[location.href, globalThis.name, typeof status, open(row), self]' }),
  spec({ sloppy: true, body: 'with (row) return status' }),
])('%j is no slip', (file) => expect(compile(JSON.stringify(file)).warnings).toEqual([]))

test('the `globals` option says that a confusing global is meant', () => {
  expect(compile(spec({ expression: 'status' }), { globals: ['status'] }).warnings).toEqual([])
})

test.each([
  ['body: `return /^\\d$/`', ['warning', 'lost-escape', '\\d', '`\\\\d`']],
  ["expression: '/a\\.b/'", ['warning', 'lost-escape', '\\.', 'a plain `.`']],
  ['body: dedent`\n  return /\\bx/`', ['warning', 'lost-escape', '\\b', 'backspace']],
  ["args: ['by = /\\s/'], body: ''", ['warning', 'lost-escape', '\\s', '`\\\\s`']],
  ['expression: String.raw`/\\d\\b/`'],
  ["expression: `\\`\\${1}$\\{2}\\` + '<\\/p>' + /\\\\d/ + \\'\\t\\u0041\\'`"],
  ["body: '', docstring: 'C:\\dir'"],
])('in a macro, %s', (keys, ...expected) => {
  const text = `import { dedent, generateFunction } from 'fnspec'\ngenerateFunction({ name: 'f', ${keys} })`
  expectMessages(text, () => transform(text, { filename: 'a.js' }), expected)
})
