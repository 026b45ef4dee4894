import { describe, expect, test } from 'vitest'
import * as vite from 'vite'
import { browserTest, extensionTest, watchProblems } from '../support/browser.js'
import { BUNDLERS } from '../support/bundlers.js'
import { createProject, succeed } from '../support/project.js'
import {
  FILE,
  MAKER,
  bodiesOf,
  entriesOf,
  library,
  options,
  packagesOf,
  record,
  recordInBrowser,
} from '../support/recording.js'
import { PAGE, showsText, withPreview } from '../support/vite-dev.js'

const ENTRIES = "{ main: './main.js', worker: './worker.js' }"
const rollupLike = (
  name,
  plugins,
) => `const bundle = await (await import('${name}')).${name}({ input: ${ENTRIES}, plugins: [${plugins}plugin] })
  await bundle.write({ dir: 'dist' })`
const webpackLike = (name) => `const { default: bundle } = await import('${name}')
  const compiler = bundle({ mode: 'production', entry: ${ENTRIES}, plugins: [plugin], cache: ${name === 'webpack' ? "{ type: 'filesystem' }" : false} })
  await new Promise((resolve) => compiler.run((_, stats) => compiler.close(() => resolve(console.log(stats.toString('errors-warnings'))))))`

const BUILDS = {
  vite: `await (await import('vite')).build({ plugins: [plugin], build: { emptyOutDir: false, rollupOptions: { input: ${ENTRIES}, output: { entryFileNames: '[name].js' } } } })`,
  rollup: rollupLike('rollup', "(await import('@rollup/plugin-node-resolve')).default(), "),
  rolldown: rollupLike('rolldown', ''),
  webpack: webpackLike('webpack'),
  rspack: webpackLike('@rspack/core'),
  esbuild: `await (await import('esbuild')).build({ entryPoints: ${ENTRIES}, outdir: 'dist', bundle: true, minify: true, plugins: [plugin] })`,
}

/** Stands for an end-to-end run: it builds, serves under a policy, and ends with the status that it is told. */
const SERVE = `import './build.js'
  import { readFileSync } from 'node:fs'
  import { createServer } from 'node:http'
  const server = createServer(({ url }, response) => {
    if (url.startsWith('/exit/')) return response.end(() => process.exit(Number(url.slice(6))))
    const isScript = url.endsWith('.js')
    response.writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html', 'content-security-policy': process.argv[2] ?? '' })
    response.end(isScript ? readFileSync('dist' + url) : ${JSON.stringify(PAGE)})
  }).listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'))`

const APP = {
  ...library(
    'maker',
    `function twice(text) { const both = text + text; return both }
    export default (body) => new Function('a', 'b', body)
    export const pasted = () => Function('return ' + twice.toString())()('ab')`,
    { type: 'module', version: '1.2.3' },
  ),
  'main.js': `import make, { pasted } from 'maker'
    const results = [make('return "page"')(), pasted(), Function('return "' + 'own"')()]
    if (location.search) results.push(make('return "' + location.search + '"')())
    new Worker('/worker.js', { type: 'module' }).onmessage = ({ data }) => (document.body.textContent = [...results, data].join())`,
  'worker.js': "import make from 'maker'\npostMessage(make('return \"worker\"')())",
}
const TEXT = 'page,abab,own,worker'
const STRICT = "script-src 'self'"

function appFor(bundler, files) {
  const build = `import fnspec from 'fnspec/${bundler}'\nconst plugin = fnspec(${JSON.stringify(options)})\n${BUILDS[bundler]}`
  const own = { rspack: ['@rspack/core'], rollup: ['rollup', '@rollup/plugin-node-resolve'] }
  return createProject(
    { ...APP, 'build.js': build, 'serve.js': SERVE, ...files },
    { packages: own[bundler] ?? [bundler] },
  )
}

const endToEnd = ({ flags, policy = '', status = 0 } = {}) => ({
  flags,
  command: ['node', 'serve.js', policy],
  end: (url) => fetch(`${url}exit/${status}`),
})

const visiting =
  (page, text, search = '') =>
  async (url) => {
    await page.goto(url + search)
    await showsText(page, text)
  }

for (const bundler of Object.keys(BUILDS)) {
  browserTest(
    `${bundler} records pages, workers and the project's own code, and leaves no trace`,
    async (page) => {
      const project = appFor(bundler)
      const { status, output } = await recordInBrowser(project, endToEnd(), visiting(page, TEXT))
      expect([status, output]).toEqual([
        0,
        expect.stringContaining('made for recording. Do not ship it'),
      ])
      expect(
        entriesOf(project).map((entry) => [entry['x-package'], entry['x-version']].join()),
      ).toEqual(['app,', ...Array(3).fill('maker,1.2.3')])
      expect(await project.fnspec('scan', 'dist', '--allow', 'app,maker')).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('was made for recording'),
      })

      project.remove('dist')
      await succeed(project.node('build.js'))
      await succeed(project.fnspec('scan', 'dist'))
      const problems = await watchProblems(page)
      const preview = { host: '127.0.0.1', port: 0, headers: { 'Content-Security-Policy': STRICT } }
      project.write({ 'dist/index.html': PAGE })
      const server = await vite.preview({
        root: project.root,
        configFile: false,
        logLevel: 'silent',
        preview,
      })
      await visiting(page, TEXT)(server.resolvedUrls.local[0]).finally(() => server.close())
      expect(problems()).toEqual([])
    },
  )
}

