import { beforeAll, describe, expect, test } from 'vitest'
import { TSCONFIG, openProject } from '../support/editor.js'
import { CURSOR, textIn } from '../support/language-client.js'

const json = (spec) => JSON.stringify(spec, null, 2)
const macro = (spec, imports = 'generateFunction, js') =>
  `import { ${imports} } from 'fnspec'\nexport const f = generateFunction(${spec})\n`
const having = (...labels) => expect.arrayContaining(labels)

const FILES = {
  'tsconfig.json': TSCONFIG,
  'db.ts': `export interface Row { price: number; 'unit price': number; "it's": 1; 'a: b, c': 1; 'a\\\\b\`\${': 1 }
    export function query(sql: string): Row[] { return [] }`,
  'money.fnspec.yaml': "name: net\nexpression: '1'",
  'rows.csv': 'id,rate,two words\na,1,x\n',
  'form.fnspec.yaml': `document: form.json\nrules: rules.yaml`,
  'rules.yaml': `- { at: $..calculate, as: body, context: ['row: { count: number }', data], result: value }
- { at: $..label, as: expression, between: ['{{', '}}'], args: 'user: { nick: string }' }`,
  'form.json': '{}',
  'sheet.fnspec.json': {
    document: 'sheet.csv',
    imports: ["import type { Row } from './db.js'"],
    rules: [{ at: '$[*].code', as: 'expression', args: 'row: Row' }],
  },
  'sheet.csv': 'id,code\n',
  'chart.js':
    "import { generateFunctions } from 'fnspec'\nexport default generateFunctions({ document: './chart.yaml', rules: [{ at: '$..format', as: 'function' }] })",
  'chart.yaml': 'title: Sales',
}

let editor
beforeAll(async () => void (editor = await openProject(FILES)))

