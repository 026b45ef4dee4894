import { beforeAll, describe, expect, test } from 'vitest'
import { BASICS_OUTPUT, EDITS } from '../support/fixtures.js'
import { movedIn, moving } from '../support/moved.js'
import {
  BASICS_MODULE,
  LAYERED_MODULE,
  eventuallyShows,
  inFolder,
  platformProject,
} from '../support/platforms.js'

const LOCAL = '--ip 127.0.0.1 --port 0 --inspector-port 0 --show-interactive-dev-session=false'

const WORKER = `import { DurableObject } from 'cloudflare:workers'
import old from 'old'
import aliased from 'aliased'
import { validate } from './schema.js'
import page from './page.html'
import basics from './basics/main.js'
import letters from '../shared/main.js'

declare const GREETING: string

export class Counter extends DurableObject {
  count() { return 7 }
}

const routes: Record<string, (env: any) => unknown> = {
  basics: () => basics,
  letters: () => \`<\${letters}>\`,
  platform: async (env) =>
    [old, aliased, page, GREETING, process.env.NODE_ENV, await env.COUNTER.getByName('a').count()].join(),
  valid: () => [validate({ n: 1 }), validate({ n: 'one' })].join(),
}

export default {
  async fetch(request: Request, env: unknown) {
    try {
      return new Response(String(await routes[new URL(request.url).pathname.slice(1)]!(env)))
    } catch (error) {
      return new Response(String(error))
    }
  },
}`

const CONFIG = `name = "app"
main = "src/index.ts" # the entry
compatibility_date = "2025-09-01"
compatibility_flags = ["nodejs_compat"]
define = { GREETING = "'defined'" }
alias = { aliased = "./src/stand-in.js" }

[[durable_objects.bindings]]
name = "COUNTER"
class_name = "Counter"

[[migrations]]
tag = "v1"
new_sqlite_classes = ["Counter"]
`

/** As an earlier `init` left it. */
const TWO_PASSES = `${CONFIG.replace('src/index.ts', '.wrangler/fnspec/worker.js')}
[build]
command = "npx --no fnspec wrangler src/index.ts --recorded vendor.fnspec.json"
watch_dir = ["src", ".wrangler/fnspec/watched"]
`

let project
beforeAll(async () => {
  project = await platformProject(
    {
      ...inFolder('src/basics', BASICS_MODULE),
      'package.json': {
        type: 'module',
        scripts: { dev: 'wrangler dev', deploy: 'wrangler deploy --dry-run --outdir dist' },
      },
      'src/index.ts': WORKER,
      'src/page.html': 'page',
      'src/stand-in.js': "export default 'alias'",
      'src/schema.js': `import Ajv from 'ajv'
        export const validate = (data) => new Ajv().validate({ type: 'object', properties: { n: { type: 'number' } } }, data)`,
      'warm.js': "import { validate } from './src/schema.js'\nvalidate({})",
    },
    'wrangler@4',
    'ajv@8',
  )
  project.write({
    'node_modules/old/package.json': { name: 'old' },
    'node_modules/old/index.js':
      "module.exports = require('path').join('a', 'b') + require('node:util').format('%d', 1)",
  })
  await project.ok('fnspec record --out vendor.fnspec.json -- node warm.js')
}, 600_000)

