import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as vite from 'vite'
import { expect, test } from 'vitest'
import { LOOPBACK, browserTest, leaveAndComeBack, watchProblems } from '../support/browser.js'
import { NO_CODEGEN, ROOT, exec, succeed } from '../support/project.js'

const cwd = join(ROOT, 'examples/documents')
const read = (name) => readFileSync(join(cwd, name), 'utf8')

async function compiled(name) {
  expect(JSON.parse(read('package.json')).scripts[name]).toContain(NO_CODEGEN)
  const { stdout, stderr } = await exec('npm', ['run', '--silent', name], { cwd })
  expect(stderr).toBe('')
  return stdout.trimEnd()
}

/** Runs `code` in the example's folder, where the library may evaluate the strings. */
const evaluated = (name, code) =>
  succeed(exec(process.execPath, ['--input-type=module', '-e', code], { cwd: join(cwd, name) }))

test.each([
  ['formily', 'shipping.schema.json', ['"value": 280', 'For 40 kg', '"visible": false', 'WEIGHT']],
])('%s gives what it gives from the strings', async (name, file, signs) => {
  const result = await compiled(name)
  for (const sign of signs) expect(result).toContain(sign)
  const code = `import { use } from './use.js'
    console.log(JSON.stringify(use(${read(`${name}/${file}`)}), null, 2))`
  expect(result).toBe(await evaluated(name, code))
})

test('ECharts draws what it draws from the evaluated strings', async () => {
  const svg = await compiled('echarts')
  for (const sign of ['€31,500', '35 k', 'SALES', 'Spring 2026', '#2a9d8f']) {
    expect(svg).toContain(sign)
  }
  const code = `import { use } from './use.js'
    const revive = (_, value) => typeof value === 'string' && /^function|=>/.test(value) ? eval('(' + value + ')') : value
    console.log(use(JSON.parse(${JSON.stringify(read('echarts/sales.option.json'))}, revive)))`
  expect(svg).toBe(await evaluated('echarts', code))
})

test('the views give what PouchDB gives from the stored design document', async () => {
  const results = JSON.parse(await compiled('couchdb'))
  expect(results.revenue).toEqual([{ key: 'drinks', value: 58 }])
  const code = `import { database } from './database.js'
    const design = ${read('couchdb/shop.design.json')}
    await database.put(design)
    const results = {}
    for (const [name, { reduce }] of Object.entries(design.views))
      results[name] = (await database.query('shop/' + name, { group: !!reduce })).rows
    console.log(JSON.stringify(results))`
  expect(results).toEqual(JSON.parse(await evaluated('couchdb', code)))
})

browserTest("the price list runs under script-src 'self'", async (page) => {
  const root = join(ROOT, 'examples/price-list')
  await succeed(exec('npm', ['run', '--silent', 'build'], { cwd: root }))
  const server = await vite.preview({ root, logLevel: 'silent', preview: LOOPBACK })
  const lines = () => page.locator('tbody tr').allInnerTexts()
  try {
    const problems = await watchProblems(page)
    const response = await page.goto(server.resolvedUrls.local[0])
    expect(response.headers()['content-security-policy']).toBe("script-src 'self'")
    expect(await lines()).toEqual([
      '007\tFlyers\t13.60',
      '012\tPosters; A2\t70.00',
      '031\tStickers\t15.00',
      '040\tPostcards\t14.40',
    ])
    await page.fill('[name=count]', '50')
    await page.selectOption('[name=paper]', 'gloss')
    expect((await lines()).map((line) => line.split('\t')[2])).toEqual([
      '16.00',
      '140.00',
      '25.00',
      '18.00',
    ])
    const chosen = await lines()
    await leaveAndComeBack(page)
    expect(await page.inputValue('[name=count]')).toBe('50')
    await expect.poll(lines).toEqual(chosen)
    for (const count of ['2.5', '-10', '']) {
      await page.fill('[name=count]', count)
      expect(await lines()).toEqual([])
      expect(await page.innerText('output')).toContain('whole number')
    }
    expect(problems()).toEqual([])
  } finally {
    await server.close()
  }
})

test('they pass `fnspec check` without a warning', async () => {
  const args = [join(ROOT, 'bin/fnspec.js'), 'check', '.', '../price-list', '../formio']
  expect(await succeed(exec(process.execPath, args, { cwd }))).toMatch(/^No problems/)
})
