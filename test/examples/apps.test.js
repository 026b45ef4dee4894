import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as vite from 'vite'
import { expect, test, vi } from 'vitest'
import { LOOPBACK, browserTest, leaveAndComeBack, watchProblems } from '../support/browser.js'
import { BUNDLERS } from '../support/bundlers.js'
import { buildAndRun } from '../support/fixtures.js'
import { ROOT, createProject, exec, installed, succeed } from '../support/project.js'
import { askWorker } from '../support/workerd.js'

const example = (name) => join(ROOT, 'examples', name)
const npmRun = (name, script) =>
  succeed(exec('npm', ['run', '--silent', script], { cwd: example(name) }))

test.each(['vite', 'rollup', 'webpack'])('the %s example prints its results', async (name) => {
  expect((await npmRun(name, 'start')).split('\n').slice(-4)).toEqual([
    'greet("Alice")        -> Hello, Alice!',
    'greet.docstring       -> Generates a greeting message.',
    'add_numbers(5, 3)     -> 8',
    'calculate_area(10, 5) -> 50',
  ])
})

test('the edge worker runs in workerd, which refuses `new Function`', async () => {
  await npmRun('edge-worker', 'build')
  const script = readFileSync(example('edge-worker/dist/worker.js'), 'utf8')
  expect(await askWorker(script, ['/world?kilos=2.5', '/control'])).toEqual([
    { price: 27 },
    { newFunction: expect.stringContaining('Code generation from strings disallowed') },
  ])
})

browserTest(
  "the calculator runs under script-src 'self', which blocks `new Function`",
  async (page) => {
    await npmRun('calculator', 'build')
    const server = await vite.preview({
      root: example('calculator'),
      logLevel: 'silent',
      preview: LOOPBACK,
    })
    try {
      const problems = await watchProblems(page)
      await page.goto(server.resolvedUrls.local[0])
      expect(await page.innerText('#total')).toBe('€151.20')
      await page.fill('[name=seats]', '50')
      expect(await page.innerText('#total')).toBe('€525.00')
      await leaveAndComeBack(page)
      expect(await page.inputValue('[name=seats]')).toBe('50')
      await expect.poll(() => page.innerText('#total')).toBe('€525.00')
      for (const seats of ['2.5', '-10', '0', '']) {
        await page.fill('[name=seats]', seats)
        expect(await page.innerText('table')).not.toContain('€')
        expect(await page.innerText('#total')).toContain('whole number')
      }
      expect(await page.innerText('#fits')).toContain('a = 3, b = 1 gives c = 5.49682045')
      expect(problems()).toEqual([])

      await page.click('#control')
      expect(await page.innerText('#verdict')).toContain('Blocked with an EvalError')
      await vi.waitFor(() => expect(problems()).toEqual(['violation: eval']))
    } finally {
      await server.close()
    }
  },
)

test('the calculator passes tsc, `fnspec check` and `fnspec test`', async () => {
  const run = (...args) => succeed(exec(process.execPath, args, { cwd: example('calculator') }))
  await run(join(ROOT, 'bin/fnspec.js'), 'types')
  expect(await run(join(installed('typescript'), 'bin/tsc'))).toBe('')
  expect(await run(join(ROOT, 'bin/fnspec.js'), 'check')).toBe(
    'No problems in 7 functions from 2 files.',
  )
  expect(await run(join(ROOT, 'bin/fnspec.js'), 'test')).toBe('1 example passed.')
})

test('the OpenAPI client has types, and one call ships one function', async () => {
  const project = createProject({}, { packages: ['vite', 'typescript'] })
  const filter = (path) => !/node_modules|dist/.test(path.slice(ROOT.length))
  cpSync(example('openapi-client'), project.root, { recursive: true, filter })
  expect(await npmRun('openapi-client', 'start')).toMatch(
    /No problems in 6 functions[^]*GET https:\S+\/books\/0-00-000000-0\n.* is lent\.$/,
  )
  const bundle = readFileSync(example('openapi-client/dist/main.js'), 'utf8')
  expect(bundle.match(/(?<=function )(?:list|add|get|remove|lend)\w+/g)).toEqual(['getBook'])

  project.write({
    'src/library.yaml': project.read('src/library.yaml').replaceAll(/\btitle\b/g, 'name'),
  })
  await succeed(project.fnspec('types'))
  expect((await project.node('node_modules/typescript/bin/tsc')).stdout).toMatch(
    /^src\/main\.ts.*Property 'title' does not exist/,
  )
})

function copyOf(recipe) {
  const project = createProject()
  cpSync(example(`recipes/${recipe}`), project.root, { recursive: true })
  return project
}

test.each(['vite', 'rollup', 'webpack'])(
  '%s keeps one series of the 150, and nothing of the text tags',
  async (name) => {
    const family = copyOf('family').write({
      'main.js': "import { copper } from './series.fnspec.json'\nconsole.log(copper(1, 2))",
    })
    expect(await buildAndRun(BUNDLERS[name], family, { minify: true })).toBe(
      '/series/P008?from=1&to=2',
    )
    expect(
      family
        .read('dist/main.js')
        .match(/P\d{3}|price of \w+/g)
        .toSorted(),
    ).toEqual(['P008', 'price of copper'])

    const text = copyOf('text')
    expect(await buildAndRun(BUNDLERS[name], text)).toContain(
      'not found. Check its name, and try again.',
    )
    expect(text.read('dist/main.js')).not.toMatch(/dedent|singleLine|FunctionGenerator/)
  },
)

browserTest(
  "the server's page runs Alpine from one classic script, under default-src 'self'",
  async (page) => {
    const cwd = example('server-page')
    const server = spawn(process.execPath, ['server.js'], {
      cwd,
      env: { ...process.env, PORT: '0' },
    })
    try {
      const problems = await watchProblems(page)
      await page.goto(/http\S+/.exec(await once(server.stdout, 'data'))[0])
      await page.click('li:first-child >> text=More')
      await page.click('li:last-child >> text=Fewer')
      await vi.waitFor(async () =>
        expect(await page.locator('output').allInnerTexts()).toEqual([
          '3 for €10.50',
          '0 for €0.00',
        ]),
      )
      await page.click('li:last-child >> text=More', { clickCount: 2 })
      await expect.poll(() => page.innerText('li:last-child em')).toBe('No more Bread & butter')
      expect(problems()).toEqual([])
      await succeed(exec(process.execPath, [join(ROOT, 'bin/fnspec.js'), 'scan', 'dist'], { cwd }))
      const { scripts } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'))
      const [, ...recording] = scripts.record.split(' ')
      await succeed(
        exec(process.execPath, [join(ROOT, 'bin/fnspec.js'), ...recording, '--check'], { cwd }),
      )
    } finally {
      server.kill()
    }
  },
)
