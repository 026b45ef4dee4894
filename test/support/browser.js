import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, test } from 'vitest'

const executablePath =
  process.env.CHROMIUM_PATH ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    )
    .find(existsSync)

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]

let launching
afterAll(async () => (await launching)?.close())

/** A test that gets a page of Chromium. With REQUIRE_BROWSER set, having none is a failure. */
export function browserTest(title, body) {
  test(title, async ({ skip }) => {
    if (!executablePath) {
      const reason = 'no Chromium on PATH; install it or set CHROMIUM_PATH'
      if (process.env.REQUIRE_BROWSER) throw new Error(reason)
      console.warn(`Skipped "${title}": ${reason}.`)
      skip(reason)
    }
    const browser = await (launching ??= chromium.launch({ executablePath, args: QUIET }))
    const page = await browser.newPage()
    try {
      await body(page)
    } finally {
      await page.close()
    }
  })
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

export const LOOPBACK = { host: '127.0.0.1', port: 0 }
export const STRICT_POLICY = { 'Content-Security-Policy': "script-src 'self'" }
