import * as vite from 'vite'
import { expect, test, vi } from 'vitest'
import { LOOPBACK, browserTest, watchProblems } from '../support/browser.js'
import { BUNDLERS } from '../support/bundlers.js'
import { NO_CODEGEN, createProject } from '../support/project.js'
import { FILE, library, options } from '../support/recording.js'
import { PAGE, showsText, withPreview, withServer } from '../support/vite-dev.js'

const entry = (name, body) => ({ name, 'x-package': 'lenient', args: 'data', body })
const FILES = {
  ...library(
    'lenient',
    "exports.test = (code) => { try { return new Function('data', code)({}) } catch (error) { return error.name } }",
  ),
  [FILE]: [
    entry('far', 'throw new Error(data)'),
    entry('near', 'return typeof data.line1 === "string"'),
  ],
  'results.js': `import { test } from 'lenient'
    const missing = 'return typeof data.line2 === "string"'
    export default [test(missing), test(missing), test('return 1'), test('return typeof data.line1 === "string"')].join()`,
  'main.js': "import results from './results.js'\ndocument.body.textContent = results",
  'index.html': PAGE,
}
const RESULTS = 'EvalError,EvalError,EvalError,false'
const EXPLAINED =
  /"lenient" [^]*nearest entry is near \(vendor\.fnspec\.json:8\).*\n +recorded: .*data\.line1.*\n +asked: .*data\.line2/

test('in Node, each miss is logged once, and the process goes on', async () => {
  const project = createProject({
    ...FILES,
    'main.js':
      "import results from './results.js'\nprocess.once('beforeExit', () => console.log(results))",
  })
  await BUNDLERS.esbuild.build(project, { options })
  const { status, stdout, stderr } = await project.node(NO_CODEGEN, 'dist/main.js')
  expect([status, stdout.trim()]).toEqual([0, RESULTS])
  expect(stderr.match(/(?<=^EvalError: .*begins: ).*/gm)).toEqual([
    'return typeof data.line2 === "string"',
    'return 1',
  ])
})

browserTest('in a page, each miss is one `error` event', async (page) => {
  const problems = await watchProblems(page)
  const visit = async (url) => {
    await page.goto(url)
    await showsText(page, RESULTS)
  }
  await withPreview(vite, createProject(FILES), visit, { options })
  expect(problems()).toEqual([
    expect.stringMatching(/data\.line2 === "string"$/),
    expect.stringMatching(/return 1$/),
  ])
})

browserTest("Vite's terminal shows the nearest entry, and where it differs", async (page) => {
  const shown = []
  const customLogger = { ...vite.createLogger('silent'), error: (text) => shown.push(text) }
  const server = {
    ...LOOPBACK,
    headers: { 'Content-Security-Policy': "default-src 'self'; worker-src blob:" },
  }
  const visit = async (url) => {
    await page.goto(url)
    await vi.waitFor(() => expect(shown).toHaveLength(2), { timeout: 30_000 })
    expect(shown).toContainEqual(expect.stringMatching(EXPLAINED))

    const post = (headers) =>
      fetch(`${url}__fnspec/miss`, { method: 'POST', headers, body: '"a\\u001b[2Jb"' })
    expect((await post({})).status).toBe(400)
    await post({ 'content-type': 'application/json' })
    expect(shown.slice(2)).toEqual(['fnspec: a [2Jb'])
  }
  await withServer(vite, createProject(FILES), visit, { options, customLogger, server })
})

for (const name of ['webpack', 'rspack']) {
  browserTest(`so does that of ${name}, while it watches in development`, async (page) => {
    const project = createProject({ ...FILES, 'dist/index.html': PAGE })
    const shown = vi.spyOn(console, 'error').mockImplementation(() => {})
    const config = { mode: 'development', target: 'web' }
    const stop = await BUNDLERS[name].watch(project, () => {}, { options, config })
    const server = await vite.preview({
      root: project.root,
      configFile: false,
      logLevel: 'silent',
      preview: LOOPBACK,
    })
    try {
      await vi.waitUntil(() => project.has('dist/main.js'), { timeout: 30_000 })
      await page.goto(server.resolvedUrls.local[0])
      await vi.waitFor(() => expect(shown).toHaveBeenCalledWith(expect.stringMatching(EXPLAINED)), {
        timeout: 30_000,
      })
    } finally {
      shown.mockRestore()
      await Promise.all([stop(), server.close()])
    }
  })
}
