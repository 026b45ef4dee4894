// One build in each of the main hosts. test/hosts has all else that they do.
import { expect, test } from 'vitest'
import { BUNDLERS, LOADERS } from '../support/bundlers.js'
import { BASICS, BASICS_OUTPUT, buildAndRun } from '../support/fixtures.js'
import { createProject, succeed } from '../support/project.js'

test.each(Object.entries({ ...BUNDLERS, Babel: LOADERS['babel-loader'] }))(
  '%s builds spec files and macros',
  async (_name, host) => expect(await buildAndRun(host, createProject(BASICS))).toBe(BASICS_OUTPUT),
)

test('Node runs them', async () => {
  const output = await createProject(BASICS).run('--import', 'fnspec/register', 'main.js')
  expect(output).toBe(BASICS_OUTPUT)
})

test('a build without specs loads neither the compiler nor a library of its own', async () => {
  const project = createProject(
    {
      'main.js': 'console.log(1)',
      'hooks.js': `import { appendFileSync } from 'node:fs'
      export const load = (url, context, next) => (appendFileSync('loaded', url + '\\n'), next(url, context))`,
      'build.js': `import { createRequire, register } from 'node:module'
      register('./hooks.js', import.meta.url)
      const [{ build }, { default: fnspec }] = [await import('vite'), await import('fnspec/vite')]
      await build({ plugins: [fnspec()], logLevel: 'silent', build: { ssr: 'main.js' } })
      console.log(Object.keys(createRequire(import.meta.url).cache).join())`,
    },
    { packages: ['vite'] },
  )
  expect(await succeed(project.node('build.js'))).not.toMatch(/@babel|jsonc-parser|js-yaml|globals/)
  expect(project.read('loaded')).toContain('chunks/integration')
  expect(project.read('loaded')).not.toMatch(/chunks\/(core|compiler|recorder)/)
})
