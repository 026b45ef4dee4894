import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { TSCONFIG, openProject } from '../support/editor.js'
import { CURSOR, positionAt, textIn } from '../support/language-client.js'

const FILES = {
  'tsconfig.json': TSCONFIG,
  'db.ts': `/** A line of an order. */
export interface Row { price: number }
/** Asks the database.
 * @deprecated Use fetch. */
export function query(sql: string, ...values: unknown[]): Row[] { return [] }`,
  'rows.yaml': '- { id: a, weight: 1 }\n',
  'form.fnspec.yaml':
    "document: form.json\nrules:\n  - { at: $.code, as: body, context: ['count: number'] }",
  'form.json': '{}',
  'tax.fnspec.json': '{ "name": "tax", "body": "" }',
}
const spec = (code) => `imports: ["import { query, type Row } from './db.js'"]
constants: { é: 😀, rate: 0.25 }
functions:
  - name: net
    args: ['gross: number', 'cut = 1', digits]
    constants: { digits: 2 }
    returns: number
    docstring: The price less tax.
    expression: gross
  - name: get{{id}}
    each: rows.yaml
    args: ['row: Row']
    body: >
      const note = '😀é';
      const local = [row];

        ${code}
`

let editor
beforeAll(async () => void (editor = await openProject(FILES)))

test.each([
  ['ro¦w', 'row', '(parameter) row: Row'],
  ['row.pri¦ce', 'price', '(property) Row.price: number'],
  ['lo¦cal', 'local', 'const local: Row[]'],
  ['¦rate', 'rate', 'const rate: 0.25'],
  ['weight¦', 'weight', 'const weight: 1'],
  ['ne¦t(1)', 'net', 'net: (gross: number, cut?: number) => number', 'The price less tax.'],
  [
    'qu¦ery',
    'query',
    'function query(sql: string',
    'Asks the database.',
    '_@deprecated_ Use fetch.',
  ],
  ['Math.ro¦und(1)', 'round', 'Math.round(x: number): number', 'nearest integer'],
])('hover on %s', async (code, word, ...parts) => {
  const { contents, range } = await editor.ask('hover', 'a.fnspec.yaml', spec(code))
  expect(textIn(editor.textOf('a.fnspec.yaml'), range)).toBe(word)
  for (const part of parts) expect(contents.value).toContain(part)
  expect(contents.value).not.toMatch(/alias|import|fnspec|@param_ \w+$/)
})

test.each([
  ['a.fnspec.json', '{ "args": "é = 1", "body": "\\"😀\\"\\n\\u00e9¦" }', '\\u00e9'],
  ['a.fnspec.json', '{ "args": ["é", "when: Da¦te"], "body": "" }', 'Date'],
  ['a.ts', "import * as fn from 'fnspec'\nfn.generateFunction({ body: '\\'😀\\' + Na¦N' })", 'NaN'],
  ['form.json', '{ "é😀": 1, "code": ["", "\\tcou¦nt"] }', 'count'],
])('the range of a hover in %s: %s', async (name, text, word) => {
  const { range } = await editor.ask('hover', name, text)
  expect(textIn(editor.textOf(name), range)).toBe(word)
})

test.each([
  ['a.fnspec.json', '{ "body": "1\\¦n" }'],
  ['a.fnspec.yaml', 'expression: ¦>\n  1'],
])('no hover on the syntax of %s', async (name, text) => {
  expect(await editor.ask('hover', name, text)).toBeNull()
})

test.each([
  ['net(¦', 'net(gross: number, cut?: number): number', 'gross: number', 'The price less tax.'],
  ['net(rate, ¦)', 'net(gross: number, cut?: number): number', 'cut?: number', 'less tax'],
  [
    "query('', 1, 2, ¦",
    'query(sql: string, ...values: unknown[]): Row[]',
    '...values: unknown[]',
    'Asks',
  ],
])('signature help in %s', async (code, label, parameter, words) => {
  const help = await editor.ask('signatureHelp', 'a.fnspec.yaml', spec(code))
  const signature = help.signatures[help.activeSignature]
  expect(signature.label).toBe(label)
  expect(signature.parameters[help.activeParameter].label).toBe(parameter)
  expect(signature.documentation.value).toContain(words)
})

test.each([
  ['ro¦w', 'a.fnspec.yaml', "'¦row: Row"],
  ['lo¦cal', 'a.fnspec.yaml', 'const ¦local'],
  ['ra¦te', 'a.fnspec.yaml', '¦rate: 0.25'],
  ['ne¦t(1)', 'a.fnspec.yaml', 'name: ¦net'],
  ['ne¦t', 'a.fnspec.yaml', 'name: ¦net'],
  ['ge¦ta', 'rows.yaml', 'id: ¦a'],
  ['wei¦ght', 'rows.yaml', '¦weight'],
  ['qu¦ery()', 'db.ts', 'function ¦query'],
  ['row.pr¦ice', 'db.ts', '¦price: number'],
])('the definition of %s', async (code, name, around) => {
  const found = await editor.ask('definition', 'a.fnspec.yaml', spec(code))
  const text = FILES[name] ?? editor.textOf(name)
  const offset = text.indexOf(around.replace(CURSOR, '')) + around.indexOf(CURSOR)
  expect(found).toMatchObject([
    { uri: editor.uriOf(name), range: { start: positionAt(text, offset) } },
  ])
})

test.each([
  ['form.json', '{ "code": "cou¦nt" }', 'form.fnspec.yaml', 'count'],
  [
    'a.fnspec.yaml',
    `imports: ["import { tax } from './tax.fnspec.json'"]\nbody: t¦ax()`,
    'tax.fnspec.json',
    'tax',
  ],
  [
    'a.fnspec.json',
    '[{ "name": "f", "body": "¦g()" }, { "name": "g", "body": "" }]',
    'a.fnspec.json',
    'g',
  ],
  [
    'a.js',
    "import { generateFunction as make } from 'fnspec'\nmake({ body: 'd¦b' }, { db: 1 })",
    'a.js',
    'db',
  ],
])('a definition from %s: %s', async (name, text, target, word) => {
  const [{ uri, range }] = await editor.ask('definition', name, text)
  expect(editor.nameOf(uri)).toBe(target)
  expect(textIn(FILES[target] ?? editor.textOf(target), range)).toBe(word)
  expect(range.start).not.toEqual(positionAt(text, text.indexOf(CURSOR)))
})

test("the definition of a built-in is in TypeScript's library", async () => {
  const [{ uri, range }] = await editor.ask('definition', 'a.fnspec.yaml', spec('Math.ro¦und'))
  expect(textIn(readFileSync(fileURLToPath(uri), 'utf8'), range)).toBe('round')
})
