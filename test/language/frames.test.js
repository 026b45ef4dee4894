import { js } from 'fnspec'
import { compile, transform } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { WAYS, asFile, diagnosticsOf, generate, load, runtimeDiagnostics } from '../support/ways.js'

describe.each(Object.entries(WAYS))('as a %s', (_, make) => {
  test.each([
    [{ function: 'function (a, b = 2) { return a * b }' }, [4], 8],
    [{ function: 'function go(n) { return n ? n + go(n - 1) : 0 };' }, [3], 6],
    [{ function: 'function f(n) { return n ? n + f(n - 1) : 0 } // sum' }, [3], 6],
    [{ function: 'a => ({ a })' }, [1], { a: 1 }],
    [{ function: 'async (a) => await a' }, [1], 1],
    [{ function: ['total(a) {', '  return a + 1 // one more', '}'] }, [1], 2],
    [{ function: '(a: number): number => a + 1' }, [1], 2],
    [{ function: '<T>(a: T) => a as T', language: 'ts' }, [1], 1],
    [{ function: '(a, b) => a - b', constants: { a: 5 } }, [1], 4],
    [{ function: '(b) => a + b', context: ['a'] }, [{ a: 1 }, 2], 3],
    [{ context: ['status'], args: 'b', expression: 'status + b' }, [{ status: 1 }, 2], 3],
    [{ context: ['a'], body: 'const a = 2; return a' }, [{ a: 1 }], 2],
    [{ context: ['a'], body: 'var a; return ++a' }, [Object.freeze({ a: 1 })], 2],
    [{ context: ['a'], body: '"use strict"; return a' }, [{ a: 1 }], 1],
    [{ context: ['a', 'b = a + 1'], expression: 'b' }, [{ a: 1 }], 2],
    [{ context: ['a'], constants: { a: 9 }, expression: 'a' }, [{ a: 1 }], 1],
    [{ context: true, expression: 'Math.max(a, 2)' }, [{ a: 3 }], 3],
    [{ context: true, expression: 'Math' }, [{ Math: 3 }], 3],
    [{ context: true, args: 'a', expression: 'a' }, [{ a: 1 }, 2], 2],
    [{ context: true, result: 'value', body: 'value += 1' }, [{ value: 1 }], 2],
    [{ context: ['value'], result: 'value', body: '// nothing' }, [{ value: 1 }], 1],
    [{ context: ['show'], result: 'show = true', body: '' }, [{ show: false }], true],
    [{ context: true, body: 'var n = n || 0; return n + 1' }, [Object.freeze({ n: 5 })], 6],
    [
      { context: true, body: 'if (!n) { var n = 1 } for (var k; k < 3; ) k++; return [n, k]' },
      [{ n: 5, k: 0 }],
      [5, 3],
    ],
    [{ context: true, result: 'show = true', body: 'var show' }, [{ show: false }], true],
    [
      { context: ['by'], function: 'function up(n) { return n ? up(n - 1) + by : 0 }' },
      [{ by: 2 }, 3],
      6,
    ],
    [
      { context: true, function: 'function f(n) { return n ? f((n - 1)) + by : 0 }' },
      [{ by: 2 }, 3],
      6,
    ],
    [
      { context: ['by'], function: 'function up(n = 0) { return n ? up() + 1 : by }' },
      [{ by: 2 }, 3],
      3,
    ],
    [
      { context: ['by'], function: 'all(x) { return x.map?.(all) ?? x * by }' },
      [{ by: 2 }, [1, [2]]],
      [2, [4]],
    ],
    [
      {
        context: ['by'],
        function:
          'function up(n) { up.calls = -~up.calls\nreturn n ? up.call(this, 0) : [up.calls, by] }',
      },
      [{ by: 2 }, 1],
      [2, 2],
    ],
    [
      { context: ['by'], function: 'function up(n, m = n && up(0)) { return m + by }' },
      [{ by: 2 }, 1],
      4,
    ],
    [{ function: 'rate(n) { return n * rate }', constants: { rate: 2 } }, [3], 6],
    [
      { function: 'round(n) { return round(n) }', context: ['round'] },
      [{ round: Math.round }, 1.6],
      2,
    ],
    [
      { function: 'function rate(n) { return typeof rate }', constants: { rate: 2 } },
      [3],
      'function',
    ],
    [
      { args: 's', expression: '[/[\ud800-\udbff]/.test(s), "\\\ud800", `\\\\\udc00`] // \ud800' },
      ['😀'],
      [true, '\ud800', '\\\udc00'],
    ],
    [{ result: 'value', body: 'let value = 4' }, [], 4],
    [{ result: 'value', args: 'a', body: 'value = 1; if (a) return 2' }, [true], 2],
  ])('%j', async (spec, args, expected) => {
    const fn = await make({ name: 'f', ...spec })
    expect([fn.name, await fn(...args)]).toEqual(['f', expected])
  })
})

