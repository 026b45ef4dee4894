import { FnspecError } from 'fnspec/compiler'
import { FunctionGenerator } from 'fnspec/runtime'
import * as vite from 'vite'
import { expect, test } from 'vitest'
import { LOOPBACK, browserTest } from '../support/browser.js'
import { GREET } from '../support/fixtures.js'
import { createProject } from '../support/project.js'
import { PAGE, showsText, withPreview } from '../support/vite-dev.js'

const MAIN = `import { FunctionGenerator } from 'fnspec/runtime'
const attempt = (spec) => { try { return new FunctionGenerator().generateFunction(spec)('Ada') } catch (error) { return error.diagnostics?.[0].code ?? error.message } }
const text = [attempt(${JSON.stringify({ ...GREET, language: 'ts', inspect: true })}), attempt({ name: 'f', body: '}' })].join(' ')
if (globalThis.document) document.body.textContent = text; else console.log(text)`

browserTest(
  'FunctionGenerator works in a browser bundle, and explains a policy that forbids it',
  async (page) => {
    const project = createProject({ 'index.html': PAGE, 'main.js': MAIN })
    await withPreview(vite, project, async (url) => {
      await page.goto(url)
      expect(await page.innerText('body')).toMatch(
        /Content Security Policy forbids\. Compile the spec at build time/,
      )
    })
    const server = await vite.preview({
      root: project.root,
      configFile: false,
      logLevel: 'silent',
      preview: LOOPBACK,
    })
    try {
      await page.goto(server.resolvedUrls.local[0])
      await showsText(page, 'Hello, Ada! unbalanced-code')
    } finally {
      await server.close()
    }
  },
)

test('its bundle has no reader of YAML, CSV or JSONPath', async () => {
  const { root } = createProject({ 'index.html': PAGE, 'main.js': MAIN })
  const { output } = await vite.build({
    root,
    configFile: false,
    logLevel: 'silent',
    build: { write: false },
  })
  const modules = output.flatMap((chunk) => chunk.moduleIds ?? []).join()
  expect(modules).toContain('@babel/parser')
  expect(modules).not.toMatch(/js-yaml|csv-parse|json-p3/)
})

test('it explains a Node that forbids it', async () => {
  expect(await createProject({ 'main.js': MAIN }).run('main.js')).toMatch(
    /^FunctionGenerator needs `Function`/,
  )
})

test('a body sees its scope and the globals, and nothing of the generator', () => {
  const { generateFunction } = new FunctionGenerator()
  const look = generateFunction(
    {
      name: 'look',
      expression: '[limit, typeof scope, typeof code, typeof anonymous, typeof require]',
    },
    { limit: 3 },
  )
  expect(look()).toEqual([3, 'undefined', 'undefined', 'undefined', 'undefined'])
})

test("its errors are the compiler's", () => {
  expect(() => new FunctionGenerator().generateFunction({ name: 'f' })).toThrow(FnspecError)
})
