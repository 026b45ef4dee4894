import { describe, expect, test } from 'vitest'
import { after, before, setUp } from '../../../../test/support/setup.js'

async function expectEdit(name, marked, manifest) {
  const { changed, left } = await setUp({ [name]: before(marked) }, manifest)
  expect([changed[name], left]).toEqual([after(marked), []])
}

const VITE = "«import fnspec from 'fnspec/vite'\n\n»"

describe('a configuration keeps its text, and gets lines in its own style', () => {
  test.each([
    ['a list on one line', `${VITE}export default { plugins: [«fnspec(), »a()] }`],
    ['an empty list', `${VITE}export default { plugins: [«fnspec()»] }`],
    ['an empty object', `${VITE}export default defineConfig({«\n  plugins: [fnspec()]\n»})`],
    ['an object on one line', `${VITE}export default { base: '/'«, plugins: [fnspec()]» }`],
    [
      'tabs, CRLF, a mark, double quotes and comments',
      '\uFEFF// Ours\r\nimport a from "a"; // why«\r\nimport fnspec from "fnspec/vite";»\r\n\r\nexport default {\r\n\tplugins: [ // all«\r\n\t\tfnspec(),»\r\n\t\t// first\r\n\t\ta(),\r\n\t],\r\n};\r\n',
    ],
    [
      'a last member with a comment',
      `${VITE}export default {\n    base: '/'«,» // root«\n    plugins: [fnspec()]»\n}`,
    ],
    [
      'a trailing comma',
      `${VITE}export default {\n  base: '/', /* root */«\n  plugins: [fnspec()],»\n}`,
    ],
    [
      'an object with only a comment',
      `${VITE}export default {\n  // options«\n  plugins: [fnspec()]»\n}`,
    ],
    [
      'a file of one line',
      "import a from 'a'; «\nimport fnspec from 'fnspec/vite';\n»export default { plugins: [«fnspec()»] }",
    ],
    ['a member in parentheses', `${VITE}export default { plugins: [«fnspec(), »(a as any)] }`],
    [
      'a typed constant',
      `// @ts-check\n${VITE}/** @type {Config} */\nconst config = { plugins: [«fnspec()»] } satisfies X\nexport default config`,
    ],
    [
      'an arrow function',
      `${VITE}export default defineConfig(async ({ mode }) => ({ plugins: [«fnspec(), »a(mode)] }))`,
    ],
    [
      'several returns',
      `${VITE}export default function (env) {\n  const f = () => { return 1 }\n  if (env) return { plugins: [«fnspec()»] }\n  return { plugins: [«fnspec(), »f()].filter(Boolean) }\n}`,
    ],
    [
      'a shared list',
      `${VITE}const plugins = [«fnspec(), »a()]\nexport default x ? { plugins } : { plugins, base: '/' }`,
    ],
    ['a list from a call', `${VITE}export default { plugins: «[fnspec(), »make()«]» }`],
    [
      'a list from an import',
      "import { plugins } from './p.js'«\nimport fnspec from 'fnspec/vite'»\nexport default { «plugins: [fnspec(), »plugins«]» }",
    ],
    [
      'a list after a spread',
      `${VITE}export default { ...base, plugins: [«fnspec(), »...base.plugins] }`,
    ],
    [
      'a merge',
      "import { mergeConfig as join } from 'vite'«\nimport fnspec from 'fnspec/vite'»\nexport default join({ base: '/'«, plugins: [fnspec()]» }, base)",
    ],
    [
      'a spread that surely lacks the key',
      `${VITE}const base = { base: '/' }\nexport default { ...base, ...(x && { a: 1 })«, plugins: [fnspec()]» }`,
    ],
    [
      'a spread of the list',
      `${VITE}const base = { plugins: [«fnspec()»] }\nexport default { ...base }`,
    ],
    [
      'a function of its own',
      `${VITE}const make = (base) => ({ base«, plugins: [fnspec()]» })\nexport default x ? make('/') : make('/a')`,
    ],
    [
      'a name that another scope has too',
      `${VITE}function other() { const plugins = []; return plugins }\nconst plugins = [«fnspec()»]\nexport default { plugins, a: other() }`,
    ],
    [
      'later additions',
      `${VITE}const a = { plugins: [«fnspec()»] }\na.base = '/'\nif (x) a.plugins.push(b())\na.plugins = [...(a.plugins ?? []), c()]\nexport default a`,
    ],
    [
      'a filter that may drop it',
      `${VITE}export default { plugins: «[fnspec(), »[a()].filter(isWanted)«]» }`,
    ],
    [
      'the plugin for workers only',
      "import fnspec from 'fnspec/vite'\nexport default { worker: { plugins: () => [fnspec()] }«, plugins: [fnspec()]» }",
    ],
    [
      'CommonJS',
      "'use strict';\nconst a = require('a');«\nconst fnspec = require('fnspec/vite');»\nmodule.exports = { plugins: [«fnspec(), »a()] };",
    ],
    [
      'a name that is taken',
      "«import fnspec_ from 'fnspec/vite'\n\n»const fnspec = 1\nexport default { plugins: [«fnspec_()»] }",
    ],
    [
      'an import that is not used',
      "import mine from 'fnspec/vite'\nexport default { plugins: [«mine()»] }",
    ],
    [
      'a mention in a comment',
      `// import fnspec from 'fnspec/vite'\n${VITE}export default { plugins: [«fnspec()»] }`,
    ],
  ])('%s', (_name, marked) => expectEdit('vite.config.ts', marked))

  test.each([
    [
      'rollup.config.js',
      "«import fnspec from 'fnspec/rollup'\n\n»export default [{ input: 'a'«, plugins: [fnspec()]» }, { plugins: [«fnspec()»] }]",
    ],
    [
      'tsup.config.ts',
      "«import fnspec from 'fnspec/esbuild'\n\n»export default { dts: true«, esbuildPlugins: [fnspec()]» }",
    ],
    [
      'astro.config.mjs',
      `${VITE}export default {\n  site: 'a',«\n  vite: {\n    plugins: [fnspec()],\n  },»\n}`,
    ],
    ['astro.config.mjs', `${VITE}export default { vite: { plugins: [«fnspec(), »a()] } }`],
    ['nuxt.config.ts', 'export default defineNuxtConfig({ modules: [«"fnspec/nuxt", »"a"] })'],
    [
      'metro.config.js',
      "const a = require('a');«\nconst withFnspec = require('fnspec/metro');»\nmodule.exports = «withFnspec(»merge(a, {})«)»;",
    ],
    [
      'jest.config.js',
      "export default { preset: 'react-native'«, transform: { '\\\\.[cm]?[jt]sx?$': 'fnspec/jest' }» }",
    ],
    [
      'jest.config.js',
      "export default { transform: { css: './css.js'«, '\\\\.[cm]?[jt]sx?$': 'fnspec/jest'» } }",
    ],
    [
      'bunfig.toml',
      '# ours\npreload = [«"fnspec/bun", »"./a.ts"]\n\n[test]\npreload = "fnspec/register" # set\n\n[serve.static]\nplugins = ["fnspec/bun"]\n',
    ],
    [
      'next.config.ts',
      `import createMdx from '@next/mdx'«\nimport fnspec from 'fnspec/webpack'»\nconst config = {
  turbopack: {
    rules: {«
      '*.fnspec.{json,yaml,yml}': { loaders: ['fnspec/loader'], as: '*.js' },
      '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': {
        loaders: ['fnspec/loader'],
        condition: { content: /['"]fnspec['"]/ },
      },»
      '*.yaml': {},
    },
  },
  webpack: (own) => {«
    own.plugins.push(fnspec())»
    return own
  },
}
export default createMdx({})(config)`,
    ],
  ])('%s', (name, marked) => expectEdit(name, marked))

  test('the quotes of a file apply to all the strings of an edit', async () => {
    const { changed } = await setUp({
      'next.config.mjs': 'export default {\n  output: "export",\n};\n',
    })
    expect(changed['next.config.mjs']).toContain(
      `loaders: ["fnspec/loader"],\n        condition: { content: /['"]fnspec['"]/ },`,
    )
  })

  test('babel-jest is replaced where it is named', async () => {
    const { changed } = await setUp({}, { jest: { transform: { js$: 'babel-jest', svg$: 'svg' } } })
    expect(JSON.parse(changed['package.json']).jest.transform).toEqual({
      js$: 'fnspec/jest',
      svg$: 'svg',
    })
  })
})

