import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { deflateRawSync } from 'node:zlib'
import { compile } from 'fnspec/compiler'
import { afterAll, beforeAll, expect } from 'vitest'
import { LOOPBACK, browserTest, watchProblems } from '../support/browser.js'
import { ROOT, exec, installed, succeed } from '../support/project.js'
import { RELEASES } from '../support/releases.js'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }
const site = mkdtempSync(join(tmpdir(), 'fnspec-playground-'))
const requests = []
/** A plain file server, with the page in a folder. */
const server = createServer(({ url }, response) => {
  requests.push(url)
  const file = url.replace(/^\/try/, '').replace(/\/$/, '/index.html')
  try {
    const body = readFileSync(join(site, file))
    response.writeHead(200, { 'Content-Type': TYPES[extname(file)] }).end(body)
  } catch {
    response.writeHead(404, { 'Access-Control-Allow-Origin': '*' }).end()
  }
}).on('upgrade', ({ url }, socket) => (requests.push(url), socket.destroy()))
let home

beforeAll(async () => {
  const vite = join(installed('vite'), 'bin/vite.js')
  await succeed(
    exec(process.execPath, [vite, 'build', 'packages/editor/playground', '--outDir', site], {
      cwd: ROOT,
    }),
  )
  await new Promise((resolve) => server.listen(LOOPBACK, resolve))
  home = `http://127.0.0.1:${server.address().port}/try/`
})
afterAll(() => {
  server.close()
  rmSync(site, { recursive: true })
})

const shows = (page, selector) =>
  expect.poll(() => page.locator(selector).innerText(), { timeout: 20_000 })
const textOf = (page, editor) =>
  page
    .locator(`${editor} .cm-line`)
    .allTextContents()
    .then((lines) => lines.join('\n'))

async function write(page, text) {
  await page.locator('#source .cm-content').focus()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(typeof text === 'string' ? text : JSON.stringify(text))
}

async function open(page) {
  await page.goto(home)
  await shows(page, '#result-count').toBe('2 of 2 examples passed')
}

function linkTo(work) {
  const json = JSON.stringify({ files: [], callee: '', args: '', ...work })
  return `${home}#v1=${deflateRawSync(json).toString('base64url')}`
}

browserTest('each starter runs, under a policy without unsafe-eval', async (page) => {
  const problems = await watchProblems(page)
  await open(page)
  for (const [starter, result] of [
    ['Pricing rules', 'total(12, 14) → 181'],
    ['A family from a table', 'fromMiles(26.2) → 42164.8'],
    ['A form with code in it', 'price: 4 } }) → 12'],
    ['A function', "greet('Grace', 2) → 'Hello, Hello, Grace!'"],
  ]) {
    await page.getByLabel('Starter').selectOption(starter)
    await shows(page, '#results').toContain(result)
    expect(await page.locator('#results').innerText()).not.toContain('failed')
    await shows(page, '#message-count').toBe('none')
  }
  expect(problems()).toEqual([])

  await page.evaluate(() => void setTimeout('document.title = "ran"'))
  await expect.poll(problems).toEqual(['violation: eval'])
})

browserTest("shows the compiler's own output and messages, as one types", async (page) => {
  await open(page)
  const spec =
    'name: twice\nargs: "n: number"\nexamples: [{ args: [2], returns: 5 }]\nexpression: n'
  await write(page, spec)
  await page.keyboard.type(' * 2')
  await shows(page, '#results').toMatch(/failed twice\(2\) → 4\s+Expected 5\./)
  const { code, types } = compile(`${spec} * 2`, { filename: 'a.fnspec.yaml' })
  expect(await textOf(page, '#output')).toBe(code)
  await page.getByLabel('Declarations').check()
  expect(await textOf(page, '#output')).toBe(types)

  await write(page, `${spec} * * 2`)
  await shows(page, '#messages').toContain('playground.fnspec.yaml:4:17')
  await shows(page, '#results').toBe('')
  expect(await page.getByText('From before the errors').isVisible()).toBe(true)
  expect(await page.locator('#source .cm-lintRange-error').innerText()).toBe('*')
})

