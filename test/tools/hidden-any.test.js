import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { succeed } from '../support/project.js'
import { TWINS, asYaml } from '../support/twins.js'
import { VERSIONS, tsconfigWith, typedProject, withMacros } from '../support/typed-project.js'

const NET = { name: 'net', args: 'n: number', expression: 'n * 2' }
const using = (from, expression, names = '{ net }') =>
  asYaml({ name: 'f', imports: [`import ${names} from '${from}'`], expression })

describe.each(VERSIONS)('with %s', (typescript) => {
  const check = (files, ...args) => typedProject(files, { typescript }).check(...args)

  test.each(['preserve', 'nodenext'])(
    'another spec file has its types, under %s',
    async (module) => {
      const files = {
        'tsconfig.json': tsconfigWith({ module, paths: { '@/*': ['./*'] } }),
        'money.fnspec.yaml': asYaml(NET),
        'money.fnspec.json': [NET],
        'barrel.ts': "export * from './money.fnspec.yaml'",
        'a.fnspec.yaml': using('./money.fnspec.yaml', "net('one').trim()"),
        'b.fnspec.yaml': using('./money.fnspec.json', "net('two') + gone", '{ net, gone }'),
        'c.fnspec.yaml': using('./barrel.js', "net('three').trim()"),
        'd.fnspec.yaml': using('@/money.fnspec.yaml', "net('four')", 'net'),
        'e.fnspec.yaml': using('./money.fnspec.json', "all.net('five')", 'all'),
        'f.fnspec.yaml': using('./removed.fnspec.yaml', 'net(1)'),
      }
      expect(await check(files)).toEqual([
        'TS2345 one',
        'TS2339 trim',
        'TS2614 gone',
        'TS2345 two',
        'TS2345 three',
        'TS2339 trim',
        'TS2345 four',
        'TS2345 five',
        'TS2307 .',
      ])
    },
  )

  test('also in a circle, and whatever the declarations on disk say', async () => {
    const side = (name, other, type) => ({
      name,
      imports: [`import { ${other} } from './${other}.fnspec.yaml'`],
      args: `n: ${type}`,
      returns: 'boolean',
      expression: `!n || ${other}(1)`,
    })
    const project = typedProject(
      {
        'even.fnspec.yaml': asYaml(side('even', 'odd', 'number')),
        'odd.fnspec.yaml': asYaml(side('odd', 'even', 'number')),
      },
      { typescript },
    )
    expect(await project.check()).toEqual([])
    await succeed(project.fnspec('types'))
    project.write({ 'odd.fnspec.yaml': asYaml(side('odd', 'even', 'string')) })
    expect(await project.check('even.fnspec.yaml')).toEqual(['TS2345 1'])
    project.remove('odd.fnspec.yaml')
    expect(await project.check()).toEqual(['TS2307 .'])
  })

  test('and in a package of the workspace, whose errors are told too', async () => {
    const project = typedProject(
      {
        'rules/package.json': {
          type: 'module',
          exports: { '.': './index.ts', './money': './money.fnspec.yaml' },
        },
        'rules/index.ts': "export { net } from './money.fnspec.yaml'",
        'rules/money.fnspec.yaml': asYaml([NET, { name: 'open', body: 'return )' }]),
        'web/a.fnspec.yaml': using('rules', "net('one')"),
        'web/b.fnspec.yaml': using('rules/money', "net('two')"),
      },
      { typescript },
    )
    symlinkSync('../rules', project.path('node_modules/rules'), 'junction')
    expect(await project.check('web')).toEqual(['syntax-error )', 'TS2345 one', 'TS2345 two'])
  })

  test("a macro's scope has the types that it has at the call", async () => {
    const code = `import { Account } from './library.js'
      import { pay } from './bank.js'
      interface Local { size: number }
      export class Own { private secret = 1 }
      const tier = 'gold', é = '😀'
      export function make(text: string | undefined, own: Own) {
        if (!text) return
        text = text.trim()
        return generateFunction(
          {
            name: 'f',
            imports: ["import { pay } from './bank.js'"],
            args: 'local: Local',
            constants: { rates: { gold: 1 } },
            body: ['pay(own)', 'twice(text)', 'return [rates[tier], text.length, local.sise, bank.nope]'],
          },
          { tier, text, own, bank: new Account(), twice(n: number) { return n * 2 } },
        )
      }
      const wrong: string = 1`
    const files = {
      'main.ts': withMacros(code),
      'bank.ts': "import type { Own } from './main.js'\nexport const pay = (own: Own) => own",
      'page.vue': `<script setup lang="ts">\n${withMacros("const n = 1\ngenerateFunction({ name: 'f', expression: 'n.vue' }, { n })")}</script>\n<template><p /></template>`,
      'view.js': withMacros(
        "const n = 1\nexport default <p>{generateFunction({ name: 'f', expression: 'n.jsx' }, { n })}</p>",
      ),
    }
    expect(await check(files)).toEqual([
      'TS2345 text',
      'TS2339 sise',
      'TS2339 nope',
      'TS2339 vue',
      'TS2339 jsx',
    ])
  })
})

