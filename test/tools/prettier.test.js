import fc from 'fast-check'
import { compile, transform } from 'fnspec/compiler'
import * as fnspec from 'fnspec/prettier'
import { format } from 'prettier'
import * as typescript from 'prettier/plugins/typescript'
import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { SEEDED } from '../support/programs.js'
import { createProject } from '../support/project.js'

const IMPORT = 'import { generateFunction, js } from "fnspec";\n'

/** Also checks that a second run changes nothing. */
async function formatted(filepath, text, options = {}) {
  const settings = { filepath, plugins: [fnspec], ...options }
  const once = await format(text, settings)
  expect(await format(once, settings)).toBe(once)
  return once
}

test('formats blocks of YAML, and expressions where they stand', async () => {
  const text = `# Prices
- name: a
  body: |  # kept
      var x=n ;debugger; // why
      if(x){return \`a
       b\`}
- name: b
  generator: true
  body: >-
    yield   1;
    yield(2)
- {name: c, expression: a+b}
- name: d
  expression: a?b:'c'
- name: e
  function: |
    total(a:number){return a+1};
- name: f
  language: ts
  script: |
    const a=<T,>(b:T)=>b
    a(1)
- name: g
  body: var x=1
`
  expect(await formatted('a.fnspec.yaml', text)).toBe(`# Prices
- name: a
  body: | # kept
    var x = n;
    debugger; // why
    if (x) {
      return \`a
     b\`;
    }
- name: b
  generator: true
  body: |-
    yield 1;
    yield 2;
- { name: c, expression: a + b }
- name: d
  expression: "a ? b : 'c'"
- name: e
  function: |
    total(a: number) {
      return a + 1;
    }
- name: f
  language: ts
  script: |
    const a = <T,>(b: T) => b;
    a(1);
- name: g
  body: var x=1
`)
})

test("formats lists of lines in JSON, with the project's options and quotes that need no escapes", async () => {
  const text = `[{"name":"a", // why
"body":["if(n){return \\"a\\"+/\\\\d/.source}","","","throw new RangeError(\\"negative\\")"]},
{"name":"b","expression":"{a:1,b:\\"c\\"}"}]`
  expect(
    await formatted('a.fnspec.json', text, { semi: false, tabWidth: 4, endOfLine: 'crlf' }),
  ).toBe(
    `[
    {
        "name": "a", // why
        "body": [
            "if (n) {",
            "    return 'a' + /\\\\d/.source",
            "}",
            "",
            "throw new RangeError('negative')"
        ]
    },
    { "name": "b", "expression": "{ a: 1, b: 'c' }" }
]
`.replaceAll('\n', '\r\n'),
  )
})

test.each(['a.js', 'a.tsx'])('formats the js templates of %s', async (name) => {
  const text = `${IMPORT}const f = generateFunction({name:'f',body:js\`let a=/\\d/;return \\\`\\\${a}\\\`\`})
const g = generateFunction({name:'g',expression:js\`1+2\`}), h = generateFunction({name:'h',expression:'"a"+1'})
const other = js\`a+b\``
  expect(await formatted(name, text)).toBe(`${IMPORT}const f = generateFunction({
  name: "f",
  body: js\`
    let a = /\\d/;
    return \\\`\\\${a}\\\`;
  \`,
});
const g = generateFunction({ name: "g", expression: js\`1 + 2\` }),
  h = generateFunction({ name: "h", expression: "'a' + 1" });
const other = js\`a+b\`;
`)
})

test.each([false, true])(
  'formats a component, with vueIndentScriptAndStyle %s',
  async (isIndented) => {
    const text = `<script setup lang="ts">\n${IMPORT}const f = generateFunction({name:'f',body:js\`f();f()\`})\n</script>`
    const result = await formatted('A.vue', text, { vueIndentScriptAndStyle: isIndented })
    expect(result).toContain(
      '\n  body: js`\n    f();\n    f();\n  `,'.replaceAll('\n', isIndented ? '\n  ' : '\n'),
    )
  },
)

test('code has the width that is left for it', async () => {
  const call = `f(${'a'.repeat(33)}, ${'b'.repeat(33)});`
  const text = `name: f\nbody: |\n  ${call}\n`
  expect(await formatted('a.fnspec.yaml', text, { printWidth: call.length + 2 })).toBe(text)
  expect(await formatted('a.fnspec.yaml', text, { printWidth: call.length + 1 })).toContain('f(\n')
})

test.each([
  ['code that does not parse', 'a.fnspec.yaml', 'name: f\nbody: |\n  return  a+)\n'],
  [
    'a recording',
    'a.fnspec.json',
    '[{"name":"f","sloppy":true,"x-package":"a","body":["return a+1"]}]',
  ],
  ['a document', 'form.json', '{"name":"f","body":["return a+1"]}'],
  ['a list with comments', 'a.fnspec.json', '{"name":"f","body":["a+1", // why\n"a+2"]}'],
  [
    'a template with a substitution',
    'a.js',
    `${IMPORT}const N=1;generateFunction({name:'f',body:js\`return a+\${N}\`})`,
  ],
  ['code whose hash would change', 'a.fnspec.yaml', 'name: f\nbody: |\n  return a&&(b&&/a/mg)\n'],
  [
    'an ignored key',
    'a.fnspec.yaml',
    'name: f\ndocstring: |\n  A.\n# prettier-ignore\nbody: |\n  return a+1\n',
  ],
  [
    'an ignored call',
    'a.js',
    `${IMPORT}// prettier-ignore\ngenerateFunction({\n  name:'f',\n\n  expression:'a+1'})`,
  ],
  [
    'all, if embedded code is off',
    'a.fnspec.yaml',
    'name: f\nexpression: a+1',
    { embeddedLanguageFormatting: 'off' },
  ],
])('leaves alone %s', async (_, filepath, text, options) => {
  expect(await formatted(filepath, text, options)).toBe(
    await format(text, { filepath, ...options }),
  )
})