test.each([
  [{ function: 'escape(s) { return escape(s) }' }, 'method-calls-itself'],
  [{ function: 'go(s) { return go(s) }', context: true }, 'method-calls-itself'],
  [
    { function: 'function go(a, n) { return go(a, n) }', constants: { a: 1 } },
    'fixed-in-recursion',
  ],
  [{ function: 'function f(a, n) { return f(a, n) }', constants: { a: 1 } }, 'fixed-in-recursion'],
  [{ expression: 'String.raw`\ud800`' }, 'raw-text-changed'],
])('%j gets a warning', (spec, code) => {
  expect(compile({ name: 'f', ...spec }).warnings).toMatchObject([{ code }])
})

test('a name of the context that is not in use is not read', () => {
  const read = []
  const context = new Proxy({}, { get: (_, key) => read.push(key) })
  generate({ context: ['a', 'b', 'c'], expression: 'b' })(context)
  expect(read).toEqual(['b'])
})

const hashOf = (spec) => generate({ ...spec, inspect: true }).hash

test('the hash follows what the function does', () => {
  expect(hashOf({ function: 'function (a) { return a }' })).toBe(
    hashOf({ args: 'a', body: 'return a' }),
  )
  expect(hashOf({ context: ['a', 'b'], expression: 'a' })).toBe(
    hashOf({ context: ['a'], expression: 'a' }),
  )
  const body = 'return a'
  const frames = [{}, { context: ['a'] }, { context: true }, { result: 'a' }, { result: 'a = 1' }]
  expect(new Set(frames.map((frame) => hashOf({ ...frame, body, constants: { a: 1 } }))).size).toBe(
    5,
  )
})

test.each([
  [{ function: 'get x() { return 1 }' }, 'not-a-function', 'x()'],
  [{ function: 'function a() {} function b() {}' }, 'not-a-function', 'function b'],
  [{ function: 'a + 1' }, 'not-a-function', 'a + 1'],
  [{ function: '(a) => { return a +* 1 }' }, 'syntax-error', '* 1'],
  [{ function: '() => this.a' }, 'this-in-arrow', 'this.a'],
  [{ function: '() => 1', args: 'a' }, 'conflicting-keys', '"args"'],
  [{ expression: '1', result: 'a' }, 'conflicting-keys', '"result"'],
  [{ context: ['{ a }'], body: '' }, 'invalid-name', '{ a }'],
  [{ context: ['row'], expression: 'rwo.a' }, 'unknown-name', 'rwo'],
])('%j gives %s', (spec, code, typed) => {
  const text = asFile({ name: 'f', ...spec })
  const found = diagnosticsOf(() => compile(text))
  expect(found.map((one) => one.code)).toEqual([code])
  const { line, column } = found[0]
  expect(text.split('\n')[line - 1].slice(column - 1, column - 1 + typed.length)).toBe(typed)
})

test('any part of a function either compiles or gets a message', () => {
  const whole = 'async total(a, { b } = {}) { return (c) => a; }; function x() {} // end'
  const codes = new Set()
  for (let start = 0; start < whole.length; start++) {
    for (let end = start; end <= whole.length; end++) {
      const spec = { name: 'f', function: whole.slice(start, end) }
      for (const { code, column } of runtimeDiagnostics(spec)) {
        expect(column).toBeGreaterThan(0)
        codes.add(code)
      }
    }
  }
  expect([...codes]).toEqual(expect.arrayContaining(['not-a-function', 'syntax-error']))
})

test('`js` keeps backslashes at run time, in a spec and where it is compiled away', async () => {
  const expected = 'return /\\d\\\\\\u/.source + `${1}`'
  expect(js`
    return /\d\\\u/.source + \`\${1}\`
  `).toBe(expected)
  const source = [
    "import { generateFunction, js } from 'fnspec'",
    'export const text = js`return /\\d\\\\\\u/.source + \\`\\${1}\\``',
    "export const f = generateFunction({ name: 'f', args: 's', body: js`return /\\b\\d+/.exec(s)[0]` })",
  ].join('\n')
  const { code, warnings } = transform(source, { filename: 'main.js' })
  const { text, f } = await load(code)
  expect([text, f('a 12'), warnings]).toEqual([expected, '12', []])
})
