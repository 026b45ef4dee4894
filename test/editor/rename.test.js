import { describe, expect, test } from 'vitest'
import { TSCONFIG, openProject } from '../support/editor.js'
import { edited, positionAt, textIn } from '../support/language-client.js'

// In these texts, «old» is a mention that becomes the new name, and «old→text» one that becomes that text.
const MENTION = /«(.*?)(?:→(.*?))?»/g
const mapValues = (object, change) =>
  Object.fromEntries(
    Object.entries(object).map(([name, value]) => [
      name,
      typeof value === 'string' ? change(value) : value,
    ]),
  )
const before = (marked) => marked.replace(MENTION, '$1')
const after = (marked) => marked.replace(MENTION, (_, old, text = 'fresh') => text)
const MACROS = "import { generateFunction, generateFunctions } from 'fnspec'\n"

/** The editor, and the place of each mention. No file is open. */
async function open(marked) {
  const files = mapValues({ 'tsconfig.json': TSCONFIG, ...marked }, before)
  const editor = await openProject(files, { packages: ['typescript'] })
  const places = Object.entries(marked).flatMap(([name, text]) =>
    Array.from(String(text).matchAll(MENTION), ({ index }) => {
      const lead = before(text.slice(0, index)).replace(/^\uFEFF/, '')
      return { textDocument: { uri: editor.uriOf(name) }, position: positionAt(lead, lead.length) }
    }),
  )
  return { editor, files, places }
}

async function expectRename(marked) {
  const { editor, files, places } = await open(marked)
  const unmarked = (text) => text.replace(/^\uFEFF/, '')
  const expected = mapValues(mapValues(marked, after), unmarked)
  for (const place of places) {
    const { changes } =
      (await editor.request('textDocument/rename', { ...place, newName: 'fresh' })) ?? {}
    const results = Object.keys(marked).map((name) => [
      name,
      typeof files[name] === 'string'
        ? edited(unmarked(files[name]), changes?.[editor.uriOf(name)] ?? [])
        : files[name],
    ])
    expect(Object.fromEntries(results), JSON.stringify(place)).toEqual(expected)
  }
  const context = { includeDeclaration: true }
  expect(await editor.request('textDocument/references', { ...places[0], context })).toHaveLength(
    places.length,
  )

  const messages = async () =>
    JSON.parse((await editor.project.fnspec('check', '--json')).stdout).map(({ code }) => code)
  const old = await messages()
  editor.project.write(expected)
  expect(await messages()).toEqual(old)
}

