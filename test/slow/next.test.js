import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test, vi } from 'vitest'
import { EDITS, LAYERED } from '../support/fixtures.js'
import { install, pack } from '../support/packed.js'
import { ROOT, exec, installed, succeed } from '../support/project.js'

const env = { NEXT_TELEMETRY_DISABLED: '1' }
const NEXT = 'node_modules/next/dist/bin/next'
const pinned = (name) =>
  `${name}@${JSON.parse(readFileSync(join(installed(name, 'test/slow'), 'package.json'), 'utf8')).version}`

// The configuration under test is the one in the manual.
const config = /```js\n(\/\/ next\.config\.mjs\n[^]*?)```/.exec(
  readFileSync(join(ROOT, 'docs/hosts.md'), 'utf8'),
)[1]

const { 'main.js': _main, ...SPECS } = LAYERED
const APP = {
  ...SPECS,
  'next.config.mjs': config,
  'plain.json': { name: 'plain' },
  'app/layout.js':
    'export default function Layout({ children }) { return <html><body>{children}</body></html> }',
  'app/client.js': `'use client'
    import { generateFunction } from 'fnspec'
    const shout = generateFunction({ name: 'shout', imports: ["import plain from '../plain.json'"], expression: 'plain.name.toUpperCase()' })
    export default function Client() { return <i>{shout()}</i> }`,
  'app/page.js': `import { generateFunction } from 'fnspec'
    import { first } from '../family.fnspec.json'
    import { make } from '../make.fnspec.ts'
    import Client from './client.js'
    export default function Page() { return <p><b>{first() + generateFunction(make())()}</b><Client /></p> }`,
}

// Really installed, since Turbopack follows no link out of the project.
let project
beforeAll(async () => {
  project = await install(APP, await pack(), ...['next', 'react', 'react-dom'].map(pinned))
})

/** Runs `body` with a function that waits until the page shows a text. */
async function withNext(command, body) {
  const server = spawn(
    process.execPath,
    [NEXT, ...command, '--hostname', '127.0.0.1', '--port', '0'],
    { cwd: project.root, env: { ...project.env, ...env } },
  )
  let output = ''
  server.stdout.on('data', (chunk) => (output += chunk))
  const page = async () => (await fetch(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0])).text()
  const shows = (text) =>
    vi.waitFor(async () => expect(await page()).toContain(`<b>${text}</b><i>PLAIN</i>`), {
      timeout: 120_000,
      interval: 300,
    })
  try {
    await body(shows)
  } finally {
    server.kill()
    await once(server, 'exit')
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