browserTest('a file that the spec names gets a tab, and its own messages', async (page) => {
  await open(page)
  await write(page, 'document: ./a.csv\nrules: [{ at: $..code, as: expression, args: price }]')
  await page.getByRole('radio', { name: 'a.csv' }).check()
  await write(page, 'id,code\n1,"pirce * 2"')
  await page.getByRole('radio', { name: 'playground.fnspec.yaml' }).check()
  await page.getByRole('button', { name: 'a.csv:2:4' }).click()
  for (let letter = 0; letter < 'pirce'.length; letter++) await page.keyboard.press('Delete')
  await page.keyboard.type('price')
  await page.getByLabel('with').fill('21')
  await shows(page, '#results').toContain('$[0].code(21) → 42')
})

browserTest('the functions reach neither the network nor the page', async (page) => {
  await open(page)
  const target = `${home}reached`
  const ways = [
    `await fetch('${target}', { mode: 'no-cors' })`,
    `await import('${target}')`,
    `await import('${home}sandbox.html')`,
    `globalThis.importScripts('${target}')`,
    `const request = new XMLHttpRequest(); request.open('GET', '${target}', false); request.send()`,
    `await new Promise((a, b) => Object.assign(new WebSocket('${target.replace('http', 'ws')}'), { onopen: a, onerror: b }))`,
    `await new Promise((a, b) => Object.assign(new EventSource('${target}'), { onopen: a, onerror: b }))`,
    `await new FontFace('a', 'url(${target})').load()`,
    "indexedDB.open('a')",
    'document.title',
    "Function('return 1')",
  ]
  requests.length = 0
  await write(
    page,
    ways.map((body, at) => ({ name: `f${at}`, async: true, body, examples: [{ throws: '' }] })),
  )
  await shows(page, '#result-count').toBe(`${ways.length} of ${ways.length} examples passed`)

  await write(page, { name: 'f', imports: [`import '${target}'`], body: '', examples: [{}] })
  await shows(page, '#results').toContain('no modules to import')
  expect(requests).toEqual([])
})

browserTest('what hangs is stopped, and the rest goes on', async (page) => {
  await open(page)
  await write(page, [
    { name: 'spin', args: 'n', body: 'while (n);', examples: [{ args: [1] }, { args: [0] }] },
    { name: 'wait', expression: 'new Promise(() => {})', examples: [{}] },
    { name: 'then', generator: true, body: 'yield 1', examples: [{ returns: [1] }] },
  ])
  await shows(page, '#result-count').toBe('2 of 4 examples passed')
  await shows(page, '#results').toMatch(
    /spin\(1\) → stopped[^]*wait\(\) → stopped[^]*passed spin\(0\)/,
  )

  await write(page, { name: 'f', body: '', decorators: ['() => { for (;;); }'] })
  await shows(page, '#results').toContain('could not be loaded. It was stopped')

  const spec = "document: a.json\nrules: [{ at: $.a, as: body, match: '^(a+)+$' }]"
  await page.goto(linkTo({ spec, files: [['a.json', `{ "a": "${'a'.repeat(50)}!" }`]] }))
  await shows(page, '#messages').toContain('Compiling was stopped')
  await page.getByLabel('Starter').selectOption('Pricing rules')
  await shows(page, '#result-count').toBe('2 of 2 examples passed')
})

