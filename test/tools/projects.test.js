import { mkdirSync, symlinkSync } from 'node:fs'
import { transform } from 'fnspec/compiler'
import { describe, expect, test } from 'vitest'
import { GREET } from '../support/fixtures.js'
import {
  ROOT,
  createProject,
  installed,
  placeOf,
  succeed,
  whileWatching,
} from '../support/project.js'
import { runtimeDiagnostics } from '../support/ways.js'

const TSCONFIG = { compilerOptions: { allowArbitraryExtensions: true } }

test('`types --watch` follows rows, errors, and specs that come and go', async () => {
  const project = createProject({
    'tsconfig.json': TSCONFIG,
    'a.fnspec.json': { name: '{{id}}', body: '', each: 'rows.json' },
    'rows.json': [{ id: 'first' }],
  })
  await whileWatching(project, 'types', async (until, output) => {
    project.write({ 'rows.json': '[' })
    await until(() => expect(output()).toContain('rows.json:1:2'))
    project.write({ 'rows.json': [{ id: 'second' }], 'new/b.fnspec.json': GREET })
    await until(() =>
      expect(project.read('a.fnspec.d.json.ts') + project.read('new/b.fnspec.d.json.ts')).toMatch(
        /second[^]*greet/,
      ),
    )
    project.remove('new/b.fnspec.json')
    await until(() => expect(project.list('new')).toEqual([]))
  })
})

test('`types --check` fails for a map that `types` would write again, but not for a missing one', async () => {
  const project = createProject({ 'tsconfig.json': TSCONFIG, 'a.fnspec.yaml': 'name: f\nbody: ""' })
  await succeed(project.fnspec('types'))
  project.write({ 'a.fnspec.yaml': '# A comment.\nname: f\nbody: ""' })
  expect((await project.fnspec('types', '--check')).stdout).toMatch(/\.ts\.map:1:1: .*out of date/)
  project.remove('a.fnspec.d.yaml.ts.map')
  await succeed(project.fnspec('types', '--check'))
})

test('a fresh clone of a workspace builds with the script that `init` wrote', async () => {
  const spec = (name) => `name: ${name}\nreturns: number\nexpression: '1'`
  const library = (name, uses, more = '') => ({
    [`${name}/package.json`]: { type: 'module', exports: './index.ts', dependencies: uses },
    [`${name}/index.ts`]: `export { ${name} } from './a.fnspec.yaml'\n${more}`,
    [`${name}/a.fnspec.yaml`]: spec(name),
  })
  const project = createProject(
    {
      'package.json': { workspaces: ['*'] },
      ...library('rules', { money: '*' }, "export * from 'money'"),
      ...library('money', { rules: '*' }),
      ...library('unused', {}),
      'shared/src/a.fnspec.yaml': spec('aliased'),
      'web/package.json': {
        type: 'module',
        scripts: { build: 'tsc && vite build --ssr main.ts' },
        dependencies: { fnspec: '*', rules: '*', vite: '*' },
      },
      'web/tsconfig.json': {
        compilerOptions: {
          module: 'preserve',
          noEmit: true,
          paths: { '~/*': ['../shared/src/*'] },
        },
      },
      'web/main.ts': `import { rules, money } from 'rules'
        import type { aliased } from '~/a.fnspec.yaml'
        const sum: ReturnType<typeof aliased> = rules() + money()
        console.log(sum)`,
    },
    { packages: ['vite', ['typescript', installed('typescript-7')]] },
  )
  mkdirSync(project.path('node_modules/.bin'))
  const links = { rules: '../rules', money: '../money', '.bin/fnspec': `${ROOT}/bin/fnspec.js` }
  Object.assign(links, { '.bin/tsc': '../typescript/bin/tsc', '.bin/vite': '../vite/bin/vite.js' })
  for (const [name, target] of Object.entries(links)) {
    symlinkSync(target, project.path(`node_modules/${name}`))
  }

  await succeed(
    project.exec('sh', '-c', 'cd web && ../node_modules/.bin/fnspec init && npm run build'),
  )
  expect(await project.run('web/dist/main.js')).toBe('2')
  expect(project.list('unused')).not.toContain('a.fnspec.d.yaml.ts')
  expect(project.read('web/package.json')).not.toContain('strict')
})

