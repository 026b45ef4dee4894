import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test, vi } from 'vitest'
import { browserTest, watchProblems } from '../support/browser.js'
import { EDITS, LAYERED } from '../support/fixtures.js'
import { install, pack } from '../support/packed.js'
import { ROOT, exec, installed, succeed } from '../support/project.js'
import { FILE, packagesOf, recordInBrowser } from '../support/recording.js'
import { showsText } from '../support/vite-dev.js'

const env = { NEXT_TELEMETRY_DISABLED: '1' }
const NEXT = 'node_modules/next/dist/bin/next'
const pinned = (name) =>
  `${name}@${JSON.parse(readFileSync(join(installed(name, 'test/slow'), 'package.json'), 'utf8')).version}`

// The configuration for recordings is the one in the manual. `fnspec init` writes the other.
const [recordingConfig] = readFileSync(join(ROOT, 'docs/frameworks.md'), 'utf8').match(
  /(?<=```js\n)\/\/ next\.config\.mjs\n[^]*?(?=```)/,
)

const { 'main.js': _main, ...SPECS } = LAYERED
const APP = {
  ...SPECS,
  'next.config.mjs': `export default {
  turbopack: {
    rules: {
      '*.yaml': { loaders: ['yaml-loader'], as: '*.js' },
    },
  },
};`,
  'plain.json': { name: 'plain' },
  'words.csv': 'code\nword.toUpperCase()',
  'words.fnspec.yaml':
    'document: ./words.csv\nrules: [{ at: $..code, as: expression, args: word }]',
  'all.fnspec.json': {
    documents: './*.csv',
    rules: [{ at: '$..code', as: 'expression', args: 'word' }],
  },
  'app/layout.js':
    'export default function Layout({ children }) { return <html><body>{children}</body></html> }',
  'app/client.js': `'use client'
    import { generateFunction } from 'fnspec'
    import words from '../words.fnspec.yaml'
    const name = generateFunction({ name: 'name', imports: ["import plain from '../plain.json'"], expression: 'plain.name' })
    export default function Client() { return <i>{words[0].code(name())}</i> }`,
  'app/page.js': `import { generateFunction } from 'fnspec'
    import { first } from '../family.fnspec.json'
    import { make } from '../make.fnspec.ts'
    import all from '../all.fnspec.json'
    import Client from './client.js'
    export default async function Page() { const [{ code }] = (await all.words()).default
      return <p><b>{code('') + first() + generateFunction(make())()}</b><Client /></p> }`,
}

// Really installed, since Turbopack follows no link out of the project.
let project, config
beforeAll(async () => {
  project = await install(
    APP,
    await pack(),
    ...['next', 'react', 'react-dom'].map(pinned),
    'ajv@8',
    'yaml-loader',
  )
  await succeed(project.fnspec('init'))
  config = project.read('next.config.mjs')
})

const LOOPBACK = ['--hostname', '127.0.0.1', '--port', '0']

/** Runs `body` with a function that waits until the page shows a text, and one that gives its address. */
async function withNext(command, body) {
  const server = spawn(process.execPath, [NEXT, ...command, ...LOOPBACK], {
    cwd: project.root,
    env: { ...project.env, ...env },
  })
  const exited = once(server, 'exit')
  let output = ''
  server.stdout.on('data', (chunk) => (output += chunk))
  const address = () =>
    vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0], { timeout: 60_000 })
  const page = async () => (await fetch(await address())).text()
  const shows = (text) =>
    vi.waitFor(async () => expect(await page()).toContain(`<b>${text}</b><i>PLAIN</i>`), {
      timeout: 120_000,
      interval: 300,
    })
  try {
    await body(shows, address)
  } finally {
    // `next start` would wait for the connections that a browser keeps open. `next dev` has a child to stop.
    server.kill(command[0] === 'start' ? 'SIGKILL' : 'SIGTERM')
    await exited
  }
}

