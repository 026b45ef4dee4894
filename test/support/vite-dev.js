import { statSync } from 'node:fs'
import yaml from '@rollup/plugin-yaml'
import fnspec from 'fnspec/vite'
import { expect, test, vi } from 'vitest'
import { LOOPBACK, STRICT_POLICY, browserTest, watchProblems } from './browser.js'
import { BASICS, BESIDE_YAML, EDITS, GREET, LAYERED, THROWING } from './fixtures.js'
import { createProject } from './project.js'
import { changeUntil } from './signals.js'

export const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/main.js"></script>'

export const showsText = (page, text) =>
  vi.waitFor(async () => expect(await page.innerText('body')).toBe(text), {
    timeout: 30_000,
    interval: 50,
  })

const servers = new WeakMap()

/** Runs `body` with a dev server for the project. */
export async function withServer(vite, project, body, { plugins = [], options, ...config } = {}) {
  const server = await vite.createServer({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [...plugins, fnspec(options)],
    server: LOOPBACK,
    ...config,
  })
  servers.set(project, server)
  try {
    await server.listen()
    await body(server.resolvedUrls.local[0], server)
  } finally {
    await server.close()
  }
}

/** Builds the project, and runs `body` with it served under a strict policy. */
export async function withPreview(vite, project, body, { plugins = [], options } = {}) {
  const config = { root: project.root, configFile: false, logLevel: 'silent' }
  await vite.build({
    ...config,
    plugins: [...plugins, fnspec(options)],
    build: { target: 'esnext', assetsInlineLimit: 0 },
  })
  const server = await vite.preview({ ...config, preview: { ...LOOPBACK, headers: STRICT_POLICY } })
  try {
    await body(server.resolvedUrls.local[0])
  } finally {
    await server.close()
  }
}

/** Edits files, and waits until the project's server has heard of it. */
export async function edit(project, files) {
  const changed = new Set()
  const note = (_event, file) => changed.add(file)
  const { watcher } = servers.get(project)
  watcher.on('all', note)
  await changeUntil(
    () => project.write(files),
    () =>
      expect([...changed]).toEqual(expect.arrayContaining(Object.keys(files).map(project.path))),
  )
  watcher.off('all', note)
}

const named = (name) => ({ name, expression: `"${name}"` })

const EVERY_IMPORT = {
  ...Object.fromEntries(
    ['lazy', 'typed', 'aliased', 'again', 'globbed/one', 'inWorker'].map((path) => [
      `${path}.fnspec.json`,
      named(path.split('/').at(-1)),
    ]),
  ),
  'uses.fnspec.json': {
    name: 'uses',
    imports: ["import { plain } from 'plain'"],
    expression: 'plain',
  },
  'env.fnspec.json': { name: 'env', expression: 'import.meta.env.BASE_URL' },
  'node_modules/plain/package.json': { name: 'plain', main: 'index.js' },
  'node_modules/plain/index.js': 'exports.plain = "plain"',
  'node_modules/dep/package.json': { name: 'dep', type: 'module', exports: './index.js' },
  'node_modules/dep/index.js':
    "import { generateFunction } from 'fnspec'\nimport f from './dep.fnspec.json'\nexport const dep = () => f() + generateFunction({ name: 'g', expression: '1' })()",
  'node_modules/dep/dep.fnspec.json': named('dep'),
  'barrel.js': "export { again } from './again.fnspec.json'",
  'worker.js':
    "import { generateFunction } from 'fnspec'\nimport f from './inWorker.fnspec.json'\npostMessage(f() + generateFunction({ name: 'g', expression: '2' })())",
  'index.html': PAGE,
  'main.js': `import typed from './typed.fnspec.json' with { type: 'json' }
    import aliased from '/aliased.fnspec'
    import raw from './lazy.fnspec.json?raw'
    import url from './lazy.fnspec.json?url'
    import uses from './uses.fnspec.json'
    import env from './env.fnspec.json'
    import { again } from './barrel.js'
    import { dep } from 'dep'
    const [one] = Object.values(import.meta.glob('./globbed/*.fnspec.json', { eager: true, import: 'default' }))
    const { lazy } = await import('./lazy.fnspec.json')
    const fetched = await (await fetch(url)).text()
    new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => {
      document.body.textContent = [lazy(), typed(), aliased(), again(), one(), uses(), dep(), data, JSON.parse(raw).name, fetched === raw, env()].join(' ')
    }`,
}

