// For each layout, the project's own script runs in the real tool before and after `fnspec init`.
import { readdirSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { inFolder, platformProject } from '../support/platforms.js'

/** It prints `MARK`, which only the project's own configuration defines, and the results of a spec and a macro. */
const SOURCE = {
  'one.fnspec.json': { name: 'one', expression: '1' },
  'index.js': `import { generateFunction } from 'fnspec'
import one from './one.fnspec.json' with { type: 'json' }

const tried = (call) => { try { return call() } catch { return 'raw' } }
const two = () => generateFunction({ name: 'two', expression: '2' })()
console.log(\`<\${tried(() => MARK)} \${tried(() => one())} \${tried(two)}>\`)`,
  'a.test.js': "import { test } from 'vitest'\nimport './index.js'\ntest('a', () => {})",
}

const DEFINE = `define: { MARK: '"own"' }`
const OWN = `{ name: 'own', transform: (code) => code.replace('MARK', '"own"') }`
const SSR = "build: { ssr: 'src/index.js' }"
const WEBPACK = `{ mode: 'none', entry: './src/index.js', output: { filename: 'index.js' }, plugins: [new (require('webpack').DefinePlugin)({ MARK: '"own"' })] }`
const ESBUILD = `{ entryPoints: ['src/index.js'], bundle: true, outdir: 'dist', ${DEFINE} }`
const ROLLUP = `{ input: 'src/index.js', output: { dir: 'dist' }, plugins: [json(), resolve(), ${OWN}] }`
const ROLLUP_IMPORTS =
  "import json from '@rollup/plugin-json'\nimport resolve from '@rollup/plugin-node-resolve'\n"
const THEN = ' && node dist/index.js'

// A script, and the files beside it.
const SET_UP = {
  'Vite in another folder': [
    'vite build web && node web/dist/index.js',
    {
      ...inFolder('web/src', SOURCE),
      'web/vite.config.js': `export default { ${SSR}, plugins: [${OWN}] }`,
    },
  ],
  'Vite through another script': [
    `npm run vite -- -c .config/lib.ts${THEN}`,
    {
      '.config/lib.ts': `import { defineConfig as define } from 'vite'\nconst base = { ${DEFINE} }\nexport default define(() => ({ ...base, ${SSR} }))`,
    },
  ],
  'Vite with imported plugins': [
    `vite build${THEN}`,
    {
      'shared.js': `export const plugins = [${OWN}]`,
      'vite.config.js': `import { plugins } from './shared.js'\nfunction postcss() { const plugins = []; return { plugins } }\nexport default { plugins, ${SSR}, css: { postcss: postcss() } }`,
    },
  ],
  'Vitest with a named import from vite.config': [
    'vitest run',
    {
      'vite.config.js': `export const own = ${OWN}\nexport default {}`,
      'vitest.config.js':
        "import { own } from './vite.config.js'\nexport default { plugins: [own] }",
    },
  ],
  'Vitest with a merge': [
    'vitest run',
    {
      'vite.config.js': `export default { plugins: [${OWN}] }`,
      'vitest.config.js':
        "import { mergeConfig } from 'vitest/config'\nimport base from './vite.config.js'\nexport default mergeConfig(base, { test: {} })",
    },
  ],
  "Vitest's projects": [
    'vitest run',
    {
      ...inFolder('packages/a', SOURCE),
      'vitest.unit.config.js': `export default { plugins: [${OWN}], test: { name: 'unit', dir: 'src' } }`,
      'vitest.config.js':
        "export default { test: { projects: ['./vitest.unit.config.js', 'packages/*', { test: { name: 'inline', dir: 'src' } }] } }",
    },
  ],
  'Rollup with a list': [
    `rollup -c${THEN}`,
    { 'rollup.config.js': `${ROLLUP_IMPORTS}export default ['es'].map(() => (${ROLLUP}))` },
  ],
  Rolldown: [
    `rolldown -c${THEN}`,
    {
      'rolldown.config.ts': `import { defineConfig } from 'rolldown'\nexport default defineConfig({ input: 'src/index.js', plugins: [${OWN}] })`,
    },
  ],
  'webpack without a configuration': ['webpack --mode production && node dist/main.js', {}],
  'webpack in its own folder': [
    `webpack${THEN}`,
    { '.webpack/webpackfile.cjs': `module.exports = ${WEBPACK}` },
  ],
  'webpack with a merge': [
    `webpack -c prod.cjs${THEN}`,
    {
      'common.cjs': `module.exports = ${WEBPACK}`,
      'prod.cjs':
        "const { merge } = require('webpack-merge')\nmodule.exports = merge(require('./common.cjs'), { mode: 'production' })",
    },
  ],
  'webpack with --merge': [
    `webpack -c a.cjs -c b.cjs --merge${THEN}`,
    { 'a.cjs': `module.exports = ${WEBPACK}`, 'b.cjs': 'module.exports = {}' },
  ],
  Rspack: [
    'rspack build && node dist/main.js',
    { 'rspack.config.cjs': "module.exports = (env) => ({ entry: './src/index.js' })" },
  ],
  Rsbuild: [
    `rsbuild build${THEN}`,
    {
      'rsbuild.config.ts': `import { defineConfig } from '@rsbuild/core'\nexport default defineConfig({ source: { ${DEFINE} }, output: { target: 'node' }, tools: { rspack: (config) => config } })`,
    },
  ],
  'esbuild, called in an imported file': [
    `node scripts/all.js${THEN}`,
    {
      'scripts/all.js': "import './bundle.js'",
      'scripts/bundle.js': `import * as es from 'esbuild'\nconst options = ${ESBUILD}\nif (process.argv[2]) await es.context(options)\nelse await es.build({ ...options, minify: true })`,
    },
  ],
  tsdown: [
    'tsdown && node dist/index.mjs',
    { 'tsdown.config.js': `export default { entry: 'src/index.js', ${DEFINE} }` },
  ],
  Node: ['node src/index.js', {}],
  Jest: [
    'jest',
    {
      'src/a.test.js': `const { one } = require('./one.fnspec.json')\nconst { generateFunction } = require('fnspec')\n${SOURCE['index.js'].replace(/^import.*/gm, '')}\ntest('a', () => {})`,
      'jest.config.cjs': "module.exports = { projects: [{ globals: { MARK: 'own' } }] }",
    },
  ],
}

const LEFT = {
  "a preset that may drop its argument's plugins": [
    `vite build${THEN}`,
    {
      'preset.js': `export const defineAppConfig = (own) => ({ plugins: [${OWN}], ...own })`,
      'vite.config.js': `import { defineAppConfig } from './preset.js'\nexport default defineAppConfig({ ${SSR} })`,
    },
  ],
  'default plugins': [
    `vite build${THEN}`,
    {
      'vite.config.js': `const config = { ${SSR} }\nconfig.plugins ||= [${OWN}]\nexport default config`,
    },
  ],
  "a parent's configuration": [
    'vitest run',
    { '../vitest.config.js': `export default { plugins: [${OWN}] }` },
  ],
  "a parent's configuration for tsdown": [
    'tsdown && node dist/index.mjs',
    {
      '../tsdown.config.js': `export default { entry: 'src/index.js', cwd: process.cwd(), ${DEFINE} }`,
    },
  ],
  buildSync: [
    `node build.js${THEN}`,
    { 'build.js': `import { buildSync } from 'esbuild'\nbuildSync(${ESBUILD})` },
  ],
  'Rolldown without its configuration': [
    `rolldown src/index.js -d dist${THEN}`,
    { 'rolldown.config.js': 'export default {}' },
  ],
}

let project
let count = 0
beforeAll(async () => {
  project = await platformProject(
    {},
    ...`vite@8 vitest@4 rollup@4 @rollup/plugin-json @rollup/plugin-node-resolve rolldown@1 tsdown@0.23 webpack@5 webpack-cli
      webpack-merge @rspack/core@2 @rspack/cli@2 @rsbuild/core@2 esbuild@0.28 jest@30 typescript@6 eslint@9 @eslint/js@9
      typescript-eslint prettier@3 @types/node@24`.split(/\s+/),
  )
}, 600_000)

/** Gives a function that runs a command in a new package. */
function packageWith(files) {
  const folder = `layout-${++count}/app`
  project.write(inFolder(folder, files))
  return Object.assign((command) => project.sh(`cd ${folder} && ${command}`), { folder })
}

async function compare([script, files]) {
  const scripts = { test: script, ...(script.includes('run vite ') && { vite: 'vite build' }) }
  const sh = packageWith({
    'package.json': { type: 'module', scripts },
    ...inFolder('src', SOURCE),
    ...files,
  })
  async function outcome() {
    const { status, output } = await sh('rm -rf dist web/dist && npm test')
    expect(status, output).toBe(0)
    const built = readdirSync(project.path(sh.folder), { recursive: true }).filter((name) =>
      /^(web\/)?dist\//.test(name),
    )
    return { lines: output.match(/<\w+ \w+ \w+>/g).toSorted(), built }
  }
  const before = await outcome()
  expect(before.lines.join()).toMatch(/^(<\w+ raw raw>,?)+$/)
  return [before, await sh('fnspec init'), await outcome()]
}

test.each(Object.entries(SET_UP))(
  '%s is set up, and all else is as before',
  async (_name, layout) => {
    const [before, init, after] = await compare(layout)
    expect(init).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('The project is set up.'),
    })
    expect(after).toEqual({
      ...before,
      lines: before.lines.map((line) => line.replace('raw raw>', '1 2>')),
    })
  },
)

