import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, test, vi } from 'vitest'

const executablePath =
  process.env.CHROMIUM_PATH ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    )
    .find(existsSync)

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

/** With REQUIRE_BROWSER set, having no Chromium is a failure. */
function chromiumTest(title, body) {
  test(title, async ({ skip }) => {
    if (!executablePath) {
      const reason = 'no Chromium on PATH; install it or set CHROMIUM_PATH'
      if (process.env.REQUIRE_BROWSER) throw new Error(reason)
      console.warn(`Skipped "${title}": ${reason}.`)
      skip(reason)
    }
    await body()
  })
}

/** A test that gets a page of Chromium, and a function that opens another. */
export function browserTest(title, body) {
  chromiumTest(title, async () => {
    const browser = await (launching ??= chromium.launch({ executablePath, args: ARGS }))
    const context = await browser.newContext()
    try {
      await body(await context.newPage(), () => context.newPage())
    } finally {
      await context.close()
    }
  })
}

/** A test that gets a function to load an unpacked extension, and wait for a value in its service worker. */
export function extensionTest(title, body) {
  chromiumTest(title, () =>
    body(async (folder, read) => {
      const context = await chromium.launchPersistentContext('', {
        executablePath,
        args: [...ARGS, `--disable-extensions-except=${folder}`, `--load-extension=${folder}`],
        ignoreDefaultArgs: ['--disable-extensions'],
      })
      try {
        const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'))
        return await vi.waitUntil(() => worker.evaluate(read), { timeout: 30_000 })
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
