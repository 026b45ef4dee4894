import fc from 'fast-check'
import { transform } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { compileWith, loadWith, problemsWith } from '../support/documents.js'
import { check } from '../support/programs.js'
import { createProject } from '../support/project.js'
import { asMacro, diagnosticsOf, load, runtimeDiagnostics } from '../support/ways.js'

const specFor = (...rules) => ({ document: './d.json', rules })
const filesFor = (document) => ({ 'd.json': JSON.stringify(document, null, 2) })
const apply = async (document, ...rules) =>
  (await loadWith(specFor(...rules), filesFor(document))).default
const problemsOf = (document, ...rules) => problemsWith(specFor(...rules), filesFor(document))

const BRACES = { as: 'expression', between: ['{{', '}}'], args: 'n' }

test.each([
  [{ as: 'body', args: 'n' }, 'return n + 1', 3],
  [{ as: 'body', args: 'n' }, ['// one more', 'return n + 1'], 3],
  [{ as: 'body', args: 'n', async: true }, 'return await n', 2],
  [{ as: 'body', args: 'n', language: 'ts' }, 'return n as number', 2],
  [{ as: 'body', args: 'n', result: 'value = 1' }, 'value += n', 3],
  [{ as: 'body', args: 'n', sloppy: true }, 'with ({ m: 010 }) return m + n', 10],
  [{ as: 'body', args: 'n', between: ['[[[', ']]]'] }, ' [[[ return [[[n]]] ]]]\n', [[[2]]]],
  [{ as: 'expression', args: 'n', constants: { k: 4 } }, 'n * k;', 8],
  [{ as: 'expression', args: 'n' }, '{ n } // an object', { n: 2 }],
  [{ as: 'expression', args: 'n', decorators: ['(f) => (n) => -f(n)'] }, 'n', -2],
  [{ as: 'expression', args: 'n', match: '^=(.*)' }, '=n +\n1', 3],
  [{ as: 'function' }, 'function go(n) { return n && n + go(n - 1) }', 3],
  [{ as: 'function' }, 'total(n) { return n }', 2],
  [{ as: 'function', match: '=>' }, 'n => n', 2],
  [BRACES, ' {{ n }} ', 2],
  [BRACES, '{{{ a: { n }}}}', { a: { n: 2 } }],
  [BRACES, '{{ "}}" + n }}', '}}2'],
  [BRACES, '{{n}}{{n}}', '22'],
  [BRACES, '`${a}` \\n\r\n{{ n // note }} of {{ n, 3 }} {{}} {{', '`${a}` \\n\r\n2 of 3 {{}} {{'],
  [{ ...BRACES, match: '^=(.*)' }, '={{ n }}', 2],
  [{ ...BRACES, match: '^=(.*)' }, '=No. {{ n }}', 'No. 2'],
])('%j takes %j', async (rule, code, expected) => {
  const document = await apply({ code }, { at: '$.code', ...rule })
  expect(await document.code(2)).toEqual(expected)
})

test.each([
  [{ as: 'body' }, ['', ' \n', 1, null, true, { a: 'b' }, [], [1, 'a']]],
  [{ as: 'expression' }, [['a']]],
  [{ as: 'body', match: '^js:(.*)' }, ['text', 'js: ', ['js:a']]],
  [{ as: 'body', between: ['[[[', ']]]'] }, ['a [[[ b ]]]', '[[[ ]]]', '[[[ a']],
  [BRACES, ['plain', '{{ open', '{{ }}', '}} {{']],
])('%j leaves %j', async (rule, values) => {
  expect(await apply(values, { at: '$[*]', ...rule })).toEqual(values)
})

test('all that no rule takes comes back as JSON.parse gives it, and can be changed', async () => {
  const key = fc.constantFrom('__proto__', 'constructor', 'a.b', '', '1', 'default', 'then')
  const data = fc.array(fc.dictionary(key, fc.jsonValue({ stringUnit: 'binary' })))
  await check(
    fc.asyncProperty(data, async (rest) => {
      const document = await apply({ code: '1', rest }, { at: '$.code', as: 'expression' })
      expect(JSON.stringify(document.rest)).toBe(JSON.stringify(rest))
      expect([document, document.rest, ...document.rest].some(Object.isFrozen)).toBe(false)
    }),
    50,
  )
})