browserTest('a link holds the text, which runs only after a click', async (page, newPage) => {
  await open(page)
  await page.getByLabel('Starter').selectOption('A family from a table')
  await page.getByRole('radio', { name: 'units.csv' }).check()
  await write(page, 'unit,metres\nÉtoiles,2')
  await shows(page, '#results').toContain('fromÉtoiles(26.2) → 52.4')
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.getByRole('button', { name: 'Copy link' }).click()
  await shows(page, '#notice').toBe('Copied.')
  const link = await page.evaluate(() => navigator.clipboard.readText())

  // In a new page, and in one that has been running its own text.
  const [fresh, busy] = [await newPage(), await newPage()]
  await open(busy)
  for (const other of [fresh, busy]) {
    await other.goto(link)
    await shows(other, '#output').toContain('function fromÉtoiles')
    await other.getByLabel('with').fill('1')
    await other.locator('#source .cm-content').press('ControlOrMeta+End')
    await other.keyboard.type('async: true')
    await shows(other, '#output').toContain('async function')
    expect(await other.locator('#result-count').innerText()).toBe('not run')
    expect(await other.locator('#results li').count()).toBe(0)
    expect(other.frames()).toHaveLength(other === fresh ? 1 : 2)
    await other.getByRole('button', { name: 'Run it' }).click()
    await shows(other, '#results').toContain('fromÉtoiles(1) → 2')
  }
})

browserTest('the links of each release still open', async (_page, newPage) => {
  const links = RELEASES.flatMap(({ expected }) => Object.entries(expected.links ?? {}))
  expect(links).not.toEqual([])
  for (const [fragment, result] of links) {
    const page = await newPage()
    await page.goto(home + fragment)
    await page.getByRole('button', { name: 'Run it' }).click()
    await shows(page, '#results').toContain(result)
  }
})

browserTest('nothing from a link is taken for markup', async (page) => {
  const markup = '<img src=x id=injected>'
  const specs = [
    { [markup]: 1, name: markup, body: '', each: markup },
    {
      name: 'f',
      docstring: markup,
      body: `throw '${markup}'`,
      examples: [{ args: [markup], returns: markup }],
    },
    { document: `${markup}.json`, rules: [{ at: '$.*', as: 'expression' }] },
  ]
  for (const [index, spec] of specs.entries()) {
    const files = [[`${markup}.json`, JSON.stringify({ [markup]: `'${markup}'` })]]
    await page.goto(
      linkTo({ spec: JSON.stringify(spec), files, callee: markup, args: `"${markup}"` }),
    )
    await page.getByRole('button', { name: 'Run it' }).click()
    await shows(page, index ? '#results' : '#messages').toContain(markup)
    expect(await page.locator('#injected').count()).toBe(0)
  }
})

browserTest('a damaged or swollen link says so', async (page, newPage) => {
  for (const link of [
    linkTo({ spec: 'name: f' }).slice(0, -9),
    linkTo({ spec: 1 }),
    linkTo({ spec: '', files: [[{}, '']] }),
    linkTo({ spec: ' '.repeat(20_000_000) }),
    `${home}#v9=abc`,
  ]) {
    page = await newPage()
    await page.goto(link)
    await shows(page, '#notice').toContain('The link is damaged')
  }
})

browserTest('works by keyboard alone', async (page) => {
  await open(page)
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const focused = () =>
    page.evaluate(() => {
      const { ariaLabel, labels, textContent } = document.activeElement
      return ariaLabel ?? (labels?.[0]?.innerText ?? textContent).trim().split('\n')[0]
    })
  await press('Tab', 'End')
  await shows(page, '#message-count').toBe('1 error, 1 warning')

  const order = []
  for (let stop = 0; stop < 8; stop++) order.push(await press('Tab').then(focused))
  expect(order).toEqual([
    'Copy link',
    'Manual',
    'playground.fnspec.yaml',
    'playground.fnspec.yaml',
    'JavaScript',
    'output.js',
    'playground.fnspec.yaml:4:1',
    'playground.fnspec.yaml:5:13',
  ])
  await press('Enter', 'ControlOrMeta+Delete')
  await page.keyboard.type('price')
  await press('ArrowUp', 'Home', 'ControlOrMeta+Delete')
  await page.keyboard.type('returns')
  await shows(page, '#result-count').toBe('1 of 1 example passed')
  await press('Tab', 'ArrowRight')
  await shows(page, '#output').toContain('declare function total')
})

