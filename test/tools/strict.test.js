import { readFileSync } from 'node:fs'
import { compile } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { succeed } from '../support/project.js'
import { asYaml } from '../support/twins.js'
import { VERSIONS, tsconfigWith, typedProject, withMacros } from '../support/typed-project.js'

const STRICT = { 'package.json': { type: 'module', fnspec: { strict: true } } }
const CART = `imports: ["import type { Cart } from './library.js'"]`

describe('`strict`', () => {
  test('asks for every type that a caller would miss', async () => {
    const project = typedProject({
      ...STRICT,
      'a.fnspec.yaml': asYaml([
        {
          name: 'bare',
          args: 'a, b = 1, c = [], d: any, fixed',
          constants: { fixed: 1 },
          body: '',
        },
        { name: 'framed', context: 'row, n: number', returns: 'any', body: '' },
        { name: 'excused', args: 'a', body: '', allow: ['missing-type'] },
        { name: 'whole', function: '(n: number): number => n' },
      ]),
      'b.fnspec.yaml': 'document: form.json\nrules: [{ at: $.*, as: expression }]',
      'form.json': ['1', '2'],
      'main.ts':
        withMacros(`const wide = { name: 'f', args: 'n: number', returns: 'number', body: 'return n' }
        generateFunction({ name: 'f', args: 'n: number, v: any', returns: 'string[]', body: 'return []' })
        generateFunction<(n: 1) => 1>({ name: 'f', args: 'n', expression: 'n' })
        generateFunction({ name: 'f', args: 'm: Map<1, 2>', returns: 'void', body: '' })
        generateFunctions([wide])`),
      'recorded.fnspec.json': [
        { name: 'f', 'x-package': 'p', sloppy: true, args: 'a', body: 'b()' },
      ],
    })
    expect(await project.check()).toEqual([
      ...['bare', 'a', 'c', 'row', 'as', 'generateFunction', 'generateFunctions'].map(
        (word) => `missing-type ${word}`,
      ),
      'unknown-name b',
    ])
  })

  test('makes an unknown name an error, once, beside the type errors', async () => {
    const spec = { name: 'f', args: 'n: number', returns: 'number', expression: 'm + n.size' }
    const project = typedProject({ ...STRICT, 'a.fnspec.json': spec })
    expect(await project.check()).toEqual(['unknown-name m', 'TS2339 size'])
    expect(await project.fnspec('build')).toMatchObject({ status: 1 })
    expect(() => compile(spec, { strict: true })).toThrow('[unknown-name]')
    expect(compile({ ...spec, allow: ['unknown-name'] }, { strict: true }).warnings).toEqual([])
  })
})

test('`allow` keeps type errors to itself, in a spec, a collection and a rule', async () => {
  const wrong = (word) => `(1).${word} + un${word}`
  const project = typedProject({
    'a.fnspec.yaml': asYaml([
      { name: 'a', expression: wrong('a'), allow: ['type-error'] },
      { name: 'b', expression: wrong('b'), allow: ['unknown-name'] },
    ]),
    'b.fnspec.yaml': asYaml({
      allow: ['type-error', 'unknown-name'],
      functions: [{ name: 'c', expression: wrong('c') }],
    }),
    'c.fnspec.yaml': asYaml({
      document: 'form.json',
      rules: [
        { at: '$[0]', as: 'expression', allow: ['type-error', 'unknown-name'] },
        { at: '$[1]', as: 'expression' },
      ],
    }),
    'form.json': [wrong('d'), wrong('e')],
  })
  expect(await project.check()).toEqual(['unknown-name una', 'TS2339 b', 'TS2339 e', 'TS2304 une'])
})

