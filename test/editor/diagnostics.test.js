import { symlinkSync } from 'node:fs'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { TSCONFIG, openProject } from '../support/editor.js'
import { edited, textIn } from '../support/language-client.js'
import { installed } from '../support/project.js'

const until = (check) => vi.waitFor(check, { timeout: 30_000 })
const codesOf = (diagnostics) => diagnostics?.map(({ code }) => code)
const macro = (spec) =>
  `import { generateFunction, js } from 'fnspec'\nexport const f = generateFunction(${spec})\n`

describe('the same as `fnspec check`', () => {
  const FAULTY = {
    'package.json': {
      type: 'module',
      fnspec: { globals: ['known'] },
      devDependencies: { typescript: '*' },
    },
    'src/db.ts': 'export const limit = 5',
    'src/ambient.d.ts': 'interface String { shout(): string }',
    'src/a.fnspec.json': {
      imports: ["import { limit } from './db.js'", "import { gone } from './gone.js'"],
      constants: { rate: 0.5 },
      functions: [
        { name: 'one', args: 'n: number', expression: '"😀é\\n" + n.trim() + known + pirce' },
        { name: 'two', args: 'text: string', body: ['text.shout()', 'return one(text) + gone'] },
        { name: 'find', body: 'return (' },
        { name: 'three', returns: 'string', expression: 'find(1, 2).x + limit.y + rate.z' },
        { name: 'four', args: 'text?: string', expression: 'text.length' },
      ],
    },
    'src/b.fnspec.yaml':
      "name: b\nlanguage: ts\nargs: ['n: number']\nbody: >\n  const é = '😀';\n  const s: string = n;\n\n  return s.nope\n",
    'src/c.fnspec.json': '{ "name": "c", "bdy": "return 1" }',
    'src/d.fnspec.json': '{ "name": "d" "body": "return 1" }',
    'src/form.fnspec.json': {
      document: './form.yaml',
      rules: [{ at: '$..rule', as: 'expression', context: ['count: number'] }],
    },
    'src/form.yaml': '- rule: count.trim()\n- rule: cuont\n- rule: count +\n',
    'src/all.fnspec.yaml':
      "documents: forms/*.json\nrules: [{ at: $.a, as: script, args: 'n: number' }]",
    'src/forms/one.json': { a: 'if (n) n.trim()' },
    'src/forms/two.json': { a: 'm' },
    'src/main.ts': `const outer = 1\n${macro("{ name: 'f', args: 'n: number', body: js`\n  return /\\d/.test(n)\n` }")}
      generateFunction({ name: 'g', expression: 'outer' })
      generateFunction<() => string>({ name: 'h', expression: 'outer + outer.x' }, { outer })`,
    'src/barrel.ts': "export * from './b.fnspec.yaml'",
    'src/e.fnspec.yaml': `name: e\nimports: ["import { b } from './barrel.js'"]\nexpression: b('1')\nexamples: [{ args: [1] }]`,
    'src/strict/package.json': { fnspec: { strict: true }, devDependencies: { typescript: '*' } },
    'src/strict/a.fnspec.json': { name: 'a', args: 'n', expression: 'm', allow: ['type-error'] },
  }
  const OPEN = Object.keys(FAULTY).filter((name) => /fnspec\.|form|main/.test(name))

  test.each([
    ['typescript', TSCONFIG],
    ['typescript-7', TSCONFIG],
    ['typescript-7', undefined],
    ['typescript-5', { compilerOptions: { module: 'preserve', target: 'esnext' } }],
  ])('in a project with %s, settings %$', async (typescript, tsconfig) => {
    const files = { ...FAULTY, ...(tsconfig && { 'tsconfig.json': tsconfig }) }
    const editor = await openProject(files, { packages: [['typescript', installed(typescript)]] })
    const before = editor.project.list()
    const checked = JSON.parse((await editor.project.fnspec('check', '--json')).stdout)
    expect(checked.length).toBeGreaterThan(14)

    const shown = []
    for (const file of OPEN) {
      for (const { range, code, severity, message } of await editor.diagnose(file)) {
        const [line, column] = [range.start.line + 1, range.start.character + 1]
        shown.push([file, line, column, code, ['error', 'warning'][severity - 1], message].join())
      }
    }
    const expected = checked.map(({ file, line, column, code, severity, message, hint }) =>
      [file, line, column, code, severity, `${message}\n${hint}`].join(),
    )
    expect(shown.toSorted()).toEqual(expected.toSorted())
    expect(editor.project.list()).toEqual(before)
  })

  test.each([
    [{ 'jsconfig.json': {} }, ['type-error']],
    [{}, []],
  ])('a project without TypeScript, and with %j', async (files, codes) => {
    const editor = await openProject(files, { folder: 'a b#é' })
    const found = await editor.diagnose('a.fnspec.yaml', 'name: f\nargs: n = 1\nbody: n.trim()')
    expect(codesOf(found)).toEqual(codes)
  })
})