browserTest('fits a narrow screen', async (page) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await open(page)
  const name = 'long'.repeat(40)
  await write(page, { name, expression: `${name}2`, examples: [{ args: [name] }] })
  await shows(page, '#results').toContain('ReferenceError')
  const boxes = await page
    .locator('section, header > :not(:empty, [hidden]), #callee, #arguments')
    .evaluateAll((all) =>
      all.map((one) => ({
        ...one.getBoundingClientRect().toJSON(),
        hidden: one.scrollWidth - one.clientWidth,
        id: one.id,
      })),
    )
  expect(boxes.filter(({ left, right }) => left < 0 || right > 320)).toEqual([])
  expect(boxes.filter(({ id, hidden, width }) => !id && (hidden > 0 || width < 40))).toEqual([])
})

// A loop that fills memory ends the frame's process. Playwright takes that for a crash of the page.
browserTest('after a hang, the frame is a new one, and a loop logs only so much', async (page) => {
  await open(page)
  let logs = 0
  page.on('console', (message) => (logs += message.text() === 'again'))
  const [, frame] = page.frames()
  await write(page, {
    name: 'f',
    args: 'n',
    body: "while (n) console.log('again')",
    examples: [{ args: [1] }],
  })
  await shows(page, '#results').not.toContain('greet')
  await shows(page, '#result-count').toBe('0 of 1 example passed')
  await write(page, { name: 'f', body: '', examples: [{}] })
  await shows(page, '#result-count').toBe('1 of 1 example passed')
  expect([frame.isDetached(), page.frames().length]).toEqual([true, 2])
  expect(logs).toBeLessThanOrEqual(2000)
})

browserTest('old results go while a call hangs', async (page) => {
  await open(page)
  await write(page, { name: 'f', body: 'for (;;);', examples: [{}] })
  await page.locator('#results:empty').waitFor({ state: 'attached' })
  expect(await page.locator('#result-count').innerText()).toBe('running')
})

const OWN = 'name: mine\nexpression: 41 + 1'

browserTest("a starter puts the user's text aside, and there are three ways back", async (page) => {
  await open(page)
  await write(page, OWN)
  for (const back of [
    async () => {
      await page.keyboard.press('ArrowUp')
      await page.keyboard.press('ArrowUp')
    },
    () => page.reload().then(() => page.getByRole('button', { name: 'Undo' }).click()),
    () => page.goBack(),
  ]) {
    await page.getByLabel('Starter').press('ArrowDown')
    await page.keyboard.press('ArrowDown')
    await shows(page, '#results').toContain('total(12, 14)')
    await back()
    await shows(page, '#results').toContain('mine() → 42')
    expect(await textOf(page, '#source')).toBe(OWN)
  }
})

browserTest(
  "a reload keeps the last keys, and knows one's own text from a link's",
  async (page) => {
    await open(page)
    await write(page, OWN)
    await shows(page, '#results').toContain('mine() → 42')
    await page.keyboard.type('0')
    await page.reload()
    await shows(page, '#results').toContain('mine() → 51')

    await page.goto(linkTo({ spec: OWN }))
    await shows(page, '#result-count').toBe('not run')
    await page.reload()
    await shows(page, '#result-count').toBe('not run')
    expect(await page.locator('#consent').isVisible()).toBe(true)
  },
)

browserTest('a text that is too long for a link says so, and outlasts a reload', async (page) => {
  await open(page)
  await page.locator('#source .cm-content').press('ControlOrMeta+a')
  await page.locator('#source .cm-content').evaluate((editor, spec) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', spec + `\n# ${'x'.repeat(1000)}`.repeat(6000))
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }, OWN)
  await shows(page, '#results').toContain('mine() → 42')
  await page.getByRole('button', { name: 'Copy link' }).click()
  await shows(page, '#notice').toBe('The text is too long for a link.')
  await page.reload()
  await shows(page, '#results').toContain('mine() → 42')
})

browserTest(
  'a file that is no longer named stays out of the link, and can be closed',
  async (page, newPage) => {
    await open(page)
    await page.getByLabel('Starter').selectOption('A family from a table')
    await write(page, OWN)
    await shows(page, '#results').toContain('mine() → 42')
    await page.getByRole('button', { name: 'Copy link' }).click()
    await shows(page, '#notice').not.toBe('')
    const other = await newPage()
    await other.goto(page.url())
    await shows(other, '#files').toBe('playground.fnspec.yaml')

    await page.getByRole('button', { name: 'Close units.csv' }).click()
    await shows(page, '#files').not.toContain('units.csv')
    await page.getByRole('button', { name: 'Undo' }).click()
    await shows(page, '#files').toContain('units.csv')
  },
)