describe('a rename reaches every mention, from each of them', () => {
  test('of a function, in specs and in the modules that import it', () =>
    expectRename({
      'rules/a.fnspec.yaml': `functions:
  - { name: «net», docstring: The net price., function: 'function «net»(n: number): number { return n && «net»(n - 1) }' }
  - name: other
    decorators: ['(fn) => («net»(1), fn)']
    expression: Object({«net→net:fresh»}).net + "net"
  - { name: hides, args: net, expression: net }
  - { name: old, sloppy: true, body: 'return «net»(010)' }
`,
      'b.fnspec.json': `\uFEFF[{ "name": "b", "imports": ["import { «net» } from './rules/a.fnspec.yaml'"], "sloppy": true, "body": "1;\\n«net»(1)" },\r
{ "name": "c", "imports": ["import all, { «net» as n } from './rules/a.fnspec.yaml'"], "expression": "all.«net»(n(1))" }]`,
      'unrelated.fnspec.json': '{ "name": "net", "body": "net()" }',
      'rules/index.js': "export * from './a.fnspec.yaml'",
      'barrel.ts': "export { «net», «net» as price } from './rules/index.js'",
      'main.tsx': `import { «net» } from './barrel.js'
import rules, * as named from './rules/a.fnspec.yaml'
const total = { «net→net: fresh», other: rules['«net»'], net2: named.«net» }
const fake: Partial<typeof rules> = { «net»: () => 1 }
type Result = ReturnType<typeof «net»>
function inner(net: string) { return net + total.net } // net
async function late() { const { «net» } = await import('./rules/a.fnspec.yaml'); return «net»(1) }`,
      'test/a.cjs':
        "const { «net»: n } = require('../rules/a.fnspec.yaml')\nrequire('../barrel.js').«net»(n((order) => order.net))",
      'packages/b/package.json': { name: 'b' },
      'packages/b/use.js': `${MACROS}generateFunction({ name: 'f', imports: ["import { «net» } from '../../barrel.js'"], expression: '«net»(1)' })`,
      'A.vue':
        "<script setup>\nimport { «net→fresh as net» } from './barrel.js'\nnet(1)\n</script>\n<template>{{ net(2) }}</template>",
    }))

  test.each(['ts', 'js'])('of a function of a macro in a .%s file', (ending) =>
    expectRename({
      [`rules.${ending}`]: `${MACROS}const rules = generateFunctions([{ name: '«net»', expression: '1' }, { name: 'g', expression: '«net»()' }])
export const { «net» } = rules
export default rules`,
      'main.ts': "import rules, { «net» } from './rules.js'\n«net»() + rules.«net»()",
    }),
  )

  test('of a function of a macro with a type argument', () =>
    expectRename({
      'api.ts': 'export interface Api { «net»(): number }',
      'main.ts': `${MACROS}import type { Api } from './api.js'\ngenerateFunctions<Api>([{ name: '«net»', expression: '1' }]).«net»()`,
    }))

  test('of an argument', () =>
    expectRename({
      'a.fnspec.json': `[{ "name": "f", "args": ["«é»: unknown", "b: typeof «é» = «é»"], "returns": "«é» is string", "language": "ts",
"body": ["{ let é = 1; é++ }", "return !!{ «é→é: fresh» }.é && «\\u00e9» === 'é'"] }, { "name": "g", "args": "é", "body": "return é" }]`,
    }))

  test('of a constant, with the argument that it fixes and the column that it is the default of', () =>
    expectRename({
      'a.fnspec.yaml': `constants: { «rate»: 1 }
functions:
  - { name: f, args: [a, «rate»], expression: a * «rate» }
  - { name: 'g{{id}}', each: [{ id: a }, { id: b, '«rate»': 2 }], expression: «rate» }
  - { name: own, constants: { rate: 3 }, expression: rate }
  - { name: framed, context: [rate], expression: rate }
`,
    }))

  test('of a column, in each spec that shares the table', () =>
    expectRename({
      'units.csv': 'Units by size\r\nunit size;id;"«size»"\r\nsize;a;1\r\nsize;b;2',
      'a.fnspec.yaml': `name: to{{id}}
docstring: The size is {{ «size» }}.
each: units.csv
columns: { «size»: number }
expression: «size»
examples: [{ row: { «size»: 1 }, returns: 1 }]
`,
      'b.js': `${MACROS}generateFunctions({ name: 'of{{«size»}}', each: './units.csv', expression: '«size»' })`,
    }))

  test('of a column of a table without a header, and of rows in JSON', async () => {
    await expectRename({
      'a.csv': 'a,x',
      'a.fnspec.yaml': 'name: f{{id}}\neach: a.csv\nheader: [id, «size»]\nexpression: «size»',
    })
    await expectRename({
      'a.json': '[{ "«id»": "a" }, { "«id»": "b" }]',
      'a.fnspec.yaml': 'name: f{{«id»}}\neach: a.json\nexpression: «id»',
    })
  })

  test('of the keys that a macro takes from variables', async () => {
    await expectRename({
      'a.js': `${MACROS}const rate = 1\ngenerateFunction({name: 'f', expression: '«rate»', constants: {«rate→fresh: rate»}})`,
    })
    await expectRename({
      'a.js': `${MACROS}let db\ngenerateFunction({ name: 'f', expression: '«db»' }, { «db→fresh: db» })`,
    })
  })

  test("of a result, a local, and a rule's argument in its documents", async () => {
    await expectRename({
      'a.fnspec.yaml':
        'name: f\nresult: «total» = 0\nbody: if (1) «total» = 1; [0].map((total) => total)',
    })
    await expectRename({ 'a.fnspec.yaml': 'name: f\nscript: let «total» = 1; «total»' })
    await expectRename({
      'a.fnspec.yaml':
        'documents: forms/*.json\nrules: [{ at: $.code, as: expression, args: «row» }]',
      'forms/a.json': '{ "code": "«row».a", "label": "row" }',
      'forms/b.json': '{ "code": "«row».b" }',
    })
  })
})

const SPEC = {
  'a.fnspec.yaml':
    '- { name: «net», args: n, expression: n + Math.PI }\n- { name: g, body: "let local; return net(local)" }',
}
const importer = (code) => ({
  ...SPEC,
  'main.ts': `import rules, { net } from './a.fnspec.yaml'\n${code}`,
})

