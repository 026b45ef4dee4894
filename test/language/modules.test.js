import { transformSync } from 'esbuild'
import { compile, transform } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { WAYS, diagnosticsOf, load } from '../support/ways.js'

const IMPORT = "import { generateFunction } from 'fnspec'\n"
const USE = "generateFunction({ name: 'f', constants: { maxLength }, expression: 'maxLength' })"
const expand = (code, filename) => transform(code, { filename }).code
const codesOf = (code, filename) =>
  diagnosticsOf(() => transform(code, { filename })).map((one) => one.code)

describe('a constant stays if anything else may use it', () => {
  const script = `${IMPORT}const maxLength = 10\n${USE}\n`
  test.each([
    ['a.ts', 'type Limit = typeof maxLength'],
    ['a.ts', 'function f() { let a: Array<typeof maxLength> }'],
    ['a.ts', 'export type { maxLength }'],
    ['a.ts', 'class A { constructor(@Inject(maxLength) maxLength: number) {} }'],
    ['a.ts', 'class A { constructor(@Inject(maxLength) private maxLength = 1) {} }'],
    ['a.ts', 'class A { m(@Inject(maxLength) { a }, maxLength) {} }'],
    ['a.ts', 'class A { @Max(maxLength) declare a: number }'],
    ['a.js', '// @flow\ntype Limit = typeof maxLength'],
    ['a.js', '/** @typedef {typeof maxLength} Limit */'],
    ['a.js', "function f() { return eval('max' + 'Length') }"],
  ])('in %s: %s', (filename, use) =>
    expect(expand(script + use, filename)).toContain('const maxLength = 10'),
  )

  test.each([
    ['a.vue', '<template><input :max-length></template>'],
    ['a.vue', '<template src="./a.html"></template>'],
    ['a.vue', '<style>a { width: v-bind(maxLength) }</style>'],
    ['a.svelte', '<input {maxLength}>'],
    ['a.svelte', '{$maxLength}'],
  ])('in %s: %s', (filename, markup) =>
    expect(expand(`<script>\n${script}</script>\n${markup}`, filename)).toContain(
      'const maxLength = 10',
    ),
  )

  test('and so does a declarator that binds something else', () => {
    const code =
      "const { generateFunction, other = effect(), ...rest } = require('fnspec')\ngenerateFunction({ name: 'f', body: '' })"
    expect(expand(code, 'a.cjs')).toContain('other = effect(), ...rest')
  })
})

test('a builder that only types still need stays out of the program', async () => {
  const project = createProject({
    'make.fnspec.ts': "export const make = () => ({ name: 'f', expression: '1' })",
  })
  const source = `${IMPORT}import { make } from './make.fnspec.ts'\nconst spec = make()\ntype Name = typeof spec.name\nexport default generateFunction(spec)`
  const { code, warnings } = transform(source, { filename: project.path('main.ts') })
  expect([code.includes('import type { make }'), warnings]).toEqual([true, []])
  expect((await load(transformSync(code, { loader: 'ts' }).code)).default()).toBe(1)
})

