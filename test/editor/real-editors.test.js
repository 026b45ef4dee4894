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
      io.write(vim.lsp.buf_request_sync(0, 'textDocument/hover', place, 60000)[1].result.contents.value, '\\n')

      vim.lsp.buf.rename('cost')
      await(function() return vim.api.nvim_get_current_line():find('cost') ~= nil end)
      io.write(vim.api.nvim_get_current_line())`,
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
    SPEC.replace(/pirce|price/g, 'cost'),
  ])
})

describe.runIf(VS_CODE)('VS Code', { timeout: 600_000 }, () => {
  const STEP_MS = 20_000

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
      page.setDefaultTimeout(STEP_MS)
      const CODE = '.editor-instance .view-lines'
      const PROBLEMS = '.markers-panel'
      const shows = (selector) =>
        expect.poll(
          async () =>
            (await page.locator(selector).allInnerTexts()).join('\n').replaceAll('\u00a0', ' '),
          { timeout: STEP_MS },
        )
      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key)
      }
      const command = async (name) => {
        await press('Escape', 'F1')
        await page.locator('.quick-input-box input').fill(`>${name}`)
        await page.locator('.quick-input-list .monaco-list-row', { hasText: name }).first().click()
      }
      /** The window drops keys while its parts are starting, so each step may begin again from the saved file. */
      const inFile = (name, word, step) =>
        vi.waitFor(
          async () => {
            await page.locator('.explorer-item', { hasText: name }).dblclick()
            await page.locator('.tab.active', { hasText: name }).waitFor()
            await command('File: Revert File')
            // A word has a span of its own only if it has a colour of its own.
            await page.locator(`${CODE} span`).getByText(word, { exact: true }).first().waitFor()
            await page.locator(CODE).click()
            await press('Control+End')
            await step()
          },
          { timeout: 150_000 },
        )
      const complete = async (typed, label) => {
        await page.keyboard.type(typed, { delay: 300 })
        await shows('.suggest-widget.visible .focused').toContain(label)
        await press('Tab')
      }

      await inFile('a.fnspec.json', '+', async () => {
        await command('View: Focus Problems')
        await shows(PROBLEMS).toContain('`pirce` is not defined')
        await shows(PROBLEMS).toContain('Incorrect type')
        await shows(PROBLEMS).not.toContain('Comments')
        await page.locator(CODE).getByText('pirce').click()
        await press('Shift+Alt+Period')
        await shows(CODE).toContain('+ price"')
      })
      await inFile('b.fnspec.yaml', 'return', async () => {
        await complete('.toFi', 'toFixed')
        await page.keyboard.type('(')
        await shows('.parameter-hints-widget').toContain('fractionDigits')
      })
      await inFile('main.js', 'return', async () => {
        await press(...Array.from("' })", () => 'ArrowLeft'))
        await complete(' + tex', 'text')
        await shows(CODE).toContain("'return text + text'")
        await shows(PROBLEMS).toContain('only in a trusted workspace')
      })
      await vi.waitFor(
        async () => {
          await command('Workspaces: Manage Workspace Trust')
          await page
            .getByRole('button', { name: /^Trust/ })
            .first()
            .click()
        },
        { timeout: 150_000 },
      )
      await page
        .locator(PROBLEMS)
        .getByText('`mistake` is not defined')
        .waitFor({ timeout: 90_000 })
    },
  )
})
