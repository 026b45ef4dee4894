import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { BASICS, BASICS_OUTPUT } from '../support/fixtures.js'
import { ROOT, createProject, installed, succeed } from '../support/project.js'

const VITE_APP = {
  'package.json': { type: 'module', scripts: { build: 'tsc && vite build' } },
  'tsconfig.json': '{\n  // Ours\n  "compilerOptions": {}\n}\n',
  'vite.config.js': 'export default {\n  plugins: [],\n}\n',
}

const contentsOf = (project) =>
  readdirSync(project.root, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .map((entry) => [entry.name, entry.isFile() && project.read(entry.name)])

test('it lists what it changed, and changes nothing the second time', async () => {
  const project = createProject({ ...VITE_APP, ...BASICS })
  expect(await succeed(project.fnspec('init'))).toBe(`Found Vite.
changed vite.config.js: added the plugin fnspec/vite
changed tsconfig.json: turned on allowArbitraryExtensions
changed package.json: put \`fnspec types\` and \`fnspec check\` into the script "build"
created .vscode/settings.json: tied the schema to spec files
The project is set up.`)
  const contents = contentsOf(project)
  expect(await succeed(project.fnspec('init'))).toContain('nothing was changed')
  expect(contentsOf(project)).toEqual(contents)

  await succeed(project.node(join(installed('vite'), 'bin/vite.js'), 'build', '--ssr', 'main.js'))
  expect(await project.run('dist/main.js')).toBe(BASICS_OUTPUT)
})

test('`--dry-run` writes nothing, and shows a diff that makes the same changes', async () => {
  const [dry, real] = [createProject(VITE_APP), createProject(VITE_APP)]
  const contents = contentsOf(dry)
  const diff = await succeed(dry.fnspec('init', '--dry-run'))
  expect(contentsOf(dry)).toEqual(contents)
  expect(diff).toContain('-  plugins: [],\n+  plugins: [fnspec()],')

  await succeed(dry.write({ '../init.diff': diff }).exec('git', 'apply', '../init.diff'))
  await succeed(real.fnspec('init'))
  expect(contentsOf(dry)).toEqual(contentsOf(real))
})

test('if one file cannot be written, none is changed', async () => {
  const project = createProject({ ...VITE_APP, '.vscode': 'a file' })
  project.remove('vite.config.js')
  const contents = contentsOf(project)
  expect(await project.fnspec('init')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/can't write \.vscode\/settings\.json: .*Nothing was changed/),
  })
  expect(contentsOf(project)).toEqual(contents)
})

test('a link stays a link, and a file keeps its mode', async () => {
  const project = createProject({ 'shared.js': 'export default {}' })
  symlinkSync('shared.js', project.path('vite.config.js'))
  chmodSync(project.path('shared.js'), 0o750)
  await succeed(project.fnspec('init'))
  expect(project.read('shared.js')).toContain('fnspec()')
  expect([
    lstatSync(project.path('vite.config.js')).isSymbolicLink(),
    statSync(project.path('shared.js')).mode & 0o777,
  ]).toEqual([true, 0o750])
})

test('where it cannot edit safely, it prints the lines and exits with 1', async () => {
  const project = createProject({ 'vite.config.js': 'export default make()' })
  const { status, stdout } = await project.fnspec('init')
  expect([status, project.read('vite.config.js')]).toEqual([1, 'export default make()'])
  expect(stdout).toMatch(
    /vite\.config\.js:1:16: left as it is[^]*import fnspec from 'fnspec\/vite'[^]*plugins: \[fnspec\(\)\]/,
  )
})

test.each([
  [
    'package.json',
    '{\r\n  "name": "a"\r\n  "scripts": {}\r\n}',
    /package\.json:3:3: .*not valid JSON/,
  ],
  ['wrangler.toml', 'name = "a"\r\nmain = [1,\r\n', /wrangler\.toml:2:8: .*not valid TOML\. /],
])('a broken %s is named, with the place', async (name, text, message) => {
  const project = createProject({ [name]: text })
  const { status, output } = await project.fnspec('init')
  expect([status, project.read(name)]).toEqual([1, text])
  expect(output).toMatch(message)
})

test('without a tool, it changes nothing and says what works', async () => {
  const project = createProject({ 'tsconfig.json': {} })
  const contents = contentsOf(project)
  expect(await project.fnspec('init')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('--import fnspec/register'),
  })
  expect(contentsOf(project)).toEqual(contents)
})

test('the manual shows the files that it writes', async () => {
  const project = createProject({
    'package.json': { devDependencies: { expo: '*', bun: '*' } },
    'wrangler.jsonc': '{\n  "name": "shop",\n  "main": "src/index.ts"\n}\n',
  })
  await succeed(project.fnspec('init'))
  const manual = readFileSync(join(ROOT, 'docs/frameworks.md'), 'utf8')
  for (const name of ['wrangler.jsonc', 'bunfig.toml', 'metro.config.js']) {
    expect(manual).toContain(`${name}\n${project.read(name)}`)
  }
})
