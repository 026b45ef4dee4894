import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { browserTest } from '../support/browser.js'
import { VSIX, installServer } from '../support/editor.js'
import { NEOVIM, VS_CODE } from '../support/editors.js'
import { ROOT, createProject, exec, succeed } from '../support/project.js'

const SPEC = `{ "name": "f", "args": ["price: number"], "expression": "'😀' + pirce" }`

test.runIf(NEOVIM)("Neovim works with the manual's lines", async () => {
  const [, settings] = /```lua\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/editor.md'), 'utf8'))
  const project = createProject({
    'a.fnspec.json': SPEC,
    'init.lua': settings,
    'steps.lua': `
      local function await(condition) assert(vim.wait(60000, condition, 50)) end
      vim.cmd.edit('a.fnspec.json')
      await(function() return #vim.diagnostic.get(0) == 1 end)
      vim.api.nvim_win_set_cursor(0, { 1, vim.diagnostic.get(0)[1].col })
      io.write(vim.fn.expand('<cword>'), '\\n')

      vim.lsp.buf.code_action({ apply = true })
      await(function() return #vim.diagnostic.get(0) == 0 end)
      io.write(vim.api.nvim_get_current_line(), '\\n')

      local place = vim.lsp.util.make_position_params(0, 'utf-16')
      io.write(vim.lsp.buf_request_sync(0, 'textDocument/hover', place, 60000)[1].result.contents.value)`,
  })
  const bin = (await installServer()).path('node_modules/.bin')
  const homes = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((one) => [
    `XDG_${one}_HOME`,
    project.path('.home'),
  ])
  const output = await succeed(
    exec(NEOVIM, ['--headless', '-u', 'init.lua', '-l', 'steps.lua'], {
      cwd: project.root,
      env: { PATH: bin + delimiter + process.env.PATH, ...Object.fromEntries(homes) },
    }),
  )
  expect(output.split('\n')).toEqual([
    'pirce',
    SPEC.replace('pirce', 'price'),
    '```typescript',
    '(parameter) price: number',
    '```',
  ])
})

describe.runIf(VS_CODE)('VS Code', () => {
  /** Installs the extension, and gives the address of a window on the project. */
  async function start(project) {
    const home = createProject({
      'data/User/settings.json': {
        'workbench.startupEditor': 'none',
        'workbench.secondarySideBar.defaultVisibility': 'hidden',
        'security.workspace.trust.startupPrompt': 'never',
        'chat.disableAIFeatures': true,
        'files.autoSave': 'off',
        'typescript.disableAutomaticTypeAcquisition': true,
      },
    })
    const env = { ...project.env, HOME: home.root, EXTENSIONS_GALLERY: '{}' }
    const args = [
      VS_CODE.script,
      '--user-data-dir',
      home.path('data'),
      '--extensions-dir',
      home.path('extensions'),
    ]
    await succeed(exec(VS_CODE.node, [...args, '--install-extension', VSIX], { env }))

    const flags = '--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check'
    const server = spawn(VS_CODE.node, [...args, ...flags.split(' ')], { env, detached: true })
    onTestFinished(() => process.kill(-server.pid, 'SIGKILL'))
    let output = ''
    server.stdout.on('data', (chunk) => (output += chunk))
    const [address] = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output), {
      timeout: 60_000,
    })
    return `${address}/?folder=${project.root}`
  }

  browserTest(
    'colours, checks, fixes and completes, and runs builders once it is trusted',
    async (page) => {
      const project = createProject({
        'a.fnspec.json': `// A comment.\n${SPEC.replace(' }', ', "async": 1 }')}`,
        'b.fnspec.yaml': 'name: g\nargs: n = 1\nbody: |\n  return n',
        'make.fnspec.js': "export const make = () => ({ name: 'h', expression: 'mistake' })",
        'main.js': `import { generateFunction } from 'fnspec'
import { make } from './make.fnspec.js'
generateFunction(make())
generateFunction({ name: 'i', args: 'text = ""', body: 'return text' })`,
      })
      await page.setViewportSize({ width: 1400, height: 800 })
      await page.goto(await start(project))
      page.setDefaultTimeout(60_000)
      const shows = (selector) =>
        expect.poll(
          async () =>
            (await page.locator(selector).allInnerTexts()).join('\n').replaceAll('\u00a0', ' '),
          { timeout: 60_000 },
        )
      const CODE = '.editor-instance .view-lines'
      const open = async (name, text) => {
        await page.locator('.explorer-item', { hasText: name }).dblclick()
        await shows(CODE).toContain(text)
        await page.locator(CODE).click()
      }
      // A word has a span of its own only if it has a colour of its own.
      const isColoured = (word) =>
        page.locator(`${CODE} span`).getByText(word, { exact: true }).first().waitFor()
      // The list has to open by itself. While the editor's own TypeScript starts, it may miss a key.
      const complete = async (typed, label) => {
        await page.keyboard.type(typed)
        const retype = async () => {
          await page.keyboard.press('Escape')
          await page.keyboard.press('Backspace')
          await page.keyboard.type(typed.at(-1))
          await page
            .locator('.suggest-widget.visible .focused', { hasText: label })
            .waitFor({ timeout: 5000 })
        }
        await vi.waitFor(retype, { timeout: 60_000 })
        await page.keyboard.press('Tab')
      }
      const command = async (name) => {
        await page.keyboard.press('F1')
        await page.locator('.quick-input-box input').fill(`>${name}`)
        await page.locator('.quick-input-list .monaco-list-row', { hasText: name }).first().click()
      }

      await open('a.fnspec.json', 'pirce')
      await isColoured('+')
      await command('View: Focus Problems')
      await shows('.markers-panel').toMatch(
        /`pirce` is not defined[^]*Incorrect type|Incorrect type[^]*`pirce`/,
      )
      expect(await page.locator('.markers-panel').innerText()).not.toContain('Comments')
      await page.locator('.markers-panel').getByText('is not defined').dblclick()
      await vi.waitFor(
        async () => {
          await page.keyboard.press('Shift+Alt+Period')
          expect(await page.locator(CODE).innerText()).toContain('price"')
        },
        { timeout: 60_000, interval: 1000 },
      )

      await open('b.fnspec.yaml', 'return n')
      await isColoured('return')
      await page.keyboard.press('Control+End')
      await complete('.toFi', 'toFixed')
      await page.keyboard.type('(')
      await shows('.parameter-hints-widget').toContain('fractionDigits')
      await page.keyboard.press('Escape')

      await open('main.js', 'return text')
      await isColoured('return')
      await page.keyboard.press('Control+End')
      for (let key = 0; key < "' })".length; key++) await page.keyboard.press('ArrowLeft')
      await complete(' + tex', 'text')
      await shows(CODE).toContain("'return text + text'")
      await shows('.markers-panel').toContain('only in a trusted workspace')

      await command('Workspaces: Manage Workspace Trust')
      await page
        .getByRole('button', { name: /^Trust/ })
        .first()
        .click()
      await shows('.markers-panel').toContain('`mistake` is not defined')
    },
  )
})