test.each([
  ['vite.config.js', 'export default { ...base }', '1:18: this spread'],
  ['vite.config.js', 'export default { plugins: [], ...base }', '1:31: this spread'],
  [
    'vite.config.js',
    "import make from 'a'\nexport default make({})",
    '2:16: this is not a configuration',
  ],
  ['vite.config.js', 'const a = {}\na.plugins = []\nexport default a', '2:1: `a` is used here too'],
  ['vite.config.js', 'let a = {}\na = b\nexport default a', '3:16: this is not a configuration'],
  ['vite.config.js', 'const a = {}\nexport default (a) => a', '2:23: this is not a configuration'],
  ['vite.config.js', '\nexport default {', '2:17: it does not parse'],
  ['vite.config.js', Buffer.from('// caf\xe9\nexport default {}', 'latin1'), ' it is not UTF-8'],
  ['webpack.config.js', 'module.exports = { plugins: make() }', '1:29: `plugins` is not a list'],
  ['next.config.js', 'module.exports = { webpack: (config) => config }', '1:20: `webpack` is not'],
  [
    'jest.config.js',
    "export default { preset: 'ts-jest' }",
    ' something other than plain babel-jest',
  ],
  [
    'jest.config.json',
    '{ "transform": { "js": ["babel-jest", {}] } }',
    ' something other than plain babel-jest',
  ],
  ['wrangler.jsonc', '{ "main": "a.js" ', '1:18: it is not valid JSON'],
  [
    'wrangler.json',
    '{ "main": ".wrangler/fnspec/worker.js" }',
    ' `main` is the output of a first pass',
  ],
  [
    'vite.config.js',
    "import { defineConfig } from 'preset'\nexport default defineConfig({})",
    '2:16: this is not a configuration',
  ],
  [
    'vite.config.js',
    'const defineConfig = (own) => ({ plugins: [a], ...own })\nexport default defineConfig({})',
    '1:48: this spread',
  ],
  [
    'vite.config.js',
    'const a = {}\na.plugins ||= [b]\nexport default a',
    '2:1: `a` is used here too',
  ],
  [
    'vite.config.js',
    'const a = {}\nObject.assign(a, b)\nexport default a',
    '2:15: `a` is used here too',
  ],
  [
    'vite.config.js',
    'const a = { plugins: [b] }\na.plugins[0].c = 1\nexport default a',
    '2:1: `a` is used here too',
  ],
  [
    'vite.config.js',
    'const plugins = []\nexport default { plugins, css: { postcss: { plugins } } }',
    '2:45: `plugins` is used here too',
  ],
  [
    'vite.config.js',
    "import f from 'fnspec/vite'\nexport default { plugins: [x && f()] }",
    '2:33: fnspec is among its plugins only under',
  ],
  [
    'vitest.config.js',
    "import f from 'fnspec/vite'\nexport default { plugins: [f()], test: { projects: find() } }",
    "2:52: each of Vitest's projects",
  ],
  [
    'rollup.config.js',
    'const all = []\nall.push({})\nexport default all',
    '2:1: `all` is used here too',
  ],
  [
    'next.config.js',
    "import withA from 'a'\nexport default withA({})",
    '2:16: this is not a configuration',
  ],
  [
    'next.config.js',
    "export default { turbopack: { rules: { '*.{yml,yaml}': {}, '*.fnspec.{json,yaml,yml}': { loaders: ['fnspec/loader'] } } } }",
    '1:40: this rule takes spec files too',
  ],
  [
    'nuxt.config.ts',
    "export default { modules: ['fnspec/nuxt'], builder: 'rspack' }",
    '1:44: the module covers',
  ],
  [
    'jest.config.js',
    "export default { transform: { 'js$': './own.js' } }",
    ' something other than plain babel-jest',
  ],
  ['tsup.config.js', 'export default { bundle: false }', '1:16: without `bundle`'],
  [
    'webpack.config.js',
    'module.exports = {}\nmodule.exports.plugins = [a]',
    '2:1: `module.exports` is used here too',
  ],
  [
    'webpack.config.js',
    'module.exports = {}\nif (a) module.exports = b',
    '2:8: `module.exports` is used here too',
  ],
  [
    'webpack.config.js',
    'const a = { b: a.b }\nmodule.exports = { plugins: a.b }',
    '2:29: `plugins` is not a list',
  ],
  ['tsup.config.json', '{}', " a plugin can't stand in this format"],
  ['wrangler.toml', 'main = ', '1:1: it is not valid TOML'],
])('%s is left to the user: %s', async (name, text, reason) => {
  const { changed, left } = await setUp({ [name]: text })
  expect([changed[name], left]).toEqual([undefined, [expect.stringContaining(`${name}:${reason}`)]])
})