describe('ranges and fixes', () => {
  let editor
  beforeAll(async () => {
    editor = await openProject({
      'tsconfig.json': TSCONFIG,
      'db.ts': 'export function query(options: { colour: "red" | "green" | "colours" }) {}',
      'rows.csv': 'id,"net, eur"\na,1\n',
      'form.fnspec.yaml':
        'document: form.csv\nrules: [{ at: $..code, as: expression, args: price }]',
      'form.csv': 'id,code\n',
    })
  })
  const inJson = (code) =>
    `{ "name": "f", "args": ["price: number", "été"], "expression": ${code} }`
  const inYaml = (code) => `name: f\nargs: ['price: number', été]\nexpression: ${code}\n`
  const inMacro = (code) =>
    macro(`{ name: 'f', args: ['price: number', 'été'], expression: ${code} }`)
  const withQuery = (code) => `imports: ["import { query } from './db.js'"]\n${inYaml(code)}`

  async function fixesOf(name, text) {
    const [diagnostic, ...others] = await editor.diagnose(name, text)
    expect(others).toEqual([])
    const { range } = diagnostic
    const actions = await editor.request('textDocument/codeAction', {
      textDocument: { uri: editor.uriOf(name) },
      range: { start: range.start, end: range.start },
      context: { diagnostics: [] },
    })
    return {
      range,
      texts: actions.map(({ edit }) => edited(text, edit.changes[editor.uriOf(name)])),
    }
  }

  test.each([
    ['a.fnspec.json', inJson('"\\"\\u00e9\\\\\\t\\" +\\n pirce"'), 'pirce', 'price'],
    ['a.fnspec.json', inJson('"\'😀👩‍👩‍👧\\ud83d\\ude00é\' + pirce"'), 'pirce', 'price'],
    ['a.fnspec.json', inJson('["1 +",\r\n"  pirce"]'), 'pirce', 'price'],
    ['a.fnspec.json', `\uFEFF${inJson('"pirce"')}`, 'pirce', 'price'],
    ['a.fnspec.json', inJson('"1 + \\u00e9t\\u00e9e"'), '\\u00e9t\\u00e9e', 'été'],
    ['a.fnspec.json', inJson('"price.toFixe\\u0044()"'), 'toFixe\\u0044', 'toFixed'],
    ['a.fnspec.json', inJson('"True"'), 'True', 'true'],
    ['a.fnspec.json', inJson('"status"'), 'status', 'globalThis.status'],
    ['a.fnspec.json', inJson('"/\\d/"'), '\\d', '\\\\d'],
    ['a.fnspec.json', inJson('"/a\\b/"'), '\\b', '\\\\b'],
    ['a.fnspec.json', inJson('"1", "retruns": "1"'), '"retruns"', '"returns"'],
    ['a.fnspec.yaml', inYaml(">-\n  '😀' +\n  'é' +\n\n    price.tofixed()"), 'tofixed', 'toFixed'],
    ['a.fnspec.yaml', inYaml("1 + '😀' +\n  2 + pirce").replaceAll('\n', '\r\n'), 'pirce', 'price'],
    ['a.fnspec.yaml', inYaml("'''é'' + pirce'"), 'pirce', 'price'],
    ['a.fnspec.yaml', inYaml('"\'\\U0001F600\' + \\\n  pirce"'), 'pirce', 'price'],
    ['a.fnspec.yaml', `x-a: &code price\n${inYaml('*cdoe')}`, '*', undefined, '*cdoe', '*code'],
    ['a.fnspec.yaml', withQuery('|\n  query({ color: "red" })'), 'color', 'colour'],
    [
      'a.fnspec.yaml',
      withQuery('|\n  query({ colour: "gren" })'),
      'colour',
      undefined,
      'gren',
      'green',
    ],
    ['a.fnspec.yaml', withQuery('qurey').replace('query', 'qurey'), 'qurey', 'query'],
    [
      'a.fnspec.yaml',
      inYaml('({ pirce })'),
      'pirce',
      undefined,
      '({ pirce })',
      "'({ pirce: price })'",
    ],
    ['a.fnspec.yaml', 'name: f{{kye}}\nbody: ""\neach: [{ key: 1 }]', '{', undefined, 'kye', 'key'],
    ['a.ts', inMacro("'\\'é\\x41\\u{1F600}\\' + pirce'"), 'pirce', 'price'],
    ['a.ts', inMacro('js`\n    /\\d😀/.test(pirce)\n  `'), 'pirce', 'price'],
    [
      'a.fnspec.yaml',
      withQuery("|\n  query({ colour: 'colour' })"),
      'colour',
      undefined,
      "'colour'",
      "'colours'",
    ],
    ['a.ts', inMacro("'/\\d/'"), '\\d', '\\\\d'],
    ['form.csv', 'id,code\n😀,"""é"" +\n pirce"\n', 'pirce', 'price'],
  ])('%s: %$', async (name, text, marked, meant, from = marked, to = meant) => {
    const { range, texts } = await fixesOf(name, text)
    expect(textIn(text, range)).toBe(marked)
    expect(texts).toEqual([text.replace(from, () => to)])
  })

  test('a column is spelt as the header has it, in the quotes that this needs', async () => {
    const text = 'name: f{{id}}\nbody: ""\neach: rows.csv\ncolumns: { net eur: number }'
    const { texts } = await fixesOf('a.fnspec.yaml', text)
    expect(texts).toEqual([text.replace('net eur', "'net, eur'")])
  })

  test('a message without a spelling has no fix', async () => {
    expect((await fixesOf('a.fnspec.json', inJson('"somethingElse"'))).texts).toEqual([])
  })

  test('a fault in the code around a macro is left to others, and hides nothing', async () => {
    const text = inMacro("'pirce'").replace('\n', '\nconst a = call(1 2\n') + 'const b = '
    const found = await editor.diagnose('a.ts', text)
    expect(found.map(({ range }) => textIn(text, range))).toEqual(['pirce'])
    expect(await editor.diagnose('a.ts', "import 'other'\nconst a = (")).toEqual([])
    expect(await editor.diagnose('a.ts', macro("{ name: 'f', body: '', args: }"))).toEqual([])
  })
})

