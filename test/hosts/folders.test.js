import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { basename } from 'node:path'
import * as vite from 'vite'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { browserTest } from '../support/browser.js'
import { BUNDLERS, LOADERS } from '../support/bundlers.js'
import { createProject, succeed } from '../support/project.js'
import { changeUntil, nextFileTime } from '../support/signals.js'
import { withServer } from '../support/vite-dev.js'

const form = (title, total) => ({ title, total })
const spec = {
  documents: '../forms/**/*.json',
  imports: ["import { twice } from './twice.js'"],
  rules: [{ at: '$.total', as: 'expression', args: 'n' }],
}
const newProject = (ending = 'json', files = {}) =>
  createProject({
    [`src/forms.fnspec.${ending}`]: spec,
    'src/twice.js': 'export const twice = (n) => n * 2',
    'forms/order.json': form('First title', 'twice(n)'),
    'forms/hr/größe 100%.json': form('Second title', 'n + 1'),
    'all.js': `import forms from './src/forms.fnspec.${ending}'
      export default async function () {
        const modules = await Promise.all(Object.values(forms).map((load) => load()))
        return Object.keys(forms).map((name, at) => name + '=' + modules[at].default.total(2)).join()
      }`,
    'main.js': "import all from './all.js'\nall().then(console.log)",
    ...files,
  })
const RESULT = 'hr/größe 100%=3,order=4'
const TSCONFIG = { 'tsconfig.json': { compilerOptions: { allowArbitraryExtensions: true } } }
const filesWith = (project, text) =>
  project
    .list('dist')
    .filter((name) => name.endsWith('js') && project.read(`dist/${name}`).includes(text))

afterEach(() => (vi.restoreAllMocks(), syncBuiltinESMExports()))

describe.each(['json', 'yaml'])('from a spec in %s', (ending) => {
  test.each([...Object.keys(BUNDLERS), 'fnspec/loader'])(
    '%s makes a chunk of each file',
    async (name) => {
      const project = newProject(ending)
      const config = name === 'esbuild' ? { splitting: true } : undefined
      const result = await (BUNDLERS[name] ?? LOADERS[name]).build(project, { config })
      expect(result).toEqual({ errors: '', warnings: '' })
      expect(await project.run('dist/main.js')).toBe(RESULT)
      const chunks = ['First title', 'Second title'].flatMap((title) => filesWith(project, title))
      expect([chunks.length, new Set([...chunks, 'main.js']).size]).toEqual([2, 3])
    },
  )

  browserTest("Vite's server loads each file when it is asked for", async (page) => {
    const project = newProject(ending, { 'index.html': '<p>Forms</p>' })
    await withServer(vite, project, async (url) => {
      await page.goto(url)
      expect(await page.evaluate("import('/all.js').then((all) => all.default())")).toBe(RESULT)
    })
  })
})

describe('a host that does not split loads them plainly', () => {
  test.each([
    ['esbuild', BUNDLERS.esbuild],
    ['Babel', LOADERS['babel-loader']],
  ])('%s', async (_, host) => {
    const project = newProject()
    expect((await host.build(project)).errors).toBe('')
    expect(await project.run('dist/main.js')).toBe(RESULT)
  })

  test('Node, as a module and as CommonJS', async () => {
    const project = newProject('json', {
      'main.cjs': `require('./src/forms.fnspec.json').default.order().then((form) => console.log(form.default.title))`,
    })
    expect(await project.run('--import', 'fnspec/register', 'main.js')).toBe(RESULT)
    project.write({ 'src/forms.fnspec.json': { ...spec, imports: [], constants: { twice: 2 } } })
    expect(await project.run('--import', 'fnspec/register', 'main.cjs')).toBe('First title')
  })

  test('`fnspec build`', async () => {
    const project = newProject()
    await succeed(project.fnspec('build'))
    project.write({ 'all.js': project.read('all.js').replace('.fnspec.json', '.js') })
    expect(await project.run('main.js')).toBe(RESULT)
  })
})

test.each(Object.keys(BUNDLERS))(
  'under %s, a change compiles only its file, and reaches the types',
  async (name) => {
    const project = newProject('json', TSCONFIG)
    await nextFileTime(project)
    const read = vi.spyOn(fs, 'readFileSync')
    syncBuiltinESMExports()
    const documentsRead = () =>
      new Set(
        read.mock.calls.flatMap(([file]) => (/[\\/]forms[\\/]/.test(file) ? basename(file) : [])),
      )
    let latest
    const stop = await BUNDLERS[name].watch(project, (result) => (latest = result))
    const shows = (result, type) => async () => {
      expect(latest.errors || (await project.run('dist/main.js'))).toBe(result)
      expect(project.read('src/forms.fnspec.d.json.ts')).toMatch(type)
    }
    try {
      await changeUntil(() => {}, shows(RESULT, /"order"/))
      read.mockClear()
      const edited = { 'forms/order.json': { total: 'n + 7', count: 1 } }
      await changeUntil(
        () => project.write(edited),
        shows('hr/größe 100%=3,order=9', /count: number/),
      )
      expect(documentsRead()).toEqual(new Set(['order.json']))

      const added = { 'forms/new/a.json': form('', '5') }
      await changeUntil(
        () => project.write(added),
        shows('hr/größe 100%=3,new/a=5,order=9', /"new\/a"/),
      )
      expect(documentsRead()).toEqual(new Set(['order.json', 'a.json']))

      const remove = () => fs.rmSync(project.path('forms/hr'), { recursive: true, force: true })
      await changeUntil(remove, shows('new/a=5,order=9', /^(?![^]*größe)/))
    } finally {
      await stop()
    }
  },
)

test("webpack's cache on disk sees an edit to one file", async () => {
  const project = newProject()
  const config = { cache: { type: 'filesystem', cacheDirectory: project.path('cache') } }
  await BUNDLERS.webpack.build(project, { config })
  await nextFileTime(project)
  await BUNDLERS.webpack.build(project.write({ 'forms/order.json': form('', '0') }), { config })
  expect(await project.run('dist/main.js')).toBe('hr/größe 100%=3,order=0')
})

test("Vite's server follows an edit, and gives no file that the glob leaves out", async () => {
  const project = newProject('json', { 'secret.json': form('Secret', '1') })
  await withServer(vite, project, async (_url, server) => {
    const read = async () => (await server.ssrLoadModule('/all.js')).default()
    expect(await read()).toBe(RESULT)
    await changeUntil(
      () => project.write({ 'forms/order.json': form('', '0') }),
      async () => expect(await read()).toBe('hr/größe 100%=3,order=0'),
    )
    for (const path of ['../secret.json', '../forms/../secret.json', project.path('secret.json')]) {
      const query = `fnspec-document=${Buffer.from(path).toString('base64url')}`
      await expect(server.transformRequest(`/src/forms.fnspec.json?${query}`)).rejects.toThrow(
        'no-documents',
      )
    }
  })
})

test('a fault is reported in its own file', async () => {
  const project = newProject('json', { ...TSCONFIG, 'forms/order.json': form('', 'n +* 1') })
  expect((await BUNDLERS.vite.build(project)).errors).toContain('order.json:3:16')
})
