// Libraries that write a counter or a path into their code. Transloco is in rewritten-sites.test.js.

import { renameSync } from 'node:fs'
import { expect, test } from 'vitest'
import { install } from '../support/packed.js'
import { NO_CODEGEN, succeed } from '../support/project.js'
import { FILE, record, rewrite } from '../support/recording.js'

const ship = (project) =>
  succeed(
    rewrite(
      project,
      'main.js',
      'package.json',
      'node_modules',
      '--recorded',
      FILE,
      '--out-dir',
      'release',
    ),
  )

test('fastify numbers its schemas, and so needs open strings once routes come in another order', async () => {
  const project = await install(
    {
      'main.js': `import Fastify from 'fastify'
        const either = (...types) => ({ anyOf: types.map((type) => ({ type })) })
        const shapes = { price: { amount: either('number', 'null') }, label: { text: either('boolean', 'string') } }
        const server = Fastify()
        const names = process.argv.slice(2)
        for (const name of names) {
          const response = { 200: { type: 'object', properties: shapes[name] } }
          server.get('/' + name, { schema: { response } }, async () => ({ amount: 2.5, text: 'tea' }))
        }
        for (const name of names) console.log((await server.inject('/' + name)).body)`,
    },
    'fastify@5.12',
  )
  for (const name of ['price', 'label']) {
    await succeed(record(project, '--', 'node', 'main.js', name))
  }
  await ship(project)
  const { stderr } = await project.node(NO_CODEGEN, 'release/main.js', 'price', 'label')
  expect(stderr).toMatch(
    /"fast-json-stringify" [^]*Only strings differ, first in: [^]{0,400}__fjs_root_/,
  )

  await succeed(record(project, '--open', 'fast-json-stringify', '--', 'node', 'main.js', 'price'))
  await ship(project)
  expect(await project.run('release/main.js', 'price', 'label')).toBe(
    '{"amount":2.5}\n{"text":"tea"}',
  )
})

test("ejs's renderFile runs from another folder", async () => {
  const project = await install(
    {
      'page.ejs': '<h1><%= title %></h1>',
      'main.js': `import ejs from 'ejs'\nconsole.log(await ejs.renderFile(process.cwd() + '/' + (process.argv[2] ?? 'page.ejs'), { title: 'a<b' }))`,
    },
    'ejs@7',
  )
  await succeed(record(project, '--open', 'ejs', '--', 'node', 'main.js'))
  expect(project.read(FILE)).not.toContain(project.root)
  await ship(project)
  renameSync(project.path('page.ejs'), project.path('release/moved.ejs'))
  expect(await project.run('release/main.js', 'release/moved.ejs')).toBe('<h1>a&lt;b</h1>')
})
