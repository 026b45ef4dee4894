import js from '@eslint/js'
import json from '@eslint/json'
import { ESLint } from 'eslint'
import { ESLint as ESLint9 } from 'eslint-9'
import vue from 'eslint-plugin-vue'
import { compile, transform } from 'fnspec/compiler'
import fnspec from 'fnspec/eslint'
import ts from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { createProject, textAt } from '../support/project.js'

const rulesOf = (...names) => ({ rules: Object.fromEntries(names.map((name) => [name, 'error'])) })
const macro = (spec, rest = '') =>
  `import { generateFunction, js } from 'fnspec'\nexport const f = generateFunction(${spec})\n${rest}`

/** For each file, the result and a `rule: text` for each message. */
async function lint(files, config, { Engine = ESLint, after = () => [], ...options } = {}) {
  const project = createProject(files)
  const overrideConfig = [...config, ...fnspec.configs.recommended, ...after(project)]
  const engine = new Engine({
    cwd: project.root,
    overrideConfigFile: true,
    overrideConfig,
    ...options,
  })
  const results = await engine.lintFiles('.')
  return Object.fromEntries(
    results.map((result) => {
      const name = result.filePath.slice(project.root.length + 1)
      const text = result.output ?? project.read(name)
      const said = result.messages.map((one) => {
        const length = one.endLine === one.line ? one.endColumn - one.column : undefined
        return `${one.ruleId ?? one.message}: ${textAt(text.replace(/^\uFEFF/, ''), one).slice(0, length)}`
      })
      return [name, { ...result, said, text }]
    }),
  )
}
const saidOf = async (name, text, config, more = {}) =>
  (await lint({ ...more, [name]: text }, config))[name].said

describe.each([
  ['10', ESLint],
  ['9', ESLint9],
])('ESLint %s', (_, Engine) => {
  const CODE = 'var x=n ;debugger; x==1'
  test('reports at the line and column in each kind of file', async () => {
    const files = {
      'a.fnspec.json': `\uFEFF{ "name": "f", "args": "n: number",\r\n "body": "\\"\\u00e9\\";\\n${CODE}" }`,
      'b.fnspec.json': { name: 'f', args: ['n'], body: ['', CODE] },
      'c.fnspec.yaml': `name: f\nargs: n\nbody: |\n\n  if (n) {\n    ${CODE}\n  }\n`,
      'd.fnspec.yml': `- { name: f, function: 'f(n) { ''é''; ${CODE} }' }`,
      'e.js': macro(`{ name: 'f', args: 'n', body: js\`\n    ${CODE}\n  \` }`),
      'f.cjs': `const CODE = '${CODE}'\nrequire('fnspec').generateFunctions([{ name: 'f', args: 'n', body: CODE }, { name: 'g', args: 'n', body: CODE }])`,
    }
    const results = await lint(files, [rulesOf('no-debugger', 'eqeqeq')], { Engine })
    for (const name of Object.keys(files)) {
      expect(results[name].said, name).toEqual(['no-debugger: debugger;', 'eqeqeq: =='])
    }
  })

  test('lints a module as before, and takes up no other file', async () => {
    const files = {
      'a.js': macro(
        "{ name: 'f', body: '' }",
        '// eslint-disable-next-line no-var\nvar a = 1\nvar b = a == 2',
      ),
      'broken.js': macro('{ name: '),
      'plain.js': 'var a',
      'typed.ts': 'var a: number',
      'data.json': '{}',
    }
    const { root } = createProject(files)
    const run = (more) => {
      const overrideConfig = [rulesOf('no-var', 'eqeqeq'), ...more]
      return new Engine({ cwd: root, overrideConfigFile: true, overrideConfig }).lintFiles('.')
    }
    const before = await run([])
    expect(before.map(({ errorCount }) => errorCount)).toEqual([2, 1, 1])
    expect(await run(fnspec.configs.recommended)).toEqual(before)
  })
})