browserTest('a long list of functions says where it ends, and can be searched', async (page) => {
  await open(page)
  const each = Array.from({ length: 1200 }, (_, id) => ({ id }))
  await write(page, { name: 'f{{id}}', each, expression: 'id' })
  await shows(page, '#callee').toContain('and 200 more')
  await page.getByLabel('Find a function').fill('F119')
  await page.locator('#callee').selectOption('f1199')
  await shows(page, '#results').toContain('f1199() → 1199')
})

browserTest('each function has its signature, and arguments of its own', async (page) => {
  await open(page)
  await page.getByLabel('Starter').selectOption('Pricing rules')
  await shows(page, '#signature').toBe('total(seats: number, price: number): number')
  await page.locator('#callee').selectOption('discount')
  await shows(page, '#results').toContain('your call discount(12) → 0.1')
  await page.locator('#callee').selectOption('total')
  expect(await page.locator('#arguments').inputValue()).toBe('12, 14')

  for (const [key, code, args] of [
    ['context: [price]', 'price * 2', '{"id":"b","price":4}'],
    ['args: row', 'row.price * 2', '{"id":"b","price":4}'],
    ['args: [id, price]', 'price * 2', '"b", 4'],
  ]) {
    const spec = `document: a.csv\ncolumns: { price: number }\nrules: [{ at: '$[*].code', as: expression, ${key} }]`
    await page.goto(linkTo({ spec, files: [['a.csv', `id,price,code\na,1,0\nb,4,${code}`]] }))
    await page.getByRole('button', { name: 'Run it' }).click()
    await page.locator('#callee').selectOption('$[1].code')
    await shows(page, '#results').toContain('→ 8')
    expect(await page.locator('#arguments').inputValue()).toBe(args)
  }
})

browserTest('a failing example is in sight, however many pass before it', async (page) => {
  await open(page)
  const examples = Array.from({ length: 60 }, (_, at) => ({ returns: at < 59 ? 1 : 2 }))
  await write(page, { name: 'f', expression: '1', examples })
  await shows(page, '#result-count').toBe('59 of 60 examples passed')
  const [line, panel] = await Promise.all(
    ['#results .error', '.results'].map((one) => page.locator(one).boundingBox()),
  )
  expect(line.y + line.height).toBeLessThan(panel.y + panel.height)
})

browserTest('a form in place of the spec can become its document', async (page) => {
  await open(page)
  const fields = [
    { label: 'For {{ row.count }}', 'on-change': 'value = row.count * 2' },
    { label: 'Plain' },
  ]
  await write(page, { title: 'Order', display: 'form', fields })
  await shows(page, '#messages').toMatch(
    /\$\.fields\[0\]\.label looks like code[^]*value = row.count \* 2/,
  )
  expect(await page.locator('#messages').innerText()).not.toContain('.fnspec`')
  await page.getByRole('button', { name: 'Make it the document' }).click()
  await page.locator('#callee').selectOption("$.fields[0]['on-change']")
  await page.locator('#arguments').fill('{ "row": { "count": 4 } }')
  await shows(page, '#results').toContain('→ 8')
  await shows(page, '#messages').toBe('')
})

browserTest('YAML may begin with a bracket', async (page) => {
  await open(page)
  await write(page, '[{ name: f, expression: 1 + 1 }] # A list.')
  await shows(page, '#results').toContain('f() → 2')
})

browserTest('the manual is beside the page', async (page) => {
  await open(page)
  await page.goto(await page.getByRole('link', { name: 'Manual' }).evaluate(({ href }) => href))
  await page.locator('a[href="docs/spec.html"]').first().click()
  await shows(page, 'h2#families').toBe('Families')
})