browserTest(
  "around Vite's dev server, calls show as they come, a closing page loses none, and Ctrl-C saves",
  async (page, openPage) => {
    const project = createProject(
      {
        ...MAKER,
        ...library(
          'moody',
          'exports.mood = () => Function(process.env.NODE_ENV === "production" ? "return `calm`" : "return `chatty`")()',
        ),
        'vite.config.js': `import fnspec from 'fnspec/vite'\nexport default { plugins: [fnspec(${JSON.stringify(options)})] }`,
        'index.html': PAGE,
        'main.js': `import make from 'maker'
        import { mood } from 'moody'
        document.body.textContent = mood()
        window.make = make
        if (location.search) onpagehide = () => make('return "leaving"')`,
      },
      { packages: ['vite'] },
    )
    const long = `return "${'long'.repeat(50_000)}"`
    const { status, output } = await recordInBrowser(project, {}, async (url, prints) => {
      await visiting(page, 'calm', '?leave')(url)
      await prints(/^\+ moody {2}return `calm`$/m)
      await page.goto('about:blank')
      await prints(/"leaving"/)
      const other = await openPage()
      await visiting(other, 'calm')(url)
      await other.evaluate(
        (body) => void [window.make(body), window.make('return 1'), window.make('return 2')],
        long,
      )
      await other.close()
    })
    expect([status, output.match(/^\+ /gm).length]).toEqual([0, 4])
    expect(bodiesOf(project)).toEqual(['return "leaving"', long, 'return 1', 'return `calm`'])

    // The next server has the same cache folder.
    const server = await vite.createServer({
      root: project.root,
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0 },
    })
    await server.listen()
    await visiting(page, 'calm')(server.resolvedUrls.local[0]).finally(() => server.close())
    expect(project.read('node_modules/.vite/deps/maker.js')).not.toContain('127.0.0.1')
    await withPreview(vite, project, visiting(page, 'calm'), { options })
  },
)

browserTest(
  '`--check` runs under the strict policy, and fails a run that needs something new',
  async (page) => {
    const project = appFor('esbuild')
    expect(
      (await recordInBrowser(project, endToEnd({ status: 3 }), visiting(page, TEXT))).status,
    ).toBe(3)
    expect(project.has(FILE)).toBe(false)
    await recordInBrowser(project, endToEnd(), visiting(page, TEXT))
    const before = project.read(FILE)

    const strictly = endToEnd({ flags: ['--check'], policy: STRICT })
    expect((await recordInBrowser(project, strictly, visiting(page, TEXT))).status).toBe(0)
    expect(await recordInBrowser(project, strictly, (url) => page.goto(`${url}?new`))).toEqual({
      status: 1,
      output: expect.stringMatching(/a policy kept maker from making new code[^]*lacks 1 function/),
    })
    expect(project.read(FILE)).toBe(before)
  },
)

browserTest(
  'a policy that blocks the collector is named, in the page and in the terminal',
  async (page) => {
    const project = appFor('esbuild')
    const problems = await watchProblems(page)
    const run = endToEnd({ policy: "default-src 'self' 'unsafe-eval' data:" })
    const advice = expect.stringContaining('add http://127.0.0.1:* to connect-src')
    expect(await recordInBrowser(project, run, visiting(page, TEXT))).toEqual({
      status: 1,
      output: advice,
    })
    expect(problems()).toContainEqual(advice)
    expect(project.has(FILE)).toBe(false)
  },
)

browserTest('a burst of calls in a service worker loses none', async (page) => {
  const project = appFor('esbuild', {
    'worker.js': `import make from 'maker'
      for (let n = 0; n < 30; n++) make('return a.key' + n + ' + "' + 'x'.repeat(10_000) + '"')`,
    'main.js': `navigator.serviceWorker.register('/worker.js')
      navigator.serviceWorker.ready.then(() => (document.body.textContent = 'ready'))`,
  })
  const { status } = await recordInBrowser(project, endToEnd(), visiting(page, 'ready'))
  expect([status, entriesOf(project).length]).toEqual([0, 30])
})

browserTest('a page whose calls are all dead code gets an empty file', async (page) => {
  const project = appFor('esbuild', {
    'main.js': "import make from 'maker'\nwindow.make = make\ndocument.body.textContent = 'idle'",
  })
  const { status } = await recordInBrowser(project, endToEnd(), visiting(page, 'idle'))
  expect([status, entriesOf(project)]).toEqual([0, []])
})

