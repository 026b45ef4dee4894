import { describe, expect, test } from 'vitest'
import { WAYS } from '../support/ways.js'

const MEMOIZE =
  '(f) => { const cache = new Map(); return Object.assign((n) => { if (!cache.has(n)) cache.set(n, f(n)); return cache.get(n) }, { cache }) }'
const NASTY = '*/ </script> <!-- \u2028 $& ${x} ` \\ " \' \0 \ud800 é 😀'

/** A title, a spec, and what must hold of the result. */
const CASES = [
  [
    'a greeting with a docstring',
    {
      name: 'greet',
      args: ['name'],
      body: 'return `Hello, ${name}!`',
      docstring: 'Generates a greeting message.',
    },
    (greet) => {
      expect([greet('Alice'), greet.name, greet.length]).toEqual(['Hello, Alice!', 'greet', 1])
      expect(greet.docstring).toBe('Generates a greeting message.')
      expect(Object.keys(greet)).toEqual([])
    },
  ],
  [
    'a list of lines',
    { name: 'add_numbers', args: 'a, b', body: ['const sum = a + b', 'return sum'] },
    (add) => expect([add(5, 3), add.docstring]).toEqual([8, undefined]),
  ],
  [
    'no arguments and an empty body',
    { name: 'noop', body: '' },
    (noop) => expect([noop(), noop.length]).toEqual([undefined, 0]),
  ],
  [
    'null and free keys',
    { name: 'one', expression: '1', body: null, args: null, $schema: 'x', 'x-owner': { a: 1 } },
    (one) => expect(one()).toBe(1),
  ],
  [
    'a thrown error, unchanged',
    { name: 'fail', args: ['error'], body: 'throw error' },
    (fail) => {
      const error = new RangeError('mine')
      expect(() => fail(error)).toThrow(expect.toSatisfy((thrown) => thrown === error))
    },
  ],
  [
    'every kind of parameter',
    {
      name: 'all',
      args: [
        'a: number',
        '{ x, y }: { x: number, y: number }',
        'rate: number = 0.5',
        'unit?: string',
        '...rest: Array<[a: 1]>',
      ],
      expression: '[a, x, y, rate, unit, rest]',
    },
    (all) => {
      expect(all(1, { x: 2, y: 3 })).toEqual([1, 2, 3, 0.5, undefined, []])
      expect([all.length, all(1, {}, 2, 'm', 7).at(-1)]).toEqual([2, [7]])
    },
  ],
  [
    'a `this` parameter and comments in arguments',
    {
      name: 'self',
      args: ['this: Date', 'a // first', '/* second */ b'],
      expression: '[this, a, b]',
    },
    (self) => expect(self.call(0, 1, 2)).toEqual([0, 1, 2]),
  ],
  [
    'a reserved word as the name',
    { name: 'delete', expression: '1' },
    (fn) => expect([fn.name, fn()]).toEqual(['delete', 1]),
  ],
  [
    'a name in another script',
    { name: 'площадь', args: ['长'], expression: '长 * 长' },
    (fn) => expect([fn.name, fn(3)]).toEqual(['площадь', 9]),
  ],
  [
    'names that the output itself relies on',
    [
      { name: 'Object', docstring: 'd', expression: 'table.a', constants: { table: { a: [1] } } },
      { name: '__proto__', expression: 'Object()' },
      { name: 'undefined', expression: 'void 0' },
    ],
    (all) => {
      expect(Object.keys(all)).toEqual(['Object', '__proto__', 'undefined'])
      expect([all.Object.name, all.Object.docstring, all['__proto__']()]).toEqual([
        'Object',
        'd',
        [1],
      ])
    },
  ],
  [
    'strict mode',
    { name: 'strict', body: 'return this' },
    (strict) => expect(strict()).toBe(undefined),
  ],
  [
    '`arguments` and `new.target`',
    { name: 'Point', body: 'this.args = [...arguments]; this.made = new.target === Point' },
    (Point) => expect({ ...new Point(1, 2) }).toEqual({ args: [1, 2], made: true }),
  ],
  [
    'backslashes, nested templates and a closing comment',
    {
      name: 'odd',
      args: ['s'],
      body: 'return [/\\d/.test(s), "\\\\", `a${`b${s}`}`, "${"] // done',
    },
    (odd) => expect(odd('1')).toEqual([true, '\\', 'ab1', '${']),
  ],
  [
    'a template that spans lines, never reflowed',
    { name: 'text', body: ['return `a', '  b', 'c`'] },
    (text) => expect(text()).toBe('a\n  b\nc'),
  ],
  [
    'CRLF',
    { name: 'crlf', body: 'const a = 1 // one\r\nreturn `${a}\r\n`' },
    (crlf) => expect(crlf()).toBe('1\n'),
  ],
  [
    'an expression that is an object, or ends in a comment',
    [
      { name: 'object', expression: '{ a: 1 }' },
      { name: 'noted', expression: '// why\n1, 2 // two' },
    ],
    ({ object, noted }) => expect([object(), noted()]).toEqual([{ a: 1 }, 2]),
  ],
  [
    '`await` as a plain name, and an HTML comment',
    { name: 'old', body: 'var await = 2\n<!-- note\nreturn { await }' },
    (old) => expect(old()).toEqual({ await: 2 }),
  ],
  [
    'async',
    { name: 'later', async: true, args: ['p'], expression: '(await p) + 1' },
    async (later) => expect(await later(Promise.resolve(1))).toBe(2),
  ],
  [
    'an async generator',
    { name: 'ticks', async: true, generator: true, body: 'yield await 1; yield* [2]' },
    async (ticks) => {
      const seen = []
      for await (const tick of ticks()) seen.push(tick)
      expect(seen).toEqual([1, 2])
    },
  ],
  [
    'a docstring loses its margin and blank edges',
    { name: 'f', body: '', docstring: ['', '    First.', '', '      Second.', '  '] },
    (f) => expect(f.docstring).toBe('First.\n\n  Second.'),
  ],
  [
    'any text stays text',
    {
      name: 'f',
      docstring: NASTY,
      constants: { text: NASTY, table: { [NASTY]: NASTY, ['__proto__']: { a: 1 } } },
      expression: '[text, table]',
    },
    (f) => {
      expect([f.docstring, f()[0], f()[1][NASTY], f()[1].a]).toEqual([
        NASTY,
        NASTY,
        NASTY,
        undefined,
      ])
      expect(Object.keys(f()[1])).toEqual([NASTY, '__proto__'])
    },
  ],
  [
    'recursion and siblings',
    [
      { name: 'even', args: ['n'], expression: 'n === 0 || odd(n - 1)' },
      { name: 'odd', args: ['n'], expression: 'n !== 0 && even(n - 1)' },
    ],
    (all) => expect([all.even(10), all.odd(10), Object.isFrozen(all)]).toEqual([true, false, true]),
  ],
  ['no functions at all', [], (all) => expect(all).toEqual({})],

  [
    'fixed arguments leave the signature',
    {
      name: 'func',
      args: ['x', 'a', 'b', 'c'],
      expression: 'x * 2*a + 4*b - 5*c',
      constants: { a: 3, b: 1 },
    },
    (func) => {
      expect([func.length, func(1, 2)]).toEqual([2, 0])
      expect(String(func)).toContain('x * 2*3 + 4*1 - 5*c')
    },
  ],
  [
    'a member of a constant is a literal',
    {
      name: 'tax',
      args: ['net'],
      expression: 'net * config.rates[1]',
      constants: { config: { rates: [0.1, 0.25] } },
    },
    (tax) => expect([tax(8), String(tax).includes('net * 0.25')]).toEqual([2, true]),
  ],
  [
    'a constant object is made once and deeply frozen',
    { name: 'get', expression: 'config', constants: { config: { list: [{}] } } },
    (get) => expect([get() === get(), Object.isFrozen(get().list[0])]).toEqual([true, true]),
  ],
  [
    'writing a literal in keeps the meaning',
    {
      name: 'f',
      constants: { n: -2, s: 'use strict', k: 3 },
      body: [
        's',
        'const inner = (k) => k',
        'return [n ** 2, 1-n, k.toFixed(1), { k }, inner(9), typeof n]',
      ],
    },
    (f) => expect(f()).toEqual([4, 3, '3.0', { k: 3 }, 9, 'number']),
  ],
  [
    'a fixed argument may be reassigned, per call',
    { name: 'f', args: ['a', 'b = a'], constants: { a: 1 }, body: 'a += 10; return [a, b]' },
    (f) =>
      expect([f(), f(5)]).toEqual([
        [11, 1],
        [11, 5],
      ]),
  ],
  [
    "a function's own constants win",
    {
      constants: { k: 1, j: 5 },
      functions: [
        { name: 'shared', expression: 'k + j' },
        { name: 'own', constants: { k: 2 }, expression: 'k + j' },
      ],
    },
    ({ shared, own }) => expect([shared(), own()]).toEqual([6, 7]),
  ],
  [
    'two constant objects with one name',
    [
      { name: 'a', constants: { t: [1] }, expression: 't' },
      { name: 'b', constants: { t: [2] }, body: 'const t_1 = 0; return [t, t_1]' },
    ],
    ({ a, b }) => expect([a(), b()]).toEqual([[1], [[2], 0]]),
  ],
  [
    "one function's constant is not another's global",
    [
      { name: 'a', constants: { Math: {} }, expression: 'Math' },
      { name: 'b', expression: 'Math.abs(-1)' },
    ],
    ({ a, b }) => expect([a(), b()]).toEqual([{}, 1]),
  ],

  [
    'a family',
    {
      name: 'get_{{id}}',
      docstring: '{{title}}, by date.',
      args: ['from', 'code'],
      expression: '[code, from, "{{id}}"]',
      each: [
        { id: 'gdp', code: 'GDP.Q', title: '$& Output' },
        { id: 'cpi', code: 7, title: 'Prices' },
      ],
    },
    ({ get_gdp, get_cpi }) => {
      expect([get_gdp(1), get_cpi(2), get_gdp.length]).toEqual([
        ['GDP.Q', 1, '{{id}}'],
        [7, 2, '{{id}}'],
        1,
      ])
      expect(get_gdp.docstring).toBe('$& Output, by date.')
    },
  ],
  [
    'forwarding methods',
    {
      name: '{{method}}',
      args: ['...args'],
      expression: 'this.items[method](...args)',
      each: [{ method: 'add' }, { method: 'delete' }, { method: 'has' }],
    },
    (methods) => {
      const bag = { ...methods, items: new Set() }
      bag.add(1)
      expect([bag.has(1), bag.delete(1), bag.has(1), bag.delete.name]).toEqual([
        true,
        true,
        false,
        'delete',
      ])
    },
  ],

  [
    'a memoised function hits its own cache',
    {
      name: 'fib',
      args: ['n: number'],
      docstring: 'Fibonacci.',
      inspect: true,
      decorators: [MEMOIZE],
      expression: 'n < 2 ? n : fib(n - 1) + fib(n - 2)',
    },
    (fib) => {
      expect([fib(80), fib.cache.size]).toEqual([23416728348467684, 81])
      expect([fib.name, fib.length, fib.docstring, fib.signature]).toEqual([
        'fib',
        1,
        'Fibonacci.',
        'fib(n: number)',
      ])
    },
  ],
  [
    'the first decorator is outermost, and may be a later sibling',
    [
      {
        name: 'text',
        args: ['a', 'b = 1'],
        decorators: ['wrap("<", ">")', 'wrap("[", "]")'],
        expression: 'a',
      },
      {
        name: 'wrap',
        args: ['l', 'r'],
        docstring: 'd',
        expression: '(f) => (...args) => l + f(...args) + r',
      },
    ],
    ({ text }) => expect([text('x'), text.length]).toEqual(['<[x]>', 1]),
  ],
  [
    'a decorator may freeze the function',
    { name: 'f', decorators: ['Object.freeze'], expression: '1' },
    (f) => expect([f(), f.name]).toEqual([1, 'f']),
  ],
  [
    'a decorator sees the name',
    { name: 'named', decorators: ['(f) => () => f.name'], body: 'const decorate = 1' },
    (named) => expect(named()).toBe('named'),
  ],

  [
    'source, signature and hash',
    {
      name: 'area',
      args: ['w: number', 'h: number = 1'],
      returns: 'number',
      docstring: 'Secret.',
      expression: 'w * h',
      inspect: true,
    },
    (area) => {
      expect(area.signature).toBe('area(w: number, h: number = 1): number')
      expect(area.source).toBe('function area(w, h = 1) {\n  return w * h;\n}')
      expect(area.hash).toMatch(/^[\da-f]{64}$/)
    },
  ],
  [
    'examples are never bundled',
    { name: 'f', expression: '1', examples: [{ args: [], returns: 1 }] },
    (f) => expect(f.examples).toBe(undefined),
  ],

  [
    'TypeScript in the body',
    {
      name: 'first',
      language: 'ts',
      args: ['list: string[]'],
      body: [
        'interface Box<T> { value: T }',
        'const pick = <T,>(items: T[]): Box<T> => ({ value: items[0]! })',
        'return pick<string>(list).value as string',
      ],
    },
    (first) => expect(first(['a'])).toBe('a'),
  ],
  [
    'the language is never guessed',
    [
      { name: 'js', args: 'f, T, x', expression: 'f<T>(x)' },
      { name: 'ts', language: 'ts', args: 'f, T, x', expression: 'f<T>(x)' },
    ],
    ({ js, ts }) => expect([js(1, 2, 0), ts(String, 2, 0)]).toEqual([true, '0']),
  ],
  [
    'sloppy code',
    {
      name: 'old',
      sloppy: true,
      args: ['o'],
      body: 'with (o) { return [a + 010, this === globalThis] }',
    },
    (old) => expect(old({ a: 1 })).toEqual([9, true]),
  ],
]

describe.each(Object.entries(WAYS))('as a %s', (_way, make) => {
  test.each(CASES)('%s', async (_title, spec, check) => check(await make(spec)))
})