describe('what is offered', () => {
  test('arguments, constants, context, siblings, imports and globals', async () => {
    const labels = await editor.labels(
      'a.fnspec.json',
      json({
        imports: ["import { query } from './db.js'"],
        constants: { shared: 1 },
        functions: [
          { name: 'sibling', args: ['theirs'], constants: { hidden: 1 }, expression: '1' },
          {
            name: 'self',
            args: ['price: number', '{ deep }'],
            context: ['row', 'status'],
            result: 'value',
            constants: { own: 2 },
            body: ['const local = 1', 'return ¦'],
          },
        ],
      }),
    )
    expect(labels).toEqual(
      having(...'price deep own shared row status value sibling self query local Math'.split(' ')),
    )
    expect(labels.filter((label) => /^(theirs|hidden)$|fnspec|siblings/.test(label))).toEqual([])
  })

  test('the columns of a table, with their types', async () => {
    const spec = (code) =>
      `name: get{{id}}\neach: rows.csv\ncolumns: { rate: number }\nexpression: ${code}`
    const labels = await editor.labels('a.fnspec.yaml', spec('¦'))
    expect(labels).toEqual(having('id', 'rate', 'geta'))
    expect(labels).not.toContain('two words')
    expect(await editor.labels('a.fnspec.yaml', spec('rate.¦'))).toContain('toFixed')
  })

  test("a macro's scope, but not the names of its module", async () => {
    const text = `const secret = 1, db = {}\n${macro("{ name: 'f', body: 'return ¦' }, { db }")}`
    const labels = await editor.labels('a.ts', text)
    expect(labels).toContain('db')
    expect(labels).not.toContain('secret')
    const member = text.replace('return ¦', 'db.¦').replace('db = {}', 'db = new Map()')
    expect(await editor.labels('a.ts', member)).toContain('size')
  })

  test.each([
    ['the type of an argument', { args: ['n: num¦'], body: '' }, 'number'],
    ['an imported type', { args: ['a', 'row: ¦'], body: '' }, 'Row'],
    ['a default value', { args: 'text: string, n = text.¦', body: '' }, 'length'],
    ['the return type', { returns: 'Promise<¦', body: '' }, 'Row'],
    ['the type of a name of the context', { context: ['row: R¦'], body: '' }, 'Row'],
    ['a decorator', { constants: { limit: 1 }, decorators: ['wrap(¦)'], body: '' }, 'limit'],
    ['an import', { imports: ["import { ¦ } from './db.js'"], body: '' }, 'query'],
    ['the path of an import', { imports: ["import {} from './¦'"], body: '' }, 'db'],
    ['a whole function', { function: 'function (row: Row) { return row.pr¦ }' }, 'price'],
    ['half a whole function', { function: '(row: Row) => { if (row.¦' }, 'price'],
    ['half a method', { function: 'total(row: Row) { return row.¦ }' }, 'price'],
    ['a TypeScript body', { language: 'ts', body: 'const r = {} as Row; r.¦' }, 'price'],
    [
      'a use of another spec file',
      { imports: ["import * as m from './money.fnspec.yaml'"], body: 'm.net().¦' },
      'toFixed',
    ],
    ['a sloppy body', { sloppy: true, args: 'row: Row', body: 'x = 010; row.¦' }, 'price'],
    ['after an import', { imports: ["import * as db from './db.js'"], body: 'db.¦' }, 'query'],
  ])('in %s', async (_title, keys, label) => {
    const spec = { name: 'f', imports: ["import type { Row } from './db.js'"], ...keys }
    expect(await editor.labels('a.fnspec.json', json(spec))).toContain(label)
  })

  test.each([
    ['form.json', '{ "fields": [{ "calculate": "value = row.¦" }] }', 'count'],
    ['form.json', '{ "calculate": ["const n = 1", "¦"] }', 'data'],
    ['form.json', '{ "label": "{{ ¦ }}" }', 'user'],
    ['form.json', '{ "label": "Hi {{ user.nick }} and {{ user.¦ }}!" }', 'nick'],
    ['form.json', '{ "label": "Hi {{ user.nick }} and {{ (user.¦ }}!" }', 'nick'],
    ['sheet.csv', 'id;code\n1;"row.¦"\n', 'price'],
    ['chart.yaml', 'axis:\n  format: "(n: number) => n.¦"', 'toFixed'],
  ])('in the document %s: %s', async (name, text, label) => {
    expect(await editor.labels(name, text)).toContain(label)
  })

  test.each([
    ['a.vue', `<template><p/></template>\n<script setup lang="ts">\n$&</script>`],
    ['a.svelte', '<script>\n$&</script>\n<p>{f}</p>'],
    ['a.astro', '---\n$&---\n<p>{f}</p>'],
    ['a.tsx', '$&export const App = () => <p>{f()}</p>'],
  ])('in %s', async (name, frame) => {
    for (const spec of [
      "{ name: 'f', args: 'n: number', body: 'n.¦' }",
      "{ args: 'n = 1', body: 'n.¦",
    ]) {
      expect(await editor.labels(name, macro(spec).replace(/[^]+/, frame))).toContain('toFixed')
    }
  })

  test('an imported type, in a macro whose body is not closed', async () => {
    const keys = `imports: ["import type { Row } from './db.js'"], args: 'row: Row'`
    const text = macro(`{ name: 'f', ${keys}, body: 'for (;;) { if (1) { if (row.¦' }`)
    expect(await editor.labels('a.ts', text)).toContain('price')
  })

  test('an item is explained when it is chosen', async () => {
    const specs = [
      { name: 'net', args: 'gross: number', returns: 'number', docstring: 'Less tax.', body: '' },
      { name: 'g', body: 'n¦' },
    ]
    const { items } = await editor.ask('completion', 'a.fnspec.json', json(specs))
    const item = items.find(({ label }) => label === 'net')
    expect(await editor.request('completionItem/resolve', item)).toMatchObject({
      detail: expect.stringMatching(/^function net\(gross: number\): number/),
      documentation: { value: 'Less tax.' },
    })
  })

  test.each([
    ['a name', 'a.fnspec.json', '{ "name": "f¦", "body": "return 1" }'],
    ['a key', 'a.fnspec.json', '{ "name": "f", "¦": 1, "body": "return 1" }'],
    ['the space between lines', 'a.fnspec.json', '{ "name": "f", "body": ["a", ¦ "b"] }'],
    ['the end of a string', 'a.fnspec.json', '{ "name": "f", "body": "return Math"¦ }'],
    ['a docstring', 'a.fnspec.yaml', 'name: f\ndocstring: Math.¦\nbody: return 1'],
    ['a comment', 'a.fnspec.yaml', 'name: f\nbody: return 1 # Math.¦'],
    ["a document's data", 'form.json', '{ "key": "row.¦", "label": "user.¦" }'],
    ['a file that no spec names', 'other.json', '{ "calculate": "row.¦" }'],
    ['the code after a macro', 'a.ts', `${macro("{ name: 'f', body: '' }")}Math.¦`],
    ['a string after a macro', 'a.ts', `${macro("{ name: 'f', body: '' }")}f({ body: 'Math.¦' })`],
    ['the scope of a macro', 'a.ts', macro("{ name: 'f', body: '' }, { db: Math.¦ }")],
    ['a value in a template', 'a.ts', macro("{ name: 'f', body: `return ${Math.¦}` }")],
    ["another package's macro", 'a.ts', macro("{ body: 'Math.¦' }").replace("'fnspec'", "'x'")],
  ])('nothing in %s', async (_title, name, text) => {
    for (const feature of ['completion', 'hover', 'signatureHelp', 'definition']) {
      expect(await editor.ask(feature, name, text)).toBeNull()
    }
  })

  test('nothing for the quote that opens a body', async () => {
    const context = { triggerKind: 2, triggerCharacter: '"' }
    const text = '{ "name": "f", "body": "¦" }'
    expect(await editor.ask('completion', 'a.fnspec.json', text, { context })).toBeNull()
  })
})

