import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'
import { describe, expect, test } from 'vitest'
import { VSIX } from '../support/editor.js'
import { VS_CODE } from '../support/editors.js'
import { ROOT, installed } from '../support/project.js'

const packed = unzipSync(readFileSync(VSIX))
const inExtension = (path) => JSON.parse(strFromU8(packed[join('extension', path)]))
const { contributes } = inExtension('package.json')
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

await oniguruma.loadWASM(readFileSync(join(installed('vscode-oniguruma'), 'release/onig.wasm')))

const PUBLISHED = 'json jsonc yaml javascript jsx typescript tsx html css vue svelte astro'
  .split(' ')
  .map((name) => readJson(installed('tm-grammars'), `grammars/${name}.json`))
/** Its grammar for YAML is another one altogether. */
const ofVsCode = () =>
  ['json', 'yaml', 'javascript', 'typescript-basics'].flatMap((name) => {
    const folder = join(VS_CODE.extensions, name, 'syntaxes')
    return readdirSync(folder)
      .filter((file) => file.endsWith('.json'))
      .map((file) => readJson(folder, file))
  })
const HOSTS = [
  ['the published', PUBLISHED],
  ...(VS_CODE ? [["VS Code's", [...PUBLISHED, ...ofVsCode()]]] : []),
]

/** Gives a function from a text to the scopes of each of its characters. */
function tokenizer(hosts, injected) {
  const all = [...hosts, ...injected.map(({ path }) => inExtension(path))]
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => all.findLast(({ scopeName }) => scopeName === scope),
    getInjections: (scope) =>
      injected.filter(({ injectTo }) => injectTo.includes(scope)).map(({ scopeName }) => scopeName),
  })
  return async (scope, text) => {
    const grammar = await registry.loadGrammar(scope)
    let state = textmate.INITIAL
    return text.split('\n').flatMap((line) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state)
      state = ruleStack
      return Array.from({ length: line.length + 1 }, (_, at) =>
        tokens.findLast(({ startIndex }) => startIndex <= at).scopes.join(' '),
      )
    })
  }
}

const JSON_FILE = 'source.json'
const YAML = 'source.yaml'
const call = (keys) => `const f = generateFunction({ name: 'f', ${keys} }, { db })\nafter('return')`