describe('the tool', () => {
  test.each([
    [{ uses: ['vite'] }, {}, ['Vite'], ['vite.config.js']],
    [{ uses: ['vite'], type: 'commonjs' }, {}, ['Vite'], ['vite.config.mjs']],
    [{ uses: ['vite', 'vitest'] }, {}, ['Vitest'], ['vitest.config.js']],
    [
      { uses: ['astro', 'vite', 'wrangler'] },
      { 'wrangler.json': '{ "main": "dist/a.js" }' },
      ['Astro'],
      ['astro.config.js'],
    ],
    [
      { uses: ['@cloudflare/vite-plugin'] },
      { 'wrangler.json': '{ "main": "a.js" }', 'vite.config.js': 'export default {}' },
      ['Vite'],
      ['vite.config.js'],
    ],
    [
      { uses: ['vite', 'rollup'], scripts: { build: 'vite build' } },
      { 'bun.lock': '' },
      ['Vite'],
      ['vite.config.js'],
    ],
    [
      {},
      {
        'wrangler.json': '{ "main": "dist/a.js", "build": { "command": "node build.js" } }',
        'build.js': "import { build } from 'esbuild'\nbuild({ bundle: true })",
      },
      ['esbuild'],
      ['build.js'],
    ],
    [{ uses: ['expo', 'react-native'] }, {}, ['Metro'], ['metro.config.cjs']],
    [{ uses: ['@types/bun'] }, {}, ['Bun'], ['bunfig.toml']],
    [
      { scripts: { build: 'NODE_ENV=x webpack --config config/prod.js' } },
      { 'config/prod.js': 'module.exports = {}' },
      ['webpack'],
      ['config/prod.js'],
    ],
    [
      { uses: ['vitest'] },
      {
        'vite.config.ts': 'export default {}',
        'vitest.config.ts':
          "import { mergeConfig } from 'vitest/config'\nimport base from './vite.config'\nexport default mergeConfig(base, {})",
      },
      ['Vite', 'Vitest'],
      ['vite.config.ts'],
    ],
  ])('of %j', async (manifest, files, tools, configs) => {
    const plan = await setUp(files, manifest)
    expect([plan.tools, Object.keys(plan.changed), plan.left]).toEqual([
      tools,
      [...configs, '.vscode/settings.json'],
      [],
    ])
  })

  test.each(['rollup a.js -o b.js', 'esbuild a.js --bundle', 'bun build a.ts'])(
    'that runs as `%s` takes no plugin',
    async (build) => {
      expect((await setUp({}, { scripts: { build } })).left).toHaveLength(1)
    },
  )
})

