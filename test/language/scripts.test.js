import fc from 'fast-check'
import { compile } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { bodies, check, observe, tryFunction } from '../support/programs.js'
import { textAt } from '../support/project.js'
import { WAYS, diagnosticsOf, generate } from '../support/ways.js'

const ARGS = 'log, a, b, c'
const resultOf = (fn) => observe((log) => [fn(log, 1, 0, 'c')])
const evaluating = (script, prefix = '') =>
  new Function(ARGS, `${prefix} return eval(${JSON.stringify(script)})`)

describe.each(Object.entries(WAYS))('as a %s', (_, make) => {
  test.each([
    [{ script: ['const twice = n * 2', 'twice + 1'], args: 'n' }, [3], 7],
    [{ script: 'if (n > 1) "many"; else "one"', context: ['n'] }, [{ n: 3 }], 'many'],
    [{ script: 'for (var i = 0; i < n; i++) i', context: true }, [{ n: 3, value_1: 9 }], 2],
    [{ script: 'if (n) await (n as number)', args: 'n', async: true, language: 'ts' }, [3], 3],
  ])('%j', async (spec, args, expected) => {
    expect(await (await make({ name: 'f', ...spec }))(...args)).toBe(expected)
  })
})

test.each([
  '',
  '1 // last',
  '"text"',
  '"text"; var x',
  '"text"; {}',
  '"text"; if (b) 1',
  '1; var x = 2; function f() { return 3 };',
  '1; if (b) 2',
  '{ a: 1 }',
  '1, 2; let x',
  '1; do { 2; if (a) break } while (0)',
  '1; do { 2; break } while (0)',
  'x: for (const i of [1, 2]) { i; for (;;) continue x }',
  'x: { 1; break x; 2 }',
  'switch (a) { case 1: "one"; case 2: "two"; break; default: 3 }',
  'try { 1; throw 0 } catch {}',
  'try { 1 } finally { 2 }',
  'x: try { 1 } finally { 2; break x }',
  'if (a) while (b) c\nelse 2',
  'with (new Proxy({}, { has: () => true, get: () => undefined })) { 1; 2 }',
  'if (a) (() => { if (a) 5 })()',
])('%j gives what `eval` gives', (script) => {
  expect(resultOf(generate({ args: ARGS, script, sloppy: true }))).toEqual(
    resultOf(evaluating(script)),
  )
})

test('generated scripts give what `eval` gives', () => {
  const scripts = bodies({
    statements: [
      '_E',
      '_E;',
      '_E, _E',
      'let d',
      ';',
      '{ _S }',
      'if (_E) _S',
      'if (_E) break z',
      'z: { _S\n_S }',
      'z: for (const d of [1, 2]) { _S\nif (_E) continue z\n_S }',
      'do { _S\nbreak } while (0)',
      'while (0) _S',
      'switch (_E) { case 1: _S\nbreak\ndefault: _S }',
      'try { _S\nthrow 1 } catch { _S }',
      'try { _S } finally { _S }',
    ],
  }).filter((script) => !script.includes('return') && tryFunction(ARGS, `"use strict";${script}`))
  check(
    fc.property(scripts, (script) => {
      expect(resultOf(generate({ args: ARGS, script }))).toEqual(
        resultOf(evaluating(script, '"use strict";')),
      )
    }),
    1500,
  )
})

test('a script that ends in an expression needs no variable', () => {
  expect(String(generate({ args: 'a', script: 'a++\na * 2' }))).toMatch(
    /a\+\+\s+return a \* 2\s+}$/,
  )
})

test.each([
  ['if (a) return 1; 2', 'syntax-error', 'return 1; 2'],
  ['if (a) { typo }', 'unknown-name', 'typo }'],
  ['1 }, function () { 2', 'unbalanced-code', '}, function () { 2'],
  ['a +* 2', 'syntax-error', '* 2'],
])('%j gets a message', (script, code, rest) => {
  const [problem, ...others] = diagnosticsOf(() => compile({ name: 'f', args: 'a', script }))
  expect([problem.code, textAt(script, problem), others]).toEqual([code, rest, []])
})