describe.each([
  ['two passes', ''],
  ['one pass, once `init` has moved the project', 'fnspec init'],
])('in %s', (_name, command) => {
  beforeAll(async () => {
    project.write({ 'wrangler.toml': TWO_PASSES, ...inFolder('src/basics', BASICS_MODULE) })
    project.write(inFolder('shared', LAYERED_MODULE))
    await project.ok(command)
  })

  test('`dev` runs specs, macros and ajv, keeps its own features, and follows edits outside of src', () =>
    project.serve(`npm run dev -- ${LOCAL}`, async (get, output) => {
      await eventuallyShows(() => get('/basics'), BASICS_OUTPUT)
      expect(await get('/platform')).toBe('a/b1,alias,page,defined,development,7')
      expect(await get('/valid')).toBe('true,false')
      for (const [files, letters] of EDITS) {
        project.write(inFolder('shared', files))
        await eventuallyShows(() => get('/letters'), `<${letters}>`)
      }
      project.write({ 'shared/rows.json': '[' })
      await eventuallyShows(output, 'shared/rows.json:1:')
      project.write({ 'shared/rows.json': [{ id: 'first', letter: 'c' }] })
      await eventuallyShows(() => get('/letters'), '<bcb>')
      expect(output()).not.toContain('fnspec:')
      expect(output().includes('[custom build]')).toBe(!command)
    }))

  test('what `deploy` uploads runs, with a map that leads to the specs', async () => {
    await project.ok('rm -rf dist && npm run deploy && fnspec scan dist')
    const [script] = project.list('dist').filter((name) => name.endsWith('.js'))
    expect(JSON.parse(project.read(`dist/${script}.map`)).sources).toContain(
      '../src/basics/greet.fnspec.json',
    )
    project.write({ 'built.toml': CONFIG })
    await project.serve(
      `wrangler dev dist/${script} --no-bundle -c built.toml ${LOCAL}`,
      async (get) => {
        await eventuallyShows(() => get('/valid'), 'true,false')
        expect(await get('/platform')).toBe('a/b1,alias,page,defined,production,7')
      },
    )
  })

  test('an error in a spec fails `deploy`, at its place', async () => {
    project.write({ 'src/basics/greet.fnspec.json': '{ "name": "greet", "body": "return (" }' })
    const { status, output } = await project.sh('npm run deploy')
    expect([status, output]).toEqual([
      1,
      expect.stringContaining('src/basics/greet.fnspec.json:1:'),
    ])
    expect(project.list().filter((name) => name.startsWith('.fnspec'))).toEqual([])
  })
})

let count = 0
/** Gives a function that runs a command in a new package beside the first, and one that reads its files. */
function workerWith(config, files, scripts) {
  const folder = `worker-${++count}`
  project.write(
    inFolder(folder, {
      'package.json': { type: 'module', scripts },
      'wrangler.json': {
        name: 'app',
        main: 'src/index.ts',
        compatibility_date: '2025-09-01',
        ...config,
      },
      ...files,
    }),
  )
  return [
    (command) => project.sh(`cd ${folder} && ${command}`),
    (name) => project.read(`${folder}/${name}`),
    folder,
  ]
}

const answering = (head, value) => `${head}\nexport default { fetch: () => new Response(${value}) }`
const ONE = { 'src/one.fnspec.yaml': 'name: one\nexpression: "1111"' }
const BY_ENVIRONMENT = [
  { env: { live: { tsconfig: 'live.json' } } },
  {
    'tsconfig.json': { compilerOptions: { paths: { settings: ['./src/dev.ts'] } } },
    'live.json': { compilerOptions: { paths: { settings: ['./src/live.ts'] } } },
    'src/dev.ts': "export default 'dev'",
    'src/live.ts': "export default 'live'",
    'src/index.ts': answering("import name from 'settings'", 'name'),
  },
]

test.each([
  ['deploy --env live', ...BY_ENVIRONMENT],
  ['versions upload --env live', ...BY_ENVIRONMENT],
  [
    'deploy',
    { define: { IS_NODE: 'false' } },
    { 'src/index.ts': answering("if (IS_NODE) require('./gone.js')", '1') },
  ],
  [
    'deploy src/other.ts --minify',
    { compatibility_date: '2026-09-01' },
    {
      'node_modules/dep/package.json': { browser: { crypto: false } },
      'node_modules/dep/index.js': "exports.hash = require('crypto').createHash",
      'src/index.ts': '',
      'src/other.ts': answering("import { hash } from 'dep'", 'typeof hash'),
    },
  ],
])('a worker without specs keeps its bytes under `%s` with %j', async (command, config, files) => {
  const [sh, read] = workerWith(config, files, { deploy: `wrangler ${command} --dry-run --outdir` })
  const { status, output } = await sh(
    'npm run deploy -- before && fnspec init && npm run deploy -- after',
  )
  expect(status, output).toBe(0)
  const name = command.includes('other') ? 'other.js' : 'index.js'
  expect(read(`after/${name}`)).toBe(read(`before/${name}`))
})

test('a plain wrangler stops and names the command, but still writes types', async () => {
  const [sh] = workerWith({ env: { live: {} } }, { 'src/index.ts': answering('', '1') })
  await sh('fnspec init')
  for (const [command, flags] of [
    ['deploy', '--dry-run --env live'],
    ['versions upload', '--dry-run'],
    ['dev', LOCAL],
  ]) {
    const { status, output } = await sh(`wrangler ${command} ${flags}`)
    expect([status, output]).toEqual([
      1,
      expect.stringContaining(`npx fnspec wrangler -- ${command}`),
    ])
  }
  expect((await sh('wrangler types --include-runtime=false')).status).toBe(0)
})