const NAMES = `imports: ["import { query, type Row } from './db.js'"]
constants: { rate: 1, spare: 2 }
functions:
  - { name: net, args: ['gross: number', 'row: Row'], expression: 'gross * rate + query(row) + own + outside', constants: { own: 1 } }
  - { name: 'get{{id}}', each: [{ id: a, size: 1 }], expression: net(size) + this.size, decorators: [net] }
  - { name: total, context: [row, unused, value, seen], result: value, body: 'if (row) { value = 1; seen = 1 }' }
  - { name: shown, result: show, body: 'let show = 1; if (rate) show = 2' }
  - { name: open, context: true, body: 'total = price * Math.PI' }
  - { name: last, args: n, script: 'if (n) n + 1; else 2' }
  - { name: old, args: data, sloppy: true, body: 'with (data) return count + 010' }
  - { name: delete, function: 'async *gen(n: number) { yield await gen(n) };' }
  - { name: typed, language: ts, args: n, body: 'const row = n as Row; return row' }
  - { name: wrong, args: 'n, idle: string', body: 'const rate = n; return typo' }
`

test.each([
  ['JavaScript', [js.configs.recommended], {}, 'no-unused-vars'],
  [
    'TypeScript',
    [js.configs.recommended, ...ts.configs.strict, rulesOf('no-undef')],
    { 'tsconfig.json': {} },
    '@typescript-eslint/no-unused-vars',
  ],
])(
  'knows the names that a spec gives, under the rules for %s',
  async (_, config, files, unused) => {
    const off = { rules: { 'no-with': 'off', 'no-octal': 'off', 'no-shadow': 'error' } }
    const more = { ...files, 'package.json': { fnspec: { globals: ['outside'] } } }
    const said = await saidOf(
      'a.fnspec.yaml',
      NAMES.replace(' + 010', files['tsconfig.json'] ? '' : '$&'),
      [...config, off],
      more,
    )
    expect(said).toEqual([`${unused}: idle`, `${unused}: rate`, 'no-undef: typo'])
  },
)

test('no rule of ESLint or typescript-eslint speaks of code that the user did not write', async () => {
  const spec = `constants: { rate: 2 }
functions:
  - name: first
    args: ['price: number', 'count: number']
    body: |
      const total = price * count;

      return total * rate;
  - { name: second_one, context: [value], result: value, body: 'value += rate;' }
  - { name: third, async: true, args: 'task: Promise<number>', expression: '(await task) + first(rate, rate)' }
`
  const all = [
    js.configs.all,
    ts.configs.all,
    rulesOf('indent', 'semi', 'eol-last', 'space-before-function-paren'),
  ].flat()
  for (const more of [{}, { 'tsconfig.json': {} }]) {
    expect(await saidOf('a.fnspec.yaml', spec, all, more)).toEqual([])
  }
})

test('a semicolon can be missing at the end of a body, but nothing after a method', async () => {
  const spec = "- { name: f, body: 'f()' }\n- { name: g, function: 'g() {}', decorators: [f] }"
  const rules = { semi: 2, 'comma-dangle': [2, 'always-multiline'] }
  expect(await saidOf('a.fnspec.yaml', spec, [{ rules }])).toEqual(["semi: ' }"])
})

test('a rule about a whole function speaks at its name', async () => {
  const spec =
    '{ "name": "big", "args": "a, b", "async": true, "body": "{ let a; return a && b }" }'
  const rules = { complexity: [2, 1], 'max-params': [2, 1], 'require-await': 2, 'no-shadow': 2 }
  const { messages, said } = (await lint({ 'a.fnspec.json': spec }, [{ rules }]))['a.fnspec.json']
  expect(said.toSorted()).toEqual([
    'complexity: big',
    'max-params: big',
    'no-shadow: a',
    'require-await: big',
  ])
  expect(messages.at(-1).message).toContain(`line 1 column ${spec.indexOf('a, b') + 1}`)
})

