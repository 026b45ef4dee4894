import { describe, expect, test } from 'vitest'
import { createProject, installed } from '../support/project.js'
import { typedProject } from '../support/typed-project.js'

const WRONG = { name: 'f', args: ['n: number'], expression: 'n.toUpperCase()' }
const tsconfig = (compilerOptions, more) => ({
  compilerOptions: {
    module: 'preserve',
    strict: true,
    lib: ['es2022'],
    types: [],
    ...compilerOptions,
  },
  include: ['src'],
  ...more,
})

async function check(files, typescript) {
  const packages = typescript ? [['typescript', installed(typescript)]] : []
  const project = createProject({ 'src/index.ts': 'export const one = 1', ...files }, { packages })
  const before = project.list()
  const { status, stdout } = await project.fnspec('check', '--json')
  expect(project.list()).toEqual(before)
  const diagnostics = JSON.parse(stdout)
  expect(status).toBe(diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0)
  return diagnostics.map(({ code, message }) => `${code}: ${message}`)
}

describe.each(['typescript-5', 'typescript', 'typescript-7'])('with %s', (typescript) => {
  test('no setting about output keeps it from checking', async () => {
    const options = {
      composite: true,
      declarationDir: 'types',
      declarationMap: true,
      mapRoot: 'maps',
      sourceRoot: 'src',
      inlineSources: true,
      rootDir: 'src',
      outDir: 'lib',
      noCheck: true,
      isolatedDeclarations: true,
    }
    expect(
      await check({ 'tsconfig.json': tsconfig(options), 'src/f.fnspec.json': WRONG }, typescript),
    ).toEqual([expect.stringMatching(/^type-error: .*toUpperCase/)])
  })

  test('the tsconfig decides what a body can see', async () => {
    const files = {
      'tsconfig.json': tsconfig(
        { paths: { '@/*': ['${configDir}/src/*'] } },
        { include: ['src', '.kit/ambient.d.ts'] },
      ),
      '.kit/ambient.d.ts': 'declare module "$env" { export const URL_: string }',
      'src/extend.ts': 'declare global { interface String { shout(): string } }\nexport {}',
      'old/broken.d.ts': 'interface String { whisper(): string }\nnot even TypeScript (',
      'src/f.fnspec.json': {
        name: 'f',
        imports: ["import { one } from '@/index'", "import { URL_ } from '$env'"],
        expression: 'URL_.shout().whisper(one)',
      },
    }
    expect(await check(files, typescript)).toEqual([
      expect.stringMatching(/^type-error: .*whisper/),
    ])
  })

  test.each([
    ['an unknown setting', { 'tsconfig.json': tsconfig({ module: 'none such' }) }],
    ['a missing base', { 'tsconfig.json': tsconfig({}, { extends: './gone.json' }) }],
    ['a file that does not parse', { 'tsconfig.json': tsconfig(), 'src/broken.ts': 'const = (' }],
  ])('%s never passes a wrong body', async (_title, files) => {
    expect(await check({ ...files, 'src/f.fnspec.json': WRONG }, typescript)).toEqual([
      expect.stringMatching(/^(types-unchecked: [^]*\(TS\d+\)|type-error)/),
    ])
  })
})

test.each([
  [
    'is listed but not installed',
    { 'package.json': { devDependencies: { typescript: '*' } } },
    'not installed',
  ],
  [
    'crashes',
    {
      'node_modules/typescript/package.json': { main: 'tsc.cjs' },
      'node_modules/typescript/tsc.cjs': 'throw new Error("out of order")',
    },
    'out of order',
  ],
])('a TypeScript that %s is a failure', async (_title, files, words) => {
  const found = await check({ ...files, 'tsconfig.json': tsconfig(), 'src/f.fnspec.json': WRONG })
  expect(found).toEqual([expect.stringMatching(new RegExp(`^types-unchecked: [^]*${words}`))])
})

test("a package without a tsconfig gets the workspace's, and its own dependencies", async () => {
  const files = {
    'tsconfig.json': tsconfig({}, { include: ['src', 'packages'] }),
    'src/global.d.ts': 'interface String { shout(): number }',
    'packages/a/package.json': {},
    'packages/a/node_modules/dep/index.d.ts': 'export declare const text: string',
    'packages/a/f.fnspec.json': {
      name: 'f',
      imports: ["import { text } from 'dep'"],
      expression: 'text.shout().trim()',
    },
  }
  expect(await check(files, 'typescript-7')).toEqual([expect.stringMatching(/^type-error: .*trim/)])
})

test('code that does not parse hides no type error beside it, and causes none', async () => {
  const specs = [
    WRONG,
    { name: 'open', body: 'return (' },
    { name: 'g', expression: 'open(1, 2, 3, 4).anything' },
  ]
  const files = {
    'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'] }),
    'src/f.fnspec.json': specs,
    'src/g.js': `import { generateFunctions } from 'fnspec'\ngenerateFunctions(${JSON.stringify(specs)})`,
  }
  const found = (await check(files, 'typescript-7')).map((line) => line.split(':')[0])
  expect(found).toEqual(['type-error', 'syntax-error', 'type-error', 'syntax-error'])
})

test("an unknown name gets TypeScript's error with the compiler's advice, and no warning", async () => {
  const project = typedProject({ 'f.fnspec.json': { name: 'f', body: 'n = 0' } })
  expect(JSON.parse((await project.fnspec('check', '--json')).stdout)).toMatchObject([
    { code: 'type-error', hint: expect.stringMatching(/"sloppy".*TS2304/) },
  ])
})
