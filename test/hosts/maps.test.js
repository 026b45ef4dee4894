import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { BUNDLERS } from '../support/bundlers.js'
import { THROWING, buildAndRun, expectMappedStacks } from '../support/fixtures.js'
import { createProject, placeOf, succeed } from '../support/project.js'

const withHooks = (project) => project.run('--import', 'fnspec/register', 'main.js')
const HOSTS = [
  ['the Node hooks', withHooks],
  ['esbuild', (project) => buildAndRun(BUNDLERS.esbuild, project)],
  ['webpack', (project) => buildAndRun(BUNDLERS.webpack, project)],
]

const SOURCE = `import { generateFunction } from 'fnspec'
interface Padding {
  lines: 3
}
const two: () => number = generateFunction({ name: 'two', body: ['const a = 1', 'return a + a'] })
console.log(two(), new Error('here').stack!.split('\\n')[1])
`

/** As another tool leaves a module that it has compiled. */
function compiledFrom(source, sourcemap) {
  const { code, map } = transformSync(source, {
    loader: 'ts',
    sourcemap,
    sourcefile: 'src/typed.ts',
  })
  return sourcemap === 'inline'
    ? { 'main.js': code }
    : { 'main.js': `${code}//# sourceMappingURL=main.js.map\n`, 'main.js.map': map }
}

describe.each(HOSTS)('in %s', (_name, run) => {
  test.each(['inline', 'external'])(
    'a map leads on through the %s map that a module came with',
    async (kind) => {
      expect(await run(createProject(compiledFrom(SOURCE, kind)))).toContain(
        `src/typed.ts:${placeOf(SOURCE, 'new Error')}`,
      )
    },
  )

  test('and so does a message', async () => {
    const source = SOURCE.replace('a + a', 'a +* a')
    const message = await run(createProject(compiledFrom(source, 'inline'))).catch(
      (error) => error.actual ?? error.message,
    )
    expect(message).toContain(`src/typed.ts:${placeOf(source, '* a')}`)
  })
})

// Rollup and webpack don't count them in their own maps, with or without fnspec.
describe.each([...HOSTS.slice(0, 2), ['Vite', (project) => buildAndRun(BUNDLERS.vite, project)]])(
  'in %s',
  (_name, run) => {
    test('U+2028 and U+2029 end a line of JavaScript', async () => {
      const spec = '{ "name": "f", "body": [\n"`\\u2028\\u2029`",\n"throw new Error()"] }'
      const main = `import { generateFunction } from 'fnspec'
      import f from './f.fnspec.json' /* \u2028 */
      for (const fn of [f, generateFunction({ name: 'g', body: 'throw new Error()' })])
        try { fn() } catch (error) { console.log(error.stack.split('\\n')[1]) }`
      const output = await run(createProject({ 'f.fnspec.json': spec, 'main.js': main }))
      expect(output).toContain(`f.fnspec.json:${placeOf(spec, 'new Error')}`)
      expect(output).toContain(`main.js:${placeOf(main.replace('\u2028', '\n'), 'new Error')}`)
    })
  },
)

test('a name that means something in an address is encoded', async () => {
  const { 'explode.fnspec.json': spec, ...others } = THROWING
  const files = {
    ...others,
    'main.js': THROWING['main.js'].replace('./explode', './a%23%2520%3F/explode'),
    'a#%20?/explode.fnspec.json': spec,
  }
  const project = createProject(files)
  expect(await withHooks(project)).toContain('a#%20?/explode.fnspec.json:3:')
  expectMappedStacks(
    await buildAndRun(BUNDLERS.esbuild, createProject(THROWING, { folder: '100%25 c#' })),
  )

  await succeed(project.fnspec('build', 'a#%20?', '--out-dir', 'lib'))
  project.write({
    'main.js':
      "import explode from './lib/explode.js'\ntry { explode() } catch (error) { console.log(error.stack) }",
  })
  expect(await project.run('main.js')).toContain('a#%20?/explode.fnspec.json:3:')
})