describe('while it is half typed', () => {
  const HEAD = '{ "name": "f", "args": ["text: string"]'
  const YAML = 'name: f\nargs: ["text: string"]\n'
  const CALL = "{ name: 'f', args: ['text: string'], body: 'text.¦' }"
  test.each([
    ['a.fnspec.json', `${HEAD}, "body": "if (x) { foo(text.¦" }`],
    ['a.fnspec.json', `${HEAD},\n "body": "return text.¦\n}`],
    ['a.fnspec.json', `[${HEAD}, "body": ["const a = 1"\n"text.¦`],
    ['a.fnspec.json', `${HEAD} "body": "/\\d/.test(text.¦)", "docs }`],
    ['a.fnspec.json', `${HEAD}, "returns": , "body": "text.¦", "async" }`],
    ['a.fnspec.json', '{ "args": ["text: string",\n "body": "text.¦" }'],
    ['a.fnspec.json', `[{ "name": "g", "body": "(((" }, { "na, \n}, ${HEAD}, "body": "text.¦" }]`],
    ['a.fnspec.json', '{ "args": ["n: ", "text: string"], "bdy": 1, "expression": "text.¦" }'],
    ['a.fnspec.yaml', `${YAML}expression: "text.¦\nreturns: string`],
    ['a.fnspec.yaml', `${YAML}expression: text ? 'a' : text.¦`],
    ['a.fnspec.yaml', `${YAML}expression: \`\${text.¦`],
    ['a.fnspec.yaml', `${YAML}retur\nbody: |\n  if (a) {\n    text.¦\nimports: [\n`],
    ['a.fnspec.yaml', `- { name: f, args: 'text: string', body: 'text.¦\n- name: g\n  body: ''`],
    ['a.fnspec.yaml', `name: f\nargs: ['text: string'\nbody: text.¦`],
    ['a.ts', `${macro(CALL)}const x =\nfunction g( {\nfoo.`],
    ['a.ts', `const y = call(1,\n${macro(CALL)}`],
    ['a.ts', macro(CALL).replace(/' \}\)/, '\n})')],
    ['a.ts', macro(CALL).replace(/'text\.¦[^]*/, 'js`\n  return text.¦')],
    ['a.ts', macro(CALL.replace('body', 'ret, each: later(), body'))],
    ['a.js', macro(CALL.replace('], body', ']\n body'))],
  ])('%s: %s', async (name, text) => {
    expect(await editor.labels(name, text)).toContain('toUpperCase')
  })

  test.each([
    ['form.json', '{ "a": [1 2], "calculate": "row.¦', 'count'],
    ['sheet.csv', 'id,code\n1,"row.¦\n2,1\n', 'price'],
  ])('the document %s', async (name, text, label) => {
    expect(await editor.labels(name, text)).toContain(label)
  })

  test.each([
    [
      'a.fnspec.json',
      `[\n  ${HEAD}, "body": "text.¦" },\n`,
      '  { "name": "g", "args": ["a", "b = \\"x\\""], "constants": { "n": -1.5, "t": true }, "body": ["return /\\\\d/"] }',
      '\n]',
    ],
    [
      'a.fnspec.yaml',
      `- name: f\n  args: ['text: string']\n  body: text.¦\n`,
      `- name: g\n  args: [a, "b: number"]\n  constants: { n: 1, s: 'x' }\n  body: |\n    return a ? 1 : 2`,
      '\n- name: h\n  body: return',
    ],
    [
      'a.ts',
      "import { generateFunction } from 'fnspec'\n",
      "export async function g<T>(a: T[], { b } = { b: 'x' }) {\n  /* c */ if (a[0]) return a.map((x) => x)\n}",
      `\nconst f = generateFunction(${CALL})`,
    ],
  ])('%s: after each key of another function', async (name, before, typed, after) => {
    const lost = []
    for (let length = 0; length <= typed.length; length++) {
      const labels = await editor.labels(name, before + typed.slice(0, length) + after)
      if (!labels?.includes('toUpperCase')) lost.push(typed.slice(0, length))
    }
    expect(lost).toEqual([])
  })
})

describe('what is inserted', () => {
  const IMPORT = "import type { Row } from './db.js'"
  const inJson = (code) =>
    `{ "name": "f", "imports": ["${IMPORT}"], "args": "row: Row", "expression": ${code} }`
  const inYaml = (code) =>
    `name: f\nimports: ["${IMPORT}"]\nargs: 'row: Row'\nexpression: ${code}\n`
  const inBraces = (code) =>
    `{ name: f, imports: ["${IMPORT}"], args: 'row: Row', expression: ${code} }`
  const inMacro = (code) =>
    macro(
      `{ name: 'f', imports: ["${IMPORT}"], args: 'row: Row', expression: ${code} }`,
      'generateFunction, js, js as code, dedent',
    )

  test.each([
    ['a.fnspec.json', inJson, '"\\"😀é\\" +\\nro¦"', 'row', '"\\"😀é\\" +\\nrow"'],
    ['a.fnspec.json', inJson, '"row.\\u0070r¦"', 'price', '"row.price"'],
    ['a.fnspec.json', inJson, '"/\\d\t/.test(ro¦)"', 'row', '"/\\d\t/.test(row)"'],
    ['a.fnspec.json', inJson, '"row.un¦"', 'unit price', `"row['unit price']"`],
    ['a.fnspec.json', inJson, '"row[\\"un¦\\"]"', 'unit price', '"row[\\"unit price\\"]"'],
    ['a.fnspec.yaml', inYaml, "'row.¦'", 'unit price', `'row["unit price"]'`],
    ['a.fnspec.yaml', inYaml, 'row.¦', 'unit price', "row['unit price']"],
    ['a.fnspec.yaml', inYaml, "1 + 'x' + row.a¦", 'a: b, c', "'1 + ''x'' + row[''a: b, c'']'"],
    [
      'a.fnspec.yaml',
      inYaml,
      '>-\n  1 +\n  row.pr¦\n  + 2',
      'price',
      '>-\n  1 +\n  row.price\n  + 2',
    ],
    ['a.ts', inMacro, "'row.¦'", 'unit price', `'row["unit price"]'`],
  ])('%s: %$ is written as a person would', async (name, frame, typed, label, expected) => {
    expect(await editor.pick(label, name, frame(typed))).toBe(frame(expected))
  })

  test.each([
    ['b.fnspec.json', inJson('"row.¦"')],
    ['b.fnspec.yaml', inYaml('row.¦')],
    ['b.fnspec.yaml', inYaml("1 + 'a'.length + row.¦ + 'b'.length")],
    ['b.fnspec.yaml', inYaml('row.price +\n  row.¦')],
    ['b.fnspec.yaml', inYaml('"row.¦"')],
    ['b.fnspec.yaml', inYaml("'row.¦'")],
    ['b.fnspec.yaml', inYaml('|\n  row.¦')],
    ['b.fnspec.yaml', inBraces('row.¦')],
    ...["'row.¦'", '"row.¦"', '`row.¦`', 'js`row.¦`', 'code`row.¦`', 'dedent`row.¦`'].map(
      (code) => ['b.ts', inMacro(code)],
    ),
    ['b.ts', inMacro('String.raw`${1} + row.¦`')],
    ['b.ts', inMacro(`"1 + " + 'row.¦'`)],
    ['sheet.csv', 'id,code\n1,row.¦\n'],
    ['sheet.csv', 'id,code\n1,"row.¦"\n'],
    ['sheet.csv', 'code;id\n1 + "a".length + row.¦;1\n'],
  ])('%s: %$ still reads the member that was picked', async (name, typed) => {
    for (const label of ['unit price', "it's", 'a: b, c', 'a\\b`${']) {
      const text = await editor.pick(label, name, typed)
      expect(text).not.toBe(typed.replace(CURSOR, ''))
      const context = [text, ...(await editor.diagnose(name, text)).map(({ message }) => message)]
      expect(context).toEqual([text])
      expect(await membersReadBy(name, text)).toContain(label)
    }
  })

  /** Saves the text, and runs its function in Node. */
  async function membersReadBy(name, text) {
    const path = { 'b.ts': 'b.js', 'sheet.csv': 'sheet.fnspec.json' }[name] ?? name
    const { compile, transform } = await import('fnspec/compiler')
    const filename = editor.project.write({ [name]: text }).path(path)
    const { code } = (path === 'b.js' ? transform : compile)(
      name === 'sheet.csv' ? editor.project.read(path) : text,
      { filename },
    )
    const module = await import(`data:text/javascript,${encodeURIComponent(code)}`)
    const read = []
    ;(module.f ?? module.default[0].code)(new Proxy({}, { get: (_, key) => read.push(key) }))
    return read
  }

  test.each([
    ['a.fnspec.json', '{"args":["a = \\"\\u00e9\\""],"body":["a.at(0)\\n\\t+ a","a"]}'],
    ['a.fnspec.yaml', "- args: [a]\n  body: >-\n    a.b(\n\n     a)\n- {function: 'm(){''x''}'}"],
    ['a.js', "require('fnspec').generateFunction({ body: `\n NaN(\\`a\\`)` + '\\x41' })"],
    ['form.json', '{"label":"x {{ user }} \\"{{NaN}}"}'],
  ])('%s: wherever the cursor is, an item replaces only what is around it', async (name, text) => {
    let answers = 0
    for (let at = 0; at <= text.length; at++) {
      const place = editor.type(name, text.slice(0, at) + CURSOR + text.slice(at))
      const [item] = (await editor.request('textDocument/completion', place))?.items ?? []
      if (!item) continue
      answers++
      expect(item.textEdit.range.end).toEqual(place.position)
      expect(textIn(text, item.textEdit.range)).toMatch(/^[\w\\]*$/)
    }
    expect(answers).toBeGreaterThan(8)
  })

  test('an editor that takes one range for the list gets that', async () => {
    const textDocument = { completion: { completionList: { itemDefaults: ['editRange'] } } }
    const other = await openProject({}, { capabilities: { textDocument } })
    const list = await other.ask('completion', 'a.fnspec.json', '{"body":"\\nMa¦"}')
    expect(list.itemDefaults.editRange).toEqual({
      start: { line: 0, character: 11 },
      end: { line: 0, character: 13 },
    })
    expect(list.items.find(({ label }) => label === 'Math').textEdit).toBeUndefined()
  })
})