describe('paths', () => {
  const DOCUMENT = {
    kind: 'b',
    'a.b': '1',
    nodes: [
      { type: 'a', on: true, code: '2', inner: [{ type: 'b', code: '3' }] },
      { type: 'b', code: '4' },
    ],
    ['__proto__']: { code: '5' },
  }
  const resultsIn = (value) =>
    typeof value === 'function'
      ? [value()]
      : Object.values(typeof value === 'object' ? value : {}).flatMap(resultsIn)

  test.each([
    ['$..code', [2, 3, 4, 5]],
    ['$..*..code', [2, 3, 4, 5]],
    ["$['a.b']", [1]],
    ['$.__proto__.code', [5]],
    [
      ["$['a.b']", '$.nodes[-1].code', '$.nodes[1:].code'],
      [1, 4],
    ],
    ["$..[?@.type == 'b'].code", [3, 4]],
    ["$.nodes[?@.code && @.on && @.type == 'a'].code", [2]],
    ['$.nodes[?@.inner[?@.type == $.kind]].code', [2]],
    ["$.nodes[?match(@.type, '[b-z]')].code", [4]],
    ['$.nodes[?@.constructor].code', []],
  ])('%j', async (at, expected) => {
    expect(resultsIn(await apply(DOCUMENT, { at, as: 'expression' }))).toEqual(expected)
  })

  test('the document itself may be the code', async () => {
    expect((await apply(['const a = 1', 'return a'], { at: '$', as: 'body' }))()).toBe(1)
  })

  test('the first rule wins, and filters see the document as it was', async () => {
    const [first, second] = await apply(
      [{ code: 'n', async: true, other: '1' }, { code: 'n' }],
      { at: '$[?@.async].code', as: 'expression', args: 'n', async: true },
      { at: ['$[*].code', "$[?@.code == 'n'].other"], as: 'expression', args: 'n' },
    )
    expect([first.code(1), second.code(1), first.other()]).toEqual([expect.any(Promise), 1, 1])
  })

  test('a rule can take one use of an anchor and leave another', async () => {
    const { default: document } = await loadWith(
      { document: 'd.yaml', rules: [{ at: '$.a.code', as: 'expression' }] },
      { 'd.yaml': 'a: &shared { code: 1 + 1, list: [] }\nb: *shared' },
    )
    expect([document.a.code(), document.b.code]).toEqual([2, '1 + 1'])
    expect(document.a.list).not.toBe(document.b.list)
  })
})

test('identical code under one rule is emitted once', async () => {
  const { code } = compileWith(
    specFor({ at: '$[0, 1]', as: 'expression' }, { at: '$[2]', as: 'expression', args: 'n' }),
    filesFor(['123', ' 123\n', '123']),
  )
  expect(code.match(/123/g)).toHaveLength(2)
  const [a, b, c] = (await load(code)).default
  expect([a === b, a.length, c.length]).toEqual([true, 0, 1])
})

test("a function is named after its key, which hides nothing from anyone's code", async () => {
  const document = await apply(
    { Math: 'Math.abs(-1)', total: 'typeof total', class: '2' },
    { at: '$.*', as: 'expression' },
  )
  expect(Object.values(document).map((fn) => fn())).toEqual([1, 'undefined', 2])
  expect(document.total.name).toMatch(/^total/)
})

test('a named rule exports a Map from each string as it stands', async () => {
  const { default: document, table } = await loadWith(
    specFor({ at: '$[*]', ...BRACES, name: 'table' }),
    filesFor(['{{n}}', ' {{ n }}', 'plain', 'a{{n}}']),
  )
  expect([...table]).toEqual([
    ['{{n}}', document[0]],
    [' {{ n }}', document[0]],
    ['a{{n}}', document[3]],
  ])
})

test('rules from a file keep their own imports, and need not all take something', async () => {
  const project = createProject({
    'shared/rules.yaml': [
      '- { at: $.a, as: expression, imports: ["import { near } from \'./near.js\'"] }',
      '- { at: $.nowhere, as: body }',
    ].join('\n'),
    'shared/near.js': 'export const near = 1',
    'far.js': 'export const far = 20',
    'd.json': { a: 'near + far + k' },
    'a.fnspec.json': {
      document: './d.json',
      rules: './shared/rules.yaml',
      imports: ["import { far } from './far.js'"],
      constants: { k: 300 },
    },
    'main.js': "import d from './a.fnspec.json'\nconsole.log(d.a())",
  })
  expect((await project.node('--import', 'fnspec/register', 'main.js')).output).toBe('321\n')
})

test('the document and the rules are dependencies', () => {
  const { dependencies } = compileWith(
    { document: 'd.json', rules: 'r.json' },
    { 'd.json': ['1'], 'r.json': [{ at: '$[0]', as: 'expression' }] },
  )
  expect(dependencies.map((path) => path.slice(-6)).toSorted()).toEqual(['d.json', 'r.json'])
})