browserTest('the calls in a page that no redirect reaches are named', async (page) => {
  const project = appFor('esbuild', {
    'made.js': 'export const Made = Function',
    'main.js': `import { Made } from './made.js'
      const results = [new Made('return "imported"')(), eval('"direct"'), Function('return "seen"')()]
      document.body.textContent = [...results, Made === Function && Made === (() => {}).constructor]`,
  })
  const { output } = await recordInBrowser(
    project,
    endToEnd(),
    visiting(page, 'imported,direct,seen,true'),
  )
  expect(output).toMatch(
    /2 calls ran that cannot be redirected.*\n {2}http:\S+main\.js:\d+:\d+\n {4}return "imported"\n.*\n {2}main\.js:2:57\n {4}"direct"/,
  )
})

extensionTest(
  "an extension's service worker reports the call that its policy refuses",
  async (load) => {
    const project = appFor('esbuild', {
      'worker.js':
        "import make from 'maker'\ntry { self.answer = make('return \"extension\"')() } catch (error) { self.answer = error.name }",
      'dist/manifest.json': {
        manifest_version: 3,
        name: 'Maker',
        version: '1',
        background: { service_worker: 'worker.js' },
      },
    })
    const answer = (until) => load(project.path('dist'), () => self.answer, until)
    // A service worker can't wait for its report, so the browser has to stay until that has arrived.
    await recordInBrowser(project, endToEnd(), async (_, prints) =>
      expect(await answer(() => prints(/^\+ maker/m))).toBe('EvalError'),
    )
    await succeed(project.node('build.js'))
    expect(await answer()).toBe('extension')
  },
)

describe('the collector', () => {
  const call = (body, more) =>
    JSON.stringify({ package: 'maker', kind: 'Function', parameters: '', body, ...more })
  const addressIn = (project) =>
    /http:\/\/127\.0\.0\.1:\d+\/\w+/.exec(project.read('dist/main.js'))[0]
  const post = async (url, body) => (await fetch(url, { method: 'POST', body })).status

  test('takes only well-formed calls that bear the secret of this run', async () => {
    const project = appFor('esbuild')
    const secrets = []
    for (const body of ['return a', 'return b']) {
      await recordInBrowser(project, endToEnd(), async () => {
        const url = new URL(addressIn(project))
        for (const path of ['/', `${url.pathname}0`, ...secrets]) {
          expect(await post(url.origin + path, call('return "stranger"'))).toBe(403)
        }
        secrets.push(url.pathname)
        const malformed = [
          '',
          'null',
          '[',
          call(1),
          call('}); (function () {'),
          call('*/) {', { parameters: '/*' }),
          call('', { kind: 'Other' }),
          call('', { package: '\x1b' }),
        ]
        for (const text of [...malformed, call(body)]) await post(url, text)
      })
    }
    expect(bodiesOf(project)).toEqual(['return a', 'return b'])
  })

  test('fails if a call that was announced never arrives', async () => {
    const project = appFor('esbuild')
    const run = await recordInBrowser(project, endToEnd(), () =>
      post(addressIn(project), '{"awaits":"0"}'),
    )
    expect(run).toEqual({ status: 1, output: expect.stringContaining('were lost') })
  })

  test('refuses a call that is too long, saves the rest, and fails', async () => {
    const project = appFor('esbuild')
    const { status, output } = await recordInBrowser(project, endToEnd(), async () => {
      expect(await post(addressIn(project), call(`"${'x'.repeat(5 * 2 ** 20)}"`))).toBe(413)
      await post(addressIn(project), call('return a'))
    })
    expect([status, output, bodiesOf(project)]).toEqual([
      1,
      expect.stringContaining('some calls were refused'),
      ['return a'],
    ])
  })
})

test('bundled code that runs in Node reports too, even if its process ends at once', async () => {
  const project = appFor('esbuild', {
    'main.js': "import make from 'maker'\nmake('return a')\nprocess.exit()",
    'run.js': "import './build.js'\nawait import('./dist/main.js')",
  })
  await succeed(record(project, '--browser', '--', 'node', 'run.js'))
  expect([packagesOf(project), bodiesOf(project)]).toEqual([['maker'], ['return a']])
})

test('a command that starts no plugin fails, and without a run a missing recording is an error', async () => {
  const project = createProject({ ...MAKER, 'main.js': "import 'maker'" })
  expect(await record(project, '--browser', '--check', '--', 'node', 'main.js')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('started no fnspec plugin'),
  })
  expect((await BUNDLERS.esbuild.build(project, { options })).errors).toContain('[unreadable-file]')
})

test('Ctrl-C saves although the command does not heed it', async () => {
  const project = appFor('esbuild', {
    'main.js': "import make from 'maker'\nmake('return a')",
    'run.js':
      "process.on('SIGINT', () => {})\nawait import('./serve.js')\nawait import('./dist/main.js')",
  })
  const run = await recordInBrowser(project, { command: ['node', 'run.js'] }, (_, prints) =>
    prints(/^\+ maker/m),
  )
  expect([run.status, bodiesOf(project)]).toEqual([0, ['return a']])
})