test('a project whose rules are for TypeScript alone, with types', async () => {
  const files = {
    'tsconfig.json': { include: ['src'] },
    'src/a.fnspec.yaml': "name: f\nargs: 'n: any'\nbody: var x = n; return x",
    'src/b.ts': macro(
      "{ name: 'f', language: 'ts', body: 'let a: Row | {} = 1; return a' }",
      'interface Row { a: 1 }\nPromise.resolve()',
    ),
  }
  const config = ts.config({
    files: ['src/*.ts'],
    extends: ts.configs.recommendedTypeChecked,
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'no-undef': 2, '@typescript-eslint/no-unused-vars': 0 },
  })
  const results = await lint(files, config)
  expect(results['src/a.fnspec.yaml'].said).toEqual([
    '@typescript-eslint/no-explicit-any: any',
    'no-var: var x = n;',
  ])
  expect(results['src/b.ts'].said).toEqual([
    'prefer-const: a: Row | {}',
    '@typescript-eslint/no-empty-object-type: {}',
    '@typescript-eslint/no-floating-promises: Promise.resolve()',
  ])
})

describe('fixes', () => {
  const RULES = {
    rules: {
      'no-var': 2,
      'prefer-const': 2,
      'prefer-template': 2,
      'no-else-return': 2,
      curly: 2,
      semi: 2,
      quotes: 2,
      'no-extra-semi': 2,
    },
  }
  const BODY = `; var text = 'é\\n' + n + '\\\\d'
var pattern = /"\\d/
if (pattern.test(text)) {
  return 'it\\'s'
} else {
  if (n) n++
  return text
}`
  const indented = (code, indent) => code.replace(/^/gm, indent)
  const inMacro = (body) => macro(`{ name: "f", args: "n", body: ${body} }`)
  const lines = BODY.split('\n')
  const HOLDERS = {
    'string.fnspec.json': JSON.stringify({ name: 'f', args: 'n', body: BODY }),
    'lines.fnspec.json': JSON.stringify({ name: 'f', args: 'n', body: lines }, null, 2),
    'block.fnspec.yaml': `name: f\nargs: n\nbody: |\n${indented(BODY, '  ')}\n`,
    'windows.fnspec.yaml':
      `\uFEFF- name: f\n  args: n\n  body: |-\n${indented(BODY, '    ')}\n`.replaceAll(
        '\n',
        '\r\n',
      ),
    'quoted.fnspec.yaml': `name: f\nargs: n\nbody: ${JSON.stringify(BODY)}`,
    'tag.js': inMacro(`js\`\n${indented(BODY, '\t\t')}\n\t\``),
    'template.js': inMacro(`\`${BODY.replaceAll('\\', '\\\\')}\``),
    'lines.js': inMacro(JSON.stringify(lines)),
  }

  test.each(Object.keys(HOLDERS))('give in %s what they give in a plain function', async (name) => {
    const files = { [name]: HOLDERS[name], 'plain.js': `function f(n) {\n${BODY}\n}` }
    const results = await lint(files, [RULES], { fix: true })
    expect(results[name].said).toEqual([])
    const { code } = (name.endsWith('.js') ? transform : compile)(results[name].text, {
      filename: name,
    })
    const tokens = (text) => text.replace(/\s+/g, '')
    expect(tokens(code)).toContain(tokens(results['plain.js'].text))
    expect(results[name].text).not.toMatch(name.startsWith('windows') ? /[^\r]\n/ : /\r/)
  })

  test.each([
    ["expression: n + 'a'", '`${n  }a`'],
    ["expression: n+'it\\'s'", "`${n}it's`"],
    ['expression: \'n+"a"\'', '`${n}a`'],
    ['expression: >\n  n+"a"', '`${n}a`\n'],
  ])('keep %s a string of YAML', async (line, value) => {
    const files = { 'a.fnspec.yaml': `name: f\nargs: n\n${line}\n` }
    const { text } = (await lint(files, [rulesOf('prefer-template')], { fix: true }))[
      'a.fnspec.yaml'
    ]
    expect(parse(text).expression).toBe(value)
  })

  test.each([
    ['a.fnspec.json', '{ "name": "f", "args": "n", "body": ["return n +", // why\n "\'a\'"] }'],
    ['a.fnspec.yaml', 'name: f\nargs: n\nbody:\n  - return n +\n  - "\'a\'"'],
    ['a.js', macro("{ name: 'f', args: 'n', body: 'return n + ' + '\"a\"' }")],
    [
      'a.js',
      macro("{ name: 'f', args: 'n', body: `return n + ${A}` }").replace(
        '\n',
        '\nconst A = \'"a"\'\n',
      ),
    ],
    ['a.js', macro("{ name: 'f', args: 'n', body: String.raw`return n + 'a'` }")],
    ['a.fnspec.yaml', "name: f\nargs: n\nlanguage: ts\nbody: return (n as string) + 'a'"],
  ])('are not offered where they could not be written: %s %#', async (name, text) => {
    const { messages, output } = (
      await lint({ [name]: text }, [rulesOf('prefer-template')], { fix: true })
    )[name]
    expect(messages.map(({ ruleId, fix }) => [ruleId, fix])).toEqual([
      ['prefer-template', undefined],
    ])
    expect(output).toBeUndefined()
  })

  test('reach the arguments', async () => {
    const files = {
      'tsconfig.json': {},
      'a.fnspec.yaml': 'name: f\nargs: [a, "b: Array<1>"]\nbody: a(b)',
    }
    const { text } = (await lint(files, ts.configs.stylistic, { fix: true }))['a.fnspec.yaml']
    expect(parse(text).args).toEqual(['a', 'b: 1[]'])
  })

  test('a suggestion is escaped too', async () => {
    const text = '{ "name": "f", "expression": "\\"a\\\\d\\"" }'
    const [{ suggestions }] = (
      await lint({ 'a.fnspec.json': text }, [rulesOf('no-useless-escape')])
    )['a.fnspec.json'].messages
    const values = suggestions.map(
      ({ fix: { range, text: put } }) =>
        JSON.parse(text.slice(0, range[0]) + put + text.slice(range[1])).expression,
    )
    expect(values).toEqual(['"ad"', '"a\\\\d"'])
  })
})