test('`generateFunctions` takes a document, and a scope', async () => {
  const project = createProject(filesFor({ code: 'n * k' }))
  const spec = JSON.stringify(specFor({ at: '$.code', as: 'expression', args: 'n' }))
  const { code } = transform(
    `import { generateFunctions } from 'fnspec'\nconst k = 3\nexport default generateFunctions(${spec}, { k })`,
    { filename: project.path('main.js') },
  )
  expect((await load(code)).default.code(2)).toBe(6)

  const single = asMacro(specFor({ at: '$.code', as: 'expression', context: true }))
  const found = diagnosticsOf(() => transform(single, { filename: project.path('main.js') }))
  expect(found).toMatchObject([{ severity: 'error', hint: expect.stringContaining('Functions') }])
})

test('at run time, a document is refused', () => {
  const spec = specFor({ at: '$.code', as: 'body' })
  expect(runtimeDiagnostics(spec)[0].code).toBe('unavailable-at-run-time')
})

describe('messages', () => {
  test('list every faulty piece, repeated ones too', () => {
    expect(
      problemsOf(
        ['{{ a +* 1 }}', '{{ n }}', '{{ a +* 1 }}', 'x {{ ) }} y {{ ] }}', 'é {{ typo }}'],
        {
          at: '$[*]',
          ...BRACES,
        },
      ),
    ).toEqual([
      'syntax-error at * 1 }}",',
      'syntax-error at * 1 }}",',
      'syntax-error at ) }} y {{ ] }}",',
      'syntax-error at ] }}",',
      'unknown-name at typo }}"',
    ])
  })

  test.each([
    [{ as: 'body' }, '} function escape() {'],
    [{ as: 'expression' }, '1); (2'],
    [BRACES, 'a {{ 1 }` + `${ 2 }}'],
    [BRACES, 'a {{ 1 /* }} b {{ 2 }}'],
    [BRACES, 'a {{ 1; }} b {{ ; 2 }}'],
  ])('no piece reaches beyond itself: %j with %j', (rule, code) => {
    const spec = specFor({ at: '$[0]', ...rule })
    expect(() => compileWith(spec, filesFor([code]))).toThrow(/d\.json:2:\d+: error/)
  })

  test.each([
    [{ at: '$.other' }, 'unused-rule'],
    [{ match: '^no' }, 'unused-rule'],
    [{ at: 'code' }, 'invalid-rule'],
    [{ at: '$[?(@.a.toString())]' }, 'invalid-rule'],
    [{ match: '(' }, 'invalid-rule'],
    [{ between: ['{{'] }, 'invalid-rule'],
    [{ between: ['', ''] }, 'invalid-rule'],
    [{ at: undefined }, 'missing-key'],
    [{ as: 'statement' }, 'wrong-type'],
    [{ as: 'function', args: 'a' }, 'conflicting-keys'],
    [{ each: [] }, 'unknown-key'],
    [{ name: 'default' }, 'invalid-name'],
  ])('a rule with %j gets %s', (keys, code) => {
    const rule = JSON.parse(JSON.stringify({ at: '$.code', as: 'expression', ...keys }))
    expect(problemsOf({ code: '1' }, rule)).toEqual([code])
  })

  test('a fault in a rule is reported once, however many pieces it takes', () => {
    const rule = { at: '$[*]', as: 'expression', args: 'a +' }
    expect(problemsOf(['1', '2', '3'], rule)).toHaveLength(1)
  })

  test('a file that is no spec gets one message, which shows the way', () => {
    const form = { display: 'form', title: 'Order', components: [], settings: {} }
    expect(diagnosticsOf(() => compileWith(form, {}))).toMatchObject([
      { code: 'not-a-spec', hint: expect.stringContaining('"document"') },
    ])
  })
})

test('each library is loaded only once a file needs it', async () => {
  const project = createProject({
    'd.csv': 'code\n1',
    'main.js': `import { createRequire } from 'node:module'
      import { compile } from 'fnspec/compiler'
      const paths = () => Object.keys(createRequire(import.meta.url).cache).join()
      const loaded = () => ['js-yaml', 'csv-parse', 'json-p3'].filter((name) => paths().includes(name))
      compile('{ "name": "f", "body": "" }')
      console.log(loaded().join())
      compile('{ name: f, body: "" }', { filename: 'a.fnspec.yaml' })
      console.log(loaded().join())
      compile({ document: 'd.csv', rules: [{ at: '$[?@.code == "1"].code', as: 'expression' }] })
      console.log(loaded().join())`,
  })
  expect(await project.run('main.js')).toBe('\njs-yaml\njs-yaml,csv-parse,json-p3')
})