test.each([
  "import f from 'fnspec/vite'\nexport default unknown({ plugins: [f()] })",
  "import f from 'fnspec/vite'\nconst a = { plugins: [] }\na.plugins.push(f())\nexport default a",
  "const f = require('fnspec/vite')\nconst shared = () => [f()]\nmodule.exports = { plugins: [...shared()] }",
])('a step that was done by hand counts: %s', async (text) => {
  const { changed, left } = await setUp({ 'vite.config.js': text })
  expect([changed['vite.config.js'], left]).toEqual([undefined, []])
})

test("a new file takes on the project's habits", async () => {
  const { changed } = await setUp(
    { 'src/a.js': 'import a from "a";\r\n\r\nif (a) {\r\n\ta();\r\n}\r\n' },
    { uses: ['vite'] },
  )
  expect(changed['vite.config.js']).toBe(
    'import fnspec from "fnspec/vite";\r\n\r\nconst config = {\r\n\tplugins: [fnspec()],\r\n};\r\n\r\nexport default config;\r\n',
  )
})

describe('wrangler', () => {
  const GUARD = 'npx --no fnspec wrangler --guard'

  test.each([
    [
      'wrangler.jsonc',
      `// Ours\n{\n\t"main": "src/index.ts", // entry\n\t"name": "a"«,\n\t"build": {\n\t\t"command": "${GUARD}"\n\t}»\n}\n`,
    ],
    [
      'wrangler.json',
      `{ "main": "src/index.ts", "build": { "command": "«${GUARD} && »npm run gen", "watch_dir": "gen" } }`,
    ],
    [
      'wrangler.json',
      `{ "env": { "a": { "main": "src/index.ts"«, "build": { "command": "${GUARD}" }» }, "b": {} } }`,
    ],
    [
      'wrangler.toml',
      `main = "src/index.ts"\r\n\r\n[build]\r\ncommand = "«${GUARD} && »npm run gen" # ours\r\n\r\n[env.a.build]\r\ncommand = "«${GUARD} && »true"\r\n`,
    ],
  ])('%s gets the guard: %s', async (name, marked) => {
    const { changed, left } = await setUp({ [name]: before(marked), 'src/index.ts': '' })
    expect([changed[name], left]).toEqual([after(marked), []])
  })

  test.each([
    ['', { command: `${GUARD} --recorded v.fnspec.json` }],
    [
      'npm run gen && ',
      { command: `${GUARD} --recorded v.fnspec.json && npm run gen`, watch_dir: ['my src'] },
    ],
  ])(
    'a first pass after "%s" is taken out, and its flags go to the scripts',
    async (own, build) => {
      const old = {
        main: '.wrangler/fnspec/worker.js',
        build: {
          command: `${own}npx --no fnspec wrangler "my src/a.ts" --recorded v.fnspec.json`,
          watch_dir: ['my src', '.wrangler/fnspec/watched'],
        },
      }
      const scripts = { dev: 'wrangler dev', deploy: 'wrangler deploy' }
      const { changed } = await setUp(
        { 'wrangler.json': JSON.stringify(old), 'my src/a.ts': '' },
        { scripts },
      )
      expect(JSON.parse(changed['wrangler.json'])).toEqual({ main: 'my src/a.ts', build })
      expect(JSON.parse(changed['package.json']).scripts).toEqual({
        dev: 'fnspec wrangler --recorded v.fnspec.json -- dev',
        deploy: 'fnspec wrangler --recorded v.fnspec.json -- deploy',
      })
    },
  )
})