test('comments disable a rule, within the code and around it', async () => {
  const files = {
    'a.fnspec.yaml': `- name: a
  body: |
    // eslint-disable-next-line no-debugger
    debugger
    /* eslint-disable no-debugger */
    debugger
# eslint-disable-next-line no-debugger -- on purpose
- body: debugger
  name: b
- { name: c, body: 'debugger; // eslint-disable-line eqeqeq' }
`,
    'b.fnspec.json':
      '/* eslint-disable no-debugger */ /* global extra */\n[{ "name": "a", "body": "debugger; extra" },\n/* eslint-enable */ { "name": "b", "body": "debugger" }]',
    'c.js': macro(
      "{\n  name: 'f',\n  // eslint-disable-next-line no-debugger\n  body: 'debugger',\n} // eslint-disable-line eqeqeq\n",
    ),
  }
  const results = await lint(files, [rulesOf('no-debugger', 'eqeqeq', 'no-undef')])
  const unused = expect.stringMatching(/^Unused.*'eqeqeq'.*: \/\/ eslint-disable-line/)
  expect(results['a.fnspec.yaml'].said).toEqual(['no-debugger: debugger;', unused])
  expect(results['a.fnspec.yaml'].suppressedMessages.map(({ line }) => line)).toEqual([4, 6, 8])
  expect(results['b.fnspec.json'].messages).toMatchObject([{ ruleId: 'no-debugger', line: 3 }])
  expect(results['c.js'].said).toEqual([unused])
})