describe.each(HOSTS)('in %s grammars', (_title, hosts) => {
  const coloured = tokenizer(hosts, contributes.grammars)
  const plain = tokenizer(hosts, [])

  // Each has the same tokens in its code, and the word `after` outside it.
  test.each([
    [JSON_FILE, `{ "body": "return round(42, 'text') // note", "after": "return" }`],
    [
      JSON_FILE,
      `{"body":"const a = \\"\\\\\\"\\" // note\\nreturn round(42, \\"text\\")","after":1}`,
    ],
    [
      JSON_FILE,
      `[{ "body": [\n"if (a) { // note",\n  "return round(42, 'text')"\n], "after": [1] }]`,
    ],
    [JSON_FILE, `{ "body":\n ["return round(42, \`text\`) /* note"],\n"after": {} }`],
    [
      'source.json.comments',
      `{ "function": "() => { return round(42, 'text') // note", // c\n"after": 1 }`,
    ],
    [YAML, `body: |\n  // note\n\n  return round(42, 'text')\nafter: return`],
    [
      YAML,
      `- name: f\n  body: >- # c\n    return round(42, 'text') // note\n    if (a) { \`\n  after: 1`,
    ],
    [
      YAML,
      `functions:\n  - body: |\n      return round(42, 'text') /* note\n    after: 1\n  - a: 1`,
    ],
    [YAML, `functions:\n- body: |\n    return round(42, 'text') // note\n- after: 1`],
    [YAML, `a:\n  body: return round(42, 'text')\n    + 1 // note # c\nafter: 1`],
    [YAML, `name: f\nbody: "return round(42, \\"text\\")\n  // note"\nafter: 'return'`],
    [YAML, `name: f\nbody: 'return round(42, ''text'') // note'\nafter: 'return'`],
    [YAML, `- { name: f, body: 'return round(42, "text") // note', after: 1 }`],
    ['source.js', call(`body: 'return round(42, "text") // note'`)],
    [
      'source.ts',
      call(`body: "return round(42, \\"text\\") { // note", async: true`).replace(
        'n(',
        'n<() => 1>(',
      ),
    ],
    ['source.tsx', call(`'body': [\n'// note',\n"return round(42, 'text')",\n].join('\\n')`)],
    ['source.js.jsx', call("body: js`\n  if (a) {\n  return round(42, 'text') // note`")],
    ['source.ts', call("body: dedent`\n  return round(42, \\`text\\`) + ${'`'} /* note`")],
    ['source.ts', "const body = js`return round(42, 'text') // note`\nafter('return')"],
    ['source.svelte', `<script>\n${call(`body: 'return round(42, "text") // note'`)}\n</script>`],
    ['source.astro', `---\n${call(`body: 'return round(42, "text") // note'`)}\n---`],
    [
      'text.html.vue',
      `<script setup lang="ts">\n${call("body: `return round(42, 'text') // note`")}\n</script>`,
    ],
  ])('%s: %j', async (scope, text) => {
    const scopes = await coloured(scope, text)
    const kinds = ['return', 'round', '42', 'text', 'note'].map((word) =>
      scopes[text.indexOf(word)].replace(/^.*meta\.embedded\.fnspec.* /, ''),
    )
    expect(kinds).toEqual(
      [
        /^keyword\.control/,
        /^entity\.name\.function/,
        /^constant\.numeric/,
        /^string/,
        /^comment/,
      ].map((kind) => expect.stringMatching(kind)),
    )
    const from = text.indexOf('after')
    const innermost = (all) => all.slice(from).map((one) => one.split(' ').at(-1))
    expect(innermost(scopes)).toEqual(innermost(await plain(scope, text)))
    expect(scopes.filter((one) => one.includes('invalid'))).toEqual([])
  })

  test.each([
    [JSON_FILE, '{ "expression": "price * 2", "a": 1 }'],
    [YAML, 'expression: price * 2'],
    [YAML, '- expression: >\n    price * 2'],
    [YAML, '- { expression: price * 2, a: 1 }'],
    ['source.js', call("expression: 'price * 2'")],
  ])('any expression is code in %s: %j', async (scope, text) => {
    const scopes = await coloured(scope, text)
    expect(scopes[text.indexOf('2')]).toMatch(/meta\.embedded\.fnspec.* constant\.numeric\S*$/)
    expect(scopes.filter((one) => one.includes('invalid'))).toEqual([])
  })

  test.each([
    [
      JSON_FILE,
      '{ "body": "Please return it", "docstring": "return 1", "a": ["body", "return 1"] }',
    ],
    [JSON_FILE, '{ "body": ["Hello", { "a": 1 }], "expression": { "a": "return 1" }, "b": null }'],
    [YAML, 'body: Please return it\ndocstring: |\n  body: return 1\n# body: return 1'],
    [YAML, 'body:\n  - type: markdown\nexpression:\n  a: 1\nfunction: *anchor\nanybody: return 1'],
    [YAML, 'with:\n  body: |\n    Release notes\n    return 1\n  a: 1'],
    [
      'source.ts',
      "fetch(url, { body: 'return 1' })\n// js`a`\nconst a = 'generateFunction({', b = notjs`a`",
    ],
    ['source.ts', call("docstring: 'return 1', body: make('return 1')")],
  ])('nothing else is taken for code in %s: %j', async (scope, text) => {
    const kindOf = (scopes) => /\b(embedded\.fnspec|invalid|string|comment)\b/.exec(scopes)?.[1]
    const kinds = async (tokenize) =>
      (await tokenize(scope, text)).map(kindOf).filter((_, at) => /\w/.test(text[at] ?? ''))
    const [ours, theirs] = [await kinds(coloured), await kinds(plain)]
    expect(ours).toEqual(theirs)
  })
})

test('the extension ties the schema to spec files', () => {
  const ties = [...contributes.jsonValidation, ...contributes.yamlValidation]
  expect(ties.map(({ fileMatch }) => fileMatch)).toEqual([
    '*.fnspec.json',
    '*.fnspec.yaml',
    '*.fnspec.yml',
  ])
  for (const { url } of ties) expect(inExtension(url)).toEqual(readJson(ROOT, 'schema.json'))
})