/** What must hold in every version of Vite, beyond what holds in every bundler. */
export function testVite(load) {
  for (const [mode, serve] of [
    ['development', withServer],
    ['a build', withPreview],
  ]) {
    browserTest(`takes a spec however it is imported, in ${mode}`, async (page) => {
      await serve(
        await load(),
        createProject(EVERY_IMPORT, { folder: 'my app [v2] é' }),
        async (url) => {
          await page.goto(url)
          await showsText(page, 'lazy typed aliased again one plain dep1 inWorker2 lazy true /')
        },
      )
    })

    browserTest(`takes a YAML spec beside a plugin for YAML, in ${mode}`, async (page) => {
      const project = createProject({
        ...BESIDE_YAML,
        'index.html': PAGE,
        'main.js': BESIDE_YAML['main.js'].replace('console.log', 'document.body.append'),
      })
      const visit = async (url) => {
        await page.goto(url)
        await showsText(page, 'Hello, Ada!')
      }
      await serve(await load(), project, visit, { plugins: [yaml()] })
    })
  }

  browserTest(
    'hot-updates specs, rows, builders and imports, and recovers from an overlay',
    async (page) => {
      const project = createProject({
        ...LAYERED,
        'tsconfig.json': { compilerOptions: { allowArbitraryExtensions: true } },
        'index.html': PAGE,
        'mark.js': 'export const mark = ""',
        'marked.fnspec.json': {
          name: 'marked',
          imports: ["import { mark } from './mark.js'"],
          expression: 'mark',
        },
        'main.js': "import './view.js'\nimport './bystander.js'",
        'bystander.js': 'sessionStorage.runs = Number(sessionStorage.runs ?? 0) + 1',
        'view.js': `import marked from './marked.fnspec.json'\n${LAYERED['main.js'].replace('console.log(', 'document.body.textContent = (marked() + ')}import.meta.hot.accept()`,
      })
      await withServer(await load(), project, async (url) => {
        const problems = await watchProblems(page)
        await page.goto(url)
        await showsText(page, 'aaa')
        const declared = () => statSync(project.path('family.fnspec.d.json.ts')).mtimeMs
        const before = declared()

        for (const [files, text] of [
          ...EDITS,
          [{ 'mark.js': 'export const mark = "!"' }, '!bbb'],
        ]) {
          await edit(project, files)
          await showsText(page, text)
        }
        expect([await page.evaluate('sessionStorage.runs'), declared(), problems()]).toEqual([
          '1',
          before,
          [],
        ])

        for (const [name, broken, place, mended, text] of [
          [
            'family.fnspec.json',
            '{\n  "name": "first",\n  "expression": "1 +* 2"\n}',
            'family.fnspec.json:3:21',
            EDITS[0][0]['family.fnspec.json'],
            '!bbb',
          ],
          [
            'rows.json',
            '[\n  { "id": "no good", "letter": 1 }\n]',
            'rows.json:2:11',
            [{ id: 'first', letter: 'c' }],
            '!bcb',
          ],
          [
            'letter.ts',
            'throw new Error("broken")',
            'builder `make` failed: broken',
            'export const letter = "c"',
            '!bcc',
          ],
        ]) {
          await edit(project, { [name]: broken })
          await page.locator('vite-error-overlay .message-body', { hasText: place }).waitFor()
          await edit(project, { [name]: mended })
          await page.locator('vite-error-overlay').waitFor({ state: 'detached' })
          await showsText(page, text)
        }
      })
    },
  )

  browserTest('recovers from a spec whose rows were missing from the start', async (page) => {
    const project = createProject({
      ...LAYERED,
      'index.html': PAGE,
      'main.js': LAYERED['main.js'].replace('console.log(', 'document.body.textContent = ('),
    })
    project.remove('rows.json')
    await withServer(await load(), project, async (url) => {
      await page.goto(url)
      await page.locator('vite-error-overlay .message-body', { hasText: 'no such file' }).waitFor()
      await edit(project, { 'rows.json': LAYERED['rows.json'] })
      await showsText(page, 'aaa')
    })
  })

  test('renders on the server, with a mapped stack', async () => {
    const project = createProject({
      ...BASICS,
      'explode.fnspec.json': THROWING['explode.fnspec.json'],
    })
    await withServer(await load(), project, async (_url, server) => {
      expect((await server.ssrLoadModule('/specs/loud.fnspec.json')).loud()).toBe('HELLO, É!')
      const { explode } = await server.ssrLoadModule('/explode.fnspec.json')
      const error = await Promise.resolve()
        .then(explode)
        .catch((thrown) => thrown)
      server.ssrFixStacktrace(error)
      expect(error.stack.split('\n')[1]).toMatch(/explode\.fnspec\.json:3:\d+/)
    })
  })

  test('renders on the server with `json.stringify`, and with dependencies that it pre-bundles', async () => {
    const project = createProject({
      'greet.fnspec.json': GREET,
      'node_modules/dep/package.json': { name: 'dep', type: 'module', exports: './index.js' },
      'node_modules/dep/index.js': "export { default } from './dep.fnspec.json'",
      'node_modules/dep/dep.fnspec.json': named('dep'),
      'main.js':
        "import dep from 'dep'\nimport { greet } from './greet.fnspec.json'\nexport default greet(dep())",
    })
    await withServer(
      await load(),
      project,
      async (_url, server) =>
        expect((await server.ssrLoadModule('/main.js')).default).toBe('Hello, dep!'),
      {
        json: { stringify: true, namedExports: false },
        ssr: { noExternal: true, optimizeDeps: { include: ['dep'] } },
      },
    )
  })

  test('bundles its dependencies again when a recording changes', async () => {
    const recording = (body) => ({
      'vendor.fnspec.json': [{ name: 'f', 'x-package': 'maker', body }],
    })
    const project = createProject({
      ...recording('return "first"'),
      'node_modules/maker/package.json': { name: 'maker' },
      'node_modules/maker/index.js': 'module.exports = (body) => Function(body)',
      'index.html': PAGE,
      'main.js': "import make from 'maker'\nconsole.log(make)",
    })
    async function visit(_url, server) {
      const text = async (path) => (await fetch(new URL(path, server.resolvedUrls.local[0]))).text()
      const serves = (word) =>
        vi.waitFor(
          async () =>
            expect(await text(/\/node_modules[^"]+/.exec(await text('main.js'))[0])).toContain(
              word,
            ),
          { timeout: 30_000, interval: 100 },
        )
      await serves('"first"')
      await edit(project, recording('return "second"'))
      await serves('"second"')
    }
    await withServer(await load(), project, visit, {
      options: { recorded: ['vendor.fnspec.json'] },
    })
  })

  test('keeps the declarations of specs that nothing imports yet', async () => {
    const project = createProject({
      'tsconfig.json': { compilerOptions: { allowArbitraryExtensions: true } },
      'a.fnspec.json': GREET,
    })
    await withServer(await load(), project, async () => {
      const lists = (names) =>
        vi.waitFor(
          () => expect(project.list().filter((name) => name.endsWith('.ts'))).toEqual(names),
          { timeout: 10_000 },
        )
      await lists(['a.fnspec.d.json.ts'])
      await edit(project, { 'b.fnspec.json': GREET })
      project.remove('a.fnspec.json')
      await lists(['b.fnspec.d.json.ts'])

      const declares = (name) =>
        vi.waitFor(() => expect(project.read('b.fnspec.d.json.ts')).toContain(name), {
          timeout: 10_000,
        })
      await edit(project, {
        'rows.json': [{ id: 'first' }],
        'b.fnspec.json': { name: '{{id}}', body: '', each: 'rows.json' },
      })
      await declares('first')
      await edit(project, { 'rows.json': [{ id: 'second' }] })
      await declares('second')
    })
  })

  test('serves no spec from outside the folders that Vite allows', async () => {
    const outside = createProject({ 'secret.fnspec.json': GREET })
    await withServer(await load(), createProject({ 'index.html': PAGE }), async (url) => {
      const response = await fetch(`${url}@fs${outside.path('secret.fnspec.json')}?import`)
      expect([response.status, (await response.text()).includes('Hello')]).toEqual([403, false])
    })
  })
}