describe('a library that tsc builds', () => {
  const library = (files, compilerOptions) =>
    createProject({
      'package.json': { type: 'module', types: 'lib/index.d.ts' },
      'tsconfig.json': {
        compilerOptions: {
          ...TSCONFIG.compilerOptions,
          declaration: true,
          rootDir: 'src',
          outDir: 'lib',
          ...compilerOptions,
        },
      },
      ...files,
    })

  test('keeps the copies of declarations in its output for as long as their specs exist', async () => {
    const project = library({ 'src/a/greet.fnspec.json': GREET }, { emitDeclarationOnly: true })
    expect(await succeed(project.fnspec('types'))).toContain('wrote lib/a/greet.fnspec.d.json.ts')
    expect(await succeed(project.fnspec('types'))).not.toMatch(/wrote|removed|warning/)
    await succeed(project.fnspec('types', '--check'))
    project.remove('src/a/greet.fnspec.json')
    await succeed(project.fnspec('types'))
    expect([project.list('src/a'), project.list('lib/a')]).toEqual([[], []])
  })

  test('is told that tsc alone compiles no macro', async () => {
    const project = library({ 'src/index.ts': "import { generateFunction } from 'fnspec'" })
    expect(await succeed(project.fnspec('types'))).toMatch(
      /tsconfig\.json:2:3: .*\[not-compiled-by-tsc\][^]*emitDeclarationOnly/,
    )
  })

  test('is told of the exports that TypeScript would refuse its users', async () => {
    const index =
      "export * from './greet.fnspec.json'\nexport { default, greet as hello } from './greet.fnspec.json'"
    const project = library(
      { 'src/greet.fnspec.json': GREET, 'src/index.ts': index },
      { emitDeclarationOnly: true },
    )
    const places = (await succeed(project.fnspec('types'))).match(
      /\d+:\d+(?=: .*\[json-export-in-library\])/g,
    )
    expect(places).toEqual([placeOf(index, 'default'), placeOf(index, 'greet as')])
  })
})

test.each([
  ['next', 'pages/a', 'components/a'],
  ['astro', 'src/pages/blog/a', 'src/pages/_specs/a'],
])('%s gets no declaration file where it would take it for a page', async (tool, among, apart) => {
  const project = createProject({
    'package.json': { dependencies: { [tool]: '*' } },
    'tsconfig.json': TSCONFIG,
    [`${among}.fnspec.json`]: GREET,
    [`${apart}.fnspec.json`]: GREET,
  })
  expect(await succeed(project.fnspec('types'))).toMatch(
    new RegExp(`${among}.fnspec.json:1:1: .*spec-among-entries`),
  )
  expect([among, apart].map((name) => project.has(`${name}.fnspec.d.json.ts`))).toEqual([
    false,
    true,
  ])
})

test("an extension's globals are known, unless they are used as a field would be", () => {
  const codesOf = (expression) =>
    runtimeDiagnostics({ name: 'f', expression }).map(({ code }) => code)
  expect(codesOf('[chrome.runtime, browser?.tabs]')).toEqual([])
  expect(codesOf('browser === "firefox"')).toEqual(['confusing-global'])
})

describe('an Astro page', () => {
  const macro = (expression) =>
    `import { generateFunction } from 'fnspec'\nconst f = generateFunction({ name: 'f', expression: '${expression}' })`

  test('is checked in its frontmatter and in each script', async () => {
    const page = `---\r\n${macro('first')}\nconst a = <T,>(b: T) => "<script>"\n---\n<p>---</p>\n<script>\n${macro('second')}\n</script>\n<script>${macro('third')}</script>`
    const project = createProject({ 'a.astro': page, 'b.astro': "<p>import it from 'fnspec'</p>" })
    const found = JSON.parse(await succeed(project.fnspec('check', '--json')))
    expect(found.map(({ line, column }) => `${line}:${column}`)).toEqual(
      ['first', 'second', 'third'].map((name) => placeOf(page, name)),
    )
  })

  test('keeps a constant that its markup uses', () => {
    const page = `---\nimport { generateFunction } from 'fnspec'\nconst name = 'f', expression = '1'\nconst f = generateFunction({ name, expression })\n---\n<p>{name}</p>`
    const { code } = transform(page, { filename: 'a.astro' })
    expect(code).toMatch(
      /^---\s*const name = 'f';\nconst f = function f\(\)[^]*\n---\n<p>\{name\}<\/p>$/,
    )
  })
})