test.each(['--turbopack', '--webpack'])(
  'next build %s compiles specs and macros, also with a warm cache',
  async (bundler) => {
    project.write(SPECS)
    for (const [files, text] of [[{}, 'aaa'], ...EDITS]) {
      project.write(files)
      await succeed(exec(process.execPath, [NEXT, 'build', bundler], { cwd: project.root, env }))
      await withNext(['start'], (shows) => shows(text))
    }
  },
)

test.each(['--turbopack', '--webpack'])('next dev %s follows every edit', async (bundler) => {
  project.write(SPECS)
  await withNext(['dev', bundler], async (shows) => {
    await shows('aaa')
    for (const [files, text] of EDITS) {
      project.write(files)
      await shows(text)
    }
  })
})

const VALIDATING = {
  'app/client.js': `'use client'
    import Ajv from 'ajv'
    import { useEffect, useState } from 'react'
    export default function Client() {
      const [verdict, setVerdict] = useState('')
      useEffect(() => setVerdict('client ' + new Ajv({ logger: false }).validate({ type: 'string' }, 'a')), [])
      return verdict
    }`,
  'app/page.js': `import Ajv from 'ajv'
    import Client from './client.js'
    function verdictOn(type) {
      try { return new Ajv({ logger: false }).validate({ type }, 1) } catch (error) { return error.name }
    }
    export default async function Page({ searchParams }) {
      return <p>{'server ' + verdictOn((await searchParams).type ?? 'boolean')}, <Client /></p>
    }`,
}

/** Next.js writes inline scripts, but needs no `eval`. */
const withPolicy = (text) =>
  text.replace(
    'export default {',
    `$& productionBrowserSourceMaps: true, headers: () => process.env.NODE_ENV === 'development' ? [] : [
      { source: '/', headers: [{ key: 'Content-Security-Policy', value: "script-src 'self' 'unsafe-inline'" }] }],`,
  )

for (const bundler of ['--turbopack', '--webpack']) {
  browserTest(
    `next ${bundler} records ajv in the page and on the server, and runs it from the recording`,
    async (page, openPage) => {
      async function afterBuild(settings, body) {
        project.write({ ...VALIDATING, 'next.config.mjs': withPolicy(settings) })
        const { output } = await exec(process.execPath, [NEXT, 'build', bundler], {
          cwd: project.root,
          env,
        })
        expect(output).not.toMatch(/warning|error/i)
        await withNext(['start'], async (_, address) => body(await address()))
      }
      await afterBuild(config, async (url) => {
        const failing = await openPage()
        const refusals = await watchProblems(failing)
        await failing.goto(url)
        await expect.poll(refusals, { timeout: 30_000 }).toContain('violation: eval')
        await failing.close()
      })

      if (project.has(FILE)) project.remove(FILE)
      project.write({ 'next.config.mjs': withPolicy(recordingConfig) })
      const command = ['node', NEXT, 'dev', bundler, ...LOOPBACK]
      const run = await recordInBrowser(project, { command, env }, async (url) => {
        await page.goto(url, { timeout: 120_000 })
        await expect
          .poll(() => page.innerText('p'), { timeout: 60_000 })
          .toBe('server false, client true')
        await page.goto('about:blank')
      })
      expect([run, packagesOf(project)]).toEqual([
        { status: 0, output: expect.stringContaining('made for recording') },
        ['ajv'],
      ])

      await afterBuild(recordingConfig, async (url) => {
        const problems = await watchProblems(page)
        await page.goto(url)
        await showsText(page, 'server false, client true')
        await page.goto(`${url}?type=array`)
        await showsText(page, 'server EvalError, client true')
        expect(problems()).toEqual([])
      })
      await succeed(project.fnspec('scan', '.next/static', '--allow', 'next'))

      project.write({ [FILE]: project.read(FILE).replace(/(?<="x-version": ")[^"]+/g, '0.0.1') })
      const { output } = await exec(process.execPath, [NEXT, 'build', bundler], {
        cwd: project.root,
        env,
      })
      expect(output).toContain('[other-version]')
    },
  )
}