describe('TypeScript', () => {
  const VITE_APP = { 'vite.config.js': 'export default {}' }

  test("gets its option in the projects with source, but not in a tool's or a generated one", async () => {
    const app =
      '{\n  "compilerOptions": {\n    /* Linting */\n    "strict": true«,\n    "allowArbitraryExtensions": true»\n  },\n  "include": ["src"]\n}\n'
    const { changed } = await setUp({
      ...VITE_APP,
      'tsconfig.json': JSON.stringify({
        files: [],
        references: ['./app.json', './node.json', './.nuxt/a.json', './based.json'].map((path) => ({
          path,
        })),
      }),
      'app.json': before(app),
      'node.json': '{ "include": ["vite.config.ts"] }',
      '.nuxt/a.json': '{}',
      'base.json': '{ "compilerOptions": { "allowArbitraryExtensions": true } }',
      'based.json': '{ "extends": "./base.json" }',
    })
    expect(Object.keys(changed)).toEqual([
      'vite.config.js',
      'app.json',
      'package.json',
      '.vscode/settings.json',
    ])
    expect(changed['app.json']).toBe(after(app))
  })

  test.each([
    {
      build: '«fnspec types && »tsc && vite build',
      typecheck: '«fnspec check && fnspec types && »tsc',
    },
    { dev: '«fnspec types && »tsc -w', build: 'vite build && «fnspec check && »vue-tsc --noEmit' },
    { lint: 'fnspec check', types: '«fnspec types && »tsc' },
  ])('is joined by `fnspec check` in one script: %j', async (scripts) => {
    const mapped = (change) => JSON.parse(change(JSON.stringify(scripts)))
    const files = { ...VITE_APP, 'tsconfig.json': '{}' }
    const { changed } = await setUp(files, { scripts: mapped(before) })
    expect(JSON.parse(changed['package.json']).scripts).toEqual(mapped(after))
  })

  const STRICT = { 'tsconfig.json': '{ "compilerOptions": { "strict": true } }' }
  const SIX = { devDependencies: { fnspec: '*', typescript: '^6.0.0' } }
  test.each([
    ['strict settings', STRICT, {}, { strict: true }],
    ['other options', STRICT, { fnspec: { globals: [] } }, { globals: [], strict: true }],
    ['the defaults of version 6', { 'tsconfig.json': '{}' }, SIX, { strict: true }],
    ['the defaults of version 5', { 'tsconfig.json': '{}' }, {}, undefined],
    ['a choice of its own', STRICT, { fnspec: { strict: false } }, undefined],
    ['a spec file', { ...STRICT, 'a/b.fnspec.yaml': '' }, {}, undefined],
    ['a macro', { ...STRICT, 'a.ts': "import { js } from 'fnspec'" }, {}, undefined],
  ])('and the option `strict`, in a project with %s', async (_title, files, manifest, options) => {
    const { changed } = await setUp({ ...VITE_APP, ...files }, manifest)
    expect(JSON.parse(changed['package.json'] ?? '{}').fnspec).toEqual(options)
  })

  test('gets `fnspec types` before it, where it runs first', async () => {
    const scripts = {
      build: '«fnspec types && »tsc -b« && fnspec check» && vite build',
      later: 'vite build && tsc',
      vue: 'rimraf dist && «fnspec types && »npx vue-tsc --noEmit',
      env: '«fnspec types && »A=1 tsc',
      either: '«fnspec types && »quick || tsc',
      word: 'echo "tsc" && tsconfig-paths',
      predone: 'fnspec types',
      done: 'tsc',
    }
    const mapped = (change) =>
      Object.fromEntries(Object.entries(scripts).map(([name, text]) => [name, change(text)]))
    const { changed } = await setUp(
      { ...VITE_APP, 'tsconfig.json': '{}' },
      { scripts: mapped(before) },
    )
    expect(JSON.parse(changed['package.json']).scripts).toEqual(mapped(after))
  })
})

test.each([
  ['', {}],
  ['// nothing yet\n', {}],
  [
    '{ "json.schemas": [{ "url": "a" }], "files.associations": { "*.a": "b" }, }',
    { 'files.associations': { '*.a': 'b' } },
  ],
])("the editor's settings %j are added to", async (text, kept) => {
  const { changed } = await setUp({
    'vite.config.js': 'export default {}',
    '.vscode/settings.json': text,
  })
  const settings = JSON.parse(changed['.vscode/settings.json'].replace(/^\/\/.*|,(?= }$)/g, ''))
  const url = './node_modules/fnspec/schema.json'
  expect(settings['json.schemas'].at(-1)).toEqual({ fileMatch: ['*.fnspec.json'], url })
  expect(settings).toMatchObject({
    ...kept,
    'yaml.schemas': { [url]: ['*.fnspec.yaml', '*.fnspec.yml'] },
  })
})