describe('as the files change', () => {
  const FILES = {
    'tsconfig.json': TSCONFIG,
    'db.ts': 'export const limit = 5',
    'a.fnspec.yaml': `name: f\nimports: ["import { limit } from './db.js'"]\nexpression: limit.toFixed()`,
    'form.fnspec.yaml': 'document: form.json\nrules: [{ at: $.code, as: expression, args: price }]',
    'form.json': '{ "code": "price" }',
  }
  const expectCodes = (editor, name, codes) =>
    until(() => expect(codesOf(editor.lastDiagnostics(name))).toEqual(codes))

  test('unsaved text counts, in an import, a spec and a document', async () => {
    const editor = await openProject(FILES)
    expect(await editor.diagnose('a.fnspec.yaml')).toEqual([])
    editor.type('db.ts', 'export const limit = "5"')
    await expectCodes(editor, 'a.fnspec.yaml', ['type-error'])
    editor.close('db.ts')
    await expectCodes(editor, 'a.fnspec.yaml', [])

    // The document is not open, and still gets the spec's messages.
    editor.type('form.fnspec.yaml', FILES['form.fnspec.yaml'].replace('price', 'cost'))
    await expectCodes(editor, 'form.json', ['type-error'])
    expect(await editor.diagnose('form.json', '{ "code": "cost" }')).toEqual([])
    editor.close('form.fnspec.yaml')
    await expectCodes(editor, 'form.json', ['type-error'])
    editor.close('form.json')
    await expectCodes(editor, 'form.json', [])
  })

  test('and in another spec file, saved or not', async () => {
    const other = (type) => `name: g\nargs: 'n: ${type}'\nexpression: n`
    const editor = await openProject({ ...FILES, 'other.fnspec.yaml': other('number') })
    const spec = `name: f\nimports: ["import g from './other.fnspec.yaml'"]\nexpression: g(1).toFixed()`
    expect(await editor.diagnose('b.fnspec.yaml', spec)).toEqual([])
    editor.type('other.fnspec.yaml', other('string'))
    await expectCodes(editor, 'b.fnspec.yaml', ['type-error', 'type-error'])
    editor.close('other.fnspec.yaml')
    await expectCodes(editor, 'b.fnspec.yaml', [])
    editor.project.write({ 'other.fnspec.yaml': other('1 | true') })
    await expectCodes(editor, 'b.fnspec.yaml', ['type-error'])
  })

  test('an edit comes as a range', async () => {
    const editor = await openProject(FILES)
    const { textDocument, position } = editor.type('form.json', '{ "😀": 1, "code": "pri¦ce" }')
    editor.notify('textDocument/didChange', {
      textDocument: { ...textDocument, version: 2 },
      contentChanges: [{ range: { start: position, end: position }, text: 'i' }],
    })
    await until(() => expect(editor.lastDiagnostics('form.json')[0].message).toMatch('priice'))
  })

  test.each([
    ['a watcher', { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } }],
    ['none', {}],
  ])('the disk is followed, when the editor has %s', async (_title, capabilities) => {
    const editor = await openProject(FILES, { capabilities })
    const write = (name, content, type = 2) => {
      editor.project.write({ [name]: content })
      if (!capabilities.workspace) return
      editor.notify('workspace/didChangeWatchedFiles', {
        changes: [{ uri: editor.uriOf(name), type }],
      })
    }
    expect(await editor.diagnose('a.fnspec.yaml')).toEqual([])
    write('db.ts', 'export let limit: number | undefined')
    await expectCodes(editor, 'a.fnspec.yaml', ['type-error'])
    write('tsconfig.json', { compilerOptions: { ...TSCONFIG.compilerOptions, strict: false } })
    await expectCodes(editor, 'a.fnspec.yaml', [])

    const spec = 'name: g{{id}}\neach: rows.csv\nexpression: extra'
    expect(codesOf(await editor.diagnose('b.fnspec.yaml', spec))).toEqual(['unreadable-file'])
    write('rows.csv', 'id,extra\na,b', 1)
    await expectCodes(editor, 'b.fnspec.yaml', [])
    write('rows.csv', 'id\na')
    await expectCodes(editor, 'b.fnspec.yaml', ['type-error'])
    write('package.json', { fnspec: { globals: ['extra'] } })
    await expectCodes(editor, 'b.fnspec.yaml', [])
    write('package.json', { fnspec: { globls: [] } })
    await until(() => expect(editor.lastDiagnostics('b.fnspec.yaml')[0].message).toMatch('globls'))
  })

  test('a document of any name is found outside a package and a workspace', async () => {
    const files = { 'a.fnspec.yaml': FILES['form.fnspec.yaml'].replace('.json', '.flow') }
    const editor = await openProject(files, { workspaceFolders: null })
    editor.project.remove('package.json')
    expect(codesOf(await editor.diagnose('form.flow', '{ "code": "pirce" }'))).toEqual([
      'unknown-name',
    ])
    expect(await editor.labels('form.flow', '{ "code": "¦')).toContain('price')
  })

  test('a document that is opened through a link is still known', async () => {
    const editor = await openProject(FILES)
    symlinkSync('.', editor.project.path('here'))
    const name = 'here/form.json'
    expect(codesOf(await editor.diagnose(name, '{ "code": "pirce" }'))).toEqual(['type-error'])
    expect(await editor.labels(name, '{ "code": "¦" }')).toContain('price')
  })
})

