import { cpSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { install, npm, pack } from '../support/packed.js'
import { ROOT, createProject, succeed } from '../support/project.js'

const NAMES = readdirSync(join(ROOT, 'examples')).filter(
  (name) => name !== 'node_modules' && name !== 'package.json',
)
/** For those whose README starts a server, a command that ends. */
const INSTEAD = {
  calculator: 'npm run build',
  formio: 'npm run build',
  'price-list': 'npm run build',
  publishing: `node -e "import('./store.js').then((store) => console.log(store.publish('a', '{}')))"`,
  'server-page': 'node build.js',
}

let tarball, published
beforeAll(async () => {
  tarball = await pack()
  published = (await install({}, tarball)).path('node_modules/fnspec/examples')
})

test.each(NAMES)('%s works as its README says, copied out of the package', async (name) => {
  const copy = createProject({}, { linkFnspec: false })
  cpSync(join(published, name), copy.root, { recursive: true })
  const [, installing, starting] = /```sh\n(.*)\n(.*)\n```/.exec(copy.read('README.md'))
  expect(readFileSync(join(ROOT, 'README.md'), 'utf8')).toContain(installing)

  await npm(copy, 'install')
  await npm(copy, 'install', '-D', tarball)
  const output = await succeed(copy.exec('sh', '-c', INSTEAD[name] ?? starting))
  const built = copy.has('dist') ? readdirSync(copy.path('dist'), { recursive: true }) : []
  const scripts = built
    .filter((file) => file.endsWith('.js'))
    .map((file) => copy.read(`dist/${file}`))
  expect(scripts.join('') || output).not.toBe('')
  expect(scripts.join('')).not.toMatch(/generateFunction|\.fnspec\.(json|yaml)["']/)
})
