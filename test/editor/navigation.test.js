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
const capabilities = { textDocument: { hover: { contentFormat: ['markdown', 'plaintext'] } } }
beforeAll(async () => void (editor = await openProject(FILES, { capabilities })))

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

test.each([
  ["import { tax } from './ta¦x.fnspec.json'", 'tax()', 'tax.fnspec.json', ''],
  ["import all from './tax.fnspec.json'", 'al¦l()', 'tax.fnspec.json', 'tax'],
  ["import form from './fo¦rm.fnspec.yaml'", 'form', 'form.fnspec.yaml', ''],
  ["import { tax } from './built/tax.js'", 'ta¦x()', 'tax.fnspec.json', 'tax'],
])(
  'a definition ends in the spec, and in no generated file: %s; %s',
  async (line, code, target, word) => {
    await editor.project.fnspec('types')
    await editor.project.fnspec('build', 'tax.fnspec.json', '--out-dir', 'built')
    const found = await editor.ask(
      'definition',
      'a.fnspec.yaml',
      `imports: ["${line}"]\nbody: ${code}`,
    )
    expect(
      found.map(({ uri, range }) => [editor.nameOf(uri), textIn(FILES[target], range)]),
    ).toEqual([[target, word]])
  },
)

test('so does one from a module, where other names are left to other servers', async () => {
  const text =
    "import { tax } from './tax.fnspec.json'\nimport { query } from './db.js'\ntax(query())"
  const [{ uri, range }] = await editor.ask('definition', 'main.ts', text.replace('tax(', 'ta¦x('))
  expect([editor.nameOf(uri), textIn(FILES['tax.fnspec.json'], range)]).toEqual([
    'tax.fnspec.json',
    'tax',
  ])
  expect(await editor.ask('definition', 'main.ts', text.replace('query(', 'qu¦ery('))).toBeNull()
})

test('a client that takes no Markdown gets none', async () => {
  const plain = await openProject(FILES)
  const { contents } = await plain.ask('hover', 'a.fnspec.yaml', spec('qu¦ery'))
  expect(contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^function query[^`_]*@deprecated Use/),
  })
  const { signatures } = await plain.ask('signatureHelp', 'a.fnspec.yaml', spec('query(¦'))
  const { items } = await plain.ask('completion', 'a.fnspec.yaml', spec('qu¦'))
  const item = await plain.request(
    'completionItem/resolve',
    items.find(({ label }) => label === 'query'),
  )
  expect([signatures[0].documentation.kind, item.documentation.kind]).toEqual([
    'plaintext',
    'plaintext',
  ])
})

test('after a shutdown, each request is an error', async () => {
  const other = await openProject(FILES)
  await other.request('shutdown')
  for (const feature of ['hover', 'definition', 'rename', 'documentSymbol', 'codeAction']) {
    await expect(other.ask(feature, 'a.fnspec.yaml', spec('ro¦w'))).rejects.toMatchObject({
      code: -32600,
    })
  }
})

test('the outline has the constants and functions, even of a half-typed file', async () => {
  const tree = await openProject(FILES, {
    capabilities: { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } },
  })
  const outline = async (name, text) => {
    const describe = ({ name: label, detail = '', children = [], selectionRange }) => {
      expect(textIn(text, selectionRange)).toBe(label)
      return [label + detail, ...children.map(describe)].join(' > ')
    }
    return (await tree.ask('documentSymbol', name, text))?.map(describe)
  }
  expect(await outline('a.fnspec.yaml', spec('return )'))).toEqual([
    'é',
    'rate',
    'net(gross: number, cut = 1, digits) > digits',
    'get{{id}}(row: Row)',
  ])
  const [, , net] = await tree.ask('documentSymbol', 'a.fnspec.yaml', spec(''))
  expect(textIn(spec(''), net.range)).toMatch(/^name: net[^]*expression: gross$/)
  expect(
    await outline('a.fnspec.json', '[{ "name": "f", "body": "" } { "name": "g", "args": "a"'),
  ).toEqual(['f()', 'g(a)'])
  expect(await outline('form.fnspec.yaml', FILES['form.fnspec.yaml'])).toEqual(['$.code()'])
  const macro =
    "import { generateFunction } from 'fnspec'\ngenerateFunction({ name: 'h', body: '' })"
  expect(await outline('a.ts', macro)).toEqual(['h()'])
  expect(await outline('db.ts', FILES['db.ts'])).toBeUndefined()
  expect(await editor.ask('documentSymbol', 'a.ts', macro)).toMatchObject([
    { name: 'h', location: { uri: editor.uriOf('a.ts') } },
  ])
})
