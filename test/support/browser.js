import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, test, vi } from 'vitest'

const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync)

const BROWSERS = {
  Chromium: process.env.CHROMIUM_PATH ?? onPath('chromium', 'chromium-browser', 'google-chrome'),
  Firefox: process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox'),
}
const executablePath = BROWSERS.Chromium

const ARGS = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // WebGL is drawn in software.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
]

let launching
afterAll(async () => (await launching)?.close())

/** With REQUIRE_BROWSER set, not having the browser is a failure. */
function testIn(name, title, body) {
  test(title, async ({ skip }) => {
    if (!BROWSERS[name]) {
      const reason = `no ${name} on PATH; install it or set ${name.toUpperCase()}_PATH`
      if (process.env.REQUIRE_BROWSER) throw new Error(reason)
      console.warn(`Skipped "${title}": ${reason}.`)
      skip(reason)
    }
    await body()
  })
}

/** For a test in which fnspec starts Chromium itself. */
export const markupTest = (title, body) => testIn('Chromium', title, body)

/** Playwright drives only its own Firefox. So this test's function opens an address, and waits for `until`. */
export function firefoxTest(title, body) {
  testIn('Firefox', title, () =>
    body(async (url, until) => {
      const profile = mkdtempSync(join(tmpdir(), 'fnspec-firefox-'))
      // It would otherwise call on its maker's services.
      writeFileSync(join(profile, 'user.js'), 'user_pref("network.dns.disabled", true);\n')
      const child = spawn(
        BROWSERS.Firefox,
        ['--headless', '--no-remote', '--profile', profile, url],
        {
          env: { ...process.env, HOME: profile },
          stdio: 'ignore',
          detached: true,
        },
      )
      const exited = once(child, 'exit')
      try {
        await until()
      } finally {
        process.kill(-child.pid, 'SIGKILL')
        await exited
        rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
      }
    }),
  )
}

/** A test that gets a page of Chromium, and a function that opens another. */
export function browserTest(title, body) {
  testIn('Chromium', title, async () => {
    const browser = await (launching ??= chromium.launch({ executablePath, args: ARGS }))
    const context = await browser.newContext()
    try {
      await body(await context.newPage(), () => context.newPage())
    } finally {
      await context.close()
    }
  })
}

/** A test that gets a function to load an unpacked extension, and wait for a value in its service worker, and then for `until`. */
export function extensionTest(title, body) {
  testIn('Chromium', title, () =>
    body(async (folder, read, until) => {
      const context = await chromium.launchPersistentContext('', {
        executablePath,
        args: [...ARGS, `--disable-extensions-except=${folder}`, `--load-extension=${folder}`],
        ignoreDefaultArgs: ['--disable-extensions'],
      })
      try {
        const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'))
        const value = await vi.waitUntil(() => worker.evaluate(read), { timeout: 30_000 })
        await until?.()
        return value
      } finally {
        await context.close()
      }
    }),
  )
}

/** Starts to collect policy violations and uncaught errors, and gives a function that lists them. */
export async function watchProblems(page) {
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  await page.exposeFunction('reportViolation', (what) => problems.push(`violation: ${what}`))
  await page.addInitScript(() =>
    document.addEventListener('securitypolicyviolation', (event) =>
      window.reportViolation(event.blockedURI),
    ),
  )
  return () => problems
}

/** The page is loaded anew, and the browser restores its form. */
export async function leaveAndComeBack(page) {
  await page.goto('about:blank')
  await page.goBack()
}

export const LOOPBACK = { host: '127.0.0.1', port: 0 }
export const STRICT_POLICY = { 'Content-Security-Policy': "script-src 'self'" }