describe('builders', () => {
  const FILES = {
    'tsconfig.json': TSCONFIG,
    'make.fnspec.ts': `import { writeFileSync } from 'node:fs'
      writeFileSync(import.meta.dirname + '/ran', '')
      console.log('noise'); process.stdout.write('more noise')
      setTimeout(() => { throw new Error('later') })
      export const rows = () => [{ id: 'a', rate: 1 }]
      export const spec = () => ({ name: 'f', args: 'n: number', expression: 'n.trim()' })
      export const hang = () => { for (;;); }
      export default (input) => (input ? hang() : spec())`,
    'input.json': {},
  }
  const using = (spec) => `import { rows, spec, hang } from './make.fnspec.ts'\n${macro(spec)}`
  const BUILT = 'builder: make.fnspec.ts'
  const FAMILY = using("{ name: 'f{{id}}', args: 'n', each: rows(), expression: '¦' }")

  test.each([undefined, { trusted: false }, { trusted: 'false' }])(
    'do not run with the options %j',
    async (initializationOptions) => {
      const editor = await openProject(FILES, { initializationOptions })
      expect(await editor.diagnose('a.ts', using('spec()'))).toMatchObject([
        { severity: 3, message: expect.stringContaining('trusted workspace') },
      ])
      const labels = await editor.labels('a.ts', FAMILY)
      expect([labels.includes('n'), labels.includes('rate')]).toEqual([true, false])
      expect(await editor.diagnose('a.fnspec.yaml', BUILT)).toMatchObject([{ severity: 3 }])
      expect(editor.project.has('ran')).toBe(false)
    },
  )

  test('run in a trusted workspace, where nothing that they do stops the server', async () => {
    const editor = await openProject(FILES, { initializationOptions: { trusted: true } })
    const [hung] = await editor.diagnose('a.ts', using('hang()'))
    expect(hung.message).toMatch('Does a builder hang?')
    const [error] = await editor.diagnose('a.ts', using('spec()'))
    expect(error.message).toMatch(/^In what `spec` returned.*trim/)
    expect(textIn(using('spec()'), error.range)).toBe('spec')
    expect(await editor.labels('a.ts', FAMILY)).toContain('rate')
    const [built] = await editor.diagnose('a.fnspec.yaml', BUILT)
    expect(built.message).toMatch(/^In what `make.fnspec.ts` returned.*`f`.*trim/)
    const [stuck] = await editor.diagnose('a.fnspec.yaml', `${BUILT}\ninput: input.json`)
    expect(stuck.message).toMatch('Does a builder hang?')
  })
})