const check = (files) => typedProject(files).check()
const checkSpec = (spec) => check({ 'a.fnspec.yaml': asYaml(spec) })

test("a macro's type argument is held against its spec, and gives the types that it leaves out", async () => {
  const code = `type Two = { a(n: number): number; b(): void }
    generateFunction<(n: number) => number>({ name: 'f', args: 'n', expression: 'n ? n * f(n - 1) : 1' })
    generateFunction<(s: Set<1>) => number>({ name: 'f', args: 's', expression: 's.length' })
    generateFunction<VoidFunc>({ name: 'f', args: 'n: number', returns: 'void', body: '' })
    generateFunction<Text>({ name: 'f', expression: '1' })
    generateFunctions<Two>([{ name: 'a', args: 'n', expression: 'n.size' }])
    generateFunctions<Record<string, () => 1>>({ name: '{{id}}', each: [{ id: 'a' }], expression: '1' })
    type VoidFunc = () => void
    type Text = () => string`
  expect(await check({ 'a.ts': withMacros(code) })).toEqual([
    'TS2339 length',
    'TS2322 VoidFunc',
    'TS2322 Text',
    'TS2741 Two',
    'TS2339 size',
  ])
})

test('a function of one macro has its type in the scope of another, even within that call', async () => {
  const code = `const size = generateFunction({ name: 'size', args: 's: Set<1>', expression: 's.size' })
    generateFunction(
      { name: 'f', expression: "size('set') + all.one().trim()" },
      { size, all: generateFunctions([{ name: 'one', expression: '(1).inner ? 1 : 2' }]) },
    )`
  const flow = `// @flow\n${withMacros("type T = {| a: ?1 |}\ngenerateFunction({ name: 'f', expression: 'n.any + (1).flow' }, { n: (1: any) })")}`
  expect(await check({ 'a.ts': withMacros(code), 'b.js': flow })).toEqual([
    'TS2345 set',
    'TS2339 trim',
    'TS2339 inner',
    'TS2339 flow',
  ])
})

test('a constant or a column has to fit the argument that it fixes', async () => {
  const files = {
    'a.fnspec.yaml': asYaml({
      constants: { shared: 'all' },
      functions: [
        {
          name: 'a',
          args: 'shared: number, list: number[]',
          constants: { list: [1, 'two'] },
          body: '',
        },
        {
          name: 'b',
          args: "mode: 'x' | 'y'",
          constants: { mode: 'x' },
          expression: "mode === 'y'",
        },
        {
          name: 'c{{id}}',
          args: 'n: number, size: number',
          each: 'rows.csv',
          expression: 'n / size',
        },
        {
          name: 'd{{id}}',
          args: 'size = 1',
          each: [{ id: 1, size: 2 }, { id: 2 }],
          body: 'size++',
        },
        { name: 'e', expression: '[c1(1, 2), d2(5), d1(6)]' },
      ],
    }),
    'rows.csv': 'id,size\n1,large\n',
  }
  expect((await check(files)).filter((one) => one.startsWith('TS'))).toEqual([
    'TS2322 all',
    'TS2322 two',
    'TS2554 2',
    'TS2554 6',
    'TS2322 large',
  ])
})

test('a column has the values of all its rows', async () => {
  const each = [
    { unit: 'km', cap: 5 },
    { unit: 'mi', cap: null },
  ]
  const constants = { sizes: { km: 1, mi: 2 } }
  const expression = "[sizes[unit], unit === 'mi', unit === 'kms', cap?.toFixed(), cap.toFixed()]"
  expect(await checkSpec({ name: '{{unit}}', each, constants, expression })).toEqual([
    'TS2367 unit',
    'TS18047 cap.toFixed',
  ])
})

test('an assertion narrows for its siblings, even one that has constants', async () => {
  const specs = [
    {
      name: 'sure',
      args: 'v: unknown',
      returns: 'asserts v is string',
      constants: { a: 1 },
      body: 'if (!v) throw a',
    },
    {
      name: 'f',
      docstring: 'Its size.',
      args: 'v: unknown',
      body: 'sure(v)\nreturn v.length + f.docstring.size',
    },
  ]
  expect(await checkSpec(specs)).toEqual(['TS2339 size'])
})

test('a decorator has to take the function, and keep its type', async () => {
  const files = {
    'wrap.ts': `export const same = <F extends Function>(fn: F) => fn
      export const retry = (times: number) => <A extends unknown[], R>(fn: (...args: A) => R) => fn
      export const later = <A extends unknown[], R>(fn: (...args: A) => R) => async (...args: A) => fn(...args)`,
    'a.fnspec.yaml': asYaml({
      ...NET,
      imports: ["import { same, retry, later } from './wrap.js'"],
      returns: 'number',
      decorators: [
        'same',
        'retry(3)',
        '(fn) => (...args) => fn(...args) + 1',
        "retry('often')",
        'later',
        '5',
      ],
    }),
  }
  expect(await check(files)).toEqual(['TS2345 often', 'TS2322 later', 'TS2322 5'])
})

