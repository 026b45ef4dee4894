import { expect, test } from 'vitest'
import { createProject, exec, succeed } from '../support/project.js'
import { asYaml } from '../support/twins.js'

test('an example runs for the rows that it names, and takes numbers that are near enough', async () => {
  const spec = (examples) => ({
    name: 'in_{{unit}}',
    args: 'metres',
    expression: '{ unit, sizes: [metres / size] }',
    each: [
      { unit: 'km', size: 1000, metric: true },
      { unit: 'cm', size: 0.01, metric: true },
      { unit: 'ft', size: 0.3048, metric: false },
    ],
    examples,
  })
  const feet = (size, within, unit = 'ft') => ({
    row: { unit: 'ft' },
    args: [1],
    returns: { unit, sizes: [size] },
    within,
  })
  const project = createProject({
    'good.fnspec.yaml': asYaml(spec([{ row: { metric: true }, args: [1] }, feet(3.28, 0.001)])),
    'bad.fnspec.json': spec([feet(3.28, 0.0001), feet(3.28), feet(3.28, 1, 'km'), feet('3.28', 1)]),
  })
  expect(await succeed(project.fnspec('test', 'good.fnspec.yaml'))).toBe('3 examples passed.')
  expect((await project.fnspec('test', 'bad.fnspec.json')).stdout).toMatch(
    /expected: .*3\.28.*, within 0\.0001[^]*4 examples failed, 0 passed/,
  )
})

test('under coverage, the rows share their code and behave as they do without', async () => {
  const project = createProject({
    'a.fnspec.json': {
      constants: { list: [1, 2], step: 1 },
      functions: [
        {
          name: '{{id}}',
          docstring: 'Row {{id}}.',
          args: 'n, count = 0, twice = count * 2, last = 1',
          each: [{ id: 'a', count: 1 }, { id: 'b', count: 5, list: [3] }, { id: 'delete' }],
          body: 'count += step; return [n, count, twice, list, { id }, n ? a(0) : id.length]',
          inspect: true,
        },
        {
          name: 'd{{id}}',
          each: [{ id: 1 }, { id: 2 }],
          expression: '-id',
          decorators: ['(f) => () => f() * id'],
        },
      ],
    },
    'main.js': `import all from './a.fnspec.json'
      for (const f of Object.values(all)) console.log(f.name, f.length, f.docstring, f.hash, JSON.stringify([f(1), f(1)]))
      console.error(String(all.a) === String(all.b))`,
  })
  const run = (env) =>
    exec(process.execPath, ['--import', 'fnspec/register', 'main.js'], { cwd: project.root, env })
  const [plain, covered] = await Promise.all([run({}), run({ NODE_V8_COVERAGE: 'coverage' })])
  expect([plain.stderr, covered.stderr]).toEqual(['false\n', 'true\n'])
  expect(covered.stdout).toBe(plain.stdout)
})
