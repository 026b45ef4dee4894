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

test('a build of TypeScript loads no parser for the code around its macros', async () => {
  const project = createProject(
    {
      'main.tsx': `import { generateFunction } from 'fnspec'
      import type { Other } from './other'
      interface Range<T = number> { min: T; max: T }
      const LIMIT = 10
      class Box<T> { constructor(readonly value: T) {} }
      export const View = (range: Range) => <p>It's {Math.max(range.min, 0)}</p>
      const within = generateFunction({ name: 'within', args: ['n: number'], constants: { LIMIT },
        expression: 'Math.abs(n) < LIMIT && n > 0' })
      console.log(within(3), within(30))`,
      'build.js': `import { createRequire } from 'node:module'
      import fnspec from 'fnspec/vite'
      import { build } from 'vite'
      await build({ plugins: [fnspec()], logLevel: 'silent', oxc: { jsx: { runtime: 'classic' } }, build: { ssr: 'main.tsx' } })
      await import('./dist/main.js')
      console.log(Object.keys(createRequire(import.meta.url).cache).join())`,
    },
    { packages: ['vite'] },
  )
  const output = await succeed(project.node('build.js'))
  expect(output).toMatch(/^true false/)
  expect(output).not.toMatch(/@babel|globals/)
})
