// `fnspec scan` on what the real bundlers make of specs and macros when nothing compiles them.
import { describe, expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { BASICS } from '../support/fixtures.js'
import { createProject, succeed } from '../support/project.js'

const ONE = { name: 'one', expression: 'Date.now()' }
const uses = (name) => `import spec from './${name}'\nglobalThis.spec = spec`

const LEFTOVERS = {
  'a spec': [{ 'one.fnspec.json': ONE, 'main.js': uses('one.fnspec.json') }, 'raw data'],
  'a long collection': [
    {
      'all.fnspec.json': {
        functions: Array.from({ length: 300 }, (_, n) => ({
          name: `f${n}`,
          body: ['let a', `a = "${n}"`],
        })),
      },
      'main.js': uses('all.fnspec.json'),
    },
    'It is from all.fnspec.json',
  ],
  "a document's spec": [
    {
      'form.fnspec.json': { document: './form.json', rules: [{ at: '$.a', as: 'expression' }] },
      'main.js': uses('form.fnspec.json'),
    },
    'raw data',
  ],
  'a macro': [
    {
      'main.js': `import { generateFunction as g } from 'fnspec'\nglobalThis.f = g(globalThis.spec)`,
    },
    'This macro was not compiled',
  ],
}

/** A source map would make it easier. */
async function scanOf(bundler, files, settings) {
  const project = createProject(files)
  expect((await bundler.build(project, settings)).errors).toBe('')
  for (const name of project.list('dist').filter((one) => one.endsWith('.map'))) {
    project.remove(`dist/${name}`)
  }
  return project.fnspec('scan', 'dist')
}

describe.each(Object.entries(BUNDLERS))('%s', (_name, bundler) => {
  test.each(Object.entries(LEFTOVERS))(
    'leaves %s, minified or not',
    async (_title, [files, text]) => {
      for (const minify of [false, true]) {
        expect(await scanOf(bundler, files, { minify, options: { exclude: '**' } })).toMatchObject({
          status: 1,
          stdout: expect.stringContaining(text),
        })
      }
    },
  )

  test('leaves nothing with the plugin, although a tag is used at run time and data looks alike', async () => {
    const files = {
      ...BASICS,
      'tag.cjs': "globalThis.tag = require('fnspec').dedent",
      'main.js': `${BASICS['main.js']}\nimport './tag.cjs'
        globalThis.data = [{ name: 'Ann', body: 'Hello' }, { name: 'total', expression: 'a * b' }]`,
    }
    for (const minify of [false, true]) await succeed(scanOf(bundler, files, { minify }))
  })
})

test.each([
  ["import { generateFunctions as g } from 'fnspec'\ng(x)", '2:1', 'This macro'],
  ["const a = require('fnspec');\n(0, a.generateFunction)(x)", '2:1', 'This macro'],
  ["import one from './1f-one.fnspec.yaml'", '1:1', 'This imports a spec file'],
  ['var a = "name: one\\nexpression: Date.now()\\n"', '1:9', 'It is from one.fnspec.json'],
  ['var a = { name: "other", args: "n", body: "return n" }', '1:9', 'This is a spec'],
])('it fails at the place in %s', async (code, place, note) => {
  const project = createProject({ 'one.fnspec.json': ONE, 'dist/a.js': code })
  const { status, stdout } = await project.fnspec('scan', 'dist')
  expect([status, stdout]).toEqual([1, expect.stringMatching(`dist/a.js:${place}\n.*\n.*${note}`)])
})

test('a spec that is data on purpose can be allowed or excluded, and a doubtful one is only listed', async () => {
  const project = createProject({
    'one.fnspec.json': ONE,
    'dist/a.js': `x = ${JSON.stringify(ONE)}`,
  })
  await succeed(project.fnspec('scan', 'dist', '--allow', 'one.fnspec.json'))
  project.write({ 'package.json': { fnspec: { exclude: 'one.*' } } })
  expect(await succeed(project.fnspec('scan', 'dist'))).not.toContain('spec')
  project.remove('one.fnspec.json')
  expect(await succeed(project.fnspec('scan', 'dist'))).toContain('This looks like a spec')
})