test.each(Object.entries(LEFT))(
  '%s is a step, and the output is as before',
  async (_name, layout) => {
    const [before, init, after] = await compare(layout)
    expect(init).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/script "test"[^]*1 step left/),
    })
    expect(after).toEqual(before)
  },
)

describe("what it writes passes the project's own checks", () => {
  const CHECKED = {
    '.prettierrc': '{ "useTabs": true, "trailingComma": "none", "printWidth": 60 }',
    'src/index.ts': 'export const a = "a";\n',
    'eslint.config.js': `import js from '@eslint/js'
      import ts from 'typescript-eslint'
      export default [{ ignores: ['eslint.config.js'] }, js.configs.recommended, ...ts.configs.recommendedTypeChecked,
        { languageOptions: { parserOptions: { projectService: true } }, rules: { quotes: 'error', semi: 'error' } }]`,
    'tsconfig.json': {
      compilerOptions: { module: 'preserve', strict: true, noEmit: true, skipLibCheck: true },
    },
  }

  test.each([
    ['vite build && vitest', {}],
    ['next build', {}],
    ['next build', { 'next.config.ts': 'export default { output: "export" };' }],
    ['rsbuild build && tsup && astro build && nuxt build && wxt', {}],
  ])('%s, with %j', async (build, files) => {
    const sh = packageWith({
      ...CHECKED,
      ...files,
      'package.json': { type: 'module', scripts: { build } },
    })
    const checks = 'prettier --check . && eslint . && tsc'
    for (const command of [`prettier --write . && ${checks}`, 'fnspec init', checks]) {
      const { status, output } = await sh(command)
      expect(status, output).toBe(0)
    }
  })
})
