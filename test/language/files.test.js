import { compile, toAst } from 'fnspec/compiler'
import { transformFromAstSync, types as t } from '@babel/core'
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { createProject, placeOf, textAt } from '../support/project.js'
import { diagnosticsOf, load } from '../support/ways.js'

const SPEC =
  '{\n  "name": "{{id}}",\n  "docstring": "Größe 😀",\n  "body": ["return `${title}", "é`"],\n  "each": "./rows.json"\n}\n'
const ROWS = '[\n  { "id": "größe", "title": "Maß" }\n]\n'
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')

describe('files as people save them', () => {
  function compileSaved(save) {
    const project = createProject({ 'rows.json': save(ROWS) })
    return compile(Buffer.from(save(SPEC)), { filename: project.path('a.fnspec.json') })
  }

  test.each([
    ['UTF-8 with a byte-order mark', (text) => `\uFEFF${text}`],
    ['UTF-16 LE', utf16],
    ['UTF-16 BE', (text) => utf16(text).swap16()],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['comments', (text) => `// top\n${text.replace('\n', ' /* inner */\n')}// end`],
    ['trailing commas', (text) => text.replace(/\n(.)\n$/, ',\n$1')],
    [
      'escaped accents',
      (text) =>
        text.replace(
          /[^\0-~]/g,
          (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
        ),
    ],
  ])('%s gives the same code', (_title, save) =>
    expect(compileSaved(save).code).toBe(compileSaved(String).code),
  )

  test.each([
    [
      Buffer.from('{\n  "name": "größe" }', 'latin1'),
      'unsupported-encoding',
      '2:14',
      'Windows-1252',
    ],
    [
      Buffer.from('{ "name": "a" }', 'utf16le'),
      'unsupported-encoding',
      '1:1',
      'UTF-16 without a byte-order mark',
    ],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'unsupported-encoding', '1:1', 'UTF-32'],
    ['', 'invalid-json', '1:1', 'empty'],
    ['{\r\n  "name": "a"\r\n  "body": "" }', 'invalid-json', '3:3', 'comma'],
    ["{ 'name': 'a' }", 'invalid-json', '1:3', 'straight double quotes'],
    ['{ “name”: 1 }', 'invalid-json', '1:3', 'straight double quotes'],
    ['{\u00a0"name": 1 }', 'invalid-json', '1:2', 'U+00A0'],
    ['{ "body": "a\nb" }', 'invalid-json', '1:11', 'list of strings'],
    ['{ "body": "/\\d/" }', 'invalid-json', '1:13', 'Double the backslash'],
    ['{ "name": "a", "body": "" }\n{}', 'invalid-json', '2:1', 'in a list'],
    ['{ "name": "a", "body": ""', 'invalid-json', '1:26', '`}`'],
    ['{ "name": "a", "body": "", "body": "" }', 'duplicate-key', '1:28', 'twice'],
    [
      '{ "name": "a", "body": "", "constants": { "id": 12345678901234567891 } }',
      'inexact-number',
      '1:49',
      'quotes',
    ],
    [
      '{ "name": "a", "body": "", "constants": { "big": 1e999 } }',
      'inexact-number',
      '1:50',
      'Infinity',
    ],
    ['{ "name": "a", "body": "", "each": "gone.json" }', 'unreadable-file', '1:36', 'no such file'],
    ['```json\n{}\n```', 'invalid-json', '1:1', 'Markdown'],
    ['"text"', 'wrong-type', '1:1', 'an object'],
  ])('%j is refused or flagged with its cause', (input, code, place, words) => {
    const diagnostics = diagnosticsOf(() => compile(input))
    expect(diagnostics.map((one) => [one.code, `${one.line}:${one.column}`])).toEqual([
      [code, place],
    ])
    expect(`${diagnostics[0].message} ${diagnostics[0].hint}`).toContain(words)
  })

  test('ordinary decimals get no warning', () => {
    expect(
      compile(
        '{ "name": "a", "body": "", "constants": { "n": [0.1, 1.10, 1e21, 0.10000000000000001, 9007199254740992] } }',
      ).warnings,
    ).toEqual([])
  })

  test('a bad name is reported at its row, in the file of rows', () => {
    const project = createProject({
      'rows.json': '[\n  { "id": "a", "title": 1 },\n  { "id": "b c", "title": 2 }\n]',
    })
    expect(
      diagnosticsOf(() => compile(SPEC, { filename: project.path('a.fnspec.json') })),
    ).toMatchObject([
      { code: 'invalid-name', file: project.path('rows.json'), line: 3, column: 11 },
    ])
  })
})

describe('compile', () => {
  test('writes what a person would have', () => {
    const { code, types } = compile({
      imports: [
        "import { round, floor } from './money.js'",
        "import type { Cart } from './cart.js'",
      ],
      functions: [
        {
          name: 'total',
          args: ['cart: Cart', 'rate = 0.2'],
          returns: 'number',
          body: ['const net = cart.sum', 'return round(net * (1 + rate))'],
        },
      ],
    })
    expect(code).toMatchInlineSnapshot(`
      "import { round } from "./money.js";

      export function total(cart, rate = 0.2) {
        const net = cart.sum
        return round(net * (1 + rate))
      }

      export default /* @__PURE__ */ Object.freeze({ total });
      "
    `)
    expect(types).toMatchInlineSnapshot(`
      "import type { Cart } from "./cart.js";

      export declare function total(cart: Cart, rate?: number): number;

      declare const functions: {
        readonly total: typeof total;
      };
      export default functions;
      "
    `)
  })

  test('exports each function by name, and a lone one as the default too', async () => {
    const module = await load(compile({ name: 'delete', expression: '1' }).code)
    expect([Object.keys(module).toSorted(), module.delete === module.default]).toEqual([
      ['default', 'delete'],
      true,
    ])
  })

  test('`docstrings: false` leaves them out', () => {
    expect(
      compile({ name: 'f', body: '', docstring: 'Hidden' }, { docstrings: false }).code,
    ).not.toContain('Hidden')
  })

  test.each([
    ['escapes', '{ "name": "f",\r\n "body": "const a = \\"\\u00e9\\\\n\\"\\n\\tthrow marker(a)" }'],
    [
      'constants',
      '{ "name": "f", "args": "long_name, b", "constants": { "long_name": 1 },\n "body": ["", "b(long_name, marker)"] }',
    ],
    [
      'erased types',
      '{ "name": "f", "language": "ts",\n "body": ["type A = {", "}", "const a: Array<A> = marker as A"] }',
    ],
    [
      'lowered code',
      '{ "name": "f", "sloppy": true, "args": "o",\n "body": "with (o) { o.a = this.marker }" }',
    ],
  ])('the map leads into the string, through %s', (_title, text) => {
    const { code, map } = compile(text, { filename: 'f.fnspec.json' })
    const [line, column] = placeOf(code, 'marker').split(':').map(Number)
    const found = originalPositionFor(new TraceMap(map), { line, column: column - 1 })
    expect(found.source).toBe('f.fnspec.json')
    expect(textAt(text, { line: found.line, column: found.column + 1 })).toMatch(/^marker/)
  })
})

test('toAst gives a node that Babel can print', async () => {
  const node = toAst({
    name: 'scale',
    args: ['x: number', 'k'],
    constants: { k: 2 },
    async: true,
    expression: 'x * k',
  })
  expect(t.isFunctionDeclaration(node, { async: true })).toBe(true)
  const { code } = transformFromAstSync(t.program([t.exportDefaultDeclaration(node)]))
  expect(await (await load(code)).default(4)).toBe(8)
})