test('examples have to fit the signature, unless they are to throw', async () => {
  const specs = [
    {
      name: 'f',
      args: 'line: { cents: number }',
      returns: 'string',
      async: true,
      expression: 'String(line.cents)',
      examples: [
        { args: [{ cents: 1 }], returns: 'fine' },
        { args: [{ cnets: 1 }] },
        { args: [{ cents: 1 }], returns: 42 },
        { args: ['bad'], throws: 'no' },
        { returns: 'none' },
      ],
    },
    { name: 'g', generator: true, body: 'yield 1', examples: [{ returns: [1, 'two'] }] },
  ]
  expect(await checkSpec(specs)).toEqual([
    'TS2561 cnets',
    'TS2322 42',
    'TS2554 returns',
    'TS2322 two',
  ])
})

test('the names of a context and a result have their types', async () => {
  const files = {
    'tsconfig.json': tsconfigWith({
      noUnusedLocals: true,
      noUnusedParameters: true,
      allowUnreachableCode: false,
    }),
    'form.json': {
      a: 'row.sise',
      b: 'show = 5',
      c: 'const row = 1; return !row',
      d: 'anything.goes + Math.nope',
    },
    'a.fnspec.yaml': asYaml({
      document: 'form.json',
      imports: ["import { round } from './library.js'"],
      rules: [
        { at: '$.a', as: 'expression', args: 'spare: 1', context: ['row: { size: 1 }', 'other'] },
        { at: "$['b','c']", as: 'body', context: 'row', result: 'show = true', returns: 'boolean' },
        { at: '$.d', as: 'expression', context: true },
      ],
    }),
  }
  expect(await check(files)).toEqual(['TS2339 sise', 'TS2322 show', 'TS2339 nope'])
})

test('nothing is reported that follows from leaving a type out', async () => {
  const constants = { rates: { a: 1 } }
  const specs = [
    { args: 'tier, { a }, ...rest', constants, expression: '[rates[tier], a, rest, this.b]' },
    { args: 'cart', expression: 'Object.values(cart).map((line) => line.cents)' },
    { args: 'options = {}, { deep } = {}, none = null', expression: 'options.a + deep + none.b' },
    { constants, body: 'function get(key, ...more) { return rates[key] + more }\nreturn get(1)' },
    { args: 'a, a', sloppy: true, body: 'with (a) return b' },
    { args: 'a', body: 'try { a() } catch (error) { return error.message + rates }', constants },
    { args: 'key: any', constants, expression: 'rates[key]' },
  ]
  expect(await checkSpec(specs.map((spec, at) => ({ name: `f${at}`, ...spec })))).toEqual([
    'TS18046 error.message',
    'TS7053 rates',
  ])
})

test('a global has the type that the project declares, and is `any` if it is only listed', async () => {
  const files = {
    'package.json': { type: 'module', fnspec: { globals: ['declared', 'listed'] } },
    'globals.d.ts': 'declare const declared: number',
    'a.fnspec.yaml': asYaml({
      name: 'f',
      expression: 'declared.nope + listed.fine + chrome.runtime',
    }),
  }
  expect(await check(files)).toEqual(['TS2339 nope'])
})

test('without a tsconfig, only a project that lists TypeScript gets type errors', async () => {
  const project = typedProject({ 'a.fnspec.json': { name: 'f', expression: 'parseFloat(1)' } })
  project.remove('tsconfig.json')
  expect(await project.check()).toEqual([])
  project.write({ 'package.json': { devDependencies: { typescript: '*' } } })
  expect(await project.check()).toEqual(['TS2345 1'])
})

test.each(VERSIONS)('declarations compile without `skipLibCheck` in %s', async (typescript) => {
  const sound = TWINS.filter((twin) => !/Missing|gone/.test(JSON.stringify(twin)))
  const rate = { args: 'tier: keyof typeof rates', returns: 'typeof rates.gold', expression: '1' }
  const project = typedProject(
    {
      'twins.fnspec.yaml': asYaml(sound),
      'a.fnspec.yaml': asYaml({
        constants: { rates: { basic: 0, gold: 1 } },
        functions: [
          { name: 'rates', ...rate },
          { name: 'own', ...rate, constants: { rates: { gold: 1, vip: null } } },
          {
            name: 'in_{{unit}}',
            returns: 'typeof unit',
            each: [{ unit: 'km' }],
            expression: 'unit',
          },
          { name: 'fixed', args: 'rates, key: keyof typeof rates', body: '' },
          { name: 'open', args: 'own: string', returns: 'typeof own', expression: 'own' },
        ],
      }),
      'main.ts': `import { rates, own, in_km, fixed, open } from './a.fnspec.yaml'
        export const all: [number, number, 'km', void, string] = [rates('basic'), own('vip'), in_km(), fixed('gold'), open('')]
        // @ts-expect-error
        rates('vip')`,
    },
    { typescript },
  )
  await succeed(project.fnspec('types'))
  await succeed(project.tsc())
  expect(await project.check('a.fnspec.yaml')).toEqual([])
})
