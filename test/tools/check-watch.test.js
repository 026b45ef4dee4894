import { expect, test } from 'vitest'
import { ROOT, createProject, exec, installed, whileWatching } from '../support/project.js'

const TSCONFIG = {
  compilerOptions: { module: 'preserve', target: 'esnext', strict: true, types: [] },
}
const SPEC = `name: total
imports: ["import type { Row } from './types/row.js'"]
args: 'row: Row'
returns: number
expression: row.price
`

test.each(['typescript-5', 'typescript', 'typescript-7'])(
  'check --watch follows all that matters, with %s',
  async (name) => {
    const files = {
      'tsconfig.json': { extends: './base.json' },
      'base.json': TSCONFIG,
      'a.fnspec.yaml': SPEC,
    }
    const project = createProject(files, { packages: [['typescript', installed(name)]] })
    await whileWatching(project, 'check', async (until, output) => {
      /** Waits for a report that says this, and compares it with that of a fresh run. */
      async function after(change, words) {
        const { length } = output()
        change()
        const { stdout } = await project.fnspec('check')
        expect(stdout).toContain(words)
        await until(() => expect(output().slice(length).slice(-stdout.length)).toBe(stdout))
      }
      const write = (entries) => () => project.write(entries)
      expect(output()).toContain('Cannot find module')
      await after(
        write({ 'types/row.ts': 'export type Row = { price: number }' }),
        'No problems in 1 function',
      )
      await after(write({ 'types/row.ts': 'export type Row = { price?: number }' }), 'undefined')
      await after(
        write({ 'base.json': { compilerOptions: { ...TSCONFIG.compilerOptions, strict: false } } }),
        'No problems',
      )
      await after(write({ 'a.fnspec.yaml': SPEC.replace('price', 'prise') }), 'prise')
      const module =
        "import { generateFunction } from 'fnspec'\ngenerateFunction({ name: 'f', body: ')' })"
      await after(write({ 'src/new.ts': module }), 'src/new.ts:2')
      await after(() => project.remove('a.fnspec.yaml'), 'after checking 1 file')
    })
  },
)

test('annotations name the file from the root of the repository, and are the default under GitHub Actions', async () => {
  const project = createProject({
    'web/a,b%.fnspec.json': '{ "name": "f",\n  "expression": "NaM" }',
  })
  const check = (env, ...args) =>
    exec(process.execPath, [`${ROOT}/bin/fnspec.js`, 'check', ...args], {
      cwd: project.path('web'),
      env,
    })
  const inActions = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: project.root }
  const [{ message, hint }] = JSON.parse((await check(inActions, '--json')).stdout)
  expect(await check(inActions)).toMatchObject({
    status: 0,
    stdout: `::warning file=web/a%2Cb%25.fnspec.json,line=2,col=18,title=fnspec unknown-name::a,b%25.fnspec.json:2:18: ${message}%0A${hint}
Found 0 errors and 1 warning, after checking 1 file.\n`,
  })
  expect(await check({}, '--format', 'github', '--deny-warnings')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::warning file=a%2C/),
  })
  expect((await check(inActions, '--format', 'text')).stdout).toBe((await check({})).stdout)
})

test.each([
  ['--format', 'xml'],
  ['--json', '--format', 'github'],
  ['--watch', '--fix'],
  ['--watch', '--json'],
])('check refuses %s %s', async (...args) => {
  expect(await createProject().fnspec('check', ...args)).toMatchObject({ status: 2, stdout: '' })
})