describe('`check --fix`', () => {
  /** In these texts, « and » stand around what is added. */
  const without = (files, pattern) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, text.replace(pattern, '')]),
    )
  async function expectFixes(marked, others, settings) {
    const project = typedProject({ ...without(marked, /«[^]*?»/g), ...others }, settings)
    const left = await project.check('--fix')
    const now = () =>
      Object.fromEntries(Object.keys(marked).map((name) => [name, project.read(name)]))
    expect(now()).toEqual(without(marked, /[«»]/g))
    expect(await project.check('--fix')).toEqual(left)
    expect(now()).toEqual(without(marked, /[«»]/g))
    return { project, left }
  }

  test.each(VERSIONS)('writes the types that %s infers', async (typescript) => {
    const { project, left } = await expectFixes(
      {
        'a.fnspec.yaml': `# 😀 Prices
- name: first
  ${CART}
  args: 'cart: Cart'
«  returns: Cart[]
»  # Why.
  expression: '[cart]'
- «returns: "import('./library.js').Cart | undefined"
  »expression: first(JSON.parse('')).at(0)
  name: second
- { name: third, async: true, «returns: "Promise<'a' | 'b'>", »body: 'return second() ? "a" : "b"' }
- name: fourth
  language: ts
  args: 'n: number'
«  returns: '{ n: number; }'
»  body: |
    return { n }
`,
        'b.fnspec.json': `\uFEFF{\r\n\t"name": "f", // Ours.\r\n«\t"returns": "boolean",\r\n»\t"body": ["return 1 > 2"]\r\n}`,
        'main.ts': withMacros(`import type { Box } from './library.js'
export const a = generateFunction({ name: 'a', «returns: 'number', »expression: '1 + 1' })
export const b = generateFunction«<(box: Box<1>, cart: import('./library.js').Cart) => Set<1>>»({
  name: "b",
  imports: ["import type { Box, Cart } from './library.js'"],
  args: "box: Box<1>, cart: Cart",
«  returns: "Set<1>",
»  expression: "new Set([box.value])",
})
export const c = generateFunctions«<{ is: (v: unknown) => v is 1 }>»([{ name: 'is', args: 'v: unknown', returns: 'v is 1', body: 'return v === 1' }])`),
      },
      STRICT,
      { typescript },
    )
    expect(left).toEqual([])
    await succeed(project.fnspec('types'))
    await succeed(project.tsc())
  })

  test('and what else a spec needs to be TypeScript', async () => {
    const marked = `- name: f
  imports: ["import { «type »Cart, round } from './library.js'"]
  args: 'cart: Cart'
«  language: ts
  returns: number
»  expression: round(cart.items.length as number)
`
    const tsconfig = tsconfigWith({ verbatimModuleSyntax: true })
    const { left } = await expectFixes({ 'a.fnspec.yaml': marked }, { 'tsconfig.json': tsconfig })
    expect(left).toEqual([])
  })

  test('leaves what it is not sure of, and all that a spec names', async () => {
    const { left } = await expectFixes({
      'a.fnspec.yaml': `- { name: open, args: a, expression: a }
- { name: wrong, expression: '(1).x ? 1 : 2' }
- { name: local, body: 'class A { a = 1 }; return new A()' }
- { name: blank, returns: null, expression: '1' }
- { name: fine, «returns: number, »expression: '1' }
`,
      'anchor.fnspec.yaml': `- &base\n  name: f\n  args: a\n  expression: '1'\n- { <<: *base, name: g, expression: a }`,
      'spread.ts': withMacros(`const base = { name: 'f', args: 'a', expression: '1' } as const
        generateFunctions([base, { ...base, name: 'g', expression: 'a' }])`),
      'b.fnspec.yaml': `document: form.json
rules:
  - { at: $.same.*, «returns: number, »as: expression }
  - { at: $.mixed.*, as: expression }
`,
      'c.fnspec.yaml': 'document: form.json\nrules: rules.yaml',
      'rules.yaml': '- { at: $.same.*, as: expression }',
      'form.json': '{ "same": ["1", "2"], "mixed": ["1", "true"] }',
      'd.fnspec.yaml': 'builder: make.fnspec.js',
      'make.fnspec.js': "export default () => ({ name: 'f', expression: '1' })",
    })
    expect(left).toEqual(['TS2339 x'])
  })

  test('keeps an encoding, and refuses a file that would lose bytes', async () => {
    const text = '\uFEFFname: é\n«returns: number\n»expression: 1 + 1\n'
    const latin = Buffer.from(
      withMacros("generateFunction({ name: 'f', expression: '1' }) // é"),
      'latin1',
    )
    const project = typedProject({
      'a.fnspec.yaml': Buffer.from(text.replace(/«[^]*»/, ''), 'utf16le'),
      'main.ts': latin,
    })
    expect(await project.check('--fix')).toEqual(['unwritable-file import'])
    expect(readFileSync(project.path('a.fnspec.yaml'), 'utf16le')).toBe(text.replace(/[«»]/g, ''))
    expect(readFileSync(project.path('main.ts'))).toEqual(latin)
  })
})
