import fc from 'fast-check'
import nunjucks from 'nunjucks'
import { expect, test } from 'vitest'
import { MARKER } from '../../packages/tools/markup/src/read/pieces.ts'
import { Trials } from '../../packages/tools/markup/src/read/samples.ts'
import { readElements } from '../../packages/tools/markup/src/read/template.ts'
import { dialectOf } from '../../packages/tools/markup/src/server/dialects.ts'
import { check } from '../support/programs.js'

const flag = fc.constantFrom('a', 'b', 'not c', 'n > 1', 'n != "}"')
const [dash, word] = [fc.constantFrom('', '-'), fc.constantFrom('x', ' y ', '\n', "'", '{ z }', '')]
const tag = (code) =>
  fc.tuple(dash, code, dash).map(([before, text, after]) => `{%${before} ${text} ${after}%}`)
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const opening = (keyword) => tag(flag.map((condition) => `${keyword} ${condition}`))
const maybe = (part) => fc.oneof(fc.constant(''), part)

const { text } = fc.letrec((tie) => ({
  text: fc
    .array(fc.oneof({ maxDepth: 2 }, word, tie('output'), tie('condition')), { maxLength: 2 })
    .map((list) => list.join('')),
  output: fc.constantFrom(
    '{{ n }}',
    '{{ "p" if a else "q" }}',
    '{# " #}',
    '{% raw %}{{ r }}{% endraw %}',
    '{% set m = 1 %}',
  ),
  condition: joined(
    opening('if'),
    tie('text'),
    maybe(joined(opening('elif'), tie('text'))),
    maybe(joined(tag(fc.constant('else')), tie('text'))),
    tag(fc.constant('endif')),
  ),
}))

test('whatever Nunjucks writes into an attribute is among the values that are mounted', () => {
  const values = fc.record({ a: fc.boolean(), b: fc.boolean(), c: fc.boolean() })
  check(
    fc.property(text, values, (value, given) => {
      const source = { name: 'page.njk', text: `<p x-a="(${value})">` }
      const trials = new Trials()
      trials.addTemplate(source, readElements(source, dialectOf(source.name, [])))
      const mounted = trials.list().map(({ sample }) => sample.attributes[0][1])
      fc.pre(trials.pieces.holesIn(mounted[0]).every(({ writing }) => writing !== 'branches'))
      const written = nunjucks.renderString(`(${value})`, { ...given, n: 2 })
      expect(mounted.map((one) => one.replace(MARKER, '2'))).toContain(written)
    }),
    3000,
  )
})