test('leaves alone a file that the options exclude', async () => {
  const project = createProject({ 'package.json': { fnspec: { exclude: ['old/**'] } } })
  const text = 'name: f\nexpression: a+1\n'
  expect(await formatted(project.path('old/a.fnspec.yaml'), text)).toBe(text)
  expect(await formatted(project.path('new/a.fnspec.yaml'), text)).toContain('a + 1')
})

test('one spec that is left alone does not hold up the others', async () => {
  const text =
    '- { name: f, expression: a&&(b&&c) }\n- { name: g, expression: a+) }\n- { name: h, expression: a+1 }\n'
  expect(await formatted('a.fnspec.yaml', text)).toBe(text.replace('a+1', 'a + 1'))
})

test("an earlier plugin's parser still runs", async () => {
  const preprocess = (text) => text.replace('before', 'after')
  const other = { parsers: { typescript: { ...typescript.parsers.typescript, preprocess } } }
  const text = `${IMPORT}const before = generateFunction({ name: "f", expression: "1+2" });\n`
  expect(await formatted('a.ts', text, { plugins: [other, fnspec] })).toContain(
    'after = generateFunction({ name: "f", expression: "1 + 2" })',
  )
})

const EXPRESSIONS = [
  'a',
  '1.50',
  '0XFF',
  '1E3',
  '"it\'s"',
  "'\\d\\n\\\\'",
  '": #"',
  '`a\n  ${b}\n \n`',
  '`\\``',
  '/\\/"/mg',
  '/[#:] /',
  '{"a":1,"b-c":2,3:4}',
  '{"1":1,a}',
  '[,a,]',
  'new Date',
  'a?.b',
  '(a?.b).c',
  'x=>x',
  'function(){return 1}',
  '"😀é"',
  'css`a{b:c}`',
  '/* c */a',
  'aVeryLongNameThatTakesUpMuchOfTheLine',
]
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...EXPRESSIONS),
    fc
      .tuple(
        tie('expression'),
        fc.constantFrom('+', '&&', '||', '??', ',', '%', '<', '\n*'),
        tie('expression'),
      )
      .map(([a, sign, b]) => `(${a})${sign}(${b})`),
    fc
      .array(tie('expression'), { minLength: 3, maxLength: 3 })
      .map(([a, b, c]) => `(${a})?f((${b})):(${c})`),
  ),
}))
const statement = fc
  .tuple(
    fc.constantFrom(
      'var v=(@);',
      'if(a)(@);else{}',
      '{return(@)} // c',
      ';(@);',
      '"use strict";',
      'for(;a;);',
      '/*\n * c\n */',
      '\n',
    ),
    expression,
  )
  .map(([form, inner]) => form.replace('@', () => inner))
const spec = fc.oneof(
  fc.record({ expression }),
  fc
    .tuple(fc.constantFrom('body', 'script'), fc.array(statement, { minLength: 1, maxLength: 4 }))
    .map(([key, list]) => ({
      [key]: list.join('\n').replaceAll(key === 'script' ? 'return(' : '\0', '('),
    })),
  expression.map((inner) => ({ function: `(a,b)=>(${inner})` })),
)
const WRITERS = {
  'a.fnspec.json': (key, code) =>
    JSON.stringify({ name: 'f', inspect: true, [key]: code.split('\n') }),
  'b.fnspec.json': (key, code) => JSON.stringify({ name: 'f', inspect: true, [key]: code }),
  'a.fnspec.yaml': (key, code) =>
    stringify([{ name: 'f', inspect: true, [key]: code }], { lineWidth: 0 }),
  'b.fnspec.yaml': (key, code) =>
    stringify({ name: 'f', inspect: true, [key]: `${code}\n` }, { blockQuote: 'literal' }),
  'a.js': (key, code) =>
    `${IMPORT}export default generateFunction({name:'f',inspect:true,${key}:js\`${code.replace(/`|\$\{/g, '\\$&')}\`})`,
}
const OPTIONS = fc.record({
  semi: fc.boolean(),
  singleQuote: fc.boolean(),
  useTabs: fc.boolean(),
  printWidth: fc.constantFrom(40, 80, 120),
  quoteProps: fc.constantFrom('as-needed', 'consistent'),
  endOfLine: fc.constantFrom('lf', 'crlf'),
})

function hashOf(filename, text) {
  const { code } = filename.endsWith('.js')
    ? transform(text, { filename })
    : compile(text, { filename })
  return /\b[\da-f]{64}\b/.exec(code)[0]
}

test('no hash changes, and a second run changes nothing', async () => {
  const runs = { all: 0, changed: 0 }
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.keys(WRITERS)),
    spec,
    OPTIONS,
    async (filepath, given, options) => {
      const [[key, code]] = Object.entries(given)
      fc.pre(!!code.trim() && !(filepath.endsWith('.js') && code.includes('\\`')))
      const text = WRITERS[filepath](key, code)
      const result = await formatted(filepath, text, options)
      expect(hashOf(filepath, result)).toBe(hashOf(filepath, text))
      runs.all++
      if (result !== (await format(text, { filepath, ...options }))) runs.changed++
    },
  )
  await fc.assert(property, { seed: SEEDED.seed, numRuns: SEEDED.runs(200) })
  expect(runs.changed).toBeGreaterThan(runs.all / 3)
})
