import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createContext, runInContext } from 'node:vm'
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib'
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { NO_CODEGEN, createProject, placeOf, succeed } from '../support/project.js'
import { FILE, MAKER, library, packagesOf, record, rewrite } from '../support/recording.js'

const entries = (owner, ...bodies) =>
  bodies.map((body, index) => ({ name: `f${index}`, 'x-package': owner, sloppy: true, body }))
const RECORDED = ['--recorded', FILE]

/** Every file below a folder, with its bytes. */
const contentsOf = (project, folder) =>
  Object.fromEntries(
    fs
      .readdirSync(project.path(folder), { recursive: true })
      .filter((name) => fs.statSync(project.path(`${folder}/${name}`)).isFile())
      .map((name) => [name, fs.readFileSync(project.path(`${folder}/${name}`), 'latin1')]),
  )

/** Runs classic scripts in one realm that can't make code. */
function runScripts(...scripts) {
  const realm = createContext({}, { codeGeneration: { strings: false } })
  return scripts.map((script) => runInContext(script, realm)).at(-1)
}

describe('a classic script', () => {
  const SCRIPT = `#!/usr/bin/env node\n/*! Licence */\n'use strict'\nvar make = (body) => new Function(body)\nconst rate = 2\nfunction isStrict() { return !this }\n`

  test('keeps its globals, its licence and its strictness, and adds no global', async () => {
    const project = createProject({
      'static/a.js': SCRIPT,
      'static/b.js': 'var other = Function("return " + rate)()',
      [FILE]: entries('app', 'return rate * 3', 'return 2'),
    })
    await succeed(rewrite(project, 'static', ...RECORDED))
    const [a, b] = ['a', 'b'].map((name) => project.read(`static/${name}.js`))
    const ask =
      '[make("return rate * 5")(), other, isStrict(), Object.getOwnPropertyNames(this).filter((name) => !names.includes(name)).sort()].join()'
    const start = 'const names = Object.getOwnPropertyNames(this)'
    expect(runScripts(start, a, b, b, ask)).toBe('10,2,true,isStrict,make,other')
    expect(a.startsWith("#!/usr/bin/env node\n/*! Licence */\n'use strict'\n")).toBe(true)
  })

  test('hides its variables if it runs as a module after all', async () => {
    const project = createProject({
      'main.js': 'const rate = 2\nconsole.log(Function("return typeof rate")())',
    })
    await succeed(rewrite(project, 'main.js'))
    expect(await project.run('main.js')).toBe('undefined')
    expect(runScripts('var console = { log: (text) => text }', project.read('main.js'))).toBe(
      'number',
    )
  })

  test.each([
    ['CRLF and a BOM', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`), 'utf8'],
    ['Latin-1', (text) => Buffer.from(text, 'latin1'), 'latin1'],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'), 'utf16le'],
  ])('keeps every byte of %s, and gets only ASCII', async (_title, encode, encoding) => {
    const bytes = encode('// Café\nvar make = (body) => Function(body)\n')
    const body = 'return "é\\é😀" + /ü/.source + `ß`'
    const project = createProject({ 'a.js': bytes, [FILE]: entries('app', body) })
    await succeed(rewrite(project, 'a.js', ...RECORDED))
    const text = fs.readFileSync(project.path('a.js'), encoding).replace('\uFEFF', '')
    expect(text.match(/[^ -~\r\n]/g)).toEqual(['é'])
    expect(runScripts(text, `make(${JSON.stringify(body)})()`)).toBe(Function(body)())
    await succeed(rewrite(project, 'a.js'))
    expect(fs.readFileSync(project.path('a.js'))).toEqual(bytes)
  })
})

describe.each(['linked', 'inline'])('minified chunks with %s maps', (sourcemap) => {
  const MAIN = `import make from 'maker'
    const { later } = await import('./later.js')
    console.log(make('return a')(1), later(), Function('return this')() === globalThis)
    export const after = () => console.warn('AFTER')`

  async function bundled() {
    const project = createProject({
      ...MAKER,
      'main.js': MAIN,
      'later.js':
        "import make from 'maker'\nexport const later = () => make('return b')(1, 2) + Function('return ' + process.argv.length)()",
    })
    await succeed(record(project))
    const entryPoints = [project.path('main.js')]
    const outdir = project.path('dist')
    await build({
      absWorkingDir: project.root,
      entryPoints,
      outdir,
      sourcemap,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
    })
    return project
  }

  test('give each call to its package, and the maps still lead to the source', async () => {
    const project = await bundled()
    expect(packagesOf(project)).toEqual(['app', 'maker'])
    expect(await succeed(rewrite(project, 'dist', ...RECORDED))).not.toContain('warning')
    expect(await project.run('dist/main.js')).toBe('1 4 true')
    await succeed(project.fnspec('scan', 'dist'))

    const code = project.read('dist/main.js')
    const json =
      sourcemap === 'inline'
        ? atob(code.split('base64,').at(-1).trim())
        : project.read('dist/main.js.map')
    const [line, column] = placeOf(code, 'console.warn').split(':').map(Number)
    const found = originalPositionFor(new TraceMap(json), { line, column: column - 1 })
    expect([found.source, `${found.line}:${found.column + 1}`]).toEqual([
      '../main.js',
      placeOf(MAIN, 'console.warn'),
    ])
  })

  test('come out of a later run as of a first, whatever the runs before had', async () => {
    const [once, often] = await Promise.all([bundled(), bundled()])
    await succeed(rewrite(once, 'dist', ...RECORDED))
    often.write({ 'old.fnspec.json': entries('maker', 'return "old"') })
    await succeed(rewrite(often, 'dist', '--recorded', 'old.fnspec.json'))
    const forRecording = 'node node_modules/fnspec/bin/fnspec.js rewrite dist && node dist/main.js'
    await succeed(record(often, '--browser', '--check', '--', 'sh', '-c', forRecording))
    expect(await often.fnspec('scan', 'dist', '--allow', 'app,maker')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('was made for recording'),
    })
    await succeed(rewrite(often, 'dist', ...RECORDED))
    expect(contentsOf(often, 'dist')).toEqual(contentsOf(once, 'dist'))
    expect(await succeed(rewrite(often, 'dist', ...RECORDED))).toContain('changed nothing')
  })
})

describe('hashes', () => {
  const digest = (algorithm, text, encoding) => createHash(algorithm).update(text).digest(encoding)
  const sri = (text) => `sha384-${digest('sha384', text, 'base64')}`
  const CHUNK = 'var root = Function("return this")()'

  /** A site in which each file holds the hash of the one before. */
  function siteFor(chunk) {
    const entry = `load("chunk.js", "${sri(chunk)}")`
    const map = `{"integrity":{"./chunk.js":"${sri(chunk)}"}}`
    const page = `<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-${digest('sha256', map, 'base64')}'">
      <script type="importmap">${map}</script><script src="/entry.js?v=1" integrity="${sri(entry)}"></script>
      <script src="https://cdn.example/lib@1.0.0/chunk.js" integrity="${sri(CHUNK)}"></script>
      <a href="named-${digest('md5', CHUNK, 'hex')}.js">`
    return {
      'chunk.js': chunk,
      'entry.js': entry,
      'index.html': page,
      'ngsw.json': JSON.stringify({
        hashTable: {
          '/chunk.js': digest('sha1', chunk, 'hex'),
          '/index.html': digest('sha1', page, 'hex'),
        },
      }),
      'sw.js': `precache([{url:"entry.js",revision:"${digest('md5', entry, 'hex')}"},{revision:null,url:"chunk.js"}])`,
    }
  }
  const inSite = (files) =>
    createProject(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`site/${name}`, text])),
    )

  test('are brought up to date through every file that holds one', async () => {
    const project = inSite(siteFor(CHUNK))
    expect(await succeed(rewrite(project, 'site'))).toMatch(
      /index\.html:3:7: warning: .*another site[^]*cached one by its name/,
    )
    const chunk = project.read('site/chunk.js')
    expect([chunk === CHUNK, contentsOf(project, 'site')]).toEqual([false, siteFor(chunk)])
  })

  test('are so beside a script that is named alone, and compressed copies too', async () => {
    const project = inSite({
      ...siteFor(CHUNK),
      'chunk.js.gz': gzipSync(CHUNK),
      'chunk.js.br': brotliCompressSync(CHUNK),
    })
    await succeed(rewrite(project, 'site/chunk.js'))
    const [chunk, gz, br] = ['', '.gz', '.br'].map((end) =>
      fs.readFileSync(project.path(`site/chunk.js${end}`)),
    )
    expect([gunzipSync(gz), brotliDecompressSync(br)]).toEqual([chunk, chunk])
    expect(contentsOf(project, 'site')).toMatchObject(siteFor(String(chunk)))
  })

  test.each([
    ['sw.js', 'precache([\n  { "revision": "build-7", "url": "/chunk.js" }])', '2:3'],
    ['index.html', '<p>\n<script integrity="sha384-&#x2B;" src=chunk.js></script>', '2:1'],
    ['chunk.js.gz', 'not that script', '1:1'],
  ])('stop the run where %s has one that fnspec cannot make', async (name, text, place) => {
    const project = inSite({ 'chunk.js': CHUNK, [name]: text })
    const before = contentsOf(project, 'site')
    expect(await rewrite(project, 'site')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        new RegExp(`^site/${name}:${place}: error: [^]*stale-hash[^]*Nothing was written`),
      ),
    })
    expect(contentsOf(project, 'site')).toEqual(before)
  })
})

describe('nothing is written', () => {
  const IDIOM = 'var root = Function("return this")()'
  const SITE = { 'site/a.js': IDIOM, 'site/b.js': 'var make = (body) => Function(body)' }

  async function expectRefusal(project, args, words) {
    const before = contentsOf(project, 'site')
    expect(await rewrite(project, 'site', ...args)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(words),
    })
    expect(contentsOf(project, 'site')).toEqual(before)
  }

  test('if a recording is missing, or has a fault', async () => {
    const project = createProject(SITE)
    await expectRefusal(project, RECORDED, /unreadable-file/)
    await expectRefusal(
      project.write({ [FILE]: entries('app', 'return (') }),
      RECORDED,
      /^vendor\.fnspec\.json:6:/,
    )
  })

  test('if the last file cannot be', async () => {
    const project = createProject({ ...SITE, 'site/z.js': `${IDIOM}/*${' '.repeat(100_000)}*/` })
    const before = contentsOf(project, 'site')
    const { status, stdout } = await project.exec(
      'sh',
      '-c',
      'ulimit -f 20; node node_modules/fnspec/bin/fnspec.js rewrite site',
    )
    expect([status, stdout, contentsOf(project, 'site')]).toEqual([
      1,
      expect.stringMatching(/^site\/z\.js.*unwritable-file/),
      before,
    ])
  })

  test('if a change has been edited since', async () => {
    const project = createProject(SITE)
    await succeed(rewrite(project, 'site'))
    project.write({ 'site/a.js': project.read('site/a.js').replace('globalThis', 'window') })
    await expectRefusal(project, [], /^site\/a\.js:1:12: error/)
  })

  test('through a link to a script elsewhere', async () => {
    const project = createProject({ ...SITE, ...library('one', IDIOM) })
    fs.symlinkSync('../node_modules/one', project.path('site/vendor'))
    await expectRefusal(project, [], /link-leads-outside/)
    await succeed(rewrite(project, 'site', '--out-dir', 'out'))
    expect(runScripts(project.read('out/vendor/index.js'), 'root === this')).toBe(true)
    expect(project.read('node_modules/one/index.js')).toBe(IDIOM)
  })

  test("over a file of the user's in `--out-dir`", async () => {
    const project = createProject({ ...SITE, 'out/b.js': 'mine' })
    await expectRefusal(project, ['--out-dir', 'out'], /^out\/b\.js.*foreign-file/)
    expect(contentsOf(project, 'out')).toEqual({ 'b.js': 'mine' })
  })
})

test('a server that is not bundled runs from a copy, which a later run keeps in step', async () => {
  const stored = Object.entries(MAKER).map(([name, content]) => [
    `node_modules/.store/${name}`,
    content,
  ])
  const project = createProject({
    ...Object.fromEntries(stored),
    'server.js': `import { createServer } from 'node:http'
      import make from 'maker'
      const server = createServer((_, response) => response.end(make('return a + b')('o', 'k'))).listen(0, '127.0.0.1', async () => {
        console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text())
        server.close().closeAllConnections()
      })`,
    'start.sh': '',
    'old.txt': '',
  })
  fs.symlinkSync('.store/node_modules/maker', project.path('node_modules/maker'))
  fs.chmodSync(project.path('start.sh'), 0o755)
  expect((await project.node(NO_CODEGEN, 'server.js')).stderr).toContain('EvalError')
  await succeed(record(project, '--', 'node', 'server.js'))
  const copy = () => succeed(rewrite(project, '.', ...RECORDED, '--out-dir', 'out'))
  await copy()
  project.write({ 'out/log.txt': 'kept', 'start.sh': 'new' }).remove('old.txt')
  await copy()

  expect(await project.run('out/server.js')).toBe('ok')
  expect(project.read('node_modules/maker/index.js')).toBe(MAKER['node_modules/maker/index.js'])
  expect(project.list('out')).toEqual([
    '.fnspec-rewrite',
    'log.txt',
    'node_modules',
    'package.json',
    'server.js',
    'start.sh',
    FILE,
  ])
  expect([
    project.read('out/start.sh'),
    fs.statSync(project.path('out/start.sh')).mode & 0o777,
  ]).toEqual(['new', 0o755])
})

test("a script with no map is the project's own, and the run says so of a package's entries", async () => {
  const project = createProject({
    'a.js': 'var make = (body) => Function(body)',
    [FILE]: entries('maker', ''),
  })
  expect(await succeed(rewrite(project, 'a.js', ...RECORDED))).toMatch(
    /No call of maker was redirected[^]*by a source map/,
  )
})