describe("a component's scripts", () => {
  const script = `<script setup>\n${IMPORT}const f = generateFunction({ name: 'f', expression: '1' })\n</script>`
  const FALSE = '<script>\nnot code at all</script>'
  test.each([
    ['a.vue', `<docs>\n${FALSE}</docs>`],
    ['a.vue', `<!-- ${FALSE} -->`],
    [
      'a.vue',
      `<template><template v-if="a > '</template>'">{{ '</template>' }}</template>${FALSE}</template>`,
    ],
    ['a.vue', `<template lang="pug">\np <template>\n</template><i18n src="a.json" />`],
    ['a.vue', '<template><p v-pre>{{ <b>a</b></p></template>'],
    ['a.svelte', "<p>{a.replace(/['{]/, '')}</p><i>it's</i>"],
    ['a.svelte', `<svelte:head>${FALSE}</svelte:head>`],
    [
      'a.svelte',
      `{@html '${FALSE.replace('\n', '')}'}<br><ul><li>it's</ul><a onclick={() => a > '"'}>a</a>`,
    ],
    ['a.svelte', `{#if a < b}${FALSE}{/if}`],
  ])('in %s are only those at the top: %s', (filename, markup) => {
    for (const text of [`${markup}\n${script}`, `${script}\n${markup}`]) {
      const code = expand(text, filename)
      expect([code.includes('function f()'), code.includes(markup)]).toEqual([true, true])
    }
  })

  test.each([
    ['a.vue', '<script>', '<script setup>'],
    ['a.svelte', '<script module>', '<script>'],
    ['a.svelte', '<script context="module">', '<script lang="ts">'],
  ])('in %s, %s is the scope around %s', (filename, outer, inner) => {
    const block = (tag, n, head = '') =>
      `${tag}\n${head}const maxLength = ${n}\nconst f${n} = ${USE}\n</script>\n`
    for (const blocks of [
      [block(outer, 1, IMPORT), block(inner, 2)],
      [block(inner, 2, IMPORT), block(outer, 1)],
    ]) {
      expect(
        expand(blocks.join(''), filename).match(/f(\d) = function f\(\) \{\s+return \1/g),
      ).toHaveLength(2)
    }
  })

  test.each(['$: status = 1', '$: ({ a: [status] } = props)', 'let store'])(
    'Svelte binds a name in `%s`',
    (line) => {
      const name = line.includes('store') ? '$store' : 'status'
      const text = `<script>\n${IMPORT}${line}\ngenerateFunction({ name: 'f', expression: '${name}' })\n</script>`
      expect(codesOf(text, 'a.svelte')).toEqual(['captured-variable'])
    },
  )

  test('hold no end tag, and mean the same', async () => {
    const expression = '[String.raw`</script>`, "</SCRIPT>", 1 </script/.source.length]'
    const literal = JSON.stringify(expression).replaceAll('</', '<\\/')
    const code = expand(
      `<script>\n${IMPORT}export default generateFunction({ name: 'f', expression: ${literal} })\n</script>`,
      'a.vue',
    )
    expect(code.match(/<\/script/gi)).toHaveLength(1)
    expect((await load(code.replace(/^<script>|<\/script>$/g, ''))).default()).toEqual([
      '</script>',
      '</SCRIPT>',
      true,
    ])
    const tagged = `<script>\n${IMPORT}generateFunction({ name: 'f', args: 'html', expression: 'html\`<\\/script>\`' })\n</script>`
    expect(codesOf(tagged, 'a.vue')).toEqual(['raw-text-changed'])
  })
})

test.each([
  ['a.js', '// @flow\nconst g = generateFunction<Fn>(SPEC)'],
  [
    'a.js',
    '/**\n * @flow strict\n */\ndeclare var Math: any\nconst g = (generateFunction(SPEC): Fn)',
  ],
  [
    'a.ts',
    "import defer * as heavy from './heavy.js'\nimport source wasm from './a.wasm'\ngenerateFunction(SPEC)",
  ],
  ['a.js', "export v from './v.js'\nimport.defer('./a.js')\ngenerateFunction(SPEC)"],
  ['a.js', 'class A { m(@inject a) {} @a().b c }\ngenerateFunction(SPEC)'],
  ['a.js', 'const a = <b>{c as D}</b>\n{ using d = generateFunction(SPEC) }'],
])("the module's own syntax is taken, in %s: %s", (filename, code) => {
  const source = IMPORT + code.replace('SPEC', "{ name: 'f', expression: 'Math.PI' }")
  expect(expand(source, filename)).toContain('function f()')
})

test.each([
  ['return(0, all.generateFunction)(SPEC)()', 1],
  ['return 2/all.generateFunction(SPEC, {}).length', Infinity],
  [
    "return all.generateFunction({ name: 'f', expression: 'String.raw`</script>`' })()",
    '</script>',
  ],
])('the text that is put in joins nothing around it: %s', async (body, result) => {
  const source = `import * as all from 'fnspec'\nexport default function () { ${body.replace('SPEC', "{ name: 'f', expression: '1' }")} }`
  expect((await load(expand(source, 'a.ts'))).default()).toBe(result)
})

describe.each(Object.entries(WAYS))('as a %s', (_way, make) => {
  test.each([
    [['let a = 1, r = a', 'a as number > 0 && (r = 5)', 'return r'], 5],
    [['let a = 1, r = a', 'a as any as number + 1 satisfies number > 0 && (r = 6)', 'return r'], 6],
  ])('erasing types joins no lines: %j', async (body, result) => {
    expect((await make({ name: 'f', language: 'ts', body }))()).toBe(result)
  })

  const slow = {
    name: 'slow',
    args: 'n',
    decorators: ['(f) => (n) => f(n)'],
    expression: 'n < 2 ? n : fast(n - 1) + 1',
  }
  const fast = (decorator) => ({
    name: 'fast',
    args: 'n',
    decorators: [decorator],
    expression: 'n === 1 ? 1 : undefined',
  })
  const orElse = { name: 'orElse', args: 'g', expression: '(f) => (n) => f(n) ?? g(n)' }
  const viaPlain = { name: 'viaPlain', args: 'f', body: 'return orElse(slow)(f)' }
  test.each(['orElse(slow)', 'viaPlain', '(f) => orElse(slow)(f)'])(
    'a sibling is made before the decorator %s',
    async (decorator) => {
      const specs = [slow, fast(decorator), orElse, viaPlain]
      for (const list of [specs, specs.toReversed()]) expect((await make(list)).fast(3)).toBe(3)
    },
  )
})

test('decorators that need each other are refused', () => {
  const specs = [
    { name: 'a', decorators: ['b'], body: '' },
    { name: 'b', decorators: ['a'], body: '' },
  ]
  expect(diagnosticsOf(() => compile(specs))).toMatchObject([{ code: 'decorator-cycle' }])
})
