import { expect, test } from 'vitest'
import { createProject, succeed, whileWatching } from '../support/project.js'
import { VERSIONS, typedProject } from '../support/typed-project.js'

const SPEC = `documents: ./forms/*.json
imports: ["import type { Row } from './row.js'"]
rules:
  - { name: totals, at: $.total, as: expression, args: 'row: Row' }
`
const copies = (form) =>
  Object.fromEntries([...'abcde'].map((name) => [`forms/${name}.json`, JSON.stringify(form)]))
const FILES = {
  'forms.fnspec.yaml': SPEC,
  'row.ts': 'export interface Row { n: number }',
  'forms/order.json': '{ "title": "Order", "total": "row.n * 2" }',
  'forms/2-plain.json': '{ "count": 1 }',
}

test.each(VERSIONS)('%s knows each file by its name and its shape', async (typescript) => {
  const project = typedProject(
    {
      ...FILES,
      'maps.fnspec.yaml': `${SPEC}data: false`,
      'one.fnspec.yaml': `${SPEC.replace('documents: ./forms/*', 'document: ./forms/order')}data: false`,
      'main.ts': `import forms from './forms.fnspec.yaml'
        import maps from './maps.fnspec.yaml'
        import * as one from './one.fnspec.yaml'
        const order = await forms.order()
        export const title: string = order.default.title + order.totals.get('')!({ n: 1 })
        export const count: number = (await forms['2-plain']()).default.count + one.totals.size
        // @ts-expect-error
        order.default.total({ n: '1' })
        // @ts-expect-error
        forms.missing()
        // @ts-expect-error
        ;(await maps.order()).default
        // @ts-expect-error
        one.default`,
    },
    { typescript },
  )
  await succeed(project.fnspec('types'))
  expect(await succeed(project.tsc())).toBe('')
  expect(await project.check()).toEqual([])
})

test('`check` type-checks every file, and `--fix` writes a type only if all agree', async () => {
  const project = typedProject({ ...FILES, 'forms/z.json': { total: 'row.m' } })
  expect(await project.check()).toEqual(['TS2339 m'])
  await project.write({ 'forms/z.json': { total: 'row.n > 1' } }).check('--fix')
  expect(project.read('forms.fnspec.yaml')).toBe(SPEC)
  await project.write({ 'forms/z.json': { total: 'row.n' } }).check('--fix')
  expect(project.read('forms.fnspec.yaml')).toContain('returns: number')
  expect(await succeed(project.fnspec('check'))).toBe('No problems in 2 functions from 4 files.')
})

test('`check` and `show` give a warning once, with the other places', async () => {
  const project = createProject({ ...FILES, ...copies({ total: 'typo', hidden: 'row.n > 1' }) })
  const more = /The same in 4 more places: forms\/b\.json:1:\d+, forms\/c\.json:1:\d+, \S+, …/g
  const checked = await succeed(project.fnspec('check'))
  expect([checked.match(/unknown-name/g).length, checked.match(more).length]).toEqual([1, 1])
  expect(checked).toContain('Found 0 errors and 5 warnings, after checking 8 files.')
  expect(JSON.parse(await succeed(project.fnspec('check', '--json')))).toHaveLength(5)

  const { stdout, stderr } = await project.fnspec('show', 'forms.fnspec.yaml')
  expect(stdout.match(/(?<=^The rules took \d pieces? of forms\/)[\w-]+/gm)).toEqual([
    '2-plain',
    ...'abcde',
    'order',
  ])
  expect(stdout).toContain('5 strings that look like code:\n  $.hidden  (forms/a.json:1:26)')
  expect([stdout.match(more).length, stderr.match(more).length]).toEqual([1, 1])
})

test.each(['', 'data: false'])('`run` takes the name of a file before a path %s', async (more) => {
  const project = createProject({ ...FILES, 'forms.fnspec.yaml': SPEC + more })
  const args = ['run', 'forms.fnspec.yaml', 'order:$.total', '{"n":4}']
  expect(await succeed(project.fnspec(...args))).toBe('8')
})

test('`build --watch` sees a new file', async () => {
  const project = createProject(FILES)
  await whileWatching(project, 'build', async (until) => {
    project.write({ 'forms/late.json': { total: '1' } })
    await until(() => expect(project.read('forms.js')).toContain('late'))
  })
})
