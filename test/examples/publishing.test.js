import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { browserTest, watchProblems } from '../support/browser.js'
import { NO_CODEGEN, ROOT, placeOf } from '../support/project.js'

const cwd = join(ROOT, 'examples/publishing')
const FORM = readFileSync(join(cwd, 'quote.json'), 'utf8')

browserTest('a page under a strict policy picks up each form that is published', async (page) => {
  const env = { ...process.env, PORT: '0', TOKEN: 'secret' }
  const server = spawn(process.execPath, [NO_CODEGEN, 'server.js'], { cwd, env })
  try {
    const [url] = /http\S+/.exec(await once(server.stdout, 'data'))
    async function publish(body, token = 'secret') {
      const headers = { authorization: `Bearer ${token}` }
      const response = await fetch(`${url}forms/quote`, { method: 'PUT', headers, body })
      return { status: response.status, ...(await response.json()) }
    }
    const total = () => expect.poll(() => page.inputValue('[name=total]'), { timeout: 20_000 })
    const problems = await watchProblems(page)
    expect((await page.goto(url)).headers()['content-security-policy']).toBe("default-src 'self'")
    await page.fill('[name=hours]', '2')
    await total().toBe('100')

    const first = await publish(FORM)
    const second = await publish(FORM.replace('* data.rate', '* data.rate + 5'))
    await total().toBe('105')
    expect(second.module).not.toBe(first.module)
    expect((await fetch(new URL(first.module, url))).headers.get('cache-control')).toContain(
      'immutable',
    )

    const broken = FORM.replace('data.rate', 'rate')
    const refusal = await publish(broken)
    const [{ line, column, message }] = refusal.problems
    expect([refusal.status, `${line}:${column}`, message]).toEqual([
      422,
      placeOf(broken, 'rate" }'),
      '`rate` is not defined.',
    ])
    expect((await publish(`// note\n${FORM}`)).status).toBe(422)
    expect((await publish(FORM, 'guess')).status).toBe(401)
    expect((await (await fetch(`${url}forms/quote`)).json()).module).toBe(second.module)

    expect(await publish(FORM)).toEqual(first)
    await total().toBe('100')
    expect(problems()).toEqual([])
  } finally {
    server.kill()
  }
})
