import { expect, test } from 'vitest'
import { createProject, installed, placeOf, succeed } from '../support/project.js'
import { typedProject } from '../support/typed-project.js'

const FLOW = `title: Price (net)
nodes:
  - total: n * 2
    a.b: return n > 1
  - total: n * 2
    label: "{{ n }} of them"
    color: rgb(0, 0, 0)
`
const FILES = {
  'flow.yaml': FLOW,
  'flow.fnspec.yaml': `document: ./flow.yaml
rules:
  - { at: $..total, as: expression, args: 'n: number', name: totals }
`,
}

test('`show` lists what the rules took, and what they left that looks like code', async () => {
  expect(await succeed(createProject(FILES).fnspec('show', 'flow.fnspec.yaml'))).toBe(
    `The rules took 2 pieces of flow.yaml:
  $.nodes[0].total  (3:12)
    n * 2
  $.nodes[1].total  (5:12)
    n * 2

They left 2 strings that look like code:
  $.nodes[0]['a.b']  (4:10)
    return n > 1
  $.nodes[1].label  (6:12)
    {{ n }} of them`,
  )
})

test('`show` and `run` take a path for a name', async () => {
  const project = createProject(FILES)
  const path = '$.nodes[1].total'
  expect(await succeed(project.fnspec('run', 'flow.fnspec.yaml', path, '4'))).toBe('8')
  expect(await succeed(project.fnspec('show', 'flow.fnspec.yaml', path, '--source'))).toContain(
    'return n * 2',
  )
  expect(await project.fnspec('run', 'flow.fnspec.yaml', '$.title')).toMatchObject({ status: 2 })
})

test('`check` type-checks each piece at its place in the document', async () => {
  const flow =
    'a: { total: n.trim() }\nb: { total: n.trim() }\nc:\n  total: >\n    1 +\n    n.length\n'
  const project = createProject(
    { ...FILES, 'flow.yaml': flow, 'tsconfig.json': { compilerOptions: { types: [] } } },
    { packages: [['typescript', installed('typescript')]] },
  )
  const found = JSON.parse((await project.fnspec('check', '--json')).stdout)
  expect(found.map(({ code, file, line, column }) => `${code} ${file}:${line}:${column}`)).toEqual(
    ['1:15', '2:15', placeOf(flow, 'length')].map((place) =>
      expect.stringMatching(`^type-error .*flow.yaml:${place}$`),
    ),
  )
})

test.each(['module', 'commonjs'])('`build` writes a document as a %s', async (type) => {
  const project = createProject({
    ...FILES,
    'package.json': { type },
    'main.cjs': `import('./lib/flow.js').then((module) => {
      const { default: flow, totals } = ${type === 'module' ? 'module' : "require('./lib/flow.js')"}
      console.log(flow.title, flow.nodes[0].total(1), totals.size)
    })`,
  })
  await succeed(project.fnspec('build', '--out-dir', 'lib'))
  expect(await project.run('main.cjs')).toBe('Price (net) 2 1')
  expect(project.read('lib/flow.d.ts')).toContain('(n: number) => any')
})

test('`build` refuses two specs that would have one output', async () => {
  const project = createProject({ ...FILES, 'flow.fnspec.json': { name: 'f', body: '' } })
  expect((await project.fnspec('build')).stderr).toContain('would both be built to flow.js')
  expect(project.has('flow.js')).toBe(false)
})

test('`types` follows the document, and removes the declarations with the spec', async () => {
  const project = createProject(FILES)
  await succeed(project.fnspec('types'))
  project.write({ 'flow.yaml': `${FLOW}added: 1` })
  expect((await project.fnspec('types', '--check')).status).toBe(1)
  project.remove('flow.fnspec.yaml')
  await succeed(project.fnspec('types'))
  expect(project.has('flow.fnspec.d.yaml.ts')).toBe(false)
})

test('`test` runs the examples of a YAML spec', async () => {
  const spec = 'name: f\nfunction: (n) => n + 1\nexamples: [{ args: [1], returns: 2 }]'
  expect(await succeed(createProject({ 'f.fnspec.yml': spec }).fnspec('test'))).toBe(
    '1 example passed.',
  )
})

test('`check` sees scripts, templates and contexts as they run', async () => {
  const project = typedProject({
    'a.fnspec.json': [
      { name: 'a', context: true, body: 'var sum = sum || 0, row; return sum + row.n' },
      {
        name: 'b',
        context: 'by: number',
        function: 'function up(n: number): number { return n && up(n - 1) + by }',
      },
      { name: 'c', args: 'n: number', returns: 'string', script: 'if (n) "a"; else "b"' },
      { name: 'd', args: 'n: number', returns: 'string', script: 'n' },
    ],
    'texts.json': [
      '<% for (const n of all) { %><%= n + 1 %><%- n %><% print(n) } %>',
      '<%= all.size %>',
    ],
    'texts.fnspec.yaml': `document: texts.json
rules:
  - at: $[*]
    as: expression
    language: ts
    context: 'all: number[]'
    between: ['<%=', '%>']
    blocks: ['<%', '%>']
    escaped: ['<%-', '%>']`,
  })
  expect(await project.check()).toEqual(['TS2322 n', 'TS2339 size'])
})