test('a rule for YAML keeps other files, and leaves spec files', async () => {
  const [sh, read] = workerWith(
    { rules: [{ type: 'Text', globs: ['**/*.yaml'], fallthrough: true }] },
    {
      ...ONE,
      'src/a.yaml': 'a: 1',
      'src/index.ts': answering(
        "import one from './one.fnspec.yaml'\nimport a from './a.yaml'",
        'a + one()',
      ),
    },
  )
  expect(
    (
      await sh(
        'NODE_OPTIONS="--import node:os" fnspec wrangler -- deploy --dry-run --outdir out && fnspec scan out',
      )
    ).status,
  ).toBe(0)
  expect(read('out/index.js')).toMatch(/return 1111[^]*-a\.yaml"/)
})

test('Pages functions are compiled, in `dev` with edits and in a build', async () => {
  const [sh, read, folder] = workerWith(
    { main: undefined, pages_build_output_dir: 'public' },
    {
      ...ONE,
      'public/a.txt': '',
      'functions/index.js':
        "import one from '../src/one.fnspec.yaml'\nexport const onRequest = () => new Response(one())",
    },
    { dev: 'wrangler pages dev', build: 'wrangler pages functions build --outdir out' },
  )
  expect((await sh('fnspec init && npm run build')).stdout).toContain('no way to stop')
  expect(read('out/index.js')).toContain('return 1111')
  await project.serve(`npm --prefix ${folder} run dev -- ${LOCAL}`, async (get) => {
    await eventuallyShows(() => get('/'), '1111')
    project.write({ [`${folder}/src/one.fnspec.yaml`]: 'name: one\nexpression: "2222"' })
    await eventuallyShows(() => get('/'), '2222')
  })
})

test("two passes warn of an environment's own settings, and still find Node's modules there", async () => {
  const [sh, read] = workerWith(
    {
      main: '.wrangler/fnspec/worker.js',
      build: { command: 'npx --no fnspec wrangler src/index.ts' },
      env: { live: { compatibility_flags: ['nodejs_compat'], define: { WHERE: '"live"' } } },
    },
    { 'src/index.ts': answering("const { join } = require('node:path')", 'join(WHERE)') },
  )
  const { status, output } = await sh('wrangler deploy --env live --dry-run --outdir out')
  expect([status, output]).toEqual([
    0,
    expect.stringContaining('"live" has its own compatibility_flags'),
  ])
  expect(read('out/worker.js')).toMatch(/from "(node:)?path"[^]*join\("live"\)/)
})

test.each([
  ['a module', '**/data/*.dat', answering("import data from './data/a.dat'", 'data')],
  [
    'a service worker',
    '**/*.dat',
    "import data from './data/a.dat'\naddEventListener('fetch', (event) => event.respondWith(new Response(data)))",
  ],
])('two passes upload the data that %s imports, as one would', async (_name, glob, source) => {
  const rules = [{ type: 'Data', globs: [glob], fallthrough: true }]
  const old = {
    main: '.wrangler/fnspec/worker.js',
    build: { command: 'npx --no fnspec wrangler src/index.ts' },
  }
  const uploads = []
  for (const config of [{ rules }, { rules, ...old }]) {
    const [sh] = workerWith(config, { 'src/index.ts': source, 'src/data/a.dat': 'a' })
    uploads.push((await sh('wrangler deploy --dry-run --outdir out > log && ls out/*.dat')).stdout)
  }
  expect(uploads).toEqual([expect.stringContaining('a.dat'), uploads[0]])
})

test('a wrangler that no longer takes esbuild as expected is stopped', async () => {
  const [sh] = workerWith(
    {},
    {
      'src/index.ts': answering('', '1'),
      'move.cjs': moving('wrangler-dist/cli.js', 'require("esbuild")', '{}'),
    },
  )
  const { status, stderr } = await sh(
    'NODE_OPTIONS="--require ./move.cjs" fnspec wrangler -- deploy --dry-run',
  )
  expect([status, movedIn(stderr)]).toEqual([1, ["wrangler's import of esbuild"]])
})
