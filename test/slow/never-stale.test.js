import { spawn } from 'node:child_process'
import { afterEach, describe, test } from 'vitest'
import { BUNDLERS, LOADERS, viteHost } from '../support/bundlers.js'
import { editableProject, expectEveryEdit } from '../support/edits.js'
import { installed, succeed } from '../support/project.js'
import { withServer } from '../support/vite-dev.js'

const VITES = {
  'Vite 6': () => import('vite-6'),
  'Vite 7': () => import('vite-7'),
  'Vite 8': () => import('vite'),
}

const children = []
afterEach(() => children.splice(0).forEach((child) => child.kill()))

/** Starts a watcher of its own process, and gives a function for the last result that it printed. */
function follow(project, ...args) {
  const child = spawn(process.execPath, args, {
    cwd: project.root,
    env: { ...project.env, CI: '' },
  })
  children.push(child)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  return async () => output.match(/^\d{14}$|no such file/gm)?.at(-1) ?? output
}

async function buildAndRead(host, project, settings) {
  const { errors } = await host.build(project, settings)
  return errors || project.run('dist/main.js')
}

describe('a watcher sees every edit', () => {
  const hosts = { ...BUNDLERS, ...LOADERS, 'Vite 7': viteHost(VITES['Vite 7']) }
  test.each(Object.keys(hosts))('%s', async (name) => {
    const project = editableProject()
    let latest
    const stop = await hosts[name].watch(project, (result) => (latest = result))
    // Babel can't tell its host what a failed module had read, nor that a link may move.
    const skip = name === 'babel-loader' ? ['missingFile', 'movedLink'] : []
    try {
      const read = async () => latest.errors || project.run('dist/main.js')
      await expectEveryEdit(project, read, { isLive: true, skip })
    } finally {
      await stop()
    }
  })

  describe.each(Object.entries(VITES))("%s's server", (_name, load) => {
    test.each(['ssr', 'client'])('in the %s environment', async (environment) => {
      const project = editableProject()
      await withServer(await load(), project, async (_url, server) => {
        async function evaluate(url) {
          const { code } = await server.environments.client.transformRequest(url)
          let linked = code.replace(/^\/\/# sourceMappingURL.*/m, '')
          for (const path of new Set(linked.match(/(?<=from ["'])\/[^"']+/g))) {
            linked = linked.replaceAll(path, await evaluate(path.replace(/\?.*/, '')))
          }
          return `data:text/javascript;base64,${Buffer.from(linked).toString('base64')}`
        }
        const read = async () =>
          (environment === 'ssr'
            ? await server.ssrLoadModule('/values.js')
            : await import(/* @vite-ignore */ await evaluate('/values.js'))
          ).default
        await expectEveryEdit(project, read, { isLive: true })
      })
    })
  })

  test('node --watch', async () => {
    const project = editableProject()
    const read = follow(project, '--watch', '--import', 'fnspec/register', 'main.js')
    // Node doesn't notice these for its own modules either.
    await expectEveryEdit(project, read, { isLive: true, skip: ['movedLink', 'newFile'] })
  })
})

describe('a warm cache sees every edit', () => {
  test.each([
    [
      'webpack',
      BUNDLERS.webpack,
      (cacheDirectory) => ({ cache: { type: 'filesystem', cacheDirectory } }),
    ],
    [
      'Rspack',
      BUNDLERS.rspack,
      (directory) => ({
        cache: { type: 'persistent', storage: { type: 'filesystem', directory } },
      }),
    ],
    [
      'babel-loader',
      LOADERS['babel-loader'],
      (cacheDirectory) => ({
        module: {
          rules: [
            {
              test: /\.js$/,
              loader: installed('babel-loader'),
              options: { cacheDirectory, plugins: ['fnspec/babel'] },
            },
          ],
        },
      }),
    ],
  ])('%s', async (_name, host, configure) => {
    const project = editableProject()
    const config = configure(project.path('cache'))
    await expectEveryEdit(project, () => buildAndRead(host, project, { config }))
  })

  test('Rollup, with the CommonJS plugin first', async () => {
    const project = editableProject()
    const cache = {}
    await expectEveryEdit(project, () => buildAndRead(BUNDLERS.rollup, project, { cache }))
  })
})

const PRINTING_TEST =
  "import values from './values.js'\ntest('prints', () => void process.stdout.write(`\\n${values}\\n`))"
const digitsIn = async (running) => /^\d{14}$/m.exec(await succeed(running))[0]

describe('Jest sees every edit', () => {
  const setUp = () =>
    editableProject(
      {
        'package.json': {
          jest: {
            transform: { '\\.js$': 'fnspec/jest' },
            cacheDirectory: 'node_modules/.cache',
            watchman: false,
          },
        },
        'babel.config.json': {
          presets: [[installed('@babel/preset-env'), { targets: { node: 'current' } }]],
        },
        'main.test.js': PRINTING_TEST,
      },
      { packages: ['jest'] },
    )
  const JEST = ['node_modules/jest/bin/jest.js', '--runInBand']

  test('with a warm cache', async () => {
    const project = setUp()
    await expectEveryEdit(project, () => digitsIn(project.node(...JEST)))
  })

  test('under --watchAll', async () => {
    const project = setUp()
    // Jest may start no run for a change in node_modules, but the next run has to see it.
    const last = follow(project, ...JEST, '--watchAll')
    let asked = 0
    const read = async () => {
      if (++asked % 40 === 0) project.write({ 'main.test.js': PRINTING_TEST })
      return last()
    }
    await expectEveryEdit(project, read, { isLive: true })
  })
})

describe('Vitest sees every edit', () => {
  const setUp = () =>
    editableProject({
      'vitest.config.js': `import fnspec from 'fnspec/vite'
        export default { plugins: [fnspec()], test: { globals: true, experimental: { fsModuleCache: true, fsModuleCachePath: 'node_modules/.cache' } } }`,
      'main.test.js': PRINTING_TEST,
    })
  const VITEST = `${installed('vitest', '.')}/vitest.mjs`

  test('with its cache on disk', async () => {
    const project = setUp()
    await expectEveryEdit(project, () => digitsIn(project.node(VITEST, 'run')))
  })

  test('in watch mode', async () => {
    const project = setUp()
    await expectEveryEdit(project, follow(project, VITEST, '--watch'), { isLive: true })
  })
})