test.each([
  [SPEC, 'g', 'means something already'],
  [SPEC, 'local', 'means something already'],
  [SPEC, 'Math', 'means something already'],
  [SPEC, 'a-b', "can't be the name"],
  [SPEC, 'class', "can't be the name"],
  [importer('const taken = net(1)'), 'taken', 'means something already'],
  [importer('(rules as any).net'), 'fresh', 'main.ts:2:16'],
  [
    importer("const call = <K extends keyof typeof rules>(key: K) => rules[key]\ncall('net')"),
    'fresh',
    'main.ts:3:7',
  ],
  [
    {
      ...SPEC,
      'A.vue':
        "<script setup>\nimport rules from './a.fnspec.yaml'\n</script>\n<p>{{ rules.net() }}</p>",
    },
    'fresh',
    'A.vue:4',
  ],
  [
    {
      ...SPEC,
      'b.fnspec.yaml': `name: b\nimports: ["import all from './a.fnspec.yaml'"]\nbody: all.net(`,
    },
    'fresh',
    'b.fnspec.yaml:3',
  ],
  [
    { 'a.fnspec.yaml': '- { name: «net», body: "" }\n- { name: g, body: "net(" }' },
    'fresh',
    'has errors',
  ],
  [
    {
      'a.fnspec.yaml': 'constants: { rate: 1 }\nfunctions: [{ name: f, args: «n», expression: n }]',
    },
    'rate',
    'means something already',
  ],
  [
    { 'a.fnspec.yaml': 'name: f{{id}}\neach: [{ id: a }]\nexpression: «fa»' },
    'fresh',
    'made from a row',
  ],
  [
    { 'a.fnspec.yaml': 'name: f\ncontext: [row]\nexpression: «row»' },
    'fresh',
    'key of the context',
  ],
  [
    { 'a.fnspec.yaml': 'name: f\ncontext: true\nconstants: { «rate»: 1 }\nexpression: rate' },
    'fresh',
    'an object may supply it',
  ],
  [{ 'a.fnspec.yaml': 'name: f\nexpression: «Math»' }, 'fresh', 'no spec declares it'],
  [
    {
      'a.fnspec.yaml': `name: f\nimports: ["import { join } from 'node:path'"]\nexpression: «join»`,
    },
    'fresh',
    'another module',
  ],
  [
    {
      'a.csv': 'id,Size\na,1',
      'a.fnspec.yaml': 'name: f{{id}}\neach: a.csv\ncolumns: { size: number }\nexpression: «size»',
    },
    'fresh',
    'spells it another way',
  ],
  [
    {
      'a.json': '[{ "id": "a" }]',
      'a.fnspec.yaml': 'name: f{{«id»}}\neach: a.json\nbody: ""',
      'b.js': "import rows from './a.json'\nrows[0].id",
    },
    'fresh',
    'b.js:2:9',
  ],
  [
    {
      'a.js': `${MACROS}const each = [{ id: 'a' }]\ngenerateFunctions({ name: 'f{{id}}', each, expression: '«id»' })\neach[0].id`,
    },
    'fresh',
    'a.js:4:9',
  ],
])('a rename that would not be whole is refused: %#', async (marked, newName, reason) => {
  const { editor, places } = await open(marked)
  await expect(editor.request('textDocument/rename', { ...places[0], newName })).rejects.toThrow(
    reason,
  )
})

test('goes by the text that is typed, and leaves other names to other servers', async () => {
  const { editor } = await open(importer('const own = net(1)'))
  const text = "import { net } from './a.fnspec.yaml'\n\nconst own = ne¦t(1) + net(2)"
  const { range, placeholder } = await editor.ask('prepareRename', 'main.ts', text)
  expect([textIn(editor.textOf('main.ts'), range), range.start.line, placeholder]).toEqual([
    'net',
    2,
    'net',
  ])
  const uses = await editor.ask('references', 'main.ts', text, {
    context: { includeDeclaration: false },
  })
  expect(uses.map(({ uri }) => editor.nameOf(uri)).toSorted()).toEqual([
    'a.fnspec.yaml',
    'main.ts',
    'main.ts',
    'main.ts',
  ])
  expect(await editor.ask('prepareRename', 'main.ts', 'const ne¦t = 1; net')).toBeNull()
  expect(await editor.ask('prepareRename', 'a.fnspec.yaml', 'na¦me: f\nbody: ""')).toBeNull()
})
