import fc from 'fast-check'
import { template } from 'lodash-es'
import { expect, test } from 'vitest'
import { compileWith, loadWith, problemsWith } from '../support/documents.js'
import { SEEDED, observe } from '../support/programs.js'

const LODASH = { between: ['<%=', '%>'], blocks: ['<%', '%>'], escaped: ['<%-', '%>'] }
const BRACES = { between: ['{{', '}}'], blocks: ['{%', '%}'], escaped: ['{{{', '}}}'] }
const specWith = (keys) => ({
  document: 'd.json',
  rules: [{ at: '$[*]', as: 'expression', context: true, ...keys }],
})
const quoted = (text) => text.replace(/\W/g, '\\$&')
const patternOf = ([open, close]) => new RegExp(`${quoted(open)}([^]+?)${quoted(close)}`, 'g')

function templates({ between, blocks, escaped }) {
  const value = fc.constantFrom(
    'n',
    'nothing',
    'missing',
    'html',
    'list',
    'item',
    'worth',
    'n + 1',
    'n, html',
    'nothing?.a',
    'n > 1 ? "a" : null',
    '[n].map((x) => x * 2)',
    'n++',
  )
  const wrap = ([open, close], code) => `${open} ${code} ${close}`
  const block = (code) => wrap(blocks, code)
  const { parts } = fc.letrec((again) => ({
    parts: fc.array(again('part'), { maxLength: 4 }).map((list) => list.join('')),
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', ' ', '\n', '"', "'", '`${n}`', '\\', '</script>', '\u2028', '%', '😀'),
      value.map((code) => wrap(between, code)),
      value.map((code) => wrap(escaped, `(${code})`)),
      fc.constantFrom('var item = n', 'n += 1 // more', 'print(n, "!")', 'if (n)').map(block),
      fc
        .tuple(value, again('parts'), again('parts'))
        .map(
          ([condition, yes, no]) =>
            block(`if (${condition}) {`) + yes + block('} else {') + no + block('}'),
        ),
      again('parts').map((inner) => block('list.forEach(function (item) {') + inner + block('})')),
      again('parts').map((inner) => block('for (const each of list) {') + inner + block('}')),
    ),
  }))
  return parts.map((text) => block('') + text)
}

const data = () => ({
  n: 2,
  nothing: null,
  html: '<a href="x">&\'',
  list: [1, 0],
  item: 0,
  worth: { valueOf: () => 3, toString: () => 'three' },
})

test.each([LODASH, BRACES])("generated templates give what lodash's do, with %j", async (keys) => {
  const texts = fc.sample(templates(keys), { seed: SEEDED.seed, numRuns: SEEDED.runs(500) })
  const { default: functions } = await loadWith(specWith(keys), { 'd.json': texts })
  const settings = {
    interpolate: patternOf(keys.between),
    evaluate: patternOf(keys.blocks),
    escape: patternOf(keys.escaped),
  }
  texts.forEach((text, at) => {
    const reference = template(text, settings)
    expect(
      observe(() => functions[at](data())),
      text,
    ).toEqual(observe(() => reference(data())))
  })
})

test('a template always gives text, and a string without code stays data', async () => {
  const texts = ['{{ n }}', '{% if (n) { %}yes{% } %}', 'plain {% and {{', '{{ }}']
  const { default: list } = await loadWith(specWith(BRACES), { 'd.json': texts })
  expect(list.map((one) => one.call?.(null, { n: 2 }) ?? one)).toEqual([
    '2',
    'yes',
    ...texts.slice(2),
  ])
})

test.each([
  ['a <%= n +* 1 %> b', 'syntax-error at * 1 %> b"'],
  ['<% if (n) { %>a<% } els { %>', 'syntax-error at  %>"'],
  ['<% if (n) { %><%= typo %><% } %>', 'unknown-name at typo %><% } %>"'],
  ['<%- n %>', 'unknown-delimiter at <%- n %>"'],
  ['<% }, function () { %>', 'unbalanced-code at }, function () { %>"'],
])('%j gets a message', (text, problem) => {
  const spec = specWith({ ...LODASH, escaped: null, context: ['n'] })
  expect(problemsWith(spec, { 'd.json': [text] })[0]).toBe(problem)
})

test.each([
  [{ blocks: ['{%', '%}'] }, 'invalid-rule'],
  [{ ...BRACES, blocks: null }, 'invalid-rule'],
  [{ ...BRACES, blocks: ['{%'] }, 'invalid-rule'],
  [{ ...BRACES, blocks: ['{{', '%}'] }, 'invalid-rule'],
  [{ ...BRACES, as: 'function' }, 'conflicting-keys'],
])('the rule %j is refused', (keys, code) => {
  expect(problemsWith(specWith(keys), { 'd.json': [] })).toEqual([code])
})

test("a rule's expression may be a function, and its script gives the last value", async () => {
  const files = { 'd.json': ['{{(value) => value > 1}}', ['const a = 2', 'a * 3']] }
  const rules = [
    { at: '$[0]', as: 'expression', between: ['{{', '}}'] },
    { at: '$[1]', as: 'script' },
  ]
  expect(compileWith({ document: 'd.json', rules }, files).warnings).toEqual([])
  const { default: list } = await loadWith({ document: 'd.json', rules }, files)
  expect([list[0]()(2), list[1]()]).toEqual([true, 6])
})
