import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { GREET, buildAndRun } from '../support/fixtures.js'
import { createProject } from '../support/project.js'

const require = createRequire(import.meta.url)
const PNG = Buffer.from('89504e470d0a1a0a0000000d4948445200ff00fe', 'hex')
const WASM = Buffer.from('0061736d01000000', 'hex')

describe.each(Object.keys(BUNDLERS))('%s', (name) => {
  test('loads from CommonJS, and refuses an unknown or malformed option', () => {
    const fnspec = require(`fnspec/${name}`)
    expect(fnspec()).toBeTypeOf('object')
    expect(() => fnspec({ docstring: false })).toThrow(
      'unknown option `docstring`. Did you mean `docstrings`?',
    )
    expect(() => fnspec({ globals: 'a' })).toThrow('`globals` must be a list of strings')
  })

  test('leaves alone what `exclude` names or `include` omits', async () => {
    const project = createProject({
      'src/a.fnspec.json': GREET,
      'src/data/b.fnspec.json': GREET,
      'c.fnspec.json': GREET,
      'main.js':
        "import a from './src/a.fnspec.json'\nimport b from './src/data/b.fnspec.json'\nimport c from './c.fnspec.json'\nconsole.log(typeof a, typeof b, typeof c)",
    })
    const options = {
      include: 'src/**',
      exclude: [/\/data\//],
    }
    expect(await buildAndRun(BUNDLERS[name], project, { options })).toBe('function object object')
  })
})

describe('files that are not for the plugin come out as without it', () => {
  const FILES = {
    'greet.fnspec.json': GREET,
    'plain.json': { fnspec: true },
    'dot.png': PNG,
    'empty.wasm': WASM,
  }
  const snapshot = (project) =>
    Object.fromEntries(
      project.list('dist').map((name) => [name, readFileSync(project.path(`dist/${name}`))]),
    )

  test('in Vite, with ?raw and ?url', async () => {
    const project = createProject({
      ...FILES,
      'main.js': `import plain from './plain.json'; import png from './dot.png'; import wasm from './empty.wasm?url'
        import raw from './greet.fnspec.json?raw'; import url from './greet.fnspec.json?url'
        console.log(JSON.stringify({ plain, png, wasm, raw, url }))`,
    })
    const run = async (plugins) => {
      await build({
        root: project.root,
        configFile: false,
        logLevel: 'silent',
        plugins,
        build: {
          assetsInlineLimit: 0,
          assetsDir: '',
          rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } },
        },
      })
      return snapshot(project)
    }
    expect(await run([require('fnspec/vite')()])).toEqual(await run([]))
    const { raw, url } = JSON.parse(await project.run('dist/main.js'))
    expect([raw, project.read(`dist${url}`)]).toEqual([project.read('greet.fnspec.json'), raw])
  })

  test.each(['webpack', 'rspack'])('in %s, with an asset rule and new URL()', async (name) => {
    const project = createProject({
      ...FILES,
      'main.js': `import plain from './plain.json'; import raw from './greet.fnspec.json?raw'
        console.log(plain, raw, new URL('./dot.png', import.meta.url), new URL('./empty.wasm', import.meta.url), new URL('./greet.fnspec.json', import.meta.url))`,
    })
    const run = async (config) => {
      const { errors } = await BUNDLERS[name].build(project, {
        config: { module: { rules: [{ resourceQuery: /raw/, type: 'asset/source' }] }, ...config },
      })
      const files = snapshot(project)
      project.remove('dist')
      return [errors, files]
    }
    expect(await run({})).toEqual(['', (await run({ plugins: [] }))[1]])
  })
})

test('a Windows-style id is compiled and filtered', async () => {
  const { transform } = require('fnspec/rolldown')({ exclude: '**/vendor/**' })
  const code =
    "import { generateFunction } from 'fnspec'\nexport default generateFunction({ name: 'f', body: '' })"
  const context = { addWatchFile() {}, warn() {} }
  expect((await transform.handler.call(context, code, 'C:\\my app\\src\\main.ts')).code).toContain(
    'function f()',
  )
  expect(await transform.handler.call(context, code, 'C:\\my app\\vendor\\main.ts')).toBe(undefined)
})

test.each(['esbuild', 'webpack', 'rspack'])(
  '%s gives the text of a spec that is imported as text',
  async (name) => {
    const project = createProject({
      'greet.fnspec.json': GREET,
      'main.js': `import text from './greet.fnspec.json' with { type: 'text' }
      import greet from './greet.fnspec.json'
      console.log(greet(JSON.parse(text).name))`,
    })
    expect(await buildAndRun(BUNDLERS[name], project)).toBe('Hello, greet!')
  },
)
