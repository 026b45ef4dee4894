// .ci/run runs this on Node 20 and on Node 24, beside `npm start`, `npm test` and `npm run editor`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, vi } from 'vitest'
import { APP, expectMainJob, install } from '../support/packed.js'
import { expectWorksAsShown } from '../support/pages.js'
import { ROOT, createProject, exec, succeed } from '../support/project.js'

const read = (file) => readFileSync(join(ROOT, file), 'utf8')

test('its examples work as shown', () => expectWorksAsShown('README.md'))

test('each script that it names is run on both Nodes', () => {
  const named = new Set(read('README.md').match(/(?<=`)npm [^`]+(?=`)/g))
  const [onBoth] = /^for major in 20 24; do$[^]*?^done$/m.exec(read('.ci/run'))
  expect([...named].filter((command) => !onBoth.includes(command))).toEqual(['npm run playground'])
})

test('`npm run playground` serves the page', async () => {
  // All but the set-up, which would rebuild what other tests are running.
  const [setup, ...rest] = JSON.parse(read('package.json')).scripts.playground.split(' && ')
  expect(setup).toBe('npm run setup')
  const server = spawn('npx', ['-c', rest.join(' && ')], {
    cwd: ROOT,
    env: { ...createProject().env, NO_COLOR: '1' },
    detached: true,
  })
  const exited = once(server, 'exit')
  let output = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (output += data))
  try {
    await vi.waitFor(() => expect(output).toMatch(/http:\/\/127\S+/), { timeout: 120_000 })
    const page = await fetch(/http:\/\/127\S+/.exec(output)[0])
    expect(await page.text()).toContain('Copy link')
  } finally {
    if (server.exitCode === null) process.kill(-server.pid)
    await exited
  }
})

test('installed from git, it builds itself and does the main job', async () => {
  // A repository of the files as they stand, so that what is not yet committed is tested too.
  const repository = createProject({}, { linkFnspec: false })
  const files = await succeed(
    exec('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { cwd: ROOT }),
  )
  for (const file of files.split('\n').filter((name) => existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), repository.path(file))
  }
  for (const command of [
    'init',
    'add .',
    '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -m test',
  ]) {
    await succeed(repository.exec('git', ...command.split(' ')))
  }
  const project = await install(APP, '-D', `git+${pathToFileURL(repository.root)}`)
  await expectMainJob(project)
  const fnspec = (command) => succeed(project.exec('npx', '--no', 'fnspec', command))
  expect(await fnspec('init')).toContain('The project is set up')
  expect(await fnspec('check')).toContain('No problems')
})