test('what a builder returns is not linted', async () => {
  const files = {
    'make.fnspec.js': "export const make = () => ({ name: 'f', body: 'debugger' });",
    'a.js':
      "import { generateFunction } from 'fnspec';\nimport { make } from './make.fnspec.js';\ngenerateFunction(make());",
  }
  expect((await lint(files, [rulesOf('semi', 'no-debugger')]))['a.js'].said).toEqual([])
})

test('code that cannot be linted is an error, and a recording is left alone', async () => {
  const files = {
    'a.fnspec.json': '[{ "name": "f", "body": "return )" }, { "name": "g", "body": "debugger" }]',
    'b.fnspec.yaml': 'name: [',
    'c.fnspec.json': [{ name: 'f', sloppy: true, 'x-package': 'a', body: 'debugger' }],
    'd.fnspec.json': '[]',
  }
  const results = await lint(files, [rulesOf('no-debugger')])
  expect(results['a.fnspec.json'].said).toEqual([
    expect.stringMatching(/\[syntax-error\]: \)/),
    'no-debugger: debugger',
  ])
  expect(results['b.fnspec.yaml'].said).toEqual([expect.stringContaining('[invalid-yaml]')])
  expect([...results['c.fnspec.json'].said, ...results['d.fnspec.json'].said]).toEqual([])
})

test("the user's language for JSON still sees a spec file", async () => {
  const config = [
    { files: ['**/*.js'], ...rulesOf('no-debugger') },
    {
      files: ['**/*.json'],
      plugins: { json },
      language: 'json/json',
      ...rulesOf('json/no-empty-keys'),
    },
  ]
  const text = '{ "name": "f", "x-notes": { "": 1 }, "body": "debugger" }'
  expect(await saidOf('a.fnspec.json', text, config)).toEqual([
    'json/no-empty-keys: ""',
    'no-debugger: debugger',
  ])
})

test("a component keeps its framework's processor, which can be wrapped", async () => {
  const files = {
    'A.vue': `<script setup>\n${macro("{ name: 'f', body: 'debugger' }").replace('export ', '')}</script>\n<template><!-- eslint-disable-next-line -->\n<p v-for="a in f" /></template>`,
  }
  const config = [...vue.configs['flat/base'], rulesOf('no-debugger', 'vue/require-v-for-key')]
  expect((await lint(files, config))['A.vue'].said).toEqual([])
  const after = () => [{ files: ['**/*.vue'], processor: fnspec.wrap(vue.processors.vue) }]
  expect((await lint(files, config, { after }))['A.vue'].said).toEqual(['no-debugger: debugger'])
})

test('documents are linted on request, and never fixed', async () => {
  const rules = [
    { at: '$..code', as: 'body', args: ['data', 'idle'] },
    {
      at: '$..label',
      as: 'expression',
      between: ['{{', '}}'],
      blocks: ['{%', '%}'],
      context: ['data'],
    },
  ]
  const form = {
    code: 'var a = data == 1; return a',
    label: 'A {% if (data == 2) { %}{{ data }}{% } %}',
  }
  const files = {
    'forms.fnspec.json': { documents: './forms/*.json', rules },
    'table.fnspec.json': { document: './rules.csv', rules: rules.slice(0, 1) },
    'forms/a.json': form,
    'forms/b.json': { code: 'return data' },
    'rules.csv': 'id,code\n1,"return data == ""a"""',
  }
  const config = [js.configs.recommended, rulesOf('no-var', 'eqeqeq', 'prefer-template')]
  const plain = await lint(files, config)
  expect(Object.values(plain).flatMap(({ said }) => said)).toEqual([])

  const after = ({ path }) => fnspec.documents(path('forms.fnspec.json'), path('table.fnspec.json'))
  const results = await lint(files, config, { after, fix: true })
  expect(results['forms/a.json'].said).toEqual([
    'no-var: var a = data == 1;',
    'eqeqeq: ==',
    'eqeqeq: ==',
  ])
  expect(results['forms/a.json'].output).toBeUndefined()
  expect(results['forms/b.json'].said).toEqual([])
  expect(results['rules.csv'].said).toEqual(['eqeqeq: =='])
})
